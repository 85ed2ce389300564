package org.negdsd.examples.input;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.Writer;
import java.nio.CharBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Collects a text of any length in little memory. A very long one becomes its start and a hash of
 * the rest, so that different texts stay different names.
 */
final class BoundedText extends Writer {
  private static final int MAX_LENGTH = 1 << 16;

  private final StringBuilder start = new StringBuilder();
  private @Nullable Hasher rest;

  @Override
  public void write(char[] chars, int offset, int length) {
    int kept = Math.min(length, MAX_LENGTH - start.length());
    start.append(chars, offset, kept);
    if (kept < length) {
      if (rest == null) {
        rest = Hashing.sha256().newHasher();
      }
      rest.putUnencodedChars(CharBuffer.wrap(chars, offset + kept, length - kept));
    }
  }

  /** May be asked for only once. */
  String finish() {
    return rest == null ? start.toString() : start + "... " + rest.hash();
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}
}

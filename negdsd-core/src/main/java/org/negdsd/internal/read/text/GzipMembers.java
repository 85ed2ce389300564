package org.negdsd.internal.read.text;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.negdsd.internal.read.Refusal;

/**
 * Unpacks every member of a gzip stream (RFC 1952). The JDK's reader takes a later member whose
 * header is cut off or damaged for the end of the stream, and so loses rows without a word.
 */
final class GzipMembers extends InputStream {
  private static final int FIRST_MAGIC = 0x1f;
  private static final int SECOND_MAGIC = 0x8b;
  private static final int DEFLATE = 8;
  private static final int HAS_CHECKSUM = 2;
  private static final int HAS_EXTRA = 4;
  private static final int HAS_NAME = 8;
  private static final int HAS_COMMENT = 16;
  private static final int RESERVED = 0xe0;
  private static final int TIME_AND_SYSTEM_BYTES = 6;

  /** Fewer bytes than this cannot be a member that holds anything. */
  private static final int LEAST_MEMBER = 20;

  private final InputStream in;
  private final Inflater inflater = new Inflater(true);
  private final CRC32 checksum = new CRC32();
  private final byte[] packed = new byte[1 << 16];
  private int at;
  private int end;
  private boolean inMember;

  GzipMembers(InputStream in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = 0;
    while (count == 0 && length > 0) {
      if (!inMember && !startMember()) {
        return -1;
      }
      count = inflate(into, offset, length);
      checksum.update(into, offset, count);
      if (inflater.finished()) {
        endMember();
      }
    }
    return count;
  }

  private int inflate(byte[] into, int offset, int length) throws IOException {
    if (inflater.needsInput()) {
      requireMore();
      inflater.setInput(packed, at, end - at);
    }
    try {
      int count = inflater.inflate(into, offset, length);
      at = end - inflater.getRemaining();
      return count;
    } catch (DataFormatException e) {
      throw damaged(String.valueOf(e.getMessage()));
    }
  }

  private boolean startMember() throws IOException {
    if (!hasMore()) {
      return false;
    }
    if (packed[at] != FIRST_MAGIC) {
      skipPadding();
      return false;
    }
    at++;
    if (next(1) != SECOND_MAGIC || next(1) != DEFLATE) {
      throw damaged("a member's header is wrong");
    }
    long flags = next(1);
    if ((flags & RESERVED) != 0) {
      throw damaged("a member's header is wrong");
    }
    next(TIME_AND_SYSTEM_BYTES);
    for (long extra = (flags & HAS_EXTRA) == 0 ? 0 : next(2); extra > 0; extra--) {
      next(1);
    }
    for (int texts = Long.bitCount(flags & (HAS_NAME | HAS_COMMENT)); texts > 0; ) {
      texts -= next(1) == 0 ? 1 : 0;
    }
    next((flags & HAS_CHECKSUM) == 0 ? 0 : 2);
    inflater.reset();
    checksum.reset();
    inMember = true;
    return true;
  }

  private void endMember() throws IOException {
    inMember = false;
    if (next(4) != checksum.getValue() || next(4) != (inflater.getBytesWritten() & 0xffffffffL)) {
      throw damaged("a checksum is wrong");
    }
  }

  /** Archivers pad with zeros, and transfers add a line end. Anything else may have been rows. */
  private void skipPadding() throws IOException {
    for (long passed = 0; hasMore(); passed++) {
      byte b = packed[at++];
      if (b != 0 && !(passed < LEAST_MEMBER && (Character.isWhitespace(b) || b == Ascii.SUB))) {
        throw damaged("what follows a member is no member");
      }
    }
  }

  /** The next bytes, as a little-endian number. */
  private long next(int bytes) throws IOException {
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      requireMore();
      value |= (packed[at++] & 0xffL) << (8 * i);
    }
    return value;
  }

  private boolean hasMore() throws IOException {
    if (at == end) {
      at = 0;
      end = Math.max(0, in.read(packed));
    }
    return at < end;
  }

  private void requireMore() throws IOException {
    if (!hasMore()) {
      throw new Refusal("the gzip stream is cut off");
    }
  }

  private static Refusal damaged(String how) {
    return new Refusal("the gzip stream is damaged (" + how + ")");
  }

  @Override
  public void close() {
    inflater.end();
  }
}

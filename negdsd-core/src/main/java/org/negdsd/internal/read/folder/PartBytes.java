package org.negdsd.internal.read.folder;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import java.io.IOException;
import java.io.InputStream;

/** Rewrites what Hive and Spark write by default as the reader expects it. */
final class PartBytes extends InputStream {
  /** Hive's delimiter. */
  static final char CONTROL_A = 1;

  private static final int CHUNK = 1 << 16;

  private final InputStream in;
  private final boolean hive;
  private final ByteArrayList ready = new ByteArrayList();
  private int at;
  private boolean quoted;
  private boolean escaped;

  /**
   * From Hive, it makes the delimiter a tab. Otherwise it doubles the quotes that Spark escapes by
   * a backslash.
   */
  PartBytes(InputStream in, boolean hive) {
    this.in = in;
    this.hive = hive;
  }

  @Override
  public int read() throws IOException {
    return fill() ? ready.getByte(at++) & 0xff : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (length > 0 && !fill()) {
      return -1;
    }
    int count = Math.min(length, ready.size() - at);
    ready.getElements(at, into, offset, count);
    at += count;
    return count;
  }

  private boolean fill() throws IOException {
    while (at == ready.size()) {
      byte[] chunk = in.readNBytes(CHUNK);
      if (chunk.length == 0) {
        return false;
      }
      ready.clear();
      at = 0;
      for (byte next : chunk) {
        if (hive) {
          ready.add(next == CONTROL_A ? (byte) '\t' : next == '\t' ? (byte) ' ' : next);
        } else {
          unescape(next);
        }
      }
    }
    return true;
  }

  private void unescape(byte next) {
    if (escaped && next != '\\') {
      ready.add(next == '"' ? next : (byte) '\\');
    }
    quoted ^= next == '"' && !escaped;
    escaped = quoted && !escaped && next == '\\';
    if (!escaped) {
      ready.add(next);
    }
  }
}

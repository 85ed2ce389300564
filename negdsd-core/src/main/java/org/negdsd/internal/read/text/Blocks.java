package org.negdsd.internal.read.text;

import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.read.Refusal;

/** Cuts a stream into blocks of whole rows. */
public final class Blocks {
  public static final int MAX_LINE = 1 << 24;

  /**
   * A reusable buffer. A line end stands at {@code length}, so scans need no other stop, and a long
   * can be read from any place up to there.
   */
  public static final class Block {
    public byte[] bytes = new byte[0];
    public int length;
  }

  private final InputStream in;

  /** What has been read from the stream but not handed out. */
  private byte[] rest = new byte[0];

  private int restFrom;
  private boolean drained;

  public Blocks(InputStream in) {
    this.in = in;
  }

  public boolean isFinished() {
    return drained && restFrom == rest.length;
  }

  /** Puts a part of the last block back. */
  public void unread(Block block, int from) {
    rest =
        Bytes.concat(
            Arrays.copyOfRange(block.bytes, from, block.length),
            Arrays.copyOfRange(rest, restFrom, rest.length));
    restFrom = 0;
  }

  /**
   * Fills the block with about {@code size} bytes, and returns false at the end of the input.
   *
   * @param rows where given, keeps quoted fields that span lines in one block
   */
  public boolean next(Block block, int size, @Nullable Fields rows) throws IOException {
    int filled = 0;
    for (int wanted = size; ; wanted = Math.min(2 * wanted, MAX_LINE)) {
      if (block.bytes.length < wanted + Long.BYTES) {
        block.bytes = Arrays.copyOf(block.bytes, wanted + Long.BYTES);
      }
      filled = fill(block.bytes, filled, wanted);
      int end = filled < wanted ? filled : lastRowEnd(block.bytes, filled, rows);
      if (end > 0 || filled < wanted) {
        block.length = filled;
        if (restFrom < rest.length) {
          restFrom -= filled - end;
        } else {
          unread(block, end);
        }
        block.length = end;
        block.bytes[end] = '\n';
        return end > 0;
      }
      Fields.refuseBinary(block.bytes, 0, filled, 0);
      if (wanted >= MAX_LINE) {
        throw new Refusal(
            "a line, or a quote that is never closed, runs on for more than 16 MB"
                + (rows == null ? "" : "; if quotes are part of the text, use " + Cure.NO_QUOTES));
      }
    }
  }

  private int fill(byte[] bytes, int from, int to) throws IOException {
    int copied = Math.min(to - from, rest.length - restFrom);
    System.arraycopy(rest, restFrom, bytes, from, copied);
    restFrom += copied;
    int filled = from + copied;
    if (filled < to && !drained) {
      filled += in.readNBytes(bytes, filled, to - filled);
      drained = filled < to;
    }
    return filled;
  }

  private static int lastRowEnd(byte[] bytes, int length, @Nullable Fields rows) {
    // A last carriage return may be half of a pair.
    int end = bytes[length - 1] == '\r' ? length - 1 : length;
    while (end > 0 && !Fields.isLineEnd(bytes[end - 1])) {
      end--;
    }
    if (rows == null || !hasQuote(bytes, end)) {
      return end;
    }
    for (int at = 0; at < end; at = rows.next) {
      rows.split(bytes, at, end);
      if (rows.unclosed) {
        return at;
      }
    }
    return end;
  }

  private static boolean hasQuote(byte[] bytes, int length) {
    for (int i = 0; i < length; i++) {
      if (bytes[i] == '"') {
        return true;
      }
    }
    return false;
  }
}

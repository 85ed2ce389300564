package org.negdsd.internal.read.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableMap;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.Remarks;

/** Turns the raw input into bytes of an encoding that extends ASCII. */
public final class Decoding {
  private static final int PEEK = 512;
  private static final int BUFFER = 1 << 16;
  private static final String EXPORT = "; save the sheet as CSV and read that";
  private static final ImmutableMap<String, String> FOREIGN =
      ImmutableMap.<String, String>builder()
          .put(
              "PK\3\4",
              "this is a zip archive or a workbook; unpack it, or save the sheet as CSV (the"
                  + " command line reads an xlsx file that it is given by name)")
          .put("PAR1\25", "this is a Parquet file; " + Cure.THROUGH_DUCKDB)
          .put(
              "SQLite format 3\0",
              "this is a SQLite database; pass its rows to EdgeTable.from(ResultSet), or export"
                  + " them as CSV")
          .put("\320\317\21\340", "this is an xls workbook" + EXPORT)
          .put("\375" + "7zXZ", "this is xz-compressed; unpack it first, as only gzip is read")
          .put("(\265/\375", "this is zstd-compressed; unpack it first, as only gzip is read")
          .put("BZh91AY&SY", "this is bzip2-compressed; unpack it first, as only gzip is read")
          .build();
  private static final ImmutableMap<String, String> MARKS =
      ImmutableMap.of(
          "\357\273\277",
          "UTF-8",
          "\377\376\0\0",
          "UTF-32LE",
          "\0\0\376\377",
          "UTF-32BE",
          "\377\376",
          "UTF-16LE",
          "\376\377",
          "UTF-16BE");

  public final InputStream stream;

  /** True if the bytes are known to be UTF-8. If not, they may be Windows-1252. */
  public final boolean declared;

  private Decoding(InputStream stream, boolean declared) {
    this.stream = stream.markSupported() ? stream : new BufferedInputStream(stream, BUFFER);
    this.declared = declared;
  }

  public static Decoding open(InputStream raw, @Nullable Charset chosen, Remarks remarks)
      throws IOException {
    InputStream in = new BufferedInputStream(raw, BUFFER);
    if (peek(in).startsWith("\37\213")) {
      in = new BufferedInputStream(new GzipMembers(in), BUFFER);
    }
    String start = peek(in);
    FOREIGN.forEach(
        (magic, advice) -> {
          if (start.startsWith(magic)) {
            throw new Refusal(advice);
          }
        });
    Charset charset = chosen == null ? unmarkedUtf16(start) : chosen;
    for (Map.Entry<String, String> mark : MARKS.entrySet()) {
      if (start.startsWith(mark.getKey())) {
        in.skipNBytes(mark.getKey().length());
        charset = Charset.forName(mark.getValue());
        break;
      }
    }
    if (charset == null || charset.equals(UTF_8)) {
      return new Decoding(in, charset != null);
    }
    remarks.note("read as " + charset.name());
    return new Decoding(new Utf8Stream(new InputStreamReader(in, charset.newDecoder())), true);
  }

  /** The start of the text with a character for each byte, which stays in the stream. */
  public String head() throws IOException {
    return peek(stream, BUFFER);
  }

  private static String peek(InputStream in) throws IOException {
    return peek(in, PEEK);
  }

  private static String peek(InputStream in, int length) throws IOException {
    in.mark(length);
    byte[] start = in.readNBytes(length);
    in.reset();
    return new String(start, StandardCharsets.ISO_8859_1);
  }

  /** Text that is mostly ASCII has a zero in every other byte. */
  private static @Nullable Charset unmarkedUtf16(String start) {
    int[] zeros = new int[2];
    for (int i = 0; i < start.length(); i++) {
      zeros[i % 2] += start.charAt(i) == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most <= start.length() / 4 || Math.min(zeros[0], zeros[1]) > most / 16) {
      return null;
    }
    return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  /** Encodes characters as UTF-8. */
  private static final class Utf8Stream extends InputStream {
    private final Reader reader;
    private final char[] chars = new char[BUFFER];
    private ByteBuffer pending = ByteBuffer.allocate(0);

    Utf8Stream(Reader reader) {
      this.reader = reader;
    }

    @Override
    public int read() throws IOException {
      return fill() ? pending.get() & 0xff : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      if (length == 0) {
        return 0;
      }
      if (!fill()) {
        return -1;
      }
      int count = Math.min(length, pending.remaining());
      pending.get(into, offset, count);
      return count;
    }

    private boolean fill() throws IOException {
      if (!pending.hasRemaining()) {
        int count = reader.read(chars, 0, chars.length - 1);
        if (count < 0) {
          return false;
        }
        if (Character.isHighSurrogate(chars[count - 1])) {
          count += Math.max(0, reader.read(chars, count, 1));
        }
        pending = UTF_8.encode(CharBuffer.wrap(chars, 0, count));
      }
      return true;
    }
  }
}

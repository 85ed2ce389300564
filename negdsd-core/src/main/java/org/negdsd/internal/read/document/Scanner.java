package org.negdsd.internal.read.document;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.SequenceInputStream;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.Remarks;
import org.negdsd.internal.read.text.Blocks;
import org.negdsd.internal.read.text.Decoding;
import org.negdsd.internal.read.text.Text;

/**
 * Reads a document byte by byte, counts its lines, and decodes the words that a parser collects.
 */
public final class Scanner {
  public static final int END = -1;

  /** No real document nests deeper, and the parsers recurse. */
  public static final int MAX_DEPTH = 100;

  private final InputStream in;
  private final boolean utf8;
  private final byte[] buffer = new byte[1 << 16];
  private final ByteArrayList word = new ByteArrayList();
  private int at;
  private int length;
  private long line = 1;
  private @Nullable String firstLegacyWord;
  private boolean sawUtf8;

  public Scanner(Decoding decoding, int skipLines) throws IOException {
    in = decoding.stream;
    utf8 = decoding.declared;
    while (line <= skipLines && peek() != END) {
      next();
    }
  }

  /** The line of the next byte. */
  public long line() {
    return line;
  }

  /** Whether the bytes are known to be UTF-8, whatever the document says. */
  public boolean isUtf8() {
    return utf8;
  }

  public int peek() throws IOException {
    return at < length || fill() ? buffer[at] & 0xff : END;
  }

  /** The byte after the next. */
  public int peekSecond() throws IOException {
    if (at + 1 >= length) {
      fill();
    }
    return at + 1 < length ? buffer[at + 1] & 0xff : END;
  }

  private boolean fill() throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw new InterruptedIOException("reading was interrupted");
    }
    length -= at;
    System.arraycopy(buffer, at, buffer, 0, length);
    at = 0;
    length += in.readNBytes(buffer, length, buffer.length - length);
    return length > 0;
  }

  /** Any line end comes as one line feed. */
  public int next() throws IOException {
    int next = peek();
    if (next == END) {
      return END;
    }
    at++;
    if (next == '\r') {
      next = '\n';
      if (peek() == '\n') {
        at++;
      }
    }
    if (next < '\t') {
      throw fault(
          "this is binary data; if it is text in a wide encoding, name that with " + Cure.ENCODING);
    }
    line += next == '\n' ? 1 : 0;
    return next;
  }

  /** Passes the next byte if it is this one. */
  public boolean take(char expected) throws IOException {
    return peek() == expected && next() != END;
  }

  public void skipBlanks() throws IOException {
    while (peek() != END && peek() <= ' ') {
      next();
    }
  }

  public void skipLine() throws IOException {
    int next;
    do {
      next = next();
    } while (next != '\n' && next != END);
  }

  /** The rest of the line. */
  public String readLine() throws IOException {
    for (int next = next(); next != '\n' && next != END; next = next()) {
      keep(next);
    }
    return word();
  }

  /** Adds a byte to the word. */
  public void keep(int next) {
    if (word.size() == Blocks.MAX_LINE) {
      throw fault("a word, a line or a quote runs on for more than 16 MB");
    }
    word.add((byte) next);
  }

  /** Returns what was kept, and starts the next word. */
  public String word() {
    String text = Text.of(word.elements(), 0, word.size());
    boolean legacy = !Text.isUtf8(word.elements(), 0, word.size());
    sawUtf8 |= !legacy && text.length() < word.size();
    word.clear();
    firstLegacyWord = legacy && firstLegacyWord == null ? text : firstLegacyWord;
    if (firstLegacyWord != null && (utf8 || sawUtf8 || (legacy && text.indexOf('\ufffd') >= 0))) {
      throw fault(
          Quoting.quote(firstLegacyWord)
              + " is not UTF-8, and the file is not Windows-1252 throughout; name its encoding with"
              + " "
              + Cure.ENCODING);
    }
    return text;
  }

  /** The bytes that are left, for a parser that decodes them itself. */
  public InputStream rest() {
    return new SequenceInputStream(new ByteArrayInputStream(buffer, at, length - at), in);
  }

  public void noteEncoding(Remarks remarks) {
    if (firstLegacyWord != null) {
      remarks.note(Text.legacyNote(firstLegacyWord));
    }
  }

  public Refusal fault(String cause) {
    return new Refusal(line, cause);
  }

  public static void checkDepth(int depth, long line) {
    if (depth > MAX_DEPTH) {
      throw new Refusal(line, "the document nests more than " + MAX_DEPTH + " levels deep");
    }
  }
}

package org.negdsd.examples.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import com.google.common.base.Strings;
import com.google.common.primitives.Longs;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Unpacks a workbook once without keeping any of it, and refuses one that would exhaust the reader.
 */
final class ArchiveCheck {
  private static final long MAX_UNPACKED = 2L << 30;

  /** Real sheets pack about 10 to 1, and the emptiest 50 to 1. */
  private static final int MAX_RATIO = 200;

  private static final long ALWAYS_ALLOWED = 16 << 20;
  private static final int MAX_DEPTH = 100;
  private static final int MAX_TAG = 1 << 20;
  private static final int COLUMN_LETTERS = 3;

  /** The reader keeps all shared strings, at about this many bytes each beside their text. */
  private static final int STRING_BYTES = 56;

  private final Path path;
  private final long limit;
  private final FormulaSurvey formulas = new FormulaSurvey();
  private final Phonetics phonetics = new Phonetics();

  /** What the XML shows, and the workbook's reader does not. */
  record Seen(FormulaSurvey formulas, Phonetics phonetics) {}

  private long unpacked;
  private long sinceEvent;
  private long strings;
  private long heapNeeded;
  private long lastStringUsed = -1;

  private ArchiveCheck(Path path) throws IOException {
    this.path = path;
    limit = Math.min(MAX_UNPACKED, Math.max(ALWAYS_ALLOWED, MAX_RATIO * Files.size(path)));
  }

  /** Whether a zip archive holds an xlsx workbook, or is too damaged to tell and is called one. */
  static boolean isWorkbook(Path path) {
    try (ZipFile zip = new ZipFile(path.toFile(), ISO_8859_1)) {
      return zip.stream()
          .anyMatch(entry -> entry.getName().matches("(?i)/?(xl[/\\\\])?[^/]*workbook[^/]*\\.xml"));
    } catch (IOException damaged) {
      return path.toString().matches("(?is).*\\.xls[xm]");
    }
  }

  /**
   * Throws an {@code IllegalArgumentException} that names the limit. The formulas are seen on the
   * way.
   */
  static Seen check(Path path) throws IOException {
    ArchiveCheck check = new ArchiveCheck(path);
    try (ZipFile zip = new ZipFile(path.toFile(), ISO_8859_1)) {
      // The sizes that the archive claims may be false, but they settle most cases at once.
      check.checkSize(
          zip.stream().mapToLong(entry -> Math.min(entry.getSize(), MAX_UNPACKED + 1)).sum());
      for (ZipEntry entry : zip.stream().toList()) {
        check.unpack(zip, entry);
      }
    }
    check.require(
        check.lastStringUsed < check.strings,
        "is damaged: a cell refers to a text that is not there");
    return new Seen(check.formulas, check.phonetics);
  }

  private void unpack(ZipFile zip, ZipEntry entry) throws IOException {
    CRC32 sum =
        new CRC32() {
          @Override
          public void update(byte[] bytes, int offset, int length) {
            super.update(bytes, offset, length);
            unpacked += length;
            sinceEvent += length;
            checkSize(unpacked);
            require(sinceEvent <= MAX_TAG, "has a tag or a text of more than 1 MB");
          }
        };
    try (InputStream in = new CheckedInputStream(zip.getInputStream(entry), sum)) {
      sinceEvent = 0;
      // Pictures are of no concern, and the drawings of comments are often no proper XML.
      if (entry.getName().matches("(?is).*\\.(xml|rels)") && entry.getSize() != 0) {
        scan(in, entry.getName());
      }
      sinceEvent = Long.MIN_VALUE;
      in.transferTo(OutputStream.nullOutputStream());
    }
    require(
        sum.getValue() == entry.getCrc(),
        "is damaged: the checksum of " + entry.getName() + " is wrong");
  }

  private void scan(InputStream in, String name) {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      boolean shared = false;
      boolean pool = false;
      for (int depth = 0; xml.hasNext(); ) {
        int event = xml.next();
        formulas.observe(xml);
        phonetics.observe(xml);
        require(event != XMLStreamConstants.DTD, "has a DOCTYPE, which is not read");
        if (event == XMLStreamConstants.START_ELEMENT) {
          require(++depth <= MAX_DEPTH, "nests more than " + MAX_DEPTH + " levels deep");
          pool |= depth == 1 && xml.getLocalName().equals("sst");
          shared = element(xml, shared);
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          depth--;
          // One cell's text may come in any number of pieces.
          if (!xml.getLocalName().equals("t") && !xml.getLocalName().equals("r")) {
            sinceEvent = 0;
          }
        } else if (xml.isCharacters() && pool) {
          heapNeeded += 2L * xml.getTextLength();
        } else if (xml.isCharacters() && shared && !xml.isWhiteSpace()) {
          lastStringUsed =
              Math.max(
                  lastStringUsed,
                  Objects.requireNonNullElse(Longs.tryParse(xml.getText().strip()), -1L));
        }
        if (heapNeeded > Runtime.getRuntime().maxMemory() / 2) {
          throw refusal(
              "has more text than fits in half the heap; allow more with -Xmx, or save the sheet as"
                  + " CSV");
        }
      }
    } catch (XMLStreamException e) {
      throw refusal(
          "is damaged in " + name + ": " + String.valueOf(e.getMessage()).replace('\n', ' '));
    }
  }

  /** Returns whether the cell at hand holds the number of a shared string. */
  private boolean element(XMLStreamReader xml, boolean shared) {
    if (xml.getLocalName().equals("si")) {
      strings++;
      heapNeeded += STRING_BYTES;
    }
    if (!xml.getLocalName().equals("c")) {
      return shared;
    }
    String address = Strings.nullToEmpty(xml.getAttributeValue(null, "r"));
    require(
        address.length() <= COLUMN_LETTERS || !Character.isLetter(address.charAt(COLUMN_LETTERS)),
        "is damaged: a cell lies beyond the last column");
    return "s".equals(xml.getAttributeValue(null, "t"));
  }

  private void checkSize(long bytes) {
    if (bytes > limit) {
      throw refusal(
          "unpacks to more than "
              + (limit >> 20)
              + " MB; the limit is "
              + MAX_RATIO
              + " times its size, from 16 MB up to 2 GB; save the sheet as CSV");
    }
  }

  private void require(boolean holds, String otherwise) {
    if (!holds) {
      throw refusal(otherwise);
    }
  }

  private IllegalArgumentException refusal(String cause) {
    return new IllegalArgumentException(path + ": the workbook " + cause);
  }
}

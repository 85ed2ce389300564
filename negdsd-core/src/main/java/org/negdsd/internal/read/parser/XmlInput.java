package org.negdsd.internal.read.parser;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.document.Document;
import org.negdsd.internal.read.document.Scanner;
import org.negdsd.internal.read.text.Blocks;

/**
 * Walks the elements of an XML document. It loads no DTD and no entity, and holds no more than one
 * tag.
 */
final class XmlInput {
  private static final String LIMIT = "http://www.oracle.com/xml/jaxp/properties/";
  private static final int PROLOG = 200;
  private static final int MAX_TAG = 1 << 22;

  private final long skipped;
  private final Characters characters;
  private final XMLStreamReader reader;
  private int depth;
  private boolean atText;

  XmlInput(Scanner in) throws IOException {
    // XML allows nothing before its declaration, but editors leave a blank line there.
    in.skipBlanks();
    skipped = in.line() - 1;
    InputStream bytes = new BufferedInputStream(in.rest());
    characters = new Characters(bytes, in.isUtf8() ? UTF_8 : declaredCharset(bytes));
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Gephi has written prefixes that it did not declare.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // These count each &amp; too, and no other entity is ever expanded.
    factory.setProperty(LIMIT + "totalEntitySizeLimit", 0);
    factory.setProperty(LIMIT + "maxGeneralEntitySizeLimit", 0);
    factory.setProperty(LIMIT + "maxElementDepth", 0);
    try {
      reader = factory.createXMLStreamReader(characters);
    } catch (XMLStreamException e) {
      throw damaged(e);
    }
  }

  private Charset declaredCharset(InputStream bytes) throws IOException {
    bytes.mark(PROLOG);
    Matcher declared =
        Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)")
            .matcher(new String(bytes.readNBytes(PROLOG), ISO_8859_1));
    bytes.reset();
    // Wide text has been made UTF-8 by now.
    if (!declared.lookingAt() || declared.group(1).matches("(?i)utf-?(8|16|32).*")) {
      return UTF_8;
    }
    try {
      return Charset.forName(declared.group(1));
    } catch (IllegalArgumentException unknown) {
      throw new Refusal(
          skipped + 1,
          "the encoding " + declared.group(1) + " is unknown; name another with " + Cure.ENCODING);
    }
  }

  /** Reads a whole document, whose root must have this name and one child that is a graph. */
  void readOnlyGraph(String root, Visitor others, Visitor graph) throws IOException {
    if (!enterChild() || !name().equals(root)) {
      throw fault("expected <" + root + "> as the root");
    }
    boolean seen = false;
    while (enterChild()) {
      if (!name().equals("graph")) {
        others.visit();
      } else if (seen) {
        throw fault(Document.SECOND_GRAPH);
      } else {
        seen = true;
        graph.visit();
      }
    }
    if (!seen) {
      throw fault("the document holds no <graph>");
    }
    // What follows the root may be damaged too.
    skip();
  }

  /** Enters the next child of the element at hand, or leaves that element and returns false. */
  boolean enterChild() throws IOException {
    int before = depth;
    while (advance() && depth == before) {
      // Text between elements means nothing.
    }
    return depth > before;
  }

  /** Leaves the element at hand. */
  void skip() throws IOException {
    while (enterChild()) {
      skip();
    }
  }

  /** Leaves the element at hand, and returns its own text, without that of its children. */
  String text(Visitor children) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int own = depth; advance() && depth >= own; ) {
      if (depth > own) {
        children.visit();
      } else if (atText) {
        text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
        if (text.length() > Blocks.MAX_LINE) {
          throw fault("a text runs on for more than 16 MB");
        }
      }
    }
    return text.toString().strip();
  }

  /**
   * Leaves the declaration of an attribute, and gives the document its default if it is for edges.
   */
  void readDefault(String attribute, boolean ofEdges, Document document) throws IOException {
    while (enterChild()) {
      if (name().equals("default") && ofEdges) {
        document.setDefault(attribute, text(this::skip));
      } else {
        skip();
      }
    }
  }

  /** Reads the element at hand to its end. */
  interface Visitor {
    void visit() throws IOException;
  }

  /** The name of the element that was just entered, without a prefix. */
  String name() {
    String name = reader.getLocalName();
    return name.substring(name.indexOf(':') + 1);
  }

  /** An attribute of that element, or "". */
  String optional(String attribute) {
    return Strings.nullToEmpty(reader.getAttributeValue(null, attribute));
  }

  String required(String attribute) {
    String value = optional(attribute);
    if (value.isEmpty()) {
      throw fault("<" + name() + "> has no " + attribute);
    }
    return value;
  }

  long line() {
    return skipped + reader.getLocation().getLineNumber();
  }

  Refusal fault(String cause) {
    return new Refusal(line(), cause);
  }

  private boolean advance() throws IOException {
    try {
      if (!reader.hasNext()) {
        return false;
      }
      characters.sinceEvent = 0;
      int event = reader.next();
      atText = event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA;
      switch (event) {
        case XMLStreamConstants.START_ELEMENT ->
            Scanner.checkDepth(++depth, depth > Scanner.MAX_DEPTH ? line() : 0);
        case XMLStreamConstants.END_ELEMENT -> depth--;
        case XMLStreamConstants.DTD, XMLStreamConstants.ENTITY_REFERENCE ->
            throw fault(
                "a DOCTYPE is not read, since it can load other files; remove it, and write out any"
                    + " entities");
        default -> {}
      }
      return true;
    } catch (XMLStreamException e) {
      throw damaged(e);
    }
  }

  private Refusal damaged(XMLStreamException e) throws IOException {
    if (e.getNestedException() instanceof IOException failure) {
      throw failure;
    }
    String message = String.valueOf(e.getMessage());
    return new Refusal(
        e.getLocation() == null ? 0 : skipped + e.getLocation().getLineNumber(),
        "the XML is damaged: "
            + CharMatcher.javaIsoControl()
                .replaceFrom(
                    Ascii.truncate(message.replaceFirst("(?s).*?Message: ", ""), 200, "..."), ' '));
  }

  /** Decodes here, since the JDK's parser prints to standard error when it meets a bad byte. */
  private final class Characters extends Reader {
    private final InputStream bytes;
    private final CharsetDecoder decoder;
    private final ByteBuffer pending = ByteBuffer.allocate(1 << 16).flip();
    private long lines = 1;
    private long sinceEvent;

    Characters(InputStream bytes, Charset charset) {
      this.bytes = bytes;
      decoder = charset.newDecoder();
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("reading was interrupted");
      }
      if (pending.remaining() < Long.BYTES) {
        pending.compact();
        pending
            .position(
                pending.position()
                    + bytes.readNBytes(pending.array(), pending.position(), pending.remaining()))
            .flip();
      }
      CharBuffer chars = CharBuffer.wrap(into, offset, length);
      decoder.decode(pending, chars, false);
      int count = chars.position() - offset;
      if (count == 0 && pending.hasRemaining()) {
        throw new Refusal(
            skipped + lines,
            "the text is not " + decoder.charset() + "; name its encoding with " + Cure.ENCODING);
      }
      for (int i = offset; i < offset + count; i++) {
        lines += into[i] == '\n' ? 1 : 0;
      }
      sinceEvent += count;
      if (sinceEvent > MAX_TAG) {
        throw new Refusal(skipped + lines, "a tag or a comment runs on for more than 4 MB");
      }
      return count == 0 ? -1 : count;
    }

    @Override
    public void close() {
      // The stream is the table reader's.
    }
  }
}

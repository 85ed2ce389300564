package org.negdsd.internal.read.parser;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Predicate;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.Remarks;
import org.negdsd.internal.read.document.Document;
import org.negdsd.internal.read.document.Scanner;
import org.negdsd.internal.read.text.Decoding;
import org.negdsd.io.EdgeTable.Format;

/** The formats of this package, and how their first bytes tell them from tables. */
public final class Documents {
  /** Programs write titles above Pajek's first section without a comment mark. */
  private static final int MAX_TITLE = 8;

  private static final int LOOK = 2000;

  /** The edges of a large TGF file start beyond the bytes that are looked at. */
  private static final int LONG_HEAD = 60_000;

  /** Reads one format to its end. */
  private interface Parser {
    Document parse(Scanner in) throws IOException;
  }

  private Documents() {}

  /** Takes the start of the input with a character for each byte. */
  public static Optional<Format> formatOf(String head, ReadOptions options) {
    String start = head;
    for (int i = 0; i < options.skipLines && !start.isEmpty(); i++) {
      int end = start.indexOf('\n');
      start = end < 0 ? "" : start.substring(end + 1);
    }
    return ofStart(start.stripLeading(), options).or(() -> ofName(head, options));
  }

  /** A document that is empty, or whose start is damaged, must not pass for a table. */
  private static Optional<Format> ofName(String head, ReadOptions options) {
    String name = options.plainName();
    Predicate<String> holds = mark -> head.isBlank() || head.contains(mark);
    return Optional.ofNullable(
        switch (name.substring(name.lastIndexOf('.') + 1)) {
          case "graphml" -> holds.test("<") ? Format.GRAPHML : null;
          case "gexf" -> holds.test("<") ? Format.GEXF : null;
          case "gml" -> holds.test("[") || holds.test("]") ? Format.GML : null;
          case "dot", "gv" -> holds.test("--") || holds.test("->") ? Format.DOT : null;
          case "tgf" ->
              head.length() > LONG_HEAD || head.lines().anyMatch(line -> line.strip().equals("#"))
                  ? Format.TGF
                  : null;
          default -> null;
        });
  }

  private static Optional<Format> ofStart(String start, ReadOptions options) {
    if (start.startsWith("<")) {
      return ofRoot(start);
    }
    if (isMultinet(start, options)) {
      return Optional.of(Format.MULTINET);
    }
    if (start.indexOf('*') >= 0 && isPajek(start)) {
      return Optional.of(Format.PAJEK);
    }
    String first = Ascii.toLowerCase(afterComments(start, "#", "\n"));
    if (first.contains("def>") && first.matches("(?s)\"?(node|edge)def>.*")) {
      return Optional.of(Format.GDF);
    }
    if (first.startsWith("dl")
        && first.matches(
            "(?s)dl[\\s,]+(n[rcm]?|format)\\s*=.*|dl[\\s,]+(n[rcm]? \\d|format |labels).*\\n"
                + "data:.*")) {
      return Optional.of(Format.UCINET_DL);
    }
    if (start.contains("\n#") && TgfParser.isShownBy(start)) {
      return Optional.of(Format.TGF);
    }
    String code = afterComments(start, "#", "\n", "//", "\n", "/*", "*/");
    // No pattern is compiled for an ordinary table.
    if (!Ascii.toLowerCase(code).contains("graph")) {
      return Optional.empty();
    }
    if (code.matches(
        "(?is)((creator|version|comment)\\s+(\"[^\"]*+\"|\\S++)\\s+){0,4}graph\\s*\\[(\\s|\\w+[\\s\\[]|]|$).*")) {
      return Optional.of(Format.GML);
    }
    // "graph theory {'weight': 1}" is a row of NetworkX.
    boolean dot =
        code.matches(
            "(?is)(strict\\s+)?(di)?graph\\b\\s*(\\{|(\"[^\"]*+\"|[^\\s{,;]++)\\s*\\{(?!['}]|\"[^\"]*+\":"
                + " )).*");
    return dot ? Optional.of(Format.DOT) : Optional.empty();
  }

  private static Optional<Format> ofRoot(String start) {
    String root = afterComments(start, "<?", "?>", "<!--", "-->");
    if (root.startsWith("<!DOCTYPE")) {
      root = "<" + root.substring("<!DOCTYPE".length()).stripLeading();
    }
    return root.matches("(?s)<(\\w+:)?graphml\\b.*")
        ? Optional.of(Format.GRAPHML)
        : root.matches("(?s)<(\\w+:)?gexf\\b.*") ? Optional.of(Format.GEXF) : Optional.empty();
  }

  private static boolean isMultinet(String start, ReadOptions options) {
    String first = afterComments(start, "--", "\n");
    boolean named = options.plainName().endsWith(".mpx") && options.skipLines == 0;
    if (!first.startsWith("#")) {
      // Edges need no heading, but with a header, or with more cells, they are a table.
      return named
          && !options.describesTable()
          && first.matches("(?is)[^,\n]*,[^,\n]*,(?!\\s*layer\\s)[^,\n]*(\n.*)?");
    }
    return first.matches(
        "(?s"
            + (named ? "i" : "")
            + ")# ?(TYPE|VERSION|LAYERS|ACTORS|VERTICES|(ACTOR|VERTEX|NODE|EDGE) ATTRIBUTES"
            + (named ? "|EDGES)" : ")")
            + "(?:[ \t,]*[\r\n].*|\\s+(?i:multiplex|multilayer).*)");
  }

  private static boolean isPajek(String start) {
    String code = afterComments(start, "%", "\n", "#", "\n");
    return code.matches("(?is)\\*(network\\b|(edges|arcs|links)(list)?[ \t]*[\r\n]).*")
        || code.lines()
            .limit(MAX_TITLE)
            .anyMatch(line -> line.matches("(?i)\\s*\\*vertices(\\s+\\d.*)?\\s*"));
  }

  /** The first characters after the comments, whose marks come as pairs of a start and an end. */
  private static String afterComments(String text, String... marks) {
    int at = 0;
    for (int i = 0; i < marks.length; i += 2) {
      int end = text.startsWith(marks[i], at) ? text.indexOf(marks[i + 1], at) : -1;
      if (end >= 0) {
        at = end + marks[i + 1].length();
        while (at < text.length() && text.charAt(at) <= ' ') {
          at++;
        }
        i = -2;
      }
    }
    return text.substring(at, Math.min(text.length(), at + LOOK));
  }

  private static Optional<Parser> parser(Format format) {
    return Optional.ofNullable(
        switch (format) {
          case GRAPHML -> in -> new GraphmlParser(new XmlInput(in)).parse();
          case GEXF -> in -> new GexfParser(new XmlInput(in)).parse();
          case GML -> in -> new GmlParser(in).parse();
          case DOT -> in -> new DotParser(new DotLexer(in)).parse();
          case PAJEK -> in -> new PajekParser(in).parse();
          case MULTINET -> in -> new MultinetParser(in).parse();
          case GDF -> in -> new GdfParser(in).parse();
          case TGF -> in -> new TgfParser(in).parse();
          case UCINET_DL -> in -> new DlParser(in).parse();
          default -> null;
        });
  }

  /** Whether the format is parsed as a whole, and not row by row. */
  public static boolean includes(Format format) {
    return parser(format).isPresent();
  }

  /** Reads a document of one of those formats to its end. */
  public static Document read(
      Format format, Decoding decoding, ReadOptions options, Remarks remarks) throws IOException {
    Scanner in = new Scanner(decoding, options.skipLines);
    Document document = parser(format).orElseThrow().parse(in);
    in.noteEncoding(remarks);
    document.finish(remarks);
    return document;
  }
}

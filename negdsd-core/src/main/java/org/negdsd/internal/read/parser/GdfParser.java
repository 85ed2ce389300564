package org.negdsd.internal.read.parser;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.document.Document;
import org.negdsd.internal.read.document.Scanner;

/** The GDF of GUESS and Gephi: a table of vertices and a table of edges, each under its heading. */
final class GdfParser {
  private static final Pattern HEADING = Pattern.compile("(?i)\"?(node|edge)def>\\s*");
  private static final Pattern COLUMN =
      Pattern.compile(
          "(?i)(.+?)(?:\\s+(?:varchar|boolean|double(?:"
              + " precision)?|float|real|decimal|numeric|integer|int|tinyint|smallint|bigint|long|string|char)(?:\\(\\d+\\))?)?(?:\\s+default\\s+(.*))?");

  private final Scanner in;
  private final Document document = new Document("GDF file");
  private final List<String> columns = new ArrayList<>();
  private char delimiter = ',';
  private boolean inEdges;
  private long line;

  GdfParser(Scanner in) {
    this.in = in;
  }

  Document parse() throws IOException {
    for (line = in.line(); in.peek() != Scanner.END; line = in.line()) {
      String text = in.readLine().strip();
      Matcher heading = HEADING.matcher(text);
      if (heading.lookingAt()) {
        open(
            heading.group(1).equalsIgnoreCase("edge"),
            text.substring(heading.end()).replace("\"", ""));
      } else if (!text.isEmpty() && !(columns.isEmpty() && text.startsWith("#"))) {
        read(split(text));
      }
    }
    if (!inEdges) {
      throw new Refusal("this GDF file has no edgedef> line, so it may be cut off");
    }
    document.markInert(
        name -> name.equalsIgnoreCase("visible") || name.equalsIgnoreCase("labelvisible"));
    return document;
  }

  private void open(boolean edges, String heading) {
    if (inEdges || (!edges && !columns.isEmpty())) {
      throw new Refusal(line, Document.SECOND_GRAPH);
    }
    inEdges = edges;
    // A spreadsheet saves the file with its own delimiter.
    int mark = CharMatcher.anyOf(",;\t").indexIn(heading);
    delimiter = mark < 0 ? delimiter : heading.charAt(mark);
    columns.clear();
    for (String definition : split(heading)) {
      Matcher column = COLUMN.matcher(definition);
      columns.add(column.matches() ? column.group(1) : "column " + (columns.size() + 1));
      if (edges && columns.size() > 2 && column.matches() && column.group(2) != null) {
        document.setDefault(column.group(1), column.group(2));
      }
    }
  }

  private void read(List<String> cells) {
    if (cells.isEmpty()) {
      return;
    }
    if (columns.isEmpty()) {
      throw new Refusal(line, "a GDF file starts with nodedef> or edgedef>");
    }
    if (cells.size() > columns.size()) {
      throw new Refusal(
          line,
          "expected "
              + columns.size()
              + " fields but found "
              + cells.size()
              + "; quote a text that holds the delimiter");
    }
    if (cells.get(0).isEmpty() || (inEdges && (cells.size() < 2 || cells.get(1).isEmpty()))) {
      throw new Refusal(
          line, inEdges ? "expected the two ends of an edge" : "a vertex has no name");
    }
    if (inEdges) {
      int edge =
          document.addEdge(
              document.nodes.number(cells.get(0)), document.nodes.number(cells.get(1)), line);
      IntStream.range(2, cells.size())
          .forEach(i -> document.set(edge, columns.get(i), cells.get(i)));
    } else {
      int node = document.nodes.declare(cells.get(0));
      IntStream.range(1, cells.size())
          .forEach(i -> document.nodes.set(node, columns.get(i), cells.get(i)));
    }
  }

  /** Either sort of quote may enclose a field. Empty fields at the end are left out. */
  private List<String> split(String text) {
    List<String> cells = new ArrayList<>();
    for (int at = 0; at < text.length(); at++) {
      while (at < text.length() && text.charAt(at) == ' ') {
        at++;
      }
      int close = closingQuote(text, at);
      int end = text.indexOf(delimiter, Math.max(at, close));
      end = end < 0 ? text.length() : end;
      String quote = close < 0 ? "" : text.substring(at, at + 1);
      cells.add(
          close < 0
              ? text.substring(at, end).strip()
              : text.substring(at + 1, close).replace(quote + quote, quote));
      at = end;
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** The quote that ends the field, or -1 if none starts or ends it. */
  private int closingQuote(String text, int start) {
    if (start == text.length() || (text.charAt(start) != '"' && text.charAt(start) != '\'')) {
      return -1;
    }
    for (int at = start + 1; at < text.length(); at++) {
      if (text.charAt(at) == text.charAt(start)) {
        int after = at + 1;
        while (after < text.length() && text.charAt(after) == ' ') {
          after++;
        }
        if (after == text.length() || text.charAt(after) == delimiter) {
          return at;
        }
        at += text.charAt(at + 1) == text.charAt(start) ? 1 : 0;
      }
    }
    return -1;
  }
}

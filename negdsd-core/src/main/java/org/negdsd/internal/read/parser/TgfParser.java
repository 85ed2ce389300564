package org.negdsd.internal.read.parser;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.document.Document;
import org.negdsd.internal.read.document.Scanner;

/** The Trivial Graph Format: a line for each vertex, a lone #, and a line for each edge. */
final class TgfParser {
  private static final Splitter WORDS =
      Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().trimResults();

  private final Scanner in;

  TgfParser(Scanner in) {
    this.in = in;
  }

  /**
   * Whether the lines above a lone # declare all that those below it join. In a list of edges with
   * such a comment, the second words above are vertices too.
   */
  static boolean isShownBy(String head) {
    List<String> lines = head.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    int mark = lines.indexOf("#");
    if (mark < 2 || mark + 1 == lines.size()) {
      return false;
    }
    List<List<String>> above =
        lines.subList(0, mark).stream().map(WORDS.limit(2)::splitToList).toList();
    Set<String> ids = above.stream().map(words -> words.get(0)).collect(Collectors.toSet());
    // The last line may be cut off where the look ends.
    return ids.size() == mark
        && above.stream()
            .noneMatch(
                words ->
                    words.size() > 1
                        && !words.get(1).equals(words.get(0))
                        && ids.contains(Iterables.get(WORDS.split(words.get(1)), 0)))
        && lines.subList(mark + 1, Math.max(mark + 2, lines.size() - 1)).stream()
            .map(WORDS::splitToList)
            .allMatch(words -> words.size() > 1 && ids.containsAll(words.subList(0, 2)));
  }

  Document parse() throws IOException {
    Document document = new Document("TGF file");
    boolean inEdges = false;
    for (long line = in.line(); in.peek() != Scanner.END; line = in.line()) {
      List<String> words = WORDS.limit(inEdges ? 3 : 2).splitToList(in.readLine());
      if (words.isEmpty()) {
        continue;
      }
      if (words.equals(List.of("#"))) {
        if (inEdges) {
          throw new Refusal(line, "a TGF file has one line of #, and this is the second");
        }
        inEdges = true;
      } else if (!inEdges) {
        document.nodes.set(
            document.nodes.declareOnce(words.get(0), line),
            "label",
            words.size() > 1 ? words.get(1) : "");
      } else if (words.size() < 2) {
        throw new Refusal(line, "expected the two ends of an edge");
      } else {
        int edge =
            document.addEdge(
                document.nodes.number(words.get(0)), document.nodes.number(words.get(1)), line);
        document.set(edge, "label", words.size() > 2 ? words.get(2) : "");
      }
    }
    if (!inEdges) {
      throw new Refusal(
          "this TGF file has no line of #, so it lists no edges; for a table of edges, use "
              + Cure.FORMAT.is("table"));
    }
    return document;
  }
}

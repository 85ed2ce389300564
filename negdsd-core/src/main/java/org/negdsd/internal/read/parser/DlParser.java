package org.negdsd.internal.read.parser;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.document.Document;
import org.negdsd.internal.read.document.Scanner;
import org.negdsd.internal.read.text.Numbers;
import org.negdsd.internal.read.text.Text;

/** UCINET's data language: matrices, their halves, and lists of edges or neighbours. */
final class DlParser {
  /** A count alone adds so many vertices, so it must not exhaust the memory. */
  static final int MAX_COUNT = 1_000_000;

  /** UCINET writes a missing cell as a number beyond this. */
  private static final double MISSING = 1e37;

  private final Scanner in;
  private final DlHeader header;
  private final Document document = new Document("UCINET DL file");
  private final Side rows;
  private final Side columns;
  private final Deque<String> pending = new ArrayDeque<>();

  /** Lines that were read before their turn, each with its number. */
  private final Deque<Map.Entry<Long, String>> ahead = new ArrayDeque<>();

  private int matrix;
  private long line;

  /** The vertices of one mode. */
  private final class Side {
    private final String prefix;
    private final int count;
    private final Map<String, Integer> byLabel = new HashMap<>();

    Side(String prefix, int count, List<String> labels) {
      this.prefix = prefix;
      this.count = count;
      for (int place = 0; place < Math.max(count, labels.size()); place++) {
        node(place);
      }
      for (int place = 0; place < labels.size(); place++) {
        byLabel.putIfAbsent(labels.get(place).toUpperCase(Locale.ROOT), place);
        document.nodes.set(node(place), "label", labels.get(place));
      }
    }

    int node(int place) {
      return document.nodes.declare(prefix + (place + 1));
    }

    /** The vertex that a word of the data stands for. The case of a label does not count. */
    int node(String word, boolean embedded) {
      boolean fresh =
          embedded && byLabel.putIfAbsent(word.toUpperCase(Locale.ROOT), byLabel.size()) == null;
      long place =
          embedded
              ? byLabel.getOrDefault(word.toUpperCase(Locale.ROOT), -1)
              : Numbers.isCount(word) ? Long.parseLong(word) - 1 : -1;
      if (place < 0 || place >= (count < 0 ? Integer.MAX_VALUE : count)) {
        throw new Refusal(
            line,
            Quoting.quote(word)
                + " is none of the vertices that the file declares, which count from 1"
                + (embedded ? "" : "; for names, it must say LABELS EMBEDDED"));
      }
      if (fresh) {
        document.nodes.set(node((int) place), "label", word);
      }
      return node((int) place);
    }
  }

  DlParser(Scanner in) throws IOException {
    this.in = in;
    header = new DlHeader(in);
    boolean two = header.twoModes && !embedsOneMode();
    rows =
        new Side(
            two ? "row " : "",
            header.rows.count,
            two || !header.rows.labels.isEmpty() ? header.rows.labels : header.columns.labels);
    columns = two ? new Side("column ", header.columns.count, header.columns.labels) : rows;
    pending.addAll(DlHeader.words(header.firstData));
    line = in.line();
  }

  /**
   * NR and NC also describe a square matrix of one mode. Only its labels tell, unless they count.
   */
  private boolean embedsOneMode() throws IOException {
    int count = header.rows.count;
    if (count < 2
        || count != header.columns.count
        || !header.format.startsWith("f")
        || !(header.rows.embedded || header.columns.embedded)) {
      return false;
    }
    Set<String> across = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Set<String> down = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    across.addAll(header.columns.labels);
    down.addAll(header.rows.labels);
    long width = count + (header.diagonal ? 1L : 0L);
    long place = header.columns.embedded ? -count : 0;
    for (String text = header.firstData; ; text = ahead.getLast().getValue()) {
      for (String word : DlHeader.words(text)) {
        if (place < 0) {
          across.add(word);
        } else if (header.rows.embedded && place % width == 0 && place < count * width) {
          down.add(word);
        }
        place++;
      }
      if (place >= count * width || in.peek() == Scanner.END) {
        return across.equals(down) && !across.stream().allMatch(Numbers::isCount);
      }
      ahead.add(Map.entry(in.line(), in.readLine().trim()));
    }
  }

  Document parse() throws IOException {
    switch (header.format) {
      case "fullmatrix", "fm", "lowerhalf", "lh", "upperhalf", "uh" -> matrices();
      case "edgelist", "edgelist1", "edgelist2", "el1", "el2" -> lists(true);
      case "nodelist", "nodelist1", "nodelist2", "nl1", "nl2" -> lists(false);
      default ->
          throw new Refusal(
              "the format "
                  + Quoting.quote(header.format)
                  + " of UCINET DL is not read; export a full matrix or an edge list");
    }
    return document;
  }

  private void matrices() throws IOException {
    if (header.rows.count < 0 || header.columns.count < 0) {
      throw new Refusal("a matrix of UCINET DL needs N, or NR and NC");
    }
    int[] across = IntStream.range(0, header.columns.count).map(columns::node).toArray();
    for (matrix = 0; matrix < Math.max(1, header.matrices.count) && across.length > 0; matrix++) {
      // Some programs write the columns' labels above the first matrix alone.
      boolean labelled = header.columns.embedded && (matrix == 0 || startsWithLabels());
      for (int column = 0; labelled && column < across.length; column++) {
        across[column] = columns.node(word(), true);
      }
      for (int row = 0; row < header.rows.count; row++) {
        int source = header.rows.embedded ? rows.node(word(), true) : rows.node(row);
        int from = header.format.startsWith("u") ? row : 0;
        int to = header.format.startsWith("l") ? Math.min(row + 1, across.length) : across.length;
        for (int column = from; column < to; column++) {
          if (column != row || header.diagonal) {
            cell(source, across[column], word());
          }
        }
      }
    }
    if (fill()) {
      throw new Refusal(line, "the file has more cells than its counts declare");
    }
  }

  private boolean startsWithLabels() throws IOException {
    return fill() && pending.stream().skip(1).noneMatch(Numbers::isNumber);
  }

  private void cell(int source, int target, String cell) {
    double value = Numbers.valueOf(cell);
    if (Text.isMissing(cell) || value >= MISSING) {
      document.count("empty cells");
    } else if (value != 0 && source == target) {
      document.count("cells on the diagonal, which were ignored");
    } else if (value != 0) {
      document.set(edge(source, target), "weight", cell);
    }
  }

  private void lists(boolean pairs) throws IOException {
    while (fill()) {
      List<String> words = List.copyOf(pending);
      pending.clear();
      if (words.equals(List.of("!"))) {
        matrix++;
        continue;
      }
      if (pairs && words.size() > 3) {
        throw new Refusal(
            line, "expected two ends and any weight, but found " + words.size() + " fields");
      }
      int source = rows.node(words.get(0), header.rows.embedded);
      for (String target : words.subList(1, pairs ? Math.min(2, words.size()) : words.size())) {
        int other = columns.node(target, header.columns.embedded);
        String weight = pairs && words.size() == 3 ? words.get(2) : "";
        if (Numbers.valueOf(weight) >= MISSING) {
          document.count("pairs whose weight is marked as missing, which are no edges");
        } else {
          document.set(edge(source, other), "weight", weight);
        }
      }
    }
  }

  private int edge(int source, int target) {
    int edge = document.addEdge(source, target, line);
    List<String> names = header.matrices.labels;
    if (header.matrices.count > 1) {
      document.set(
          edge,
          "relation",
          matrix < names.size() ? names.get(matrix) : Integer.toString(matrix + 1));
    }
    return edge;
  }

  /** Reads up to the next line that has words, unless some are left. */
  private boolean fill() throws IOException {
    while (pending.isEmpty() && !ahead.isEmpty()) {
      line = ahead.getFirst().getKey();
      pending.addAll(DlHeader.words(ahead.remove().getValue()));
    }
    while (pending.isEmpty() && in.peek() != Scanner.END) {
      line = in.line();
      pending.addAll(DlHeader.words(in.readLine().trim()));
    }
    return !pending.isEmpty();
  }

  private String word() throws IOException {
    if (!fill()) {
      throw new Refusal(
          line, "the file has fewer cells than its counts declare, so it may be cut off");
    }
    return pending.remove();
  }
}

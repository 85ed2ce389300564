package org.negdsd.internal.read.parser;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.document.Document;
import org.negdsd.internal.read.document.Scanner;
import org.negdsd.internal.read.table.Declared;
import org.negdsd.internal.read.text.Numbers;

/** Pajek's networks: edges and arcs, their lists and matrices, in any number of relations. */
final class PajekParser {
  /** A count alone may add at most so many vertices, so that it cannot exhaust the memory. */
  private static final int MAX_ISOLATED = 1_000_000;

  /** The keys that say how a line is drawn. */
  private static final ImmutableSet<String> DRAWING =
      ImmutableSet.copyOf(
          Splitter.on(' ').split("w c p s a ap lp lr lphi lc la fos font h1 h2 a1 a2 k1 k2"));

  private enum Section {
    TITLE,
    VERTICES,
    PAIRS,
    LISTS,
    MATRIX,
    OTHER
  }

  private final Scanner in;
  private final Document document = new Document("Pajek network");
  private final Map<String, String> relations = new HashMap<>();
  private Section section = Section.TITLE;
  private long line;
  private long vertices = Declared.UNKNOWN;

  /** The vertices of the first mode in a two-mode network, and else 0. */
  private long firstMode;

  private String relation = "";

  /** The lines or cells of this section so far, and how many it declares. */
  private long listed;

  private long expected = Declared.UNKNOWN;

  PajekParser(Scanner in) {
    this.in = in;
  }

  Document parse() throws IOException {
    while (in.peek() != Scanner.END) {
      line = in.line();
      String text = in.readLine().strip().trim();
      if (text.isEmpty() || text.charAt(0) == '%' || text.charAt(0) == '#') {
        continue;
      }
      if (text.charAt(0) == '*') {
        open(split(text));
      } else {
        read(text);
      }
    }
    close();
    if (section == Section.TITLE) {
      throw fault("found no *Vertices");
    }
    addIsolated();
    document.markInert(DRAWING::contains);
    return document;
  }

  private void read(String text) {
    switch (section) {
      case TITLE -> document.count("lines passed over above *Vertices");
      case VERTICES -> vertex(split(text));
      case PAIRS -> pair(split(text));
      case LISTS -> list(split(text));
      case MATRIX -> cells(split(text));
      case OTHER -> {}
    }
  }

  private void open(List<String> words) {
    close();
    String heading = Ascii.toLowerCase(words.get(0)).replaceFirst(":.*", "");
    switch (heading) {
      case "*network" -> {
        if (vertices != Declared.UNKNOWN) {
          throw fault(Document.SECOND_GRAPH);
        }
        section = Section.TITLE;
      }
      case "*vertices", "*nodes" -> {
        if (section != Section.OTHER) {
          openVertices(words);
        }
      }
      case "*edges", "*arcs", "*links" -> openEdges(Section.PAIRS, words);
      case "*edgeslist", "*arcslist" -> openEdges(Section.LISTS, words);
      case "*matrix" -> openEdges(Section.MATRIX, words);
      case "*partition", "*vector", "*permutation", "*cluster", "*hierarchy" -> {
        section = Section.OTHER;
        document.count("partitions, vectors and the like, which were ignored");
      }
      case "*intra", "*inter", "*multilayer", "*multiplex" ->
          throw fault(
              "this is a multilayer file of Infomap; read it with " + Cure.FORMAT.is("infomap"));
      default -> throw fault("the section " + Quoting.quote(words.get(0)) + " is not read");
    }
  }

  private void openVertices(List<String> words) {
    if (section != Section.TITLE) {
      throw fault(Document.SECOND_GRAPH);
    }
    section = Section.VERTICES;
    vertices = words.size() > 1 ? count(words.get(1)) : Declared.UNKNOWN;
    firstMode = words.size() > 2 ? count(words.get(2)) : 0;
    if (firstMode > Math.max(0, vertices)) {
      throw fault("the first mode has more vertices than the network");
    }
  }

  /** As in {@code *Arcs :2 "dislike"}, or {@code *Edges 9} with a count. */
  private void openEdges(Section next, List<String> words) {
    section = next;
    Matcher named = Pattern.compile("[^:]*:\\s*(\\d+)\\s*(.*)").matcher(String.join(" ", words));
    relation = named.matches() ? named.group(1) : "";
    if (named.matches() && !named.group(2).isEmpty()) {
      relations.putIfAbsent(relation, named.group(2));
    }
    if (next == Section.MATRIX) {
      if (vertices == Declared.UNKNOWN) {
        throw fault("a *Matrix needs the count of *Vertices");
      }
      expected = firstMode == 0 ? vertices * vertices : firstMode * (vertices - firstMode);
    } else if (next == Section.PAIRS && words.size() == 2 && Numbers.isCount(words.get(1))) {
      expected = count(words.get(1));
    }
  }

  private void close() {
    if (expected != Declared.UNKNOWN && listed != expected) {
      throw fault(
          "the section that ends here should have "
              + expected
              + (section == Section.MATRIX ? " cells" : " edges")
              + ", but has "
              + listed);
    }
    listed = 0;
    expected = Declared.UNKNOWN;
  }

  private long count(String word) {
    if (!Numbers.isCount(word) || Long.parseLong(word) > Integer.MAX_VALUE) {
      throw fault("expected a count, but found " + Quoting.quote(word));
    }
    return Long.parseLong(word);
  }

  /** Infomap lists vertices from 0. */
  private void vertex(List<String> words) {
    long number = count(words.get(0));
    if (vertices != Declared.UNKNOWN && (number > vertices || document.nodes.size() == vertices)) {
      throw outside(words.get(0));
    }
    int node = document.nodes.declareOnce(Long.toString(number), line);
    document.nodes.set(node, "label", words.size() > 1 ? words.get(1) : "");
  }

  private int node(String word) {
    if (!Numbers.isCount(word)) {
      throw fault("expected the number of a vertex, but found " + Quoting.quote(word));
    }
    long number = Long.parseLong(word);
    String id = word.charAt(0) == '0' ? Long.toString(number) : word;
    if (vertices != Declared.UNKNOWN
        && (number > vertices || (number == 0 && !document.nodes.isDeclared(id)))) {
      throw outside(word);
    }
    return document.nodes.declare(id);
  }

  private Refusal outside(String word) {
    return fault(
        "there is no vertex "
            + word
            + " among the "
            + vertices
            + " that the file declares, which count from 1");
  }

  /** Two ends, any weight, and then keys with their values. A relation such as "2:" may lead. */
  private void pair(List<String> all) {
    listed++;
    if (all.removeIf(word -> word.startsWith("[") && word.endsWith("]"))) {
      document.count("edges whose times were ignored");
    }
    boolean led = !all.isEmpty() && all.get(0).endsWith(":");
    List<String> words = all.subList(led ? 1 : 0, all.size());
    if (words.size() < 2) {
      throw fault("expected the two ends of an edge");
    }
    int edge = edge(words.get(0), words.get(1), led ? all.get(0).replace(":", "") : relation);
    int at = 2;
    if (words.size() % 2 == 1 || (words.size() > at && Numbers.isNumber(words.get(at)))) {
      document.set(edge, "weight", words.get(at++));
    }
    for (; at < words.size(); at += 2) {
      if (at + 1 == words.size() || Numbers.isNumber(words.get(at))) {
        throw fault(
            "expected a key and its value after the weight, but found "
                + Quoting.quote(words.get(at)));
      }
      document.set(edge, words.get(at).equals("l") ? "label" : words.get(at), words.get(at + 1));
    }
  }

  private void list(List<String> words) {
    node(words.get(0));
    words.stream().skip(1).forEach(target -> edge(words.get(0), target, relation));
  }

  /** A row may run over several lines. In a two-mode network, the columns are the second mode. */
  private void cells(List<String> words) {
    long width = vertices - firstMode;
    for (String cell : words) {
      if (listed == expected) {
        throw fault("the matrix should have " + expected + " cells, but has more");
      }
      if (!cell.equals("0") && Numbers.valueOf(cell) != 0) {
        document.set(
            edge(
                Long.toString(1 + listed / width),
                Long.toString(1 + firstMode + listed % width),
                relation),
            "weight",
            cell);
      }
      listed++;
    }
  }

  private int edge(String source, String target, String number) {
    int edge = document.addEdge(node(source), node(target), line);
    document.set(edge, "relation", relations.getOrDefault(number, number));
    return edge;
  }

  private void addIsolated() {
    long missing = vertices - document.nodes.size();
    if (missing > MAX_ISOLATED) {
      document.count("declared vertices that have no edge and were left out", missing);
      return;
    }
    for (long number = 1; document.nodes.size() < vertices; number++) {
      document.nodes.declare(Long.toString(number));
    }
  }

  /**
   * Splits at blanks. A quote, or the bracket of a time, that starts a word lasts up to its partner
   * at the end of one.
   */
  private List<String> split(String text) {
    List<String> words = new ArrayList<>();
    for (int at = 0; at < text.length(); at++) {
      char first = text.charAt(at);
      if (first <= ' ') {
        continue;
      }
      char closer = first == '"' ? first : first == '[' && section == Section.PAIRS ? ']' : ' ';
      int end = at + 1;
      boolean open = closer != ' ';
      for (; end < text.length() && (open || text.charAt(end) > ' '); end++) {
        open = closer != ' ' && text.charAt(end) != closer;
      }
      if (open) {
        throw fault("a " + first + " is never closed");
      }
      words.add(first == '"' ? text.substring(at + 1, end - 1) : text.substring(at, end));
      at = end;
    }
    return words;
  }

  private Refusal fault(String cause) {
    return new Refusal(line, cause);
  }
}

package org.negdsd.internal.read.parser;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.document.Document;
import org.negdsd.internal.read.document.Scanner;

/**
 * Graphviz's DOT: chains, subgraphs as ends, defaults that hold in their scope, and strict graphs.
 */
final class DotParser {
  /** Two subgraphs of a few kilobytes can stand for millions of edges. */
  private static final long MAX_IMPLIED = 1_000_000;

  /** Graphviz's own attributes of an edge, other than its weight and its labels. */
  private static final ImmutableSet<String> DRAWING =
      ImmutableSet.copyOf(
          Splitter.on(' ')
              .split(
                  "arrowhead arrowsize arrowtail class colorscheme comment constraint decorate dir"
                      + " edgehref edgetarget edgetooltip edgeURL fillcolor fontcolor fontname"
                      + " fontsize head_lp headclip headhref headport headtarget headtooltip"
                      + " headURL href key labelangle labeldistance labelfloat labelfontcolor"
                      + " labelfontname labelfontsize labelhref labeltarget labeltooltip labelURL"
                      + " len lhead lp ltail minlen nojustify penwidth pos samehead sametail"
                      + " showboxes tail_lp tailclip tailhref tailport tailtarget tailtooltip"
                      + " tailURL target tooltip xlp"));

  /** A graph or subgraph: its vertices, and the defaults that it sets for edges. */
  private record Scope(IntSet members, Map<String, String> defaults) {
    Scope() {
      this(new IntLinkedOpenHashSet(), new LinkedHashMap<>());
    }
  }

  private final DotLexer tokens;
  private final Document document = new Document("DOT document");
  private final Deque<Scope> scopes = new ArrayDeque<>();
  private final Map<String, Scope> subgraphs = new HashMap<>();
  private boolean strict;
  private boolean directed;
  private long implied;

  DotParser(DotLexer tokens) {
    this.tokens = tokens;
  }

  Document parse() throws IOException {
    strict = tokens.take("strict");
    directed = tokens.take("digraph");
    if (!directed) {
      tokens.expect("graph");
    }
    if (tokens.isId()) {
      tokens.id();
    }
    body(new Scope());
    tokens.take(";");
    if (tokens.is("graph") || tokens.is("digraph") || tokens.is("strict")) {
      throw new Refusal(tokens.line, Document.SECOND_GRAPH);
    }
    if (tokens.sort != DotLexer.Sort.END) {
      throw tokens.unexpected("the end of the file");
    }
    document.markInert(DRAWING::contains);
    return document;
  }

  private void body(Scope scope) throws IOException {
    scopes.addLast(scope);
    Scanner.checkDepth(scopes.size(), tokens.line);
    tokens.expect("{");
    while (!tokens.take("}")) {
      if (!tokens.take(";")) {
        statement();
      }
    }
    scopes.removeLast();
  }

  private void statement() throws IOException {
    if (tokens.take("edge")) {
      scopes.getLast().defaults.putAll(attributes());
    } else if (tokens.take("node") || tokens.take("graph")) {
      attributes();
    } else if (isSubgraph()) {
      chain(subgraph(), false);
    } else {
      String id = tokens.id();
      if (tokens.take("=")) {
        tokens.id();
      } else {
        chain(nodes(id), true);
      }
    }
  }

  private void chain(int[] first, boolean named) throws IOException {
    long line = tokens.line;
    List<int[]> chain = new ArrayList<>(List.of(first));
    while (tokens.take(directed ? "->" : "--")) {
      chain.add(isSubgraph() ? subgraph() : nodes(tokens.id()));
    }
    if (tokens.is("->") || tokens.is("--")) {
      throw tokens.unexpected(directed ? "-> in a digraph" : "-- in a graph");
    }
    Map<String, String> own = attributes();
    if (chain.size() == 1 && named) {
      for (int node : first) {
        own.forEach((name, value) -> label(node, name, value));
      }
    }
    for (int i = 1; i < chain.size(); i++) {
      join(chain.get(i - 1), chain.get(i), own, line);
    }
  }

  /** A label that holds the id, or that draws a record, is no name. */
  private void label(int node, String name, String value) {
    if (!value.contains("\\N") && CharMatcher.anyOf("<{|").matchesNoneOf(value)) {
      document.nodes.set(
          node, name, value.indexOf('\\') < 0 ? value : value.replaceAll("\\\\[nlr]", " ").strip());
    }
  }

  private void join(int[] sources, int[] targets, Map<String, String> own, long line) {
    implied +=
        Math.max(0, (long) sources.length * targets.length - sources.length - targets.length);
    if (implied > MAX_IMPLIED) {
      throw new Refusal(
          line, "edges between subgraphs stand for more than a million pairs; list the pairs");
    }
    String key = strict ? "" : own.get("key");
    for (int source : sources) {
      for (int target : targets) {
        int before = document.edgeCount();
        int edge =
            key == null
                ? document.addEdge(source, target, line)
                : document.findEdge(source, target, directed, key, line);
        if (edge == before) {
          scopes.forEach(
              scope ->
                  scope.defaults.forEach((name, value) -> document.override(edge, name, value)));
        }
        own.forEach((name, value) -> document.override(edge, name, value));
      }
    }
  }

  private boolean isSubgraph() {
    return tokens.is("{") || tokens.is("subgraph");
  }

  /** A subgraph that is opened again keeps its vertices and its defaults. */
  private int[] subgraph() throws IOException {
    Scope scope =
        tokens.take("subgraph") && tokens.isId()
            ? subgraphs.computeIfAbsent(tokens.id(), name -> new Scope())
            : new Scope();
    if (tokens.is("{")) {
      body(scope);
    }
    if (scopes.size() > 1) {
      scopes.getLast().members.addAll(scope.members);
    }
    return scope.members.toIntArray();
  }

  /** Vertices with commas between them, each with any port. */
  private int[] nodes(String first) throws IOException {
    IntArrayList nodes = new IntArrayList(1);
    for (String id = first; ; id = tokens.id()) {
      if (id.isEmpty()) {
        throw new Refusal(tokens.line, "a vertex has an empty name");
      }
      nodes.add(document.nodes.declare(id));
      while (tokens.take(":")) {
        tokens.id();
      }
      if (!tokens.take(",")) {
        break;
      }
    }
    if (scopes.size() > 1) {
      scopes.getLast().members.addAll(nodes);
    }
    return nodes.toIntArray();
  }

  private Map<String, String> attributes() throws IOException {
    Map<String, String> attributes = new LinkedHashMap<>();
    while (tokens.take("[")) {
      while (!tokens.take("]")) {
        String name = tokens.id();
        attributes.put(name, tokens.take("=") ? tokens.id() : "true");
        if (!tokens.take(",")) {
          tokens.take(";");
        }
      }
    }
    return attributes;
  }
}

package org.negdsd.examples.report;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.negdsd.CampsResult;
import org.negdsd.Member;
import org.negdsd.Result;
import org.negdsd.examples.output.Words;
import org.negdsd.graph.SignedGraph;
import org.negdsd.multilayer.LayerEdge;

/** Puts the members of a group in an order, and draws them as a ring with chords. */
final class GroupDrawing {
  private static final int MAX_MEMBERS = 400;
  private static final int MAX_IN_CAMP = 150;

  /** The degrees that a camp takes of its side of the ring at most, and each of its members. */
  private static final double CAMP_ARC = 150;

  private static final double MEMBER_ARC = 14;

  private static final int MAX_CHORDS = 2500;
  private static final int MAX_LABEL = 16;

  /** With more members or chords, a ring is a mere pattern of lines. */
  private static final int READABLE_MEMBERS = 44;

  private static final int READABLE_CHORDS = 130;

  /** How quickly a placed member's pull on the next place fades. */
  private static final double FADE = 0.85;

  private final List<String> names;

  /** By sign, then by the two places on the ring. */
  private final double[][][] weights;

  private final double heaviest;

  /** The place at which the second camp starts, or -1 for a group. */
  private final int second;

  private record Chord(int from, int to, double weight) {}

  GroupDrawing(Result<String> group) {
    List<Set<String>> sides =
        group instanceof CampsResult<String> split ? split.camps() : List.of(group.vertices());
    List<String> ranked = Words.ranked(group).stream().map(Member::vertex).toList();
    SignedGraph<String> inside = group.subgraph();
    List<List<String>> arranged =
        sides.stream()
            .map(
                side ->
                    ranked.stream()
                        .filter(side::contains)
                        .limit(sides.size() == 1 ? MAX_MEMBERS : MAX_IN_CAMP)
                        .toList())
            .map(shown -> arrange(shown, matrices(inside.subgraph(shown))[0]))
            .toList();
    names = arranged.stream().flatMap(List::stream).toList();
    second = sides.size() == 1 ? -1 : arranged.get(0).size();
    weights = matrices(inside.subgraph(names));
    heaviest =
        Arrays.stream(weights)
            .flatMap(Arrays::stream)
            .flatMapToDouble(Arrays::stream)
            .max()
            .orElse(1);
  }

  private static double[][][] matrices(SignedGraph<String> graph) {
    double[][][] matrices = new double[2][graph.vertexCount()][graph.vertexCount()];
    graph.forEachEdge(
        (u, v, weight) -> {
          double[][] matrix = matrices[weight > 0 ? 0 : 1];
          matrix[u][v] = u == v ? 0 : Math.abs(weight);
          matrix[v][u] = matrix[u][v];
        });
    return matrices;
  }

  /**
   * Places next the member whose ties are most like those of the members just placed, so that knots
   * stay together, and so do the two sides of a bipartite group.
   */
  private static List<String> arrange(List<String> members, double[][] positive) {
    for (int v = 0; v < positive.length; v++) {
      double[] row = positive[v];
      double heaviest = Math.max(Double.MIN_NORMAL, Doubles.max(row));
      row[v] = heaviest;
      Arrays.setAll(row, u -> row[u] / heaviest);
      double length = Math.sqrt(product(row, row));
      Arrays.setAll(row, u -> row[u] / length);
    }
    double[] pull = new double[members.size()];
    List<String> order = new ArrayList<>();
    BitSet placed = new BitSet();
    while (order.size() < members.size()) {
      int next = placed.nextClearBit(0);
      for (int v = next; v < pull.length; v++) {
        next = !placed.get(v) && pull[v] > pull[next] ? v : next;
      }
      placed.set(next);
      order.add(members.get(next));
      for (int v = 0; v < pull.length; v++) {
        pull[v] = FADE * pull[v] + product(positive[next], positive[v]);
      }
    }
    return order;
  }

  private static double product(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }

  int size() {
    return names.size();
  }

  int second() {
    return second;
  }

  /** The size of the positive weight, for sign 0, or of the negative one between two places. */
  double weight(int sign, int from, int to) {
    return weights[sign][from][to];
  }

  boolean hasNegative() {
    return !chords(1).isEmpty();
  }

  boolean isReadableAsRing() {
    return size() <= READABLE_MEMBERS && chords(0).size() + chords(1).size() <= READABLE_CHORDS;
  }

  int longestLabel() {
    return Math.min(MAX_LABEL, names.stream().mapToInt(String::length).max().orElse(0));
  }

  /**
   * The share of the edges that the ring shows. It is the same for both signs, so as not to
   * mislead.
   */
  double shareOfChords() {
    return Math.min(1, MAX_CHORDS / (double) (chords(0).size() + chords(1).size()));
  }

  private List<Chord> chords(int sign) {
    List<Chord> chords = new ArrayList<>();
    for (int u = 0; u < size(); u++) {
      for (int v = u + 1; v < size(); v++) {
        if (weights[sign][u][v] > 0) {
          chords.add(new Chord(u, v, weights[sign][u][v]));
        }
      }
    }
    return chords;
  }

  /** The chords of each style: by layer where there are layers, and else by sign. */
  private Map<String, List<Chord>> chords(LayerColours colours) {
    if (colours.isEmpty()) {
      return ImmutableMap.of("positive", chords(0), "negative", chords(1));
    }
    Map<String, Integer> places =
        IntStream.range(0, size()).boxed().collect(Collectors.toMap(names::get, place -> place));
    Map<String, Map<List<Integer>, Double>> sums = new TreeMap<>();
    for (LayerEdge<String, ?> edge : colours.edges()) {
      int u = places.getOrDefault(edge.source(), -1);
      int v = places.getOrDefault(edge.target(), -1);
      if (u >= 0 && v >= 0 && u != v) {
        sums.computeIfAbsent(
                colours.style(edge.layer().toString()), unused -> new LinkedHashMap<>())
            .merge(List.of(Math.min(u, v), Math.max(u, v)), edge.weight(), Double::sum);
      }
    }
    return Maps.transformValues(
        sums,
        pairs ->
            pairs.entrySet().stream()
                .map(pair -> new Chord(pair.getKey().get(0), pair.getKey().get(1), pair.getValue()))
                .toList());
  }

  private List<Chord> heaviestOf(List<Chord> all) {
    List<Chord> chords = new ArrayList<>(all);
    // Shuffled first, so that a cut among equal weights takes a fair sample.
    Collections.shuffle(chords, new Random(1));
    chords.sort(Comparator.comparingDouble(chord -> -chord.weight));
    return chords.subList(0, (int) Math.ceil(shareOfChords() * all.size()));
  }

  Markup ring(LayerColours colours) {
    double radius =
        Math.max(150, second < 0 ? 1.9 * size() : 4.2 * Math.max(second, size() - second));
    double reach = radius + 18 + 8 * longestLabel();
    Markup svg =
        new Markup()
            .add(
                "<svg class='ring' viewBox='%s %s %s %s' role='img' aria-label='The group and its"
                    + " edges'>",
                -reach, -reach, 2 * reach, 2 * reach);
    // Each style bends differently, so a pair that has several shows them all.
    double bend = 0.5;
    for (Map.Entry<String, List<Chord>> style : chords(colours).entrySet()) {
      List<Chord> chords = heaviestOf(style.getValue());
      long opacity =
          Math.round(
              Math.max(
                  style.getKey().equals("positive") ? 22 : 35,
                  Math.min(80, 1100 / Math.sqrt(chords.size() + 1))));
      svg.add("<g class='%s' stroke-opacity='%s%%'>", style.getKey(), opacity);
      bend -= colours.isEmpty() ? 0.1 : 0.045;
      for (Chord chord : chords) {
        double[] from = point(chord.from, radius);
        double[] to = point(chord.to, radius);
        svg.add(
            "<path d='M%s %sQ%s %s %s %s' stroke-width='%s'/>",
            from[0],
            from[1],
            bend * (from[0] + to[0]),
            bend * (from[1] + to[1]),
            to[0],
            to[1],
            0.4 + (chords.size() > 200 ? 0.9 : 2) * Math.min(1, chord.weight / heaviest));
      }
      svg.add("</g>");
    }
    for (int v = 0; v < size(); v++) {
      double degrees = degrees(v) - 90;
      boolean left = degrees > 90;
      svg.add(
              "<g transform='rotate(%s)translate(%s)'><title>%s</title><circle r='%s'/>",
              degrees, radius, names.get(v), size() > 60 ? 3 : 5)
          .add(
              left
                  ? "<text transform='rotate(180)' x='-10' y='4' text-anchor='end'>%s</text></g>"
                  : "<text x='10' y='4'>%s</text></g>",
              label(v));
    }
    return svg.add("</svg>");
  }

  /**
   * Clockwise from the top. Two camps face each other, the first on the left, each from the top
   * down.
   */
  private double degrees(int place) {
    if (second < 0) {
      return 360.0 * place / size();
    }
    int members = place < second ? second : size() - second;
    double fromMiddle =
        ((place < second ? place : place - second) - (members - 1) / 2.0)
            * Math.min(MEMBER_ARC, CAMP_ARC / members);
    return place < second ? 270 - fromMiddle : 90 + fromMiddle;
  }

  private double[] point(int place, double radius) {
    double angle = Math.toRadians(degrees(place));
    return new double[] {radius * Math.sin(angle), -radius * Math.cos(angle)};
  }

  String label(int place) {
    String name = names.get(place);
    return name.codePointCount(0, name.length()) <= MAX_LABEL
        ? name
        : name.substring(0, name.offsetByCodePoints(0, MAX_LABEL - 1)) + "…";
  }
}

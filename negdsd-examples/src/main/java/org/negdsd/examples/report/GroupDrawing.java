package org.negdsd.examples.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.negdsd.CampsResult;
import org.negdsd.Member;
import org.negdsd.Result;
import org.negdsd.examples.output.Words;
import org.negdsd.graph.SignedGraph;

/**
 * Draws a group as a ring with chords, which gives every member room for its name, and as a matrix,
 * which stays readable where the chords are too many.
 */
final class GroupDrawing {
  private static final int MAX_MEMBERS = 400;
  private static final int MAX_IN_CAMP = 150;

  /** The degrees that a camp takes of its side of the ring at most, and each of its members. */
  private static final double CAMP_ARC = 150;

  private static final double MEMBER_ARC = 14;

  private static final int MAX_CHORDS = 2500;
  private static final int MAX_LABEL = 16;
  private static final int SHADES = 5;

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

  /** Places next the member most tied to those just placed, so that knots stay together. */
  private static List<String> arrange(List<String> members, double[][] positive) {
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
        pull[v] = FADE * pull[v] + positive[next][v];
      }
    }
    return order;
  }

  int size() {
    return names.size();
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
    // Shuffled first, so that a cut among equal weights takes a fair sample.
    Collections.shuffle(chords, new Random(1));
    chords.sort(Comparator.comparingDouble(chord -> -chord.weight));
    return chords;
  }

  Markup ring() {
    double radius =
        Math.max(150, second < 0 ? 1.9 * size() : 4.2 * Math.max(second, size() - second));
    double reach =
        radius
            + 18
            + 8 * Math.min(MAX_LABEL, names.stream().mapToInt(String::length).max().orElse(0));
    Markup svg =
        new Markup()
            .add(
                "<svg class='ring' viewBox='%s %s %s %s' role='img' aria-label='The group and its"
                    + " edges'>",
                -reach, -reach, 2 * reach, 2 * reach);
    for (int sign = 0; sign < 2; sign++) {
      List<Chord> all = chords(sign);
      List<Chord> chords = all.subList(0, (int) Math.ceil(shareOfChords() * all.size()));
      long opacity =
          Math.round(
              Math.max(sign == 0 ? 22 : 35, Math.min(80, 1100 / Math.sqrt(chords.size() + 1))));
      svg.add("<g class='%s' stroke-opacity='%s%%'>", sign == 0 ? "positive" : "negative", opacity);
      // The two signs bend differently, so a pair that has both shows both.
      double bend = sign == 0 ? 0.42 : 0.3;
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
            0.4 + (chords.size() > 200 ? 0.9 : 2) * chord.weight / heaviest);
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
              label(names.get(v)));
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

  private static String label(String name) {
    return name.codePointCount(0, name.length()) <= MAX_LABEL
        ? name
        : name.substring(0, name.offsetByCodePoints(0, MAX_LABEL - 1)) + "…";
  }

  /** Positive weights above the diagonal and negative ones below, in the ring's order. */
  Markup matrix() {
    Markup svg =
        new Markup()
            .add(
                "<svg class='matrix' viewBox='0 -.5 %s %s' role='img' aria-label='The edges as a"
                    + " matrix'>",
                size(), size());
    for (int sign = 0; sign < 2; sign++) {
      List<Markup> shades = Stream.generate(Markup::new).limit(SHADES).toList();
      for (Chord cell : chords(sign)) {
        shades
            .get((int) Math.min(SHADES - 1, SHADES * Math.sqrt(cell.weight / heaviest)))
            .add("M%s %sh1", sign == 0 ? cell.to : cell.from, sign == 0 ? cell.from : cell.to);
      }
      for (int shade = 0; shade < SHADES; shade++) {
        svg.add(
            "<path class='%s' stroke-opacity='%s%%' d='%s'/>",
            sign == 0 ? "positive" : "negative", 28 + 18 * shade, shades.get(shade));
      }
    }
    if (second >= 0) {
      svg.add(
          "<path class='blocks' d='M%s -.5v%sM0 %sh%s'/>", second, size(), second - 0.5, size());
    }
    return svg.add("<path class='diagonal' d='M0 -.5l%s %s'/></svg>", size(), size());
  }
}

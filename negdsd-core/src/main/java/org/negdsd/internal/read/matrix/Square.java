package org.negdsd.internal.read.matrix;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.read.Remarks;
import org.negdsd.internal.read.text.Excerpt;
import org.negdsd.internal.read.text.Numbers;

/** Compares the two triangles of a square matrix, as far as the sample has them. */
public final class Square {
  private static final int LEAST_PAIRS = 3;
  private static final int MAX_ROWS = 40;

  /** Two cells that mirror each other. NaN is a missing one. */
  private record Pair(double lower, double upper) {
    boolean isFull() {
      return !Double.isNaN(lower) && !Double.isNaN(upper);
    }

    Pair flipped() {
      return new Pair(/* lower= */ upper, /* upper= */ lower);
    }
  }

  private final List<Pair> pairs = new ArrayList<>();

  public Square(MatrixShape shape) {
    Excerpt body = shape.body();
    Grid grid = new Grid(body, shape.margin().firstCell());
    LabelIndex index = new LabelIndex(shape.labels());
    int key = shape.margin().key();
    int[] places =
        IntStream.range(0, Math.min(MAX_ROWS, body.size()))
            .map(row -> key < 0 ? row : index.place(body.row(row).cell(key)))
            .toArray();
    for (int i = 0; i < places.length; i++) {
      for (int j = 0; j < places.length; j++) {
        if (places[j] >= 0 && places[j] < places[i]) {
          pairs.add(new Pair(number(grid.text(i, places[j])), number(grid.text(j, places[i]))));
        }
      }
    }
  }

  /** Tables for people have cells such as "0.81**" and "<.001". */
  private static double number(String cell) {
    return Numbers.valueOf(CharMatcher.anyOf("<* ").trimFrom(cell));
  }

  /** Whether the triangles agree, or one of them is empty. */
  boolean isUndirected() {
    return pairs.stream()
        .allMatch(pair -> !pair.isFull() || Math.abs(pair.lower - pair.upper) < 1e-6);
  }

  /** Warns where one triangle holds correlations, and the other their p-values. */
  public void doubtTriangles(Remarks remarks) {
    List<Pair> full = pairs.stream().filter(Pair::isFull).toList();
    if (full.size() < LEAST_PAIRS || isUndirected()) {
      return;
    }
    boolean above = hasPvaluesAbove(full);
    boolean below = hasPvaluesAbove(full.stream().map(Pair::flipped).toList());
    if (above || below) {
      // Small correlations pass for p-values too, but real p-values come nearer to 0.
      boolean lower = above && (!below || least(full, Pair::upper) <= least(full, Pair::lower));
      remarks.warn(
          "the two triangles of the matrix were added up, but the "
              + (lower ? "upper" : "lower")
              + " one may hold p-values; read only the other with "
              + Cure.TRIANGLE.is(lower ? "lower" : "upper")
              + Cure.REPEATS.is("sum").orConfirm());
    }
  }

  private static double least(List<Pair> pairs, ToDoubleFunction<Pair> side) {
    return pairs.stream().mapToDouble(side).min().orElse(0);
  }

  /** A p-value lies between 0 and 1, and falls as the size of its statistic grows. */
  private static boolean hasPvaluesAbove(List<Pair> pairs) {
    if (pairs.stream().anyMatch(pair -> pair.upper < 0 || pair.upper > 1)
        || pairs.stream().filter(pair -> pair.lower != Math.rint(pair.lower)).count()
            < LEAST_PAIRS) {
      return false;
    }
    long falling = 0;
    long rising = 0;
    for (Pair one : pairs) {
      for (Pair other : pairs) {
        if (Math.abs(one.lower) > Math.abs(other.lower)) {
          falling += one.upper < other.upper ? 1 : 0;
          rising += one.upper > other.upper ? 1 : 0;
        }
      }
    }
    // Few pairs fall in line by chance, so there all of them must.
    return falling >= 2 && (pairs.size() > 10 ? 4 * rising <= falling : rising == 0);
  }
}

package org.negdsd.internal.camps;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.negdsd.internal.problem.Constraints;
import org.negdsd.internal.problem.Objective;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Workers;
import org.negdsd.internal.shared.Up;
import org.negdsd.internal.storage.Rows;

/**
 * Some vertices of a graph with a copy of each for either camp, and the only place that knows how
 * copies are numbered. An edge of weight w joins like copies with w and unlike ones with −H·w, both
 * rounded up. The two copies of a vertex forbid each other.
 */
final class DoubledGraph {
  private static final double FORBIDDEN = Double.NEGATIVE_INFINITY;

  private final int[] kept;
  private final Rows rows;

  /** The vertices are in ascending order. */
  DoubledGraph(Rows source, int[] kept, double hostility, LongConsumer checkpoint) {
    this.kept = kept;
    NetRows pairs = new NetRows(source, kept);
    long entries = 2L * kept.length;
    for (int place = 0; place < kept.length; place++) {
      entries += 4L * pairs.load(place, checkpoint);
    }
    checkArgument(
        entries < Integer.MAX_VALUE - 16,
        "the graph is too large to look for camps in; narrow it with around or without");
    int[] start = new int[2 * kept.length + 1];
    int[] split = new int[2 * kept.length];
    int[] target = new int[(int) entries];
    double[] weight = new double[target.length];
    double[] loops = new double[4 * kept.length];
    double total = 0;
    for (int copy = 0, next = 0; copy < split.length; copy++) {
      int count = copy % 2 == 0 ? pairs.load(copy / 2, checkpoint) : pairs.count();
      for (boolean positive : new boolean[] {true, false}) {
        split[copy] = next;
        for (int k = 0; k < 2 * count; k++) {
          double own =
              k % 2 == 0 || pairs.above(k / 2) == FORBIDDEN
                  ? pairs.above(k / 2)
                  : Up.multiply(hostility, -pairs.below(k / 2));
          if (positive ? own > 0 : own < 0) {
            target[next] = 2 * pairs.neighbor(k / 2) + ((copy ^ k) & 1);
            weight[next++] = own;
            total += pairs.above(k / 2) == FORBIDDEN ? 0 : Math.abs(own);
          }
        }
      }
      target[next] = copy ^ 1;
      weight[next++] = FORBIDDEN;
      start[copy + 1] = next;
      loops[2 * copy] = source.positiveLoop(kept[copy / 2]);
      loops[2 * copy + 1] = source.negativeLoop(kept[copy / 2]);
    }
    checkArgument(
        total <= 1e301, "the weights overflow at a hostility of %s; scale them down", hostility);
    rows = new Rows(start, split, target, weight, loops, Workers.alone());
  }

  /**
   * The question about these camps, as one about sets of copies. Where no vertex is placed, each
   * answer has a mirror image, and one of the two does without the second copy of the anchor.
   */
  Problem problem(Problem original, Camps placed, int anchor) {
    BitSet ruledOut = new BitSet();
    if (placed.size() == 0) {
      ruledOut.set(copy(anchor, 1));
    }
    return original.on(
        rows, Objective.DENSITY, Constraints.of(rows, original.sizes(), copies(placed), ruledOut));
  }

  int[] copies(Camps camps) {
    return IntStream.concat(
            Arrays.stream(camps.first()).map(v -> copy(v, 0)),
            Arrays.stream(camps.second()).map(v -> copy(v, 1)))
        .toArray();
  }

  /** The copies are in ascending order. */
  Camps camps(int[] copies) {
    return new Camps(vertices(copies, 0), vertices(copies, 1));
  }

  int entries() {
    return rows.entries();
  }

  private int copy(int v, int camp) {
    return 2 * Arrays.binarySearch(kept, v) + camp;
  }

  private int[] vertices(int[] copies, int camp) {
    return Arrays.stream(copies)
        .filter(copy -> copy % 2 == camp)
        .map(copy -> kept[copy / 2])
        .toArray();
  }
}

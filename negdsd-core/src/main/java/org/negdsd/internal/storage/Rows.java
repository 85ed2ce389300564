package org.negdsd.internal.storage;

import java.util.Arrays;
import java.util.BitSet;
import org.negdsd.internal.run.Workers;
import org.negdsd.internal.shared.Up;

/**
 * An undirected graph in compressed rows. The row of v holds its positive entries from {@code
 * start[v]} and its negative ones from {@code split[v]}, with no neighbour twice in either part.
 * Weights are signed, and negative infinity forbids the pair. Loops are kept apart.
 *
 * <p>The arrays are open for the sake of hot loops. Nothing writes to them after construction.
 */
public final class Rows {
  /** Implemented by the graphs of the public API. */
  public interface Holder {
    Rows rows();
  }

  public final int size;
  public final int[] start;
  public final int[] split;
  public final int[] target;
  public final double[] weight;

  /** Empty, or the positive and the negative loop of each vertex in turn. */
  private final double[] loops;

  /** The sums over the positive and the negative part of each row in turn, in the row's order. */
  private final double[] sums;

  public Rows(
      int[] start, int[] split, int[] target, double[] weight, double[] loops, Workers workers) {
    this.size = split.length;
    this.start = start;
    this.split = split;
    this.target = target;
    this.weight = weight;
    this.loops = loops;
    this.sums = new double[2 * size];
    workers.inPieces(size, entries(), this::sumDegrees);
  }

  private void sumDegrees(int from, int to) {
    for (int v = from; v < to; v++) {
      sums[2 * v] = sum(start[v], split[v]);
      sums[2 * v + 1] = sum(split[v], start[v + 1]);
    }
  }

  private double sum(int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += weight[i];
    }
    return sum;
  }

  public int entries() {
    return start[size];
  }

  /** The entries in these rows. */
  public long length(int[] vertices) {
    long sum = 0;
    for (int v : vertices) {
      sum += length(v);
    }
    return sum;
  }

  public int length(int v) {
    return start[v + 1] - start[v];
  }

  /** The positive weight at v, without its loop, rounded up. */
  public double positiveDegree(int v) {
    return Up.ofSum(sums[2 * v], split[v] - start[v]);
  }

  /** The positive entries of a row, added up from the first and rounded to nearest. */
  public double positiveSum(int v) {
    return sums[2 * v];
  }

  /** Likewise for the negative ones; zero or less. */
  public double negativeSum(int v) {
    return sums[2 * v + 1];
  }

  public double positiveLoop(int v) {
    return loops.length == 0 ? 0 : loops[2 * v];
  }

  /** Zero or less. */
  public double negativeLoop(int v) {
    return loops.length == 0 ? 0 : loops[2 * v + 1];
  }

  /** The net loop with its negative part scaled, rounded up. */
  public double loop(int v, double negativeScale) {
    return loops.length == 0 ? 0 : Up.add(loops[2 * v], scaled(loops[2 * v + 1], negativeScale));
  }

  /** Scales a negative weight, rounding up. A forbidden pair stays so at any scale. */
  public static double scaled(double negative, double scale) {
    return scale == 1 || negative == Double.NEGATIVE_INFINITY
        ? negative
        : Up.multiply(negative, scale);
  }

  public boolean hasNegativeEdge() {
    for (int v = 0; v < size; v++) {
      if (split[v] < start[v + 1]) {
        return true;
      }
    }
    return false;
  }

  /** The vertices whose own loop is forbidden. */
  public BitSet selfForbidden() {
    BitSet forbidden = new BitSet();
    for (int i = 1; i < loops.length; i += 2) {
      if (loops[i] == Double.NEGATIVE_INFINITY) {
        forbidden.set(i / 2);
      }
    }
    return forbidden;
  }

  /** The same graph with every sign flipped. It must hold no forbidden pair. */
  public Rows negated() {
    int[] newSplit = new int[size];
    int[] newTarget = new int[entries()];
    double[] newWeight = new double[entries()];
    for (int v = 0; v < size; v++) {
      newSplit[v] = start[v] + start[v + 1] - split[v];
      for (int i = start[v]; i < start[v + 1]; i++) {
        int to = i < split[v] ? newSplit[v] + i - start[v] : start[v] + i - split[v];
        newTarget[to] = target[i];
        newWeight[to] = -weight[i];
      }
    }
    double[] newLoops = new double[loops.length];
    Arrays.setAll(newLoops, i -> 0 - loops[i ^ 1]);
    return new Rows(start, newSplit, newTarget, newWeight, newLoops, Workers.alone());
  }

  /** The same entries with other weights, each of the same sign. */
  public Rows reweighted(double[] newWeight) {
    return new Rows(start, split, target, newWeight, loops, Workers.alone());
  }

  /** Moves rows together that end before the next one starts. */
  public static void closeGaps(int[] start, int[] split, int[] end, int[] target, double[] weight) {
    int write = 0;
    for (int v = 0; v < split.length; v++) {
      int length = end[v] - start[v];
      if (write < start[v]) {
        System.arraycopy(target, start[v], target, write, length);
        System.arraycopy(weight, start[v], weight, write, length);
        split[v] -= start[v] - write;
        start[v] = write;
      }
      write += length;
    }
    start[split.length] = write;
  }
}

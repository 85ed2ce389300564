package org.negdsd.internal.storage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.DoubleAccumulator;
import org.negdsd.internal.run.Workers;
import org.negdsd.internal.shared.Members;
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
  public interface Holder<G> {
    Rows rows();

    /** The graph on the same vertices with other rows. */
    G withRows(Rows rows);
  }

  public final int size;
  public final int[] start;
  public final int[] split;
  public final int[] target;

  /** Empty where every weight is 1, which saves two thirds of the memory. */
  private final double[] weight;

  /** Empty, or the positive and the negative loop of each vertex in turn. */
  private final double[] loops;

  /** The sums over each row's two parts, in the row's order. Empty where its length tells them. */
  private final double[] positiveSums;

  private final double[] negativeSums;

  /** The greatest of the positive degrees. */
  public final double greatestDegree;

  public Rows(
      int[] start, int[] split, int[] target, double[] weight, double[] loops, Workers workers) {
    this.size = split.length;
    this.start = start;
    this.split = split;
    this.target = target;
    this.weight = weight;
    this.loops = loops;
    positiveSums = new double[isUnweighted() ? 0 : size];
    negativeSums = new double[Arrays.equals(split, 0, size, start, 1, size + 1) ? 0 : size];
    DoubleAccumulator most = new DoubleAccumulator(Math::max, 0);
    workers.inPieces(size, entries(), (from, to) -> most.accumulate(sumDegrees(from, to)));
    greatestDegree = most.get();
  }

  /** Returns the greatest positive degree among them. */
  private double sumDegrees(int from, int to) {
    double most = 0;
    for (int v = from; v < to; v++) {
      if (positiveSums.length > 0) {
        positiveSums[v] = sum(start[v], split[v]);
      }
      if (negativeSums.length > 0) {
        negativeSums[v] = sum(split[v], start[v + 1]);
      }
      double degree = positiveDegree(v);
      most = degree > most ? degree : most;
    }
    return most;
  }

  private double sum(int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += weight[i];
    }
    return sum;
  }

  /** The signed weight of an entry. */
  public double weight(int entry) {
    return weight.length == 0 ? 1 : weight[entry];
  }

  /** Whether every entry is known to weigh 1. It says nothing of loops. */
  public boolean isUnweighted() {
    return weight.length == 0;
  }

  /** The weights of all entries, in an array that the caller may change. */
  public double[] copyOfWeights() {
    return isUnweighted() ? ones(entries()) : Arrays.copyOf(weight, entries());
  }

  static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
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
    return Up.ofSum(positiveSum(v), split[v] - start[v]);
  }

  /** The positive entries of a row, added up from the first and rounded to nearest. */
  public double positiveSum(int v) {
    return positiveSums.length == 0 ? length(v) : positiveSums[v];
  }

  /** Likewise for the negative ones; zero or less. */
  public double negativeSum(int v) {
    return negativeSums.length == 0 ? 0 : negativeSums[v];
  }

  /** False only if no vertex has a loop. */
  public boolean mayHaveLoops() {
    return loops.length > 0;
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
    return negativeSums.length > 0;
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
        newWeight[to] = -weight(i);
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

  /** A copy without the positive weights, or any weights, among some distinct vertices. */
  public Rows withoutInside(int[] set, boolean negativeToo) {
    Members inside = new Members(set);
    int[] newStart = start.clone();
    int[] newSplit = split.clone();
    int[] end = Arrays.copyOfRange(start, 1, size + 1);
    int[] newTarget = target.clone();
    double[] newWeight = copyOfWeights();
    double[] newLoops = loops.clone();
    for (int v : set) {
      end[v] = start[v];
      newSplit[v] = start[v];
      for (int i = start[v]; i < start[v + 1]; i++) {
        if (inside.indexOf(target[i]) < 0 || (i >= split[v] && !negativeToo)) {
          newTarget[end[v]] = target[i];
          newWeight[end[v]++] = weight(i);
          newSplit[v] += i < split[v] ? 1 : 0;
        }
      }
      if (loops.length > 0) {
        Arrays.fill(newLoops, 2 * v, 2 * v + (negativeToo ? 2 : 1), 0);
      }
    }
    closeGaps(newStart, newSplit, end, newTarget, newWeight);
    return new Rows(newStart, newSplit, newTarget, newWeight, newLoops, Workers.alone());
  }

  /** The number of distinct pairs, loops included, that carry any weight. */
  public int countPairs() {
    int[] lastSeenFrom = new int[size];
    int pairs = 0;
    for (int v = 0; v < size; v++) {
      pairs += positiveLoop(v) != 0 || negativeLoop(v) != 0 ? 1 : 0;
      for (int i = start[v]; i < start[v + 1]; i++) {
        pairs += target[i] > v && lastSeenFrom[target[i]] != v + 1 ? 1 : 0;
        lastSeenFrom[target[i]] = v + 1;
      }
    }
    return pairs;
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

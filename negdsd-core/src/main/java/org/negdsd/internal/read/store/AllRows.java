package org.negdsd.internal.read.store;

import it.unimi.dsi.fastutil.doubles.Double2IntMap;
import it.unimi.dsi.fastutil.doubles.Double2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.read.WholeInput;
import org.negdsd.internal.shared.Vertices;
import org.negdsd.io.Column;

/** Answers the questions that the first rows left open, from all of them. */
public final class AllRows implements WholeInput {
  /** Fewer vertices than this fill a range of numbers by chance. */
  private static final int LEAST_RANGE = 20;

  private static final int LEAST_COUNTED = 4;

  private final RowStore store;
  private final NameTable names;
  private final Vertices<String> vertices;
  private @Nullable BitSet sources;
  private @Nullable BitSet targets;

  public AllRows(RowStore store, NameTable names, Vertices<String> vertices) {
    this.store = store;
    this.names = names;
    this.vertices = vertices;
  }

  private BitSet sources() {
    sources = sources == null ? setOf(store.source) : sources;
    return sources;
  }

  private BitSet targets() {
    targets = targets == null ? setOf(store.target) : targets;
    return targets;
  }

  private BitSet setOf(int[] ends) {
    long[] words = new long[names.size() / Long.SIZE + 1];
    for (int row = 0; row < store.size; row++) {
      words[ends[row] / Long.SIZE] |= 1L << ends[row];
    }
    return BitSet.valueOf(words);
  }

  @Override
  public boolean hasVertex(String name) {
    return vertices.contains(name);
  }

  @Override
  public boolean startsWithLoneEdge() {
    return store.size > 1 && IntStream.range(1, store.size).noneMatch(this::touchesFirstRow);
  }

  @Override
  public double shareOfSourcesWithOneTarget() {
    Int2IntMap targetOf = new Int2IntOpenHashMap();
    BitSet several = new BitSet();
    for (int row = 0; row < store.size; row++) {
      int target = store.target[row];
      if (targetOf.computeIfAbsent(store.source[row], source -> target) != target) {
        several.set(store.source[row]);
      }
    }
    return 1 - several.cardinality() / Math.max(1.0, targetOf.size());
  }

  @Override
  public boolean startsWithRareLoneEdge() {
    if (!startsWithLoneEdge()) {
      return false;
    }
    int[] degrees = new int[names.size()];
    for (int row = 0; row < store.size; row++) {
      degrees[store.source[row]]++;
      degrees[store.target[row]]++;
    }
    long lone =
        IntStream.range(1, store.size)
            .filter(row -> degrees[store.source[row]] == 1 && degrees[store.target[row]] == 1)
            .count();
    return store.size > 3 && 10 * lone < store.size - 1;
  }

  private boolean touchesFirstRow(int row) {
    return store.source[row] == store.source[0]
        || store.source[row] == store.target[0]
        || store.target[row] == store.source[0]
        || store.target[row] == store.target[0];
  }

  @Override
  public double overlapOfEnds() {
    return overlap(sources(), targets());
  }

  @Override
  public double overlapOfTargetsAndWeights() {
    BitSet weights = new BitSet();
    for (int row = 0; store.values.length > 0 && row < store.size; row++) {
      double weight = store.values[0][row];
      if (weight >= 0 && weight < NameTable.SMALL) {
        weights.set((int) weight);
      }
    }
    return overlap(numbersOf(targets()), weights);
  }

  private static double overlap(BitSet first, BitSet second) {
    BitSet both = (BitSet) first.clone();
    both.and(second);
    return both.cardinality()
        / (double) Math.max(1, Math.max(first.cardinality(), second.cardinality()));
  }

  /** The names of these vertices that are small numbers. */
  private BitSet numbersOf(BitSet ids) {
    BitSet numbers = new BitSet();
    ids.stream().map(names::number).filter(number -> number >= 0).forEach(numbers::set);
    return numbers;
  }

  @Override
  public boolean anEndNeverRepeats() {
    return sources().cardinality() == store.size || targets().cardinality() == store.size;
  }

  @Override
  public boolean weightsCountTheirRows() {
    return RowCounts.areTheWeights(store);
  }

  @Override
  public boolean weightDescribes(Column end) {
    int[] ends = end == Column.SOURCE ? store.source : store.target;
    double[] weights = store.values[0];
    Int2DoubleMap weightOfName = new Int2DoubleOpenHashMap();
    Double2IntMap nameOfWeight = new Double2IntOpenHashMap();
    // A sign that was put on the weight belongs to the edge.
    return IntStream.range(0, store.size)
            .allMatch(
                row ->
                    weightOfName.computeIfAbsent(ends[row], name -> Math.abs(weights[row]))
                        == Math.abs(weights[row]))
        || IntStream.range(0, store.size)
            .allMatch(
                row ->
                    nameOfWeight.computeIfAbsent(Math.abs(weights[row]), weight -> ends[row])
                        == ends[row]);
  }

  @Override
  public boolean couldStartWithCounts(List<Long> numbers) {
    int others = store.size - 1;
    long first = numbers.get(0);
    long last = numbers.get(numbers.size() - 1);
    if (others < LEAST_COUNTED || store.source[0] != 0 || names.number(0) != first) {
      return false;
    }
    boolean lone = startsWithLoneEdge();
    long sources = greatestNumber(store.source);
    long targets = greatestNumber(store.target);
    long greatest = Math.max(sources, targets);
    if (numbers.size() == 2) {
      return lone && (first == greatest || first == greatest + 1) && last > first + 1;
    }
    // As in "users, items, edges", or "vertices, edges, something".
    boolean sides = first >= sources && numbers.get(1) >= targets && last >= others;
    boolean outsize =
        store.values.length == 0
            || Arrays.stream(store.values[0], 1, store.size)
                .allMatch(weight -> 2 * Math.abs(weight) < last);
    return (sides && outsize && (lone || last == others || others >= LEAST_RANGE))
        || (numbers.get(1) == others
            && others > greatest
            && (first == greatest || first == greatest + 1));
  }

  /** Among all rows but the first. A name that is no small number is beyond any count. */
  private long greatestNumber(int[] ends) {
    return Arrays.stream(ends, 1, store.size)
        .map(names::number)
        .map(number -> number < 0 ? Integer.MAX_VALUE : number)
        .max()
        .orElse(0);
  }

  @Override
  public boolean hasNegativeWeight() {
    return Arrays.stream(store.values[0], 0, store.size).anyMatch(weight -> weight < 0);
  }

  @Override
  public boolean hasZeroWeight() {
    return Arrays.stream(store.values[0], 0, store.size).anyMatch(weight -> weight == 0);
  }

  /** A crawl numbers its vertices so too, but there a loop is no accident, and so is rare. */
  @Override
  public boolean endsAreNumberedApart() {
    if (store.loopsAdded == 0) {
      return false;
    }
    BitSet first = numbersOf(sources());
    BitSet second = numbersOf(targets());
    return fillsRange(first) && fillsRange(second) && overlap(first, second) < 0.8;
  }

  private static boolean fillsRange(BitSet numbers) {
    return numbers.cardinality() >= LEAST_RANGE && numbers.nextClearBit(1) == numbers.length();
  }
}

package org.negdsd.internal.problem;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.storage.Rows;

/** Which sets of a graph are allowed. Each vertex is required, ruled out or free. Immutable. */
public final class Constraints {
  /**
   * @param closed the vertices that are not free
   * @param contradictory whether the constraints rule out every set on their face
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  private record Choices(int vertexCount, int[] required, BitSet closed, boolean contradictory) {}

  private final Sizes sizes;
  private final Choices choices;
  private final @Nullable Ties ties;

  private Constraints(Sizes sizes, Choices choices, @Nullable Ties ties) {
    this.sizes = sizes;
    this.choices = choices;
    this.ties = ties;
  }

  /** Allows every set without a forbidden pair. */
  public static Constraints none(Rows rows) {
    return of(rows, Sizes.ANY, new int[0], new BitSet());
  }

  /** The required vertices must be distinct. What they forbid is ruled out too. */
  public static Constraints of(Rows rows, Sizes sizes, int[] required, BitSet removed) {
    BitSet closed = rows.selfForbidden();
    closed.or(removed);
    for (int v : required) {
      for (int i = rows.split[v]; i < rows.start[v + 1]; i++) {
        if (rows.weight(i) == Double.NEGATIVE_INFINITY) {
          closed.set(rows.target[i]);
        }
      }
    }
    boolean contradictory =
        Arrays.stream(required).anyMatch(closed::get)
            || Math.max(sizes.min(), required.length)
                > Math.min(sizes.max(), rows.size - closed.cardinality());
    Arrays.stream(required).forEach(closed::set);
    return new Constraints(
        sizes,
        new Choices(rows.size, Arrays.stream(required).sorted().toArray(), closed, contradictory),
        null);
  }

  public Constraints withSizes(Sizes newSizes) {
    return new Constraints(newSizes, choices, ties);
  }

  /** Allows only sets that these ties join, or with null, sets of any shape. */
  public Constraints connectedBy(@Nullable Ties newTies) {
    return new Constraints(sizes, choices, newTies);
  }

  /** With some free vertices required, and others ruled out. */
  Constraints narrowed(Rows rows, int[] in, BitSet out) {
    if (choices.contradictory) {
      return this;
    }
    BitSet removed = (BitSet) choices.closed.clone();
    Arrays.stream(choices.required).forEach(removed::clear);
    removed.or(out);
    return of(rows, sizes, withRequired(in), removed).connectedBy(ties);
  }

  /** For the graph on these ascending vertices, which are the required and some free ones. */
  Constraints among(Rows part, int[] kept) {
    int[] places = Arrays.stream(choices.required).map(v -> Arrays.binarySearch(kept, v)).toArray();
    return of(part, sizes, places, new BitSet()).connectedBy(ties);
  }

  public Sizes sizes() {
    return sizes;
  }

  /** The ties that must join an allowed set; empty if it may fall into parts. */
  public Optional<Ties> ties() {
    return Optional.ofNullable(ties);
  }

  /** Whether every set is ruled out on the face of it. */
  public boolean isContradictory() {
    return choices.contradictory;
  }

  /** Whether neither requires a vertex, and these leave free none that the others do not. */
  public boolean onlyRulesOutMoreThan(Constraints others) {
    BitSet opened = (BitSet) others.choices.closed.clone();
    opened.andNot(choices.closed);
    return opened.isEmpty()
        && requiredCount() + others.requiredCount() == 0
        && sizes.equals(others.sizes)
        && ties == others.ties;
  }

  public int[] required() {
    return choices.required.clone();
  }

  public int requiredCount() {
    return choices.required.length;
  }

  public boolean isRequired(int v) {
    return Arrays.binarySearch(choices.required, v) >= 0;
  }

  public boolean isFree(int v) {
    return !choices.closed.get(v);
  }

  /** The vertices that a solver may take or leave, in order. */
  public int[] free() {
    int[] free = new int[freeCount()];
    int v = -1;
    for (int i = 0; i < free.length; i++) {
      v = choices.closed.nextClearBit(v + 1);
      free[i] = v;
    }
    return free;
  }

  public int freeCount() {
    return choices.vertexCount - choices.closed.cardinality();
  }

  /** The given free vertices, followed by the required ones. */
  public int[] withRequired(int[] chosen) {
    return Ints.concat(chosen, choices.required);
  }
}

package org.negdsd.internal.camps;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.negdsd.StopReason;
import org.negdsd.internal.math.Sum;
import org.negdsd.internal.shared.Members;
import org.negdsd.internal.shared.Solution;
import org.negdsd.internal.storage.Rows;

/** Two disjoint sets of vertices, each in ascending order. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record Camps(int[] first, int[] second) {
  public static final Camps NONE = new Camps(new int[0], new int[0]);

  /** These ascending vertices, of which those that pass the test are in the second camp. */
  public static Camps of(int[] members, IntPredicate isSecond) {
    return new Camps(
        Arrays.stream(members).filter(isSecond.negate()).toArray(),
        Arrays.stream(members).filter(isSecond).toArray());
  }

  public static Camps of(Solution solution) {
    int[] members = solution.set();
    return of(members, v -> solution.opposed().get(Arrays.binarySearch(members, v)));
  }

  /** The camps that {@link #marked} has written as one set. */
  static Camps ofMarked(int[] marked) {
    return new Camps(
        Arrays.stream(marked).filter(v -> v >= 0).sorted().toArray(),
        Arrays.stream(marked).filter(v -> v < 0).map(v -> ~v).sorted().toArray());
  }

  /** Both camps as one set, in which a member v of the second stands as ~v. */
  int[] marked() {
    return Ints.concat(first, Arrays.stream(second).map(v -> ~v).toArray());
  }

  Solution toSolution(double value, double bound, StopReason ending) {
    int[] members = members();
    BitSet opposed = new BitSet();
    Arrays.stream(second).forEach(v -> opposed.set(Arrays.binarySearch(members, v)));
    return new Solution(members, value, bound, ending, opposed);
  }

  public int size() {
    return first.length + second.length;
  }

  /** The members of both, in ascending order. */
  public int[] members() {
    int[] all = Ints.concat(first, second);
    Arrays.sort(all);
    return all;
  }

  public boolean isSecond(int v) {
    return Arrays.binarySearch(second, v) >= 0;
  }

  public Camps mirrored() {
    return new Camps(/* first= */ second, /* second= */ first);
  }

  /** The larger camp first, or of equals the one with the lowest vertex. */
  public Camps largerFirst() {
    return second.length > first.length
            || (second.length == first.length && size() > 0 && second[0] < first[0])
        ? mirrored()
        : this;
  }

  /** Whether the smaller camp has a fifth of the members. */
  public boolean isTwoSided() {
    return size() > 0 && 5L * Math.min(first.length, second.length) >= size();
  }

  /** The objective, summed afresh; negative infinity for no members, or with a forbidden pair. */
  double value(Rows rows, double hostility) {
    int[] members = members();
    Members inside = new Members(members);
    // Within the camps and between them; for each, the positive and the negative weight.
    Sum[] sums = {new Sum(), new Sum(), new Sum(), new Sum()};
    for (int v : members) {
      if (rows.negativeLoop(v) == Double.NEGATIVE_INFINITY) {
        return Double.NEGATIVE_INFINITY;
      }
      sums[0].add(rows.positiveLoop(v));
      sums[1].add(-rows.negativeLoop(v));
      int end = rows.start[v + 1];
      for (int i = inside.next(rows.target, rows.start[v], end);
          i < end;
          i = inside.next(rows.target, i + 1, end)) {
        if (rows.weight(i) == Double.NEGATIVE_INFINITY) {
          return Double.NEGATIVE_INFINITY;
        }
        if (rows.target[i] > v) {
          sums[(isSecond(v) == isSecond(rows.target[i]) ? 0 : 2) + (i < rows.split[v] ? 0 : 1)].add(
              Math.abs(rows.weight(i)));
        }
      }
    }
    return size() == 0
        ? Double.NEGATIVE_INFINITY
        : Math.fma(-hostility, sums[2].minus(1, sums[3]), sums[0].minus(1, sums[1])) / size();
  }
}

package org.negdsd.internal.read.store;

import com.google.common.math.IntMath;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.math.Noise;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.Remarks;

/**
 * Finds out whether the rows list each edge once in each direction, and so say everything twice.
 */
public final class Mirrors {
  /**
   * About so many rows are looked at first. Nearly every graph shows there that it is no mirror.
   */
  private static final int SAMPLED = 1 << 12;

  /** Values that differ by less than this share were meant to be equal. */
  private static final double NEARLY = 1e-3;

  private static final int MANY = 20;
  private static final int GOLDEN = 0x9e3779b9;

  private final RowStore store;
  private final Noise[] noise;

  /** The pairs among some rows, by how they are listed. Loops are not among them. */
  private static final class Census {
    int oneWay;
    int repeated;
    int equal;
    int nearlyEqual;
    int different;

    /**
     * Those of the equal pairs whose value is not 1 or −1, and those where it is no whole number.
     */
    int equalBeyondSign;

    int equalFractions;
  }

  public Mirrors(RowStore store) {
    this.store = store;
    noise = new Noise[store.values.length];
  }

  /** Keeps one direction of a mirrored list, and warns of a list that nearly is one. */
  public void drop(Remarks remarks) {
    int[] sample = sample();
    int[] first = new RepeatedPairs(store).firstRows(sample);

    if (isPlainlyNoMirror(sample, first)) {
      return;
    }
    for (int i = 0; i < noise.length; i++) {
      noise[i] = new Noise();
      for (int row = 0; row < store.size; row++) {
        noise[i].include(store.values[i][row]);
      }
    }
    Census census = census(sample, first);
    if (sample != null && isMirror(census)) {
      first = new RepeatedPairs(store).firstRows(null);
      census = census(null, first);
    }
    if (census.equal > 0 && isMirror(census)) {
      int[] kept = first;
      remarks.note(
          "every edge is listed in both directions and counts once; mirror rows dropped",
          store.retain(row -> kept[row] == row || isLoop(row)));
    } else if (isNearlyMirror(census)) {
      remarks.warn(
          "many edges are listed in both directions with about the same weight, and were added up;"
              + " count each once with "
              + Refusal.option("repeats first", "repeats")
              + ", or confirm with --repeats sum");
    }
  }

  /** All rows of some of the pairs, or null for all rows. */
  private int @Nullable [] sample() {
    if (store.size <= 2 * SAMPLED) {
      return null;
    }
    int shift = Integer.SIZE - IntMath.log2(store.size / SAMPLED, RoundingMode.FLOOR);
    int[] sources = store.source;
    int[] targets = store.target;
    IntArrayList rows = new IntArrayList();
    for (int row = 0; row < store.size; row++) {
      // The same for both directions of a pair.
      if (((2 * sources[row] + 1) * (2 * targets[row] + 1) * GOLDEN) >>> shift == 0) {
        rows.add(row);
      }
    }
    return rows.size() < MANY ? null : rows.toIntArray();
  }

  /** Saves the pass over all values where hardly any pair repeats, and zeros do not explain it. */
  private boolean isPlainlyNoMirror(int @Nullable [] sample, int[] first) {
    if (sample == null) {
      return false;
    }
    double greatest = 0;
    int repeats = 0;
    for (int i = 0; i < sample.length; i++) {
      repeats += first[i] == i ? 0 : 1;
      greatest = Math.max(greatest, size(sample[i]));
    }
    int weighty = 0;
    for (int row : sample) {
      weighty += size(row) > NEARLY * greatest ? 1 : 0;
    }
    return 2 * MANY * repeats < weighty;
  }

  private double size(int row) {
    return store.values.length == 0 ? 1 : Math.abs(store.values[0][row]);
  }

  private Census census(int @Nullable [] rows, int[] first) {
    Census census = new Census();
    byte[] listings = new byte[first.length];
    for (int i = 0; i < first.length; i++) {
      int row = rows == null ? i : rows[i];
      int original = rows == null ? first[i] : rows[first[i]];
      if (row == original || isLoop(row)) {
        continue;
      }
      if (listings[first[i]] > 0 || store.source[row] == store.source[original]) {
        census.repeated++;
      } else {
        compare(row, original, census);
      }
      listings[first[i]] = 1;
    }
    for (int i = 0; i < first.length; i++) {
      int row = rows == null ? i : rows[i];
      // A zero needs no mirror: sparse formats leave it out.
      census.oneWay += first[i] == i && listings[i] == 0 && !isLoop(row) && !isZero(row) ? 1 : 0;
    }
    return census;
  }

  private void compare(int row, int other, Census census) {
    boolean equal = true;
    boolean nearly = true;
    for (int i = 0; i < noise.length; i++) {
      double a = store.values[i][row];
      double b = store.values[i][other];
      equal &= noise[i].explains(a, b);
      nearly &=
          a == b
              || Math.abs(a - b)
                  <= NEARLY
                      * Math.max(Math.min(Math.abs(a), Math.abs(b)), NEARLY * noise[i].scale());
    }
    if (!equal) {
      census.nearlyEqual += nearly ? 1 : 0;
      census.different += nearly ? 0 : 1;
      return;
    }
    census.equal++;
    double value = noise.length == 0 ? 1 : store.values[0][row];
    census.equalBeyondSign += Math.abs(value) != 1 ? 1 : 0;
    census.equalFractions += value != Math.rint(value) ? 1 : 0;
  }

  private static boolean isMirror(Census census) {
    return census.oneWay + census.repeated + census.nearlyEqual + census.different == 0;
  }

  /** Mutual ties are common in directed graphs; it takes nearly all, or a telling agreement. */
  private static boolean isNearlyMirror(Census census) {
    int twice = census.equal + census.nearlyEqual;
    int others = census.oneWay + census.repeated + census.different;
    boolean telling =
        census.equalFractions + census.nearlyEqual >= 3 || census.equalBeyondSign >= MANY;
    return (twice > 0 && others == 0)
        || (twice >= MANY && MANY * others <= twice)
        || (telling
            && MANY * (census.different + census.repeated) <= twice
            && MANY * twice >= others);
  }

  private boolean isLoop(int row) {
    return store.source[row] == store.target[row];
  }

  private boolean isZero(int row) {

    for (int i = 0; i < noise.length; i++) {
      if (!noise[i].explains(store.values[i][row], 0)) {
        return false;
      }
    }
    return noise.length > 0;
  }
}

package org.negdsd.internal.read.store;

import com.google.common.math.IntMath;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.math.Noise;
import org.negdsd.internal.read.Remarks;
import org.negdsd.io.Column;

/**
 * Finds the inputs, and the layers, that list each edge once in each direction and so say
 * everything twice.
 */
public final class Mirrors {
  /**
   * About so many rows are looked at first. Nearly every graph shows there that it is no mirror.
   */
  private static final int SAMPLED = 1 << 12;

  /** Values that differ by less than this share were meant to be equal. */
  private static final double NEARLY = 1e-3;

  /**
   * A layer beside directed ones is a mirror only if chance would give that more rarely than this.
   */
  private static final double CHANCE = 0.1;

  private static final int MANY = 20;
  private static final int GOLDEN = 0x9e3779b9;

  private final RowStore store;
  private final boolean payments;
  private final Noise[] noise;

  /** The pairs among some rows, by how they are listed. Loops are not among them. */
  private static final class Census {
    int oneWay;
    int repeated;
    int equal;
    int nearlyEqual;
    int different;

    /** The different pairs whose values agree, but whose two rows are two events. */
    int returned;

    /**
     * Those of the equal pairs whose value is not 1 or −1, and those where it is no whole number.
     */
    int equalBeyondSign;

    int equalFractions;

    int pairs() {
      return oneWay + equal + nearlyEqual + different;
    }

    boolean isMirror() {
      return oneWay + repeated + nearlyEqual + different == 0;
    }

    void add(Census other) {
      oneWay += other.oneWay;
      repeated += other.repeated;
      equal += other.equal;
      nearlyEqual += other.nearlyEqual;
      different += other.different;
      returned += other.returned;
      equalBeyondSign += other.equalBeyondSign;
      equalFractions += other.equalFractions;
    }
  }

  /** Among payments, no row is the mirror of another. */
  public Mirrors(RowStore store, boolean payments) {
    this.payments = payments;
    this.store = store;
    noise = new Noise[store.values.length];
  }

  /**
   * Keeps one direction of what is mirrored, and warns of a list that nearly is.
   *
   * @param relation the column of the layers that a signed graph adds up, or -1
   */
  public void drop(Remarks remarks, int relation) {
    int[] sample = sample();
    if (!store.layered
        && isPlainlyNoMirror(sample, new RepeatedPairs(store, false).firstRows(sample))) {
      return;
    }
    for (int i = 0; i < noise.length; i++) {
      noise[i] = new Noise();
      for (int row = 0; row < store.size; row++) {
        noise[i].include(store.values[i][row]);
      }
    }
    // In a signed graph the two directions may stand in two layers, as "parent" and "child".
    Census rest = drop(sample, store.keepsLayers, remarks);
    Cure cure = Cure.REPEATS.is("first");
    if (relation >= 0 && rest.pairs() > 0) {
      boolean nearly = isNearlyMirror(rest);
      int listed = store.size;
      Census inLayers = drop(sample, true, remarks);
      if (!nearly || store.size < listed) {
        rest = inLayers;
        cure = cure.and(Cure.column(Column.LAYER, relation));
      }
    }
    if (isNearlyMirror(rest)) {
      remarks.warn(
          "many edges are listed in both directions with about the same weight, and were added up;"
              + " count each once with "
              + cure
              + Cure.REPEATS.is("sum").orConfirm());
    } else if (rest.returned > 0 && rest.returned + rest.equal == rest.pairs() + rest.repeated) {
      remarks.assume(
          Cure.REPEATS,
          "each row has a reverse one, which is taken for "
              + (payments ? "another payment" : "an event at another time")
              + " and added; use "
              + cure
              + " if the two are one edge");
    }
  }

  /** Judges each layer, or all rows as one. Returns the census of those that stay as they are. */
  private Census drop(int @Nullable [] sample, boolean byLayer, Remarks remarks) {
    RepeatedPairs pairs = new RepeatedPairs(store, byLayer);
    int[] rows = sample;
    int[] first = pairs.firstRows(rows);
    Int2ObjectMap<Census> layers = census(rows, first, byLayer);
    if (sample != null) {
      // Only the layers that the sample leaves in question need all their rows.
      layers.values().removeIf(Census::isMirror);
      if (byLayer || layers.isEmpty()) {
        rows =
            layers.isEmpty()
                ? null
                : IntStream.range(0, store.size)
                    .filter(row -> !layers.containsKey(store.layer[row]))
                    .toArray();
        first = pairs.firstRows(rows);
        layers.putAll(census(rows, first, byLayer));
      }
    }
    Census directed = sum(layers, layer -> !layer.isMirror());
    double mutual = (directed.equal + 1.0) / (directed.pairs() + 2.0);
    Predicate<Census> counted =
        layer ->
            layer.isMirror()
                && layer.equal > 0
                && (directed.pairs() + directed.repeated == 0
                    || layers.size() * Math.pow(mutual, layer.equal) < CHANCE);
    long mirrors = layers.values().stream().filter(counted).count();
    if (mirrors > 0) {
      BitSet second = new BitSet(store.size);
      for (int i = 0; i < first.length; i++) {
        int row = rows == null ? i : rows[i];
        if (first[i] != i && !isLoop(row) && counted.test(layers.get(layer(row, byLayer)))) {
          second.set(row);
        }
      }
      remarks.note(
          (directed.isMirror() ? "" : "in " + mirrors + " of " + layers.size() + " layers, ")
              + "every edge is listed in both directions and counts once; mirror rows dropped",
          store.retain(row -> !second.get(row)));
    }
    return sum(layers, counted.negate());
  }

  private static Census sum(Int2ObjectMap<Census> layers, Predicate<Census> which) {
    Census sum = new Census();
    layers.values().stream().filter(which).forEach(sum::add);
    return sum;
  }

  private int layer(int row, boolean byLayer) {
    return byLayer ? store.layer[row] : 0;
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

  private Int2ObjectMap<Census> census(int @Nullable [] rows, int[] first, boolean byLayer) {
    Int2ObjectMap<Census> layers = new Int2ObjectOpenHashMap<>();
    boolean[] listedAgain = new boolean[first.length];
    // Backwards, so that a pair's first row comes when its others have been seen.
    for (int i = first.length - 1; i >= 0; i--) {
      int row = rows == null ? i : rows[i];
      int original = rows == null ? first[i] : rows[first[i]];
      Census census = layers.computeIfAbsent(layer(row, byLayer), unused -> new Census());
      if (isLoop(row)) {
        continue;
      }
      if (row == original) {
        // A zero needs no mirror: sparse formats leave it out.
        census.oneWay += listedAgain[i] || isZero(row) ? 0 : 1;
      } else if (listedAgain[first[i]] || store.source[row] == store.source[original]) {
        census.repeated++;
      } else {
        compare(row, original, census);
      }
      listedAgain[first[i]] = true;
    }
    return layers;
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
    if (payments || (store.stamped && store.stamp[row] != store.stamp[other])) {
      census.different++;
      census.returned += equal ? 1 : 0;
      return;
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

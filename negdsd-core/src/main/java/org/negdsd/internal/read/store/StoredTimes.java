package org.negdsd.internal.read.store;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.Remarks;
import org.negdsd.internal.shared.Vertices;
import org.negdsd.internal.time.Moment;
import org.negdsd.internal.time.TimeScale;
import org.negdsd.internal.time.TimeStyle;
import org.negdsd.internal.time.Window;

/** Turns the times of all rows into seconds, and keeps those of a window. */
public final class StoredTimes {
  private static final int SAMPLED = 1001;

  private final RowStore store;
  private final Remarks remarks;
  private final TimeScale scale;
  private double earliest = Double.POSITIVE_INFINITY;
  private double latest = Double.NEGATIVE_INFINITY;

  /** The examples are a cell of each sort, and the format is the user's. */
  public StoredTimes(
      RowStore store, Map<Moment.Sort, String> examples, @Nullable String format, Remarks remarks) {
    this.store = store;
    this.remarks = remarks;
    try {
      scale = TimeScale.of(examples, median(), format);
    } catch (IllegalArgumentException undecided) {
      throw new Refusal(String.valueOf(undecided.getMessage()));
    }
    scale.notes().forEach(remarks::note);
    scale.assumptions().forEach(text -> remarks.assume(Cure.TIME_FORMAT, text));
    for (int row = 0; row < store.size; row++) {
      double seconds = scale.seconds(store.time[row], store.stamp[row]);
      store.time[row] = seconds;
      store.stamp[row] = Long.hashCode(HashCommon.mix(Double.doubleToLongBits(seconds)));
      earliest = Math.min(earliest, seconds);
      latest = Math.max(latest, seconds);
    }
  }

  /** For a read that can do without times: empty, with a note, unless all of them are clear. */
  public static Optional<StoredTimes> ifClear(
      RowStore store, Map<Moment.Sort, String> examples, Remarks remarks) {
    Optional<String> bad =
        examples.entrySet().stream()
            .filter(
                example ->
                    example.getKey() == Moment.Sort.NONE
                        || example.getKey() == Moment.Sort.UNREADABLE)
            .map(example -> Quoting.quote(example.getValue()) + " is no time")
            .findFirst();
    try {
      if (bad.isEmpty()) {
        return Optional.of(new StoredTimes(store, examples, null, remarks));
      }
    } catch (Refusal undecided) {
      bad = Optional.ofNullable(undecided.getMessage());
    }
    remarks.note("ignored the times, since " + bad.orElseThrow());
    return Optional.empty();
  }

  /** Of rows from all over the input. */
  private double median() {
    double[] some = new double[Math.min(SAMPLED, store.size)];
    Arrays.setAll(some, i -> store.time[(int) ((long) i * store.size / some.length)]);
    Arrays.sort(some);
    return some.length == 0 ? 0 : some[some.length / 2];
  }

  public TimeScale scale() {
    return scale;
  }

  private TimeStyle style() {
    return scale.style();
  }

  /**
   * Drops the rows outside the window, and the vertices that only they have. The others are
   * numbered as if those rows had never been there.
   */
  public Vertices<String> keep(Window given, Vertices<String> names) {
    Window window = scale.inSeconds(given);
    if (window.from() > window.until()) {
      throw new Refusal(window.reversal(style()));
    }
    BitSet listed = new BitSet();
    for (int row = 0; row < store.size; row++) {
      listed.set(store.source[row]);
      listed.set(store.target[row]);
    }
    int outside = store.retain(row -> window.holds(store.time[row]));
    if (!window.equals(Window.ALL)) {
      remarks.note(window.note(style(), outside));
    }
    if (store.size + outside > 0) {
      scale.warnings(window, store.size, earliest, latest).forEach(remarks::warn);
    }
    return outside == 0 ? names : renumber(names, listed);
  }

  private Vertices<String> renumber(Vertices<String> names, BitSet listed) {
    int[] ids = new int[names.size()];
    Arrays.fill(ids, -1);
    List<String> kept = new ArrayList<>();
    IntUnaryOperator id =
        old -> {
          if (ids[old] < 0) {
            ids[old] = kept.size();
            kept.add(names.get(old));
          }
          return ids[old];
        };
    for (int row = 0; row < store.size; row++) {
      store.source[row] = id.applyAsInt(store.source[row]);
      store.target[row] = id.applyAsInt(store.target[row]);
    }
    for (int old = listed.nextClearBit(0); old < ids.length; old = listed.nextClearBit(old + 1)) {
      kept.add(names.get(old));
    }
    return Vertices.copyOf(kept);
  }
}

package org.negdsd.internal.read.store;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.negdsd.internal.run.Workers;

/** The small numbers of some rows, in the order in which they first appear. */
public final class FirstAppearances {
  private final IntArrayList order = new IntArrayList();

  /** A bit for each number, which fits the cache where an id for each does not. */
  private long[] seen = new long[0];

  private int greatest;

  /** Takes some rows, in which no number exceeds the bound, and returns how many are loops. */
  public int add(RowStore rows, int from, int bound) {
    seen = seen.length > bound >>> 6 ? seen : Arrays.copyOf(seen, (bound >>> 6) + 1);
    int loops = 0;
    for (int row = from; row < rows.size; row++) {
      int source = rows.source[row];
      int target = rows.target[row];
      add(source);
      add(target);
      loops += ((source ^ target) - 1) >>> 31;
    }
    return loops;
  }

  private void add(int number) {
    if ((seen[number >>> 6] >>> number & 1) == 0) {
      seen[number >>> 6] |= 1L << number;
      order.add(number);
      greatest = Math.max(greatest, number);
    }
  }

  public int greatest() {
    return greatest;
  }

  /** Gives the numbers their ids, and puts those in their place from a row on. */
  public void replace(RowStore rows, int from, NameTable names, Workers workers) {
    for (int i = 0; i < order.size(); i++) {
      names.intern(order.getInt(i));
    }
    workers.inPieces(
        rows.size - from,
        2L * rows.size,
        (first, end) -> {
          names.replaceByIds(rows.source, from + first, from + end);
          names.replaceByIds(rows.target, from + first, from + end);
        });
  }
}

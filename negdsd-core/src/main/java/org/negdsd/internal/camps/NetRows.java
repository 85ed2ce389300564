package org.negdsd.internal.camps;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.LongConsumer;
import org.negdsd.internal.shared.Members;
import org.negdsd.internal.shared.Up;
import org.negdsd.internal.storage.Rows;

/** One row at a time of the graph on some vertices, with each pair's two signs netted. */
final class NetRows {
  private final Rows rows;
  private final int[] kept;
  private final Members members;
  private final IntArrayList neighbors = new IntArrayList();
  private final double[] positive;
  private final double[] negative;

  NetRows(Rows rows, int[] kept) {
    this.rows = rows;
    this.kept = kept;
    members = new Members(kept);
    positive = new double[kept.length];
    negative = new double[kept.length];
  }

  /** Turns to the vertex at this place among the kept ones, and returns how many pairs it has. */
  int load(int place, LongConsumer checkpoint) {
    for (int k = 0; k < count(); k++) {
      positive[neighbor(k)] = 0;
      negative[neighbor(k)] = 0;
    }
    neighbors.clear();
    int v = kept[place];
    for (int i = rows.start[v]; i < rows.start[v + 1]; i++) {
      int other = members.indexOf(rows.target[i]);
      if (other >= 0) {
        if (positive[other] == 0) {
          neighbors.add(other);
        }
        (i < rows.split[v] ? positive : negative)[other] = rows.weight(i);
      }
    }
    checkpoint.accept(rows.length(v) / 4 + 1L);
    return count();
  }

  int count() {
    return neighbors.size();
  }

  /** The place of the other end of the k-th pair. */
  int neighbor(int k) {
    return neighbors.getInt(k);
  }

  /** The pair's net weight, rounded up; negative infinity if it is forbidden. */
  double above(int k) {
    return Up.add(positive[neighbor(k)], negative[neighbor(k)]);
  }

  /** Likewise, rounded down. */
  double below(int k) {
    return -Up.add(-positive[neighbor(k)], -negative[neighbor(k)]);
  }
}

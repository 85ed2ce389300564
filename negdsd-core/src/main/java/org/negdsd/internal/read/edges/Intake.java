package org.negdsd.internal.read.edges;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.columns.Columns;
import org.negdsd.internal.read.store.NameTable;
import org.negdsd.internal.read.store.RowStore;
import org.negdsd.internal.read.table.Ends;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.run.Workers;

/** The rows of an input so far, with their names numbered. One thread at a time may add to it. */
final class Intake {
  /** A guess from the file's size may grow the store by at most this factor at a time. */
  private static final int MAX_GROWTH = 64;

  final RowStore store;
  final NameTable vertices = new NameTable();
  final NameTable layers = new NameTable();
  final Observations seen = new Observations();
  private final Workers workers;

  Intake(Table table, Columns columns, ReadOptions options, Workers workers) {
    store = new RowStore(columns);
    this.workers = workers;
    String prefix = Ends.of(table, options).targetPrefix();
    for (String vertex : table.vertices()) {
      vertices.intern((prefix + vertex).getBytes(ISO_8859_1));
    }
  }

  /**
   * Takes a batch that has peeked at the vertices. The share of the input is 0 if it is unknown.
   */
  void add(Batch batch, double share) {
    seen.add(batch.seen);
    batch.findTexts(vertices);
    RowStore rows = batch.rows;
    long total = (long) store.size + rows.size;
    store.reserve(
        total, (long) (total * (share > 0 ? Math.min(MAX_GROWTH, 1.03 / share) : 1.5)), workers);

    // In runs between the rows that only declare a vertex, so that the numbers are copied in bulk.
    for (int from = 0; from < rows.size; ) {
      int to = addEnds(batch, from);
      for (int row = from; store.layered && row < to; row++) {
        store.layer[store.size + row - from] =
            store.keepsLayers ? batch.resolve(rows.layer[row], layers) : rows.layer[row];
      }
      for (int i = 0; i < rows.values.length; i++) {
        System.arraycopy(rows.values[i], from, store.values[i], store.size, to - from);
      }
      store.size += to - from;
      from = to + 1;
    }
  }

  /** Numbers the ends from a row on, and returns the first row that is no edge. */
  private int addEnds(Batch batch, int from) {
    int[] sources = store.source;
    int[] targets = store.target;
    int offset = store.size - from;
    int row = from;
    for (; row < batch.rows.size; row++) {
      int source = batch.source(row, vertices);
      if (batch.rows.target[row] == Batch.NO_TARGET) {
        break;
      }
      int target = batch.target(row, vertices);
      sources[offset + row] = source;
      targets[offset + row] = target;
      store.loopsAdded += source == target ? 1 : 0;
    }
    return row;
  }
}

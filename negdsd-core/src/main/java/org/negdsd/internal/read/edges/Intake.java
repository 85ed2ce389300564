package org.negdsd.internal.read.edges;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.read.Columns;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.store.FirstAppearances;
import org.negdsd.internal.read.store.NameTable;
import org.negdsd.internal.read.store.RowStore;
import org.negdsd.internal.read.table.Ends;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.run.Workers;

/**
 * The rows of an input so far. One thread at a time may add to it.
 *
 * <p>While all names are small numbers, the rows hold those in place of ids. So the threads can
 * share the look-ups afterwards, and a first row that turns out to be counts leaves no trace in the
 * ids.
 */
final class Intake {
  /** A guess from the file's size may grow the store by at most this factor at a time. */
  private static final int MAX_GROWTH = 64;

  final RowStore store;
  final NameTable layers = new NameTable();
  final Observations seen = new Observations();
  private final Workers workers;
  private final boolean storesNothing;
  private NameTable vertices = new NameTable();

  /** Of the rows that have no ids yet; null once all have. */
  private @Nullable FirstAppearances numbers;

  /** The two names of a first row that has no ids yet. It is not among those rows. */
  private List<byte[]> firstNames = List.of();

  Intake(Table table, Columns columns, ReadOptions options, Workers workers) {
    store = new RowStore(columns);
    this.workers = workers;
    storesNothing = options.tap != null;
    String prefix = Ends.of(table, options).targetPrefix();
    for (String vertex : table.vertices()) {
      vertices.intern((prefix + vertex).getBytes(ISO_8859_1));
    }
    numbers = vertices.size() == 0 ? new FirstAppearances() : null;
  }

  /** Any thread may call it while another adds. */
  void prepare(Batch batch) {
    batch.prepare(vertices);
  }

  /** The names of all rows so far, which from now on hold ids. */
  NameTable vertices() {
    if (numbers != null) {
      if (!firstNames.isEmpty()) {
        store.source[0] = vertices.intern(firstNames.get(0));
        store.target[0] = vertices.intern(firstNames.get(1));
      }
      numbers.replace(store, firstNames.isEmpty() ? 0 : 1, vertices, workers);
      numbers = null;
    }
    return vertices;
  }

  /** Takes a prepared batch. The share of the input is 0 if it is unknown. */
  void add(Batch batch, double share) {
    if (storesNothing) {
      return;
    }
    seen.add(batch.seen);
    RowStore rows = batch.rows;
    long total = (long) store.size + rows.size;
    store.reserve(
        total, (long) (total * (share > 0 ? Math.min(MAX_GROWTH, 1.03 / share) : 1.5)), workers);
    if (rows.size == 0 || addNumbers(batch)) {
      return;
    }
    batch.findTexts(vertices());
    // In runs between the rows that only declare a vertex, so that the values are copied in bulk.
    for (int from = 0; from < rows.size; ) {
      int to = addEnds(batch, from);
      addRest(batch, from, to);
      from = to + 1;
    }
  }

  /** Returns false, and adds nothing, if the rows need ids now. */
  private boolean addNumbers(Batch batch) {
    RowStore rows = batch.rows;
    int from = store.size == 0 ? 1 : 0;
    int bound = batch.boundOnNumbers(from);
    if (numbers == null || bound < 0 || rows.target[0] == Batch.NO_TARGET) {
      return false;
    }
    if (from == 1) {
      firstNames = List.of(batch.bytes(rows.source[0]), batch.bytes(rows.target[0]));
      store.loopsAdded += Arrays.equals(firstNames.get(0), firstNames.get(1)) ? 1 : 0;
    }
    store.loopsAdded += numbers.add(rows, from, bound);
    System.arraycopy(rows.source, 0, store.source, store.size, rows.size);
    System.arraycopy(rows.target, 0, store.target, store.size, rows.size);
    addRest(batch, 0, rows.size);
    return true;
  }

  /** Numbers the ends from a row on, and returns the first row that is no edge. */
  private int addEnds(Batch batch, int from) {
    RowStore rows = batch.rows;
    int[] sources = store.source;
    int[] targets = store.target;
    int offset = store.size - from;
    int row = from;
    for (; row < rows.size; row++) {
      int source = batch.vertex(rows.source[row], vertices);
      if (rows.target[row] == Batch.NO_TARGET) {
        break;
      }
      int target = batch.vertex(rows.target[row], vertices);
      sources[offset + row] = source;
      targets[offset + row] = target;
      store.loopsAdded += source == target ? 1 : 0;
    }
    return row;
  }

  /** Completes some rows whose ends are in the store. */
  private void addRest(Batch batch, int from, int to) {
    RowStore rows = batch.rows;
    for (int row = from; store.layered && row < to; row++) {
      store.layer[store.size + row - from] =
          store.keepsLayers ? batch.resolve(rows.layer[row], layers) : rows.layer[row];
    }
    store.copyValues(rows, from, store.size, to - from);
    store.size += to - from;
  }

  /** The greatest name after the first row. One that is no small number is beyond all. */
  long greatestLaterNumber() {
    if (numbers != null) {
      return numbers.greatest();
    }
    long greatest = 0;
    for (int row = 1; row < store.size && greatest < Long.MAX_VALUE; row++) {
      int source = vertices.number(store.source[row]);
      int target = vertices.number(store.target[row]);
      greatest =
          (source | target) < 0 ? Long.MAX_VALUE : Math.max(greatest, Math.max(source, target));
    }
    return greatest;
  }

  /** The later rows must hold small numbers alone. Their ids are then as if it had never been. */
  void dropFirstRow() {
    store.dropFirst();
    firstNames = List.of();
    if (numbers == null) {
      for (int row = 0; row < store.size; row++) {
        store.source[row] = vertices.number(store.source[row]);
        store.target[row] = vertices.number(store.target[row]);
      }
      vertices = new NameTable();
      numbers = new FirstAppearances();
      numbers.add(store, 0, NameTable.SMALL - 1);
    }
  }
}

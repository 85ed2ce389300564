package org.negdsd.io;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.negdsd.internal.read.Refusal;

/** Holds the rows against the counts that the input gives for itself. */
final class DeclaredCounts {
  /** A count alone may add at most so many vertices, so that it cannot exhaust the memory. */
  private static final int MAX_ISOLATED = 1_000_000;

  private static final String OVERRIDE = Refusal.option("no-counts", "counts");

  private final Layout layout;
  private final RowStore store;
  private NameTable names;

  DeclaredCounts(Layout layout, RowStore store, NameTable names) {
    this.layout = layout;
    this.store = store;
    this.names = names;
  }

  /** Returns the names, with the declared vertices that have no edge. */
  NameTable settle() {
    if (layout.firstRowInDoubt && !firstRowIsCounts()) {
      return names;
    }
    if (layout.declaredRows != Layout.UNKNOWN && layout.declaredRows != store.size) {
      String conflict = "it declares " + layout.declaredRows + " edges but lists " + store.size;
      if (!layout.countsInComment) {
        throw new Refusal(
            conflict
                + "; if the file is whole, mend the count"
                + (layout.format == EdgeTable.Format.TABLE
                    ? ", or pass over it with " + Refusal.option("skip-lines", "skipLines")
                    : ""));
      }
      if (store.size < layout.declaredRows) {
        throw new Refusal(conflict + ", so it may be cut off; if it is whole, use " + OVERRIDE);
      }
      layout.notes.add(conflict);
    }
    if (layout.declaredVertices != Layout.UNKNOWN) {
      addIsolated();
    }
    return names;
  }

  private boolean firstRowIsCounts() {
    long vertices = layout.declaredVertices;
    if (layout.declaredRows != store.size - 1
        || store.size < 2
        || !IntStream.range(1, store.size)
            .allMatch(
                row ->
                    isWithin(store.source[row], vertices)
                        && isWithin(store.target[row], vertices))) {
      return false;
    }
    if (layout.declaredRows <= vertices && layout.width == 2) {
      throw new Refusal(
          "the first row may be an edge, or the counts of "
              + vertices
              + " vertices and "
              + layout.declaredRows
              + " edges; choose with --counts or "
              + OVERRIDE);
    }
    if (layout.width > 2
        && store.values.length > 0
        && store.values[0][0]
            <= 2 * Arrays.stream(store.values[0], 1, store.size).max().orElse(0)) {
      throw new Refusal(
          "the first row may be a loop, or the counts of a matrix; choose with --counts or "
              + OVERRIDE);
    }
    store.retain(row -> row > 0);
    NameTable old = names;
    names = new NameTable();
    for (int row = 0; row < store.size; row++) {
      store.source[row] = names.intern(old.number(store.source[row]));
      store.target[row] = names.intern(old.number(store.target[row]));
    }
    layout.notes.add("took the first row for counts");
    return true;
  }

  private boolean isWithin(int id, long highest) {
    return names.number(id) >= 0 && names.number(id) <= highest;
  }

  private void addIsolated() {
    long declared = layout.declaredVertices;
    long missing = declared - names.size();
    boolean fromZero = IntStream.range(0, names.size()).anyMatch(id -> names.number(id) == 0);
    boolean numbered =
        IntStream.range(0, names.size())
            .allMatch(id -> isWithin(id, fromZero ? declared - 1 : declared));
    if (missing < 0) {
      throw new Refusal("it declares " + declared + " vertices but names " + names.size());
    }
    if (layout.format == EdgeTable.Format.MATRIX_MARKET
        && (fromZero || (!numbered && declared < NameTable.SMALL))) {
      throw new Refusal(
          "an entry lies outside the rows and columns 1 to " + declared + " that it declares");
    }
    if (missing > 0 && numbered && missing <= MAX_ISOLATED && declared < NameTable.SMALL) {
      IntStream.range(0, (int) declared)
          .forEach(number -> names.intern(fromZero ? number : number + 1));
      layout.notes.add("declared vertices that have no edge: " + missing);
    } else if (missing > 0) {
      layout.notes.add("declared vertices that have no edge and were left out: " + missing);
    }
  }
}

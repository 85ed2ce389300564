package org.negdsd.internal.read.edges;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.negdsd.internal.read.Cures;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.Remarks;
import org.negdsd.internal.read.store.NameTable;
import org.negdsd.internal.read.store.RowStore;
import org.negdsd.internal.read.table.Declared;
import org.negdsd.internal.read.table.Declared.Origin;
import org.negdsd.internal.read.table.Ends;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.text.Numbers;

/** Holds the rows against the counts that the input gives for itself. */
final class DeclaredCounts {
  /** A count alone may add at most so many vertices, so that it cannot exhaust the memory. */
  private static final int MAX_ISOLATED = 1_000_000;

  private static final String OVERRIDE = Refusal.option("no-counts", "counts");

  private final Table table;
  private final Declared declared;
  private final Ends ends;
  private final RowStore store;
  private final Observations seen;
  private final Remarks remarks;
  private NameTable names;

  DeclaredCounts(Table table, Ends ends, Intake intake, Remarks remarks) {
    this.table = table;
    this.declared = table.declared();
    this.ends = ends;
    this.store = intake.store;
    this.seen = intake.seen;
    this.names = intake.vertices;
    this.remarks = remarks;
  }

  /** Returns the names, with the declared vertices that have no edge. */
  NameTable settle() {
    if (declared.origin() == Origin.LABELS) {
      if (seen.contentLines != declared.vertices()) {
        throw new Refusal(
            "the matrix has "
                + declared.vertices()
                + " columns, but "
                + seen.contentLines
                + " rows; if rows and columns are different things, use "
                + Cures.BIPARTITE);
      }
      return names;
    }
    if (declared.origin() == Origin.FIRST_ROW_IN_DOUBT && !firstRowIsCounts()) {
      return names;
    }
    checkRows();
    if (declared.vertices() != Declared.UNKNOWN && ends.areApart()) {
      addIsolatedSides();
    } else if (declared.vertices() != Declared.UNKNOWN) {
      addIsolated();
    }
    return names;
  }

  private long listed() {
    return store.size + seen.skipped;
  }

  private void checkRows() {
    if (declared.rows() == Declared.UNKNOWN || declared.rows() == listed()) {
      return;
    }
    String conflict = "it declares " + declared.rows() + " edges but lists " + listed();
    if (declared.origin() != Origin.COMMENT) {
      throw new Refusal(
          conflict
              + "; if the file is whole, mend the count"
              + (declared.origin() == Origin.FORMAT
                  ? ""
                  : ", or pass over it with " + Refusal.option("skip-lines", "skipLines")));
    }
    if (listed() < declared.rows()) {
      throw new Refusal(conflict + ", so it may be cut off; if it is whole, use " + OVERRIDE);
    }
    remarks.note(conflict);
  }

  private boolean firstRowIsCounts() {
    long vertices = declared.vertices();
    if (declared.rows() != listed() - 1 || store.size < 2 || !laterRowsAreWithin(vertices)) {
      return false;
    }
    if (declared.rows() <= vertices && table.width() == 2) {
      throw new Refusal(
          "the first row may be an edge, or the counts of "
              + vertices
              + " vertices and "
              + declared.rows()
              + " edges; choose with --counts or "
              + OVERRIDE);
    }
    if (table.width() > 2
        && store.values.length > 0
        && store.values[0][0]
            <= 2 * Arrays.stream(store.values[0], 1, store.size).max().orElse(0)) {
      throw new Refusal(
          "the first row may be a loop, or the counts of a matrix; choose with --counts or "
              + OVERRIDE);
    }
    store.dropFirst();
    renumber();
    remarks.note("took the first row for counts");
    return true;
  }

  /** Asks once for each name, and looks at the rows only for those that are not. */
  private boolean laterRowsAreWithin(long highest) {
    BitSet outside = new BitSet();
    for (int id = 0; id < names.size(); id++) {
      if (!isWithin(id, highest)) {
        outside.set(id);
      }
    }
    for (int row = 1, end = outside.length(); row < store.size; row++) {
      if (Math.min(store.source[row], store.target[row]) < end
          && (outside.get(store.source[row]) || outside.get(store.target[row]))) {
        return false;
      }
    }
    return true;
  }

  /** Numbers the names as they first appear in the rows that are left. */
  private void renumber() {
    NameTable old = names;
    names = new NameTable();
    int[] idsFromOne = new int[old.size()];
    for (int row = 0; row < store.size; row++) {
      store.source[row] = renumbered(store.source[row], idsFromOne, old);
      store.target[row] = renumbered(store.target[row], idsFromOne, old);
    }
  }

  private int renumbered(int id, int[] idsFromOne, NameTable old) {
    if (idsFromOne[id] == 0) {
      idsFromOne[id] = names.intern(old.number(id)) + 1;
    }
    return idsFromOne[id] - 1;
  }

  private boolean isWithin(int id, long highest) {
    return names.number(id) >= 0 && names.number(id) <= highest;
  }

  private void addIsolated() {
    long count = Math.max(declared.vertices(), declared.targets());
    long missing = count - names.size();
    if (missing < 0) {
      String conflict = "it declares " + count + " vertices but names " + names.size();
      if (declared.origin() != Origin.COMMENT) {
        throw new Refusal(conflict);
      }
      remarks.note(conflict);
    }
    if (missing <= 0) {
      return;
    }
    int first = names.peek(0) >= 0 ? 0 : 1;
    boolean numbered =
        IntStream.range(0, names.size()).allMatch(id -> isWithin(id, count - 1 + first));
    if (report(missing, numbered && count < NameTable.SMALL)) {
      IntStream.range(0, (int) count).forEach(number -> names.intern(first + number));
    }
  }

  private void addIsolatedSides() {
    long sources = declared.vertices();
    long targets = declared.targets() == Declared.UNKNOWN ? sources : declared.targets();
    long missing = sources + targets - names.size();
    // A count in a first row is of all vertices, and does not say on which side they are.
    if (missing <= 0
        || declared.origin() == Origin.FIRST_ROW
        || declared.origin() == Origin.FIRST_ROW_IN_DOUBT) {
      return;
    }
    boolean numbered =
        IntStream.range(0, names.size())
            .allMatch(
                id -> {
                  String name = new String(names.bytes(id), ISO_8859_1);
                  String number = name.substring(name.indexOf(' ') + 1);
                  return Numbers.isCount(number)
                      && number.charAt(0) != '0'
                      && Long.parseLong(number)
                          <= (name.startsWith(ends.sourcePrefix()) ? sources : targets);
                });
    if (report(missing, numbered)) {
      LongStream.rangeClosed(1, sources)
          .forEach(number -> names.intern((ends.sourcePrefix() + number).getBytes(ISO_8859_1)));
      LongStream.rangeClosed(1, targets)
          .forEach(number -> names.intern((ends.targetPrefix() + number).getBytes(ISO_8859_1)));
    }
  }

  /** Notes the vertices without an edge, and returns whether they are to be added. */
  private boolean report(long missing, boolean haveNames) {
    boolean added = haveNames && missing <= MAX_ISOLATED;
    remarks.note(
        "declared vertices that have no edge" + (added ? "" : " and were left out"), missing);
    return added;
  }
}

package org.negdsd.internal.read.edges;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.negdsd.internal.advice.Cure;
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

  private final Table table;
  private final Declared declared;
  private final Ends ends;
  private final RowStore store;
  private final Observations seen;
  private final Remarks remarks;
  private final Intake intake;

  DeclaredCounts(Table table, Ends ends, Intake intake, Remarks remarks) {
    this.table = table;
    this.declared = table.declared();
    this.ends = ends;
    this.store = intake.store;
    this.seen = intake.seen;
    this.intake = intake;
    this.remarks = remarks;
  }

  /** Drops a first row of counts, and adds the declared vertices that have no edge. */
  void settle() {
    if (declared.origin() == Origin.LABELS) {
      if (seen.contentLines != declared.vertices()) {
        throw new Refusal(
            "the matrix has "
                + declared.vertices()
                + " columns, but "
                + seen.contentLines
                + " rows; if rows and columns are different things, use "
                + Cure.BIPARTITE);
      }
      return;
    }
    if (declared.origin() == Origin.FIRST_ROW_IN_DOUBT && !firstRowIsCounts()) {
      return;
    }
    checkRows();
    if (declared.vertices() != Declared.UNKNOWN && ends.areApart()) {
      addIsolatedSides();
    } else if (declared.vertices() != Declared.UNKNOWN) {
      addIsolated();
    }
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
                  : ", or pass over it with " + Cure.SKIP_LINES));
    }
    if (listed() < declared.rows()) {
      throw new Refusal(conflict + ", so it may be cut off; if it is whole, use " + Cure.NO_COUNTS);
    }
    remarks.note(conflict);
  }

  private boolean firstRowIsCounts() {
    long vertices = declared.vertices();
    if (declared.rows() != listed() - 1
        || store.size < 2
        || intake.greatestLaterNumber() > vertices) {
      return false;
    }
    if (declared.rows() <= vertices && table.width() == 2) {
      throw new Refusal(
          "the first row may be an edge, or the counts of "
              + vertices
              + " vertices and "
              + declared.rows()
              + " edges; choose with "
              + Cure.COUNTS.flags()
              + " or "
              + Cure.NO_COUNTS);
    }
    if (table.width() > 2
        && store.values.length > 0
        && store.values[0][0]
            <= 2 * Arrays.stream(store.values[0], 1, store.size).max().orElse(0)) {
      throw new Refusal(
          "the first row may be a loop, or the counts of a matrix; choose with "
              + Cure.COUNTS.flags()
              + " or "
              + Cure.NO_COUNTS);
    }
    intake.dropFirstRow();
    remarks.note("took the first row for counts");
    return true;
  }

  private static boolean areWithin(NameTable names, long highest) {
    int id = 0;
    while (id < names.size() && names.number(id) >= 0 && names.number(id) <= highest) {
      id++;
    }
    return id == names.size();
  }

  private void addIsolated() {
    NameTable names = intake.vertices();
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
    boolean numbered = areWithin(names, count - 1 + first);
    if (report(missing, numbered && count < NameTable.SMALL)) {
      for (int number = 0; number < count; number++) {
        names.intern(first + number);
      }
    }
  }

  private void addIsolatedSides() {
    NameTable names = intake.vertices();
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

package org.negdsd.internal.read.columns;

import java.util.Collections;
import java.util.stream.Stream;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.read.WholeInput;
import org.negdsd.internal.read.table.ColumnName;
import org.negdsd.internal.read.table.Declared;
import org.negdsd.internal.read.table.Table;
import org.negdsd.io.Column;

/** Doubts whether a source and a target with the same name are one vertex. */
final class Sides {
  /** Up to this overlap, equal names in two vocabularies are a coincidence. */
  private static final double COINCIDENCE = 0.05;

  private Sides() {}

  static void doubt(Worksheet sheet) {
    if (sheet.options.bipartite != null
        || sheet.options.actions
        || !sheet.table.has(Table.Trait.FREE_FORM)) {
      return;
    }
    int source = sheet.place(Column.SOURCE);
    int target = sheet.place(Column.TARGET);
    boolean numbered = sheet.values(source).isCounts() && sheet.values(target).isCounts();
    String warning =
        sheet.label(source)
            + " and "
            + sheet.label(target)
            + " may number different things, but equal names became one vertex; keep them apart"
            + " with "
            + Cure.BIPARTITE
            + Cure.NO_BIPARTITE.orConfirm();
    if (nameDifferentThings(sheet, source, target)) {
      sheet.remarks.warnIf(
          input -> input.overlapOfEnds() > 0 && (numbered || input.overlapOfEnds() < COINCIDENCE),
          warning);
    } else if (numbered
        && !sheet.hasHeader()
        && sheet.table.declared().origin() != Declared.Origin.FIRST_ROW) {
      sheet.remarks.warnIf(WholeInput::endsAreNumberedApart, warning);
    }
  }

  private static boolean nameDifferentThings(Worksheet sheet, int source, int target) {
    ColumnName first = sheet.name(source);
    ColumnName second = sheet.name(target);
    return Stream.of(first, second)
            .allMatch(
                name ->
                    !name.isParty() && !name.isUsual() && (name.isId() || !name.things().isEmpty()))
        && Collections.disjoint(first.things(), second.things())
        && sheet.pairs().stream().noneMatch(pair -> pair.holds(source) && pair.holds(target));
  }
}

package org.negdsd.internal.read.columns;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.read.table.ColumnName;
import org.negdsd.io.Column;

/** Chooses the ends of a log whose rows say who acted on what. */
final class ActorChooser {
  private final Worksheet sheet;
  private final EndsEvidence evidence;

  ActorChooser(Worksheet sheet) {
    this.sheet = sheet;
    evidence = new EndsEvidence(sheet);
  }

  /** Returns false, and takes nothing, if the ends are to be chosen as those of any edge are. */
  boolean choose() {
    List<Integer> actors = named(Column.SOURCE, ColumnName::namesActor);
    List<Integer> objects = named(Column.TARGET, ColumnName::namesActedOn);
    // In any other log, two accounts and a device are an edge between the accounts.
    boolean plain =
        actors.size() == 1
            && !objects.isEmpty()
            && sheet.pairs().isEmpty()
            && !sheet.has(Column.SOURCE)
            && !sheet.has(Column.TARGET)
            && sheet.open(column -> sheet.name(column).isParty()).isEmpty();
    if (!(sheet.options.actions ? !sheet.table.sample().isEmpty() : plain)) {
      return false;
    }
    List<Column> open =
        Stream.of(Column.SOURCE, Column.TARGET).filter(end -> !sheet.has(end)).toList();
    takeFirst(Column.SOURCE, actors);
    takeFirst(Column.TARGET, objects);
    for (Column end : open) {
      List<Integer> likely = ranked(sheet.open(evidence::couldBeEnd));
      takeFirst(end, sheet.hasHeader() || sheet.table.width() > 3 ? likely : List.of());
      sheet.require(end, sheet.open());
    }
    for (Column end : open) {
      state(end, end == Column.SOURCE ? actors : objects);
    }
    return true;
  }

  private List<Integer> named(Column end, Predicate<ColumnName> fits) {
    List<Integer> usual = sheet.named(end);
    List<Integer> fitting =
        ranked(
            sheet.open(
                column ->
                    fits.test(sheet.name(column))
                        && !sheet.values(column).isBlank()
                        && !sheet.values(column).hasFraction()));
    // Beside an account, a "source" is where the row came from.
    boolean edge = !sheet.named(Column.SOURCE).isEmpty() && !sheet.named(Column.TARGET).isEmpty();
    return edge || fitting.isEmpty() ? usual : fitting;
  }

  /** What never repeats, such as the id of a post beside that of the post it shares, comes last. */
  private List<Integer> ranked(List<Integer> columns) {
    return columns.stream()
        .sorted(
            Comparator.<Integer, Boolean>comparing(column -> !sheet.name(column).has("object"))
                .thenComparing(column -> sheet.values(column).neverRepeats()))
        .toList();
  }

  private void takeFirst(Column end, List<Integer> candidates) {
    candidates.stream()
        .filter(sheet::isOpen)
        .findFirst()
        .ifPresent(column -> sheet.taken.putIfAbsent(end, column));
  }

  private void state(Column end, List<Integer> named) {
    int column = sheet.place(end);
    boolean known = named.contains(column);
    Optional<Integer> rival =
        (known ? named : sheet.open(evidence::couldBeEnd))
            .stream().filter(sheet::isOpen).findFirst();
    if (known ? rival.isPresent() : sheet.hasHeader() || sheet.table.width() > 3) {
      sheet.remarks.assume(
          Cure.column(end),
          "the "
              + (end == Column.SOURCE ? "actor" : "object")
              + " is taken from "
              + sheet.label(column)
              + "; use "
              + rival
                  .map(other -> Cure.column(end, other) + " if it is " + sheet.label(other))
                  .orElse(Cure.column(end) + " if it is another"));
    }
  }
}

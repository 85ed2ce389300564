package org.negdsd.internal.read.columns;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.read.Roles;
import org.negdsd.internal.read.Signs;
import org.negdsd.internal.read.table.ColumnName;
import org.negdsd.internal.read.table.NamePairs;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.table.Values;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeTable.Kind;

/**
 * States each meaning that a column got by elimination, where another reading was possible. That
 * needs no evidence against the guess, and so covers the files that no rule has foreseen.
 */
final class Assumptions {
  private static final int PLAIN_WIDTH = 3;

  private final Worksheet sheet;

  private Assumptions(Worksheet sheet) {
    this.sheet = sheet;
  }

  /** The ends are stated already if they were chosen as an actor and an object. */
  static void state(Worksheet sheet, Kind kind, Signs signs, boolean endsAreStated) {
    boolean plainList =
        sheet.table.width() <= PLAIN_WIDTH
            && sheet.place(Column.SOURCE) + sheet.place(Column.TARGET) == 1;
    if (!sheet.hasHeader() && (plainList || !sheet.table.has(Table.Trait.FREE_FORM))) {
      return;
    }
    Assumptions assumptions = new Assumptions(sheet);
    if (!endsAreStated) {
      assumptions.ofEnds();
    }
    if (sheet.has(Column.WEIGHT)) {
      assumptions.ofWeight(sheet.place(Column.WEIGHT));
    } else if (kind != Kind.UNCERTAIN && !sheet.options.ignoreWeights && signs.terms().isEmpty()) {
      assumptions.ofNoWeight();
    }
    if (sheet.sign >= 0 && !signs.chosen() && !sheet.name(sheet.sign).isSign()) {
      assumptions.ofSign();
    }
    assumptions.ofOther(Column.LAYER, !sheet.open().isEmpty());
    assumptions.ofOther(Column.PROBABILITY, true);
  }

  private boolean isGuessed(Column role) {
    return sheet.has(role)
        && !sheet.options.columns.containsKey(role)
        && !Objects.equals(sheet.table.fixed().get(role), sheet.place(role))
        && !sheet.name(sheet.place(role)).means(role)
        && !(role == Column.WEIGHT && sheet.name(sheet.place(role)).namesWeight());
  }

  private void ofEnds() {
    int source = sheet.place(Column.SOURCE);
    int target = sheet.place(Column.TARGET);
    if (!(isGuessed(Column.SOURCE) || isGuessed(Column.TARGET))
        || sheet.pairs().stream().anyMatch(pair -> pair.holds(source) && pair.holds(target))) {
      return;
    }
    EndsEvidence evidence = new EndsEvidence(sheet);
    boolean named = sheet.name(source).speaksOfVertex() && sheet.name(target).speaksOfVertex();
    List<Integer> rivals = sheet.open();
    if (isGuessed(Column.WEIGHT) && evidence.overlap(NamePairs.Pair.of(source, target)) == 0) {
      rivals.add(sheet.place(Column.WEIGHT));
    }
    rivals.stream()
        .filter(column -> !named || sheet.name(column).speaksOfVertex())
        .filter(evidence::couldBeEnd)
        .filter(column -> !evidence.hasNegatives(column) && !sheet.values(column).isUnixTime())
        .max(Comparator.comparingInt(evidence::variety))
        .ifPresent(
            rival ->
                sheet.remarks.assume(
                    Cure.column(Column.SOURCE),
                    "the ends are taken from "
                        + sheet.label(source)
                        + " and "
                        + sheet.label(target)
                        + "; use "
                        + Cure.column(Column.SOURCE).and(Cure.column(Column.TARGET))
                        + " if another, such as "
                        + sheet.label(rival)
                        + ", is one"));
  }

  private void ofWeight(int column) {
    Values values = sheet.values(column);
    if (isGuessed(Column.WEIGHT) && !sheet.options.ignoreWeights && !values.isWithin(1, 1)) {
      sheet.remarks.assume(
          Cure.IGNORE_WEIGHTS,
          "the weight is taken from "
              + sheet.label(column)
              + (values.isZeroOrOne()
                  ? ", so a row with 0 is no edge; use "
                      + Cure.IGNORE_WEIGHTS
                      + " if every row is one"
                  : "; use " + Cure.IGNORE_WEIGHTS + " if that is an id or a time"));
    }
  }

  private void ofNoWeight() {
    for (int column : sheet.open()) {
      ColumnName name = sheet.name(column);
      Values values = sheet.values(column);
      String text = null;
      if (values.isBlank()
          && (name.namesWeight()
              || sheet.table.column(column).stream().anyMatch("NaN"::equalsIgnoreCase))) {
        text =
            ", since "
                + sheet.label(column)
                + " holds no weight; confirm with "
                + Cure.IGNORE_WEIGHTS;
      } else if (values.isNumeric()
          && !values.suggestsTime()
          && !values.countsUp()
          && !new WeightChooser(sheet, Kind.SIGNED).isSomethingElse(column)) {
        text =
            "; use "
                + Cure.column(Column.WEIGHT, column)
                + " if "
                + sheet.label(column)
                + " is the weight";
      }
      if (text != null) {
        sheet.remarks.assume(Cure.IGNORE_WEIGHTS, "every row weighs 1" + text);
        return;
      }
    }
  }

  private void ofSign() {
    sheet.remarks.assume(
        Cure.SIGN_COLUMN,
        "the signs are taken from "
            + sheet.label(sheet.sign)
            + "; use "
            + (sheet.has(Column.WEIGHT)
                ? Cure.column(Column.WEIGHT, sheet.place(Column.WEIGHT))
                : Cure.IGNORE_WEIGHTS)
            + " if it does not tell friend from foe");
  }

  private void ofOther(Column role, boolean hasAlternative) {
    if (isGuessed(role) && hasAlternative) {
      sheet.remarks.assume(
          Cure.column(role),
          "the "
              + Roles.word(role)
              + " is taken from "
              + sheet.label(sheet.place(role))
              + "; use "
              + Cure.column(role)
              + " if that is something else");
    }
  }
}

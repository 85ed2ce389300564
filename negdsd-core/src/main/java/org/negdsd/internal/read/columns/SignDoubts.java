package org.negdsd.internal.read.columns;

import com.google.common.collect.ImmutableSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.Columns;
import org.negdsd.internal.read.table.ColumnName;
import org.negdsd.internal.read.table.SignWords;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.text.Numbers;
import org.negdsd.io.Column;

/** Warns of columns that may hold the signs of the weights, and that were not used for that. */
final class SignDoubts {
  /** A column with more different words than this is no sign, whatever they are. */
  static final int MAX_WORDS = 12;

  private static final ImmutableSet<String> NEGATIONS =
      ImmutableSet.of("dis", "un", "non", "not", "anti", "no");
  private static final ImmutableSet<String> MAY_BE_SIGNS =
      ImmutableSet.of("status", "opinion", "vote", "attitude", "feeling", "regulation");

  private final Worksheet sheet;

  SignDoubts(Worksheet sheet) {
    this.sheet = sheet;
  }

  void raise() {
    sheet.open().forEach(this::doubt);
    doubtZeros();
  }

  /** Warns of a column that was left out, and that may hold the signs. */
  private void doubt(int column) {
    Set<String> cells = sheet.signCells(column);
    if (cells.isEmpty()
        || cells.size() > MAX_WORDS
        || agreesWithWeight(column)
        || sheet.isDirection(column)
        || sheet.name(column).has("strand")
        || sheet.name(column).isTally()) {
      return;
    }
    if ((sheet.values(column).isNumeric() || sheet.values(column).isOnlyNumbers())
        && !sheet.isUnits(column)) {
      return;
    }
    Optional<String> negative = negativeAmong(cells);
    if (negative.isEmpty()
        && cells.size() == 2
        && (sheet.name(column).isSign() || MAY_BE_SIGNS.contains(sheet.name(column).normal()))) {
      negative =
          Optional.of(
              Collections.min(
                  cells,
                  Comparator.comparing(
                      cell -> Collections.frequency(sheet.table.column(column), cell))));
    }
    // A dash among other words is a missing value.
    boolean dash =
        negative.equals(Optional.of("-"))
            && cells.stream().noneMatch(cell -> SignWords.ofWord(cell) > 0);
    double usual = SignWords.ofWord(cells.iterator().next());
    if (negative.isPresent() && cells.size() > 1 && !dash) {
      sheet.remarks.warn(warning(column, negative.get()));
    } else if (cells.size() == 1 && !Double.isNaN(usual) && !sheet.table.has(Table.Trait.WHOLE)) {
      String first = cells.iterator().next();
      sheet.watches.add(
          new Columns.Watch(
              column,
              cell ->
                  SignWords.ofWord(cell) == -usual
                      && !(cell.equals("-") && !first.equals("+"))
                      && !(first.equals("-") && !cell.equals("+")),
              cell -> warning(column, usual < 0 ? first : cell)));
    }
  }

  /** Where the signs are 1 and 0, a 0 is more likely a foe than no edge. */
  private void doubtZeros() {
    Integer column = sheet.taken.get(Column.WEIGHT);
    if (column != null
        && !sheet.options.columns.containsKey(Column.WEIGHT)
        && sheet.name(column).normal().equals("sign")
        && sheet.values(column).isZeroOrOne()) {
      sheet.remarks.warnIf(
          input -> input.hasZeroWeight() && !input.hasNegativeWeight(),
          "a 0 in "
              + sheet.label(column)
              + " was taken for no edge; if it is negative, use "
              + Cure.signs(column, "0")
              + Cure.column(Column.WEIGHT, column).orConfirm());
    }
  }

  private boolean agreesWithWeight(int column) {
    if (!sheet.has(Column.WEIGHT) || !sheet.values(sheet.place(Column.WEIGHT)).hasNegative()) {
      return false;
    }
    List<String> numbers = sheet.table.column(sheet.place(Column.WEIGHT));
    List<String> signs = sheet.table.column(column);
    return IntStream.range(0, signs.size())
        .noneMatch(row -> SignWords.ofWord(signs.get(row)) * Numbers.valueOf(numbers.get(row)) < 0);
  }

  private String warning(int column, String negative) {
    String weight =
        sheet.has(Column.WEIGHT)
            ? " " + Cure.column(Column.WEIGHT, sheet.place(Column.WEIGHT)).flags()
            : "";
    return sheet.label(column)
        + " was ignored, but may hold signs, as in "
        + Quoting.quote(negative)
        + "; use them with "
        + Cure.signs(column, negative)
        + ", or confirm with "
        + (weight.isEmpty()
            ? Cure.IGNORE_WEIGHTS.flags()
            : Cure.signColumn(sheet.place(Column.WEIGHT)).flags() + weight);
  }

  /** A word that is hostile, or that negates another of them. */
  static Optional<String> negativeAmong(Set<String> words) {
    Set<String> normals =
        words.stream().map(word -> new ColumnName(word).normal()).collect(Collectors.toSet());
    return words.stream()
        .filter(
            word -> {
              String normal = new ColumnName(word).normal();
              return SignWords.ofWord(word) < 0
                  || (words.size() == 2
                      && NEGATIONS.stream()
                          .anyMatch(
                              not ->
                                  normal.startsWith(not)
                                      && normal.length() > not.length()
                                      && normals.contains(normal.substring(not.length()))));
            })
        .findFirst();
  }
}

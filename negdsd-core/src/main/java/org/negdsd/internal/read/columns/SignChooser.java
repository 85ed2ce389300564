package org.negdsd.internal.read.columns;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.Roles;
import org.negdsd.internal.read.Signs;
import org.negdsd.internal.read.WholeInput;
import org.negdsd.internal.read.table.ColumnName;
import org.negdsd.internal.read.table.SignWords;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.text.Numbers;
import org.negdsd.internal.read.text.Text;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeTable.Kind;

/** Chooses the weight of a signed graph, and the column that it takes its sign from, if any. */
final class SignChooser {
  private final Worksheet sheet;
  private final WeightChooser weights;

  SignChooser(Worksheet sheet) {
    this.sheet = sheet;
    this.weights = new WeightChooser(sheet, Kind.SIGNED);
  }

  Signs chooseWithWeight() {
    if (sheet.sign >= 0 || !sheet.options.negativeValues.isEmpty()) {
      return asChosen();
    }
    Signs signs = sheet.options.ignoreWeights || sheet.has(Column.WEIGHT) ? Signs.NONE : detect();
    if (signs.terms().isEmpty()) {
      weights.choose();
      if (!sheet.options.ignoreWeights) {
        new SignDoubts(sheet).raise();
      }
    } else {
      sheet.remarks.note(
          "signs from "
              + signs.terms().stream()
                  .map(term -> sheet.label(term.column()))
                  .collect(Collectors.joining(" and ")));
    }
    return signs;
  }

  private Signs asChosen() {
    Set<String> negatives =
        sheet.options.negativeValues.stream().map(SignChooser::plain).collect(Collectors.toSet());
    if (sheet.sign < 0) {
      sheet.sign =
          sheet.only(
              Roles.SIGN,
              sheet.open(
                  column ->
                      sheet.signCells(column).stream()
                          .anyMatch(cell -> negatives.contains(plain(cell)))),
              Cure.SIGN_COLUMN);
    }
    int column = sheet.sign;
    // The partner of a flag is no weight.
    sheet.open(other -> isFlagOf(other, 1) || isFlagOf(other, -1)).forEach(sheet::reserve);
    weights.choose();
    if (negatives.isEmpty()) {
      return Signs.of(column, SignWords::ofWord, true);
    }
    String check = "; check " + Cure.NEGATIVE_VALUES;
    if (!sheet.table.has(Table.Trait.WHOLE)) {
      sheet.remarks.warnIf(
          input -> !input.hasNegativeWeight(), "no weight became negative" + check);
    } else {
      Set<String> unused = new TreeSet<>(negatives);
      sheet.signCells(column).forEach(cell -> unused.remove(plain(cell)));
      unused.forEach(
          value ->
              sheet.remarks.warn(
                  "no row has " + Quoting.quote(value) + " in " + sheet.label(column) + check));
    }
    return Signs.of(
        column,
        cell ->
            negatives.contains(plain(cell))
                ? -1
                : Text.isMissing(cell) && !cell.equals("-") ? Double.NaN : 1,
        true);
  }

  /** So that "Enemy" matches "enemy", and "0.0" matches "0". */
  private static String plain(String cell) {
    double number = Numbers.valueOf(cell);
    return Double.isNaN(number) ? cell.toLowerCase(Locale.ROOT) : Double.toString(number + 0.0);
  }

  /** Finds signs that are beyond doubt, and chooses the weight beside them. */
  private Signs detect() {
    Signs flags = flags();
    if (!flags.terms().isEmpty()) {
      flags.terms().forEach(term -> sheet.reserve(term.column()));
      takeMagnitude(flags.column());
      return flags;
    }
    List<Integer> found = sheet.open(this::isSign);
    if (found.isEmpty()) {
      return Signs.NONE;
    }
    int column =
        found.stream().filter(other -> sheet.name(other).isSign()).findFirst().orElse(found.get(0));
    if (sheet.isUnits(column)
        && (!sheet.hasHeader()
            || (sheet.name(column).means(Column.WEIGHT) && !sheet.name(column).isSign()))) {
      return Signs.NONE;
    }
    List<Integer> named = new ArrayList<>(weights.named());
    named.remove((Integer) column);
    if (named.size() == 1 && sheet.values(named.get(0)).hasNegative()) {
      sheet.taken.put(Column.WEIGHT, named.get(0));
      return Signs.NONE;
    }
    sheet.sign = column;
    boolean measured =
        !named.isEmpty()
            || weights.unnamed().stream().anyMatch(other -> sheet.name(other).isMeasure());
    if (sheet.isUnits(column) && (sheet.name(column).means(Column.WEIGHT) || !measured)) {
      takeMagnitude(column);
    } else {
      weights.choose();
    }
    boolean signedAlready =
        sheet.has(Column.WEIGHT) && sheet.values(sheet.place(Column.WEIGHT)).hasNegative();
    if (signedAlready || (sheet.isUnits(column) && !sheet.has(Column.WEIGHT))) {
      sheet.sign = -1;
      sheet.taken.putIfAbsent(Column.WEIGHT, column);
      return Signs.NONE;
    }
    return Signs.of(column, SignWords::ofWord, false);
  }

  /** Beside signs that could stand alone, only a column that is called a weight is surely one. */
  private void takeMagnitude(int sign) {
    sheet.takeOnly(
        Column.WEIGHT,
        sheet.open(
            column ->
                (sheet.name(column).isMagnitude() || sheet.name(column).means(Column.WEIGHT))
                    && sheet.values(column).isNumeric()
                    && (sheet.name(column).means(Column.WEIGHT)
                        || !sheet.values(column).hasNegative())));
    List<Integer> others = new ArrayList<>(weights.unnamed());
    // Beside flags stand counts of references and the like, which nobody means as weights.
    others.removeIf(
        column ->
            sheet.sign < 0
                && !sheet.name(column).isMeasure()
                && !sheet.values(column).hasFraction());
    if (!sheet.has(Column.WEIGHT) && !others.isEmpty()) {
      Cure signs = sheet.sign >= 0 ? Cure.signColumn(sign) : Cure.signs(sign, yes(sign));
      sheet.remarks.warn(
          "every row weighs 1 or -1, but "
              + sheet.label(others.get(0))
              + " may be its weight; use it with "
              + signs.and(Cure.column(Column.WEIGHT, others.get(0)))
              + signs.and(Cure.IGNORE_WEIGHTS).orConfirm());
    }
  }

  /** OmniPath and its like have one flag for stimulation and one for inhibition. */
  private Signs flags() {
    List<Integer> against = sheet.open(column -> isFlagOf(column, -1));
    if (against.isEmpty()) {
      return Signs.NONE;
    }
    int inhibits = against.get(0);
    List<Integer> inFavour = sheet.open(column -> isFlagOf(column, 1));
    if (inFavour.isEmpty()) {
      return sheet.name(inhibits).isFlag()
          ? Signs.of(inhibits, cell -> 1 - 2 * SignWords.truth(cell), false)
          : Signs.NONE;
    }
    sheet.remarks.warnIf(
        WholeInput::hasZeroWeight,
        "rows with both or neither of "
            + sheet.label(inFavour.get(0))
            + " and "
            + sheet.label(inhibits)
            + " weigh 0; to count all that do not inhibit as positive, use "
            + Cure.signs(inhibits, yes(inhibits)));
    return new Signs(
        List.of(
            new Signs.Term(inhibits, cell -> -SignWords.truth(cell)),
            new Signs.Term(inFavour.get(0), SignWords::truth)),
        false);
  }

  private boolean isFlagOf(int column, int sign) {
    Set<String> cells = sheet.values(column).distinct();
    return !cells.isEmpty()
        && cells.stream().noneMatch(cell -> Double.isNaN(SignWords.truth(cell)))
        && sheet.name(column).normal().length() > 1
        && !sheet.name(column).isTally()
        && SignWords.ofFlag(sheet.table.name(column)) == sign;
  }

  /** How the column of a flag spells "yes". */
  private String yes(int column) {
    return sheet.signCells(column).stream()
        .filter(cell -> SignWords.truth(cell) == 1)
        .findFirst()
        .orElse(sheet.values(column).isNumeric() ? "1" : "true");
  }

  private boolean isSign(int column) {
    Set<String> cells = sheet.signCells(column);
    ColumnName name = sheet.name(column);
    if (name.normal().equals("sign")
        && !sheet.values(column).isText()
        && sheet.named(Column.WEIGHT).size() > 1
        && !sheet.values(column).isBlank()) {
      return true;
    }
    if (cells.isEmpty() || cells.size() > SignDoubts.MAX_WORDS || name.isNoSign()) {
      return false;
    }
    if (sheet.isUnits(column)) {
      return sheet.values(column).hasNegative()
          ? name.isSign() || !sheet.values(column).isWithin(-1, -1)
          : name.isSign() && sheet.values(column).isWithin(1, 1);
    }
    Set<Double> signs = new HashSet<>();
    for (String cell : cells) {
      double number = Numbers.valueOf(cell);
      signs.add(
          !Double.isNaN(number) && number != 0
              ? Double.NaN
              : name.isSign() ? SignWords.ofWord(cell) : SignWords.ofSymbol(cell));
    }
    boolean placed = name.isSign() || (!sheet.hasHeader() && column == sheet.open().get(0));
    return !signs.contains(Double.NaN)
        && !signs.equals(Set.of(0.0))
        && (placed || (signs.contains(1.0) && signs.contains(-1.0)));
  }
}

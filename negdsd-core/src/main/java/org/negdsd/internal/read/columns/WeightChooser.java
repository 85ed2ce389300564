package org.negdsd.internal.read.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.Columns;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.Roles;
import org.negdsd.internal.read.table.ColumnName;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.table.Values;
import org.negdsd.internal.read.text.Numbers;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeTable.Kind;

/** Chooses the weight among the numbers that the ends leave. An id, a time or a p-value is none. */
final class WeightChooser {
  /** A number with a currency, a unit or brackets, which a spreadsheet's format added. */
  private static final Pattern DRESSED_NUMBER =
      Pattern.compile("[-+(]?\\p{Sc} ?-?[\\d.,]+\\)?|[-+]?[\\d.,]+ ?(%|\\p{Sc}|-)|\\([\\d.,]+\\)");

  private static final int LEAST_REFERENCE = 10_000;
  private static final String CATEGORY = "a category";

  private final Worksheet sheet;
  private final Kind kind;

  WeightChooser(Worksheet sheet, Kind kind) {
    this.sheet = sheet;
    this.kind = kind;
  }

  void choose() {
    // A matrix needs its cells even so, to know which are edges.
    if (sheet.options.ignoreWeights && !sheet.table.has(Table.Trait.MATRIX_CELLS)) {
      sheet.taken.remove(Column.WEIGHT);
      return;
    }
    sheet.takeOnly(Column.WEIGHT, named());
    if (sheet.has(Column.WEIGHT)) {
      return;
    }
    List<Integer> scarce = scores().stream().filter(this::isMostlyMissing).toList();
    if (!scarce.isEmpty()) {
      sheet.remarks.warn(sparse(scarce.get(0)));
      return;
    }
    List<Integer> candidates = unnamed();
    boolean first = !sheet.hasHeader() || sheet.table.has(Table.Trait.HEADER_IN_COMMENT);
    sheet.takeOnly(
        Column.WEIGHT, first && candidates.size() > 1 ? candidates.subList(0, 1) : candidates);
    if (sheet.has(Column.WEIGHT)) {
      checkGuess(sheet.place(Column.WEIGHT), candidates);
    } else {
      takeBlankOrDoubt();
    }
    for (int column :
        sheet.open(other -> sheet.name(other).isMeasure() && sheet.values(other).isBlank())) {
      sheet.watches.add(new Columns.Watch(column, Numbers::isNumber, cell -> sparse(column)));
    }
  }

  /** The columns that are called a weight, or else a score, and that hold something. */
  List<Integer> named() {
    List<Integer> named = filled(sheet.named(Column.WEIGHT));
    return named.isEmpty()
        ? scores().stream().filter(column -> !isMostlyMissing(column)).toList()
        : named;
  }

  private List<Integer> scores() {
    return kind == Kind.SIGNED && sheet.named(Column.REWARD).isEmpty()
        ? filled(sheet.named(Column.PROBABILITY))
        : List.of();
  }

  /**
   * BioGRID has a score for a few kinds of experiment. A rule for missing values shows that it is
   * meant.
   */
  private boolean isMostlyMissing(int column) {
    return 2 * sheet.values(column).filled() < sheet.table.sample().size()
        && !sheet.options.skipMissing
        && !sheet.options.missingIsOne;
  }

  private List<Integer> filled(List<Integer> columns) {
    return columns.stream().filter(column -> !sheet.values(column).isBlank()).toList();
  }

  /** The columns that could hold the number though no name says so, the likeliest first. */
  List<Integer> unnamed() {
    int taken = sheet.taken.size() + (sheet.sign < 0 ? 0 : 1);
    if (!sheet.hasHeader() && sheet.taken.values().stream().allMatch(column -> column < taken)) {
      // The ends and any layer come first, so the weight comes next, unless a date does.
      List<Integer> open = sheet.open();
      if (open.isEmpty() || !sheet.values(open.get(0)).isDates()) {
        return open.subList(0, Math.min(1, open.size()));
      }
    }
    List<Integer> numbers =
        sheet.open(column -> sheet.values(column).isNumeric() && !isSomethingElse(column));
    List<Integer> sound = new ArrayList<>(numbers);
    sound.removeIf(column -> suspicion(column) != null);
    if (!sheet.hasHeader()) {
      sound.sort(
          Comparator.comparing(
              column -> column < lastEnd() && !sheet.values(column).isMeasurement()));
    }
    // A doubtful column is kept only where a header or the user has settled the ends.
    boolean placed = sheet.hasHeader() || sheet.options.choosesEnd();
    return !sound.isEmpty() || !placed
        ? sound
        : numbers.stream().filter(column -> sheet.hasHeader() || column > lastEnd()).toList();
  }

  private int lastEnd() {
    return Math.max(sheet.place(Column.SOURCE), sheet.place(Column.TARGET));
  }

  boolean isSomethingElse(int column) {
    ColumnName name = sheet.name(column);
    Values values = sheet.values(column);
    boolean clock =
        values.rises() && values.variety() > 2 && (!sheet.hasHeader() || name.normal().equals("t"));
    if (column < lastEnd() && !name.isMeasure() && (values.countsUp() || clock)) {
      return true;
    }
    return sheet.hasHeader()
        && (name.normal().isEmpty()
            || name.normal().equals("label")
            || name.isRowId()
            || (name.isId() && !values.hasFraction())
            || sheet.isTime(column)
            || name.isSignificance()
            || name.isFlag()
            || name.means(Column.LAYER)
            || name.has("layer")
            || describesEnds(column));
  }

  /** Whether this is one of two columns that give another id, or a property, of each end. */
  private boolean describesEnds(int column) {
    ColumnName name = sheet.name(column);
    return !name.isMeasure()
        && name.normal().length() > 2
        && !sheet.values(column).hasFraction()
        && (name.speaksOfVertex() || name.isAttribute())
        && sheet.pairs().stream().anyMatch(pair -> pair.holds(column));
  }

  /** What the column looks like, if that is not a weight. */
  private @Nullable String suspicion(int column) {
    ColumnName name = sheet.name(column);
    Values values = sheet.values(column);
    if (name.isMeasure() || name.isUsual()) {
      return null;
    }
    boolean leadingClock = column < lastEnd() && values.rises() && values.variety() > 2;
    if (values.suggestsTime() || values.runsLikeClock() || leadingClock || name.isTime()) {
      return "a time";
    }
    if (boundsSpell(column)) {
      return "the start or the end of a spell";
    }
    if (values.suggestsId()
        || (name.isObject() && values.isCounts() && !values.isZeroOrOne())
        || (sheet.sign >= 0 && mayBeReference(column))
        || isAlias(column)) {
      return "an id";
    }
    if (values.isWithin(0, 0)) {
      return "a placeholder";
    }
    if (name.normal().equals("p") && values.isWithin(0, 1) && kind != Kind.UNCERTAIN) {
      return "a probability or a p-value";
    }
    return sheet.hasHeader()
            && ((values.isZeroOrOne() && values.variety() == 2)
                || (name.isAttribute() && values.isCounts()))
        ? CATEGORY
        : null;
  }

  private boolean boundsSpell(int column) {
    return IntStream.of(column - 1, column + 1)
        .filter(other -> other >= 0 && other < sheet.table.width())
        .filter(other -> other != sheet.place(Column.SOURCE) && other != sheet.place(Column.TARGET))
        .anyMatch(
            other ->
                sheet
                    .values(Math.min(column, other))
                    .startsSpellsUntil(sheet.values(Math.max(column, other))));
  }

  /** Beside signs stands the number of a publication more often than a weight in the thousands. */
  private boolean mayBeReference(int column) {
    Values values = sheet.values(column);
    return !sheet.name(column).isMeasure()
        && values.isNumeric()
        && !values.hasFraction()
        && !values.hasNegative()
        && values.distinct().stream()
            .anyMatch(cell -> Numbers.isCount(cell) && Long.parseLong(cell) >= LEAST_REFERENCE);
  }

  /**
   * Whether the column numbers the vertices of one end, in about as many ways as their names do.
   */
  private boolean isAlias(int column) {
    Values values = sheet.values(column);
    return values.isCounts()
        && values.variety() > 4
        && DerivedWeights.describedEnd(sheet, column)
            .filter(end -> values.variety() >= sheet.values(sheet.place(end)).variety())
            .isPresent();
  }

  private void checkGuess(int weight, List<Integer> candidates) {
    if (sheet.values(weight).isText() && sheet.table.has(Table.Trait.FREE_FORM)) {
      throw wordsForWeights(weight);
    }
    if (sheet.table.has(Table.Trait.ROWS_AND_COLUMNS)) {
      return;
    }
    String suspicion = suspicion(weight);
    List<Integer> others =
        sheet.open(
            column ->
                sheet.values(column).isNumeric()
                    && !isSomethingElse(column)
                    && suspicion(column) == null
                    && sheet.values(column).variety() > 1);
    String doubt = null;
    // Alone, 0 and 1 more often say which pairs are edges, as in a melted matrix.
    boolean presence =
        sheet.values(weight).isZeroOrOne()
            && CATEGORY.equals(suspicion)
            && !sheet.name(weight).isAttribute();
    if (suspicion != null && !presence) {
      doubt = "looks like " + suspicion;
    } else if (candidates.size() > 1
        || (!others.isEmpty()
            && sheet.values(weight).isWithin(-1, 1)
            && !sheet.values(weight).hasFraction())) {
      doubt = "is not the only column that could be";
    } else if (!sheet.hasHeader() && weight < lastEnd() && sheet.values(weight).isCounts()) {
      doubt = "stands before the ends, as an id or a time would";
    }
    String cures =
        (others.isEmpty()
                ? "use " + Cure.IGNORE_WEIGHTS
                : "choose another with "
                    + (sheet.values(weight).hasNegative() && kind == Kind.SIGNED
                        ? Cure.signColumn(weight).flags() + " "
                        : "")
                    + Cure.column(Column.WEIGHT, others.get(0))
                    + " or none with "
                    + Cure.IGNORE_WEIGHTS.flags())
            + Cure.column(Column.WEIGHT, weight).orConfirm();
    String start = sheet.label(weight) + " was taken for the weight, but ";
    if (doubt != null) {
      sheet.remarks.warn(start + doubt + "; " + cures);
    } else if (!sheet.name(weight).isMagnitude()) {
      DerivedWeights.describedEnd(sheet, weight)
          .ifPresent(
              end ->
                  sheet.remarks.warnIf(
                      input -> input.weightDescribes(end),
                      start + "describes the " + Roles.word(end) + ", and not the edge; " + cures));
    }
  }

  private Refusal wordsForWeights(int column) {
    List<Integer> numbers =
        sheet.open(other -> sheet.values(other).isNumeric() && suspicion(other) == null);
    Set<String> words = sheet.values(column).distinct();
    Optional<String> negative =
        kind == Kind.SIGNED ? SignDoubts.negativeAmong(words) : Optional.empty();
    String cure =
        numbers.isEmpty()
            ? "give every row the weight 1 with " + Cure.IGNORE_WEIGHTS
            : "choose " + Cure.column(Column.WEIGHT, numbers.get(0));
    if (negative.isPresent()) {
      boolean reference = !numbers.isEmpty() && mayBeReference(numbers.get(0));
      cure =
          "if they are signs, use "
              + Cure.signs(column, negative.get())
              + (reference
                  ? " with " + Cure.IGNORE_WEIGHTS.flags() + ", or else that alone"
                  : ", or else " + cure);
    } else if (words.stream().allMatch(word -> DRESSED_NUMBER.matcher(word).matches())) {
      cure = "save it as plain numbers, or " + cure;
    }
    return new Refusal(
        sheet.label(column)
            + " would be the weight, but holds text such as "
            + Quoting.quote(words.iterator().next())
            + "; "
            + cure);
  }

  /** No column has shown weights so far. One that is meant to may do so later, or in disguise. */
  private void takeBlankOrDoubt() {
    List<Integer> blank = sheet.named(Column.WEIGHT);
    if (blank.isEmpty()
        && sheet.table.has(Table.Trait.TYPED)
        && sheet.table.has(Table.Trait.OPTIONAL_WEIGHT)) {
      // A document may give a value only where it is not the default.
      blank =
          sheet.open(
              column ->
                  column == sheet.table.defaultWeight() && sheet.values(column).isOnlyNumbers());
    }
    if (!sheet.table.has(Table.Trait.WHOLE) || sheet.table.has(Table.Trait.OPTIONAL_WEIGHT)) {
      sheet.takeOnly(Column.WEIGHT, blank);
    }
    for (int column : sheet.has(Column.WEIGHT) ? List.<Integer>of() : sheet.open()) {
      ColumnName name = sheet.name(column);
      Values values = sheet.values(column);
      String start = "every row weighs 1, but " + sheet.label(column);
      String end = ", or confirm with " + Cure.IGNORE_WEIGHTS;
      if (values.isOnlyNumbers() && !values.isNumeric() && !isSomethingElse(column)) {
        sheet.remarks.warn(sparse(column));
      } else if (name.means(Column.LAYER) && values.isMeasurement()) {
        sheet.remarks.warn(
            start
                + " looks like a weight; use it with "
                + Cure.column(Column.WEIGHT, column)
                + end);
      } else if (values.isText()
          && DRESSED_NUMBER.matcher(values.distinct().iterator().next()).matches()) {
        sheet.remarks.warn(
            start
                + " holds amounts such as "
                + Quoting.quote(values.distinct().iterator().next())
                + "; save them as plain numbers"
                + end);
      }
    }
  }

  private String sparse(int column) {
    return sheet.label(column)
        + " was ignored, but has numbers in some rows; make it the weight with "
        + Cure.column(Column.WEIGHT, column).and(Cure.MISSING.is("one"))
        + " or "
        + Cure.SKIP_MISSING.flags()
        + ", or use "
        + Cure.IGNORE_WEIGHTS;
  }
}

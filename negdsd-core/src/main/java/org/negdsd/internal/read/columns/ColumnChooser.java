package org.negdsd.internal.read.columns;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.advice.Formulas;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.Columns;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.Remarks;
import org.negdsd.internal.read.Roles;
import org.negdsd.internal.read.Signs;
import org.negdsd.internal.read.table.ColumnName;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.table.Values;
import org.negdsd.internal.read.text.Numbers;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeTable.Kind;

/**
 * Decides which column means what: by the user's choice, then by what the format fixes, then by the
 * evidence of names and values. A clear case is read, a doubtful one is read by name or position
 * with a warning, and a hopeless one is refused.
 */
public final class ColumnChooser {
  private static final int MAX_LISTED = 4;

  private final Worksheet sheet;

  private ColumnChooser(Worksheet sheet) {
    this.sheet = sheet;
  }

  public static Columns choose(Table table, Kind kind, ReadOptions options, Remarks remarks) {
    return new ColumnChooser(new Worksheet(table, options, remarks)).choose(kind);
  }

  private Columns choose(Kind kind) {
    takeChoices(kind);
    sheet
        .table
        .fixed()
        .forEach(
            (role, column) -> {
              if (Roles.of(kind).contains(role)
                  && column < sheet.table.width()
                  && !sheet.isTaken(column)) {
                sheet.taken.putIfAbsent(role, column);
              }
            });
    sheet.table.inert().forEach(sheet::reserve);
    boolean acting = sheet.options.events && new ActorChooser(sheet).choose();
    if (!acting) {
      new EndsChooser(sheet).choose();
    }
    TimeChooser times = new TimeChooser(sheet);
    Columns.Time needed = times.areNeeded() ? times.require() : null;
    ShapeDoubts.raise(sheet);
    Sides.doubt(sheet);
    Signs signs = Signs.NONE;
    switch (kind) {
      case SIGNED -> signs = new SignChooser(sheet).chooseWithWeight();
      case UNCERTAIN -> chooseDistribution();
      case MULTILAYER -> {
        chooseLayer();
        new WeightChooser(sheet, kind).choose();
      }
    }
    DerivedWeights.doubtRowCounts(sheet);
    int relation = kind == Kind.SIGNED ? relation() : -1;
    doubtFormulas();
    noteIgnored();
    Assumptions.state(sheet, kind, signs, acting);
    Columns.Time time = needed == null ? times.find() : needed;
    if (needed != null) {
      sheet.taken.put(Column.TIME, needed.column());
    }
    return new Columns(
        Collections.unmodifiableMap(sheet.taken),
        sheet.sign,
        relation,
        signs,
        List.copyOf(sheet.watches),
        isPerMille(),
        floatIds(),
        time,
        listsPayments());
  }

  private void takeChoices(Kind kind) {
    ReadOptions options = sheet.options;
    options.columns.forEach(
        (role, choice) -> {
          if (role == Column.LAYER && kind == Kind.SIGNED) {
            return;
          }
          if (role == Column.TIME) {
            sheet.time = chosen(Roles.word(role), choice, true, -1);
            return;
          }
          boolean ignored =
              options.ignoreWeights && (role == Column.WEIGHT || role == Column.REWARD);
          sheet.taken.put(
              role,
              chosen(Roles.word(role), choice, Roles.of(kind).contains(role) && !ignored, -1));
        });
    if (options.signColumn != null) {
      sheet.sign =
          chosen(
              Roles.SIGN,
              options.signColumn,
              kind == Kind.SIGNED,
              sheet.taken.getOrDefault(Column.WEIGHT, -1));
    }
    String layer = options.columns.get(Column.LAYER);
    if (layer != null && kind == Kind.SIGNED) {
      sheet.reserve(find(layer));
    }
    if (!options.negativeValues.isEmpty() && kind != Kind.SIGNED) {
      throw new Refusal("negative values were named, but only a signed graph has a use for them");
    }
  }

  /**
   * The column that the user has chosen. Of those that are taken, it may only be the shared one.
   */
  private int chosen(String meaning, String choice, boolean used, int shared) {
    if (!used) {
      throw new Refusal("a " + meaning + " column was chosen, but this read has no use for one");
    }
    int column = find(choice);
    if (sheet.isTaken(column) && column != shared) {
      throw new Refusal("one column was chosen for two meanings");
    }
    return column;
  }

  private int find(String choice) {
    int column = Table.find(choice, sheet.table.header(), sheet.table.width());
    if (column >= 0) {
      return column;
    }
    throw new Refusal("there is no column " + Quoting.quote(choice) + "; " + sheet.present());
  }

  /** A signed graph adds its layers up, but each of them may list its edges in both directions. */
  private int relation() {
    String choice = sheet.options.columns.get(Column.LAYER);
    if (choice != null) {
      return find(choice);
    }

    List<Integer> named =
        sheet.open(
            column ->
                sheet.name(column).namesRelations()
                    && !sheet.isDirection(column)
                    && !sheet.values(column).isBlank());
    List<Integer> words =
        sheet.open(
            column ->
                sheet.values(column).isText()
                    && !sheet.isTime(column)
                    && !sheet.isDirection(column)
                    && 2 * sheet.values(column).variety() <= sheet.values(column).filled());
    return sheet
        .table
        .fixed()
        .getOrDefault(
            Column.LAYER, !named.isEmpty() ? named.get(0) : words.size() == 1 ? words.get(0) : -1);
  }

  /** Nobody lists a payment twice, so one that comes back is another payment. */
  private boolean listsPayments() {
    return Stream.of(Column.SOURCE, Column.TARGET)
            .allMatch(end -> sheet.name(sheet.place(end)).isPartyToPayment())
        || (sheet.has(Column.WEIGHT) && sheet.name(sheet.place(Column.WEIGHT)).isMoney());
  }

  /** A formula without a result may be the weight, unless another column is known to be. */
  private void doubtFormulas() {
    boolean settled =
        sheet.options.ignoreWeights
            || Roles.NUMBERS.stream()
                .anyMatch(
                    role ->
                        sheet.has(role)
                            && (sheet.options.columns.containsKey(role)
                                || sheet.name(sheet.place(role)).isUsual()));
    for (int column :
        sheet.options.sheet
            ? sheet.open(other -> !settled || sheet.name(other).isSign())
            : List.<Integer>of()) {
      sheet.values(column).distinct().stream()
          .filter(Formulas::isIn)
          .findFirst()
          .ifPresent(
              cell ->
                  sheet.remarks.warn(
                      sheet.label(column)
                          + " was ignored, but holds "
                          + cell
                          + "; "
                          + Formulas.CURE
                          + ", or confirm with "
                          + (sheet.has(Column.WEIGHT)
                              ? Cure.column(Column.WEIGHT, sheet.place(Column.WEIGHT))
                              : Cure.IGNORE_WEIGHTS)));
    }
  }

  private void chooseLayer() {
    sheet.takeOnly(Column.LAYER, sheet.open(column -> sheet.name(column).normal().equals("layer")));
    sheet.takeOnly(Column.LAYER, sheet.named(Column.LAYER));
    if (!sheet.has(Column.LAYER) && !sheet.hasHeader() && sheet.table.has(Table.Trait.FREE_FORM)) {
      chooseLayerByPlace();
    }
    List<Integer> words =
        sheet.open(
            column -> {
              ColumnName name = sheet.name(column);
              return !name.normal().isEmpty()
                  && !name.isRowId()
                  && !name.isPlainTime()
                  && !name.normal().equals("label")
                  && !name.means(Column.WEIGHT)
                  && !sheet.isDirection(column)
                  && !sheet.values(column).isNumeric();
            });
    List<Integer> kinds =
        words.stream()
            .filter(column -> !sheet.isTime(column) && !sheet.values(column).neverRepeats())
            .toList();
    sheet.takeOnly(Column.LAYER, words.size() > 1 && !kinds.isEmpty() ? kinds : words);
    sheet.require(Column.LAYER, List.of());
  }

  private void chooseLayerByPlace() {
    List<Integer> open = sheet.open();
    List<Integer> words =
        sheet.open(column -> sheet.values(column).isText() && !sheet.isTime(column));
    // A number before a word is the weight or the time, since a word cannot be.
    boolean wordFollows =
        open.size() > 1 && words.contains(open.get(1)) && !words.contains(open.get(0));
    boolean moved = !open.isEmpty() && open.get(0) < 2;
    sheet.require(
        Column.LAYER,
        !words.isEmpty() && (moved || (wordFollows && !sheet.options.ignoreWeights))
            ? words
            : open);
    int layer = sheet.place(Column.LAYER);
    Values values = sheet.values(layer);
    if (values.hasFraction() || values.suggestsId()) {
      sheet.remarks.warn(
          sheet.label(layer)
              + " was taken for the layer, but looks like a weight or an id; say which is the layer"
              + " with "
              + Cure.column(Column.LAYER));
    }
  }

  private void chooseDistribution() {
    ReadOptions options = sheet.options;
    boolean moments = sheet.has(Column.MEAN) || sheet.has(Column.VARIANCE);
    boolean chance = sheet.has(Column.PROBABILITY) || sheet.has(Column.REWARD);
    boolean namedMoments =
        !sheet.named(Column.MEAN).isEmpty() || !sheet.named(Column.VARIANCE).isEmpty();
    boolean namedChance = !sheet.named(Column.PROBABILITY).isEmpty();
    boolean unnamedPair =
        !sheet.hasHeader() && sheet.open().size() > 1 && sheet.table.has(Table.Trait.FREE_FORM);
    if (moments == chance && (moments || unnamedPair || (namedMoments && namedChance))) {
      throw new Refusal(
          "the numbers could be a probability and a reward, or a mean and a variance; choose one"
              + " pair with "
              + Cure.column(Column.PROBABILITY).flags()
              + " and "
              + Cure.column(Column.REWARD).flags()
              + ", or "
              + Cure.column(Column.MEAN).flags()
              + " and "
              + Cure.column(Column.VARIANCE));
    }
    if (moments || (!chance && namedMoments)) {
      for (Column role : List.of(Column.MEAN, Column.VARIANCE)) {
        sheet.takeOnly(role, sheet.named(role));
        sheet.require(role, List.of());
      }
      return;
    }
    sheet.takeOnly(Column.PROBABILITY, sheet.named(Column.PROBABILITY));
    if (!options.ignoreWeights) {
      sheet.takeOnly(Column.REWARD, sheet.named(Column.REWARD));
    }
    sheet.takeOnly(Column.PROBABILITY, new WeightChooser(sheet, Kind.UNCERTAIN).unnamed());
    sheet.require(Column.PROBABILITY, List.of());
    if (!options.ignoreWeights) {
      sheet.takeOnly(Column.REWARD, sheet.named(Column.WEIGHT));
    }
  }

  /** STRING's bulk files give their scores in thousandths. */
  private boolean isPerMille() {
    Integer column = sheet.taken.get(Column.PROBABILITY);
    if (column == null
        || !sheet.name(column).normal().equals("combinedscore")
        || !sheet.values(column).isCounts()
        || sheet.values(column).isZeroOrOne()) {
      return false;
    }
    sheet.remarks.note("divided STRING's scores by 1000");
    return true;
  }

  /** Pandas writes every id of a column as a float, once one of them has been missing. */
  private int floatIds() {
    if (sheet.table.has(Table.Trait.TYPED)) {
      return -1;
    }
    for (Column end : List.of(Column.SOURCE, Column.TARGET)) {
      int column = sheet.place(end);
      Set<String> ids = sheet.values(column).distinct();
      if (!ids.isEmpty()
          && ids.stream()
              .allMatch(
                  id -> id.endsWith(".0") && Numbers.isCount(id.substring(0, id.length() - 2)))
          && sheet
              .values(sheet.place(end == Column.SOURCE ? Column.TARGET : Column.SOURCE))
              .isCounts()) {
        sheet.remarks.note(
            "dropped the \".0\" from the ids in "
                + sheet.label(column)
                + ", to match the other end");
        return column;
      }
    }
    return -1;
  }

  private void noteIgnored() {
    List<Integer> ignored = sheet.open();
    sheet.table.inert().stream()
        .sorted()
        .filter(column -> !sheet.isTaken(column))
        .forEach(ignored::add);
    if (!ignored.isEmpty()) {
      sheet.remarks.note(
          "ignored "
              + ignored.stream()
                  .limit(MAX_LISTED)
                  .map(sheet::label)
                  .collect(Collectors.joining(", "))
              + (ignored.size() > MAX_LISTED
                  ? " and " + (ignored.size() - MAX_LISTED) + " more columns"
                  : ""));
    }
  }
}

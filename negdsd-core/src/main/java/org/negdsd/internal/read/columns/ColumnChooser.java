package org.negdsd.internal.read.columns;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.negdsd.internal.read.Cures;
import org.negdsd.internal.read.GraphKind;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.Remarks;
import org.negdsd.internal.read.Role;
import org.negdsd.internal.read.table.ColumnName;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.table.Values;
import org.negdsd.internal.read.text.Numbers;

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

  public static Columns choose(Table table, GraphKind kind, ReadOptions options, Remarks remarks) {
    return new ColumnChooser(new Worksheet(table, options, remarks)).choose(kind);
  }

  private Columns choose(GraphKind kind) {
    takeChoices(kind);
    sheet
        .table
        .fixed()
        .forEach(
            (role, column) -> {
              if (kind.uses(role)
                  && column < sheet.table.width()
                  && !sheet.taken.containsValue(column)) {
                sheet.taken.putIfAbsent(role, column);
              }
            });
    sheet.table.inert().forEach(sheet::reserve);
    new EndsChooser(sheet).choose();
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
    noteIgnored();
    return new Columns(
        Collections.unmodifiableMap(sheet.taken),
        signs,
        List.copyOf(sheet.watches),
        isPerMille(),
        floatIds());
  }

  private void takeChoices(GraphKind kind) {
    ReadOptions options = sheet.options;
    options.columns.forEach(
        (role, choice) -> {
          if (!kind.uses(role)
              || (options.ignoreWeights && (role == Role.WEIGHT || role == Role.REWARD))) {
            throw new Refusal(
                "a " + role.word() + " column was chosen, but this read has no use for one");
          }
          int column = find(choice);
          boolean ownSign =
              role == Role.SIGN && Objects.equals(sheet.taken.get(Role.WEIGHT), column);
          if (sheet.taken.containsValue(column) && !ownSign) {
            throw new Refusal("one column was chosen for two meanings");
          }
          sheet.taken.put(role, column);
        });
    if (!options.negativeValues.isEmpty() && !kind.uses(Role.SIGN)) {
      throw new Refusal("negative values were named, but only a signed graph has a use for them");
    }
  }

  private int find(String choice) {
    int exact = sheet.table.header().indexOf(choice);
    if (exact >= 0) {
      return exact;
    }
    String normal = new ColumnName(choice).normal();
    for (int column = 0; column < sheet.table.header().size(); column++) {
      if (!sheet.table.name(column).isEmpty() && sheet.name(column).normal().equals(normal)) {
        return column;
      }
    }
    if (Numbers.isCount(choice)
        && Long.parseLong(choice) >= 1
        && Long.parseLong(choice) <= sheet.table.width()) {
      return Integer.parseInt(choice) - 1;
    }
    throw new Refusal("there is no column " + Refusal.quote(choice) + "; " + sheet.present());
  }

  private void chooseLayer() {
    sheet.takeOnly(Role.LAYER, sheet.open(column -> sheet.name(column).normal().equals("layer")));
    sheet.takeOnly(Role.LAYER, sheet.named(Role.LAYER));
    if (!sheet.has(Role.LAYER) && !sheet.hasHeader() && sheet.table.has(Table.Trait.FREE_FORM)) {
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
                  && !name.means(Role.WEIGHT)
                  && !sheet.isDirection(column)
                  && !sheet.values(column).isNumeric();
            });
    List<Integer> kinds =
        words.stream()
            .filter(column -> !sheet.isTime(column) && !sheet.values(column).neverRepeats())
            .toList();
    sheet.takeOnly(Role.LAYER, words.size() > 1 && !kinds.isEmpty() ? kinds : words);
    sheet.require(Role.LAYER, List.of());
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
        Role.LAYER,
        !words.isEmpty() && (moved || (wordFollows && !sheet.options.ignoreWeights))
            ? words
            : open);
    int layer = sheet.place(Role.LAYER);
    Values values = sheet.values(layer);
    if (values.hasFraction() || values.suggestsId()) {
      sheet.remarks.warn(
          sheet.label(layer)
              + " was taken for the layer, but looks like a weight or an id; say which is the layer"
              + " with "
              + Cures.column(Role.LAYER));
    }
  }

  private void chooseDistribution() {
    ReadOptions options = sheet.options;
    boolean moments = sheet.has(Role.MEAN) || sheet.has(Role.VARIANCE);
    boolean chance = sheet.has(Role.PROBABILITY) || sheet.has(Role.REWARD);
    boolean namedMoments =
        !sheet.named(Role.MEAN).isEmpty() || !sheet.named(Role.VARIANCE).isEmpty();
    boolean namedChance = !sheet.named(Role.PROBABILITY).isEmpty();
    boolean unnamedPair =
        !sheet.hasHeader() && sheet.open().size() > 1 && sheet.table.has(Table.Trait.FREE_FORM);
    if (moments == chance && (moments || unnamedPair || (namedMoments && namedChance))) {
      throw new Refusal(
          "the numbers could be a probability and a reward, or a mean and a variance; choose one"
              + " pair with --probability-column and --reward-column, or --mean-column and "
              + Cures.column(Role.VARIANCE));
    }
    if (moments || (!chance && namedMoments)) {
      for (Role role : List.of(Role.MEAN, Role.VARIANCE)) {
        sheet.takeOnly(role, sheet.named(role));
        sheet.require(role, List.of());
      }
      return;
    }
    sheet.takeOnly(Role.PROBABILITY, sheet.named(Role.PROBABILITY));
    if (!options.ignoreWeights) {
      sheet.takeOnly(Role.REWARD, sheet.named(Role.REWARD));
    }
    sheet.takeOnly(Role.PROBABILITY, new WeightChooser(sheet, GraphKind.UNCERTAIN).unnamed());
    sheet.require(Role.PROBABILITY, List.of());
    if (!options.ignoreWeights) {
      sheet.takeOnly(Role.REWARD, sheet.named(Role.WEIGHT));
    }
  }

  /** STRING's bulk files give their scores in thousandths. */
  private boolean isPerMille() {
    Integer column = sheet.taken.get(Role.PROBABILITY);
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
    for (Role end : List.of(Role.SOURCE, Role.TARGET)) {
      int column = sheet.place(end);
      Set<String> ids = sheet.values(column).distinct();
      if (!ids.isEmpty()
          && ids.stream()
              .allMatch(
                  id -> id.endsWith(".0") && Numbers.isCount(id.substring(0, id.length() - 2)))
          && sheet.values(sheet.place(end == Role.SOURCE ? Role.TARGET : Role.SOURCE)).isCounts()) {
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
        .filter(column -> !sheet.taken.containsValue(column))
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

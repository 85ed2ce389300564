package org.negdsd.io;

import static java.util.Objects.requireNonNull;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.negdsd.internal.read.Refusal;

/** Decides which column means what: by the user's choice, then by name, then by place. */
final class ColumnChooser {
  private final Layout layout;
  private final Options options;
  private final Map<Column, Integer> chosen;

  ColumnChooser(Layout layout, Options options) {
    this.layout = layout;
    this.options = options;
    this.chosen = layout.columns;
  }

  void choose(EdgeTable.Kind kind) {
    takeChoices(kind);
    for (Column end : List.of(Column.SOURCE, Column.TARGET)) {
      byName(end, end);
    }
    for (Column end : List.of(Column.SOURCE, Column.TARGET)) {
      require(
          end,
          open().stream()
              .filter(
                  column ->
                      layout.header.isEmpty()
                          || !(name(column).isEmpty() || Headers.isKnown(name(column))))
              .findFirst());
    }
    switch (kind) {
      case SIGNED -> chooseWeight(true);
      case UNCERTAIN -> chooseDistribution();
      case MULTILAYER -> {
        chooseLayer();
        chooseWeight(false);
      }
    }
    List<String> ignored = open().stream().map(layout::label).toList();
    if (!ignored.isEmpty()) {
      layout.notes.add(
          "ignored "
              + String.join(", ", ignored.subList(0, Math.min(4, ignored.size())))
              + (ignored.size() > 4 ? " and " + (ignored.size() - 4) + " more columns" : ""));
    }
  }

  private void takeChoices(EdgeTable.Kind kind) {
    Set<Column> usable =
        switch (kind) {
          case SIGNED -> EnumSet.range(Column.SOURCE, Column.WEIGHT);
          case MULTILAYER -> EnumSet.range(Column.SOURCE, Column.LAYER);
          case UNCERTAIN -> EnumSet.complementOf(EnumSet.of(Column.WEIGHT, Column.LAYER));
        };
    chosen.keySet().retainAll(usable);
    options.columns.forEach(
        (column, choice) -> {
          if (!usable.contains(column)
              || (options.ignoreWeights && (column == Column.WEIGHT || column == Column.REWARD))) {
            throw new Refusal(
                "a "
                    + Headers.word(column)
                    + " column was chosen, but this read has no use for one");
          }
          chosen.put(column, find(choice));
        });
    if (new HashSet<>(chosen.values()).size() < chosen.size()) {
      throw new Refusal("one column was chosen for two meanings");
    }
  }

  private int find(String choice) {
    int exact = layout.header.indexOf(choice);
    if (exact >= 0) {
      return exact;
    }
    for (int column = 0; column < layout.header.size(); column++) {
      if (!name(column).isEmpty() && Headers.normal(name(column)).equals(Headers.normal(choice))) {
        return column;
      }
    }
    if (Sample.isCount(choice)
        && Long.parseLong(choice) >= 1
        && Long.parseLong(choice) <= layout.width) {
      return Integer.parseInt(choice) - 1;
    }
    throw new Refusal("there is no column " + InputException.quote(choice) + "; " + present());
  }

  private String present() {
    return layout.header.isEmpty()
        ? "the rows have " + layout.width + " columns and no header"
        : "the columns are " + InputException.quote(String.join(", ", layout.header));
  }

  private String name(int column) {
    return column < layout.header.size() ? layout.header.get(column) : "";
  }

  private List<Integer> open() {
    return IntStream.range(0, layout.width)
        .filter(column -> !chosen.containsValue(column))
        .boxed()
        .toList();
  }

  private static String choice(Column column) {
    return Refusal.option(Headers.word(column) + "-column", "column");
  }

  private void require(Column column, Optional<Integer> fallback) {
    if (!chosen.containsKey(column)) {
      chosen.put(
          column,
          fallback.orElseThrow(
              () ->
                  new Refusal(
                      "found no "
                          + Headers.word(column)
                          + " column; "
                          + present()
                          + "; choose one with "
                          + choice(column))));
    }
  }

  /** Takes the one open column whose name means {@code meaning}, and uses it as {@code use}. */
  private void byName(Column use, Column meaning) {
    takeOnly(
        use,
        open().stream()
            .filter(column -> Headers.means(name(column), meaning) && !isDirection(column))
            .toList());
  }

  private void takeOnly(Column use, List<Integer> candidates) {
    if (chosen.containsKey(use) || candidates.isEmpty()) {
      return;
    }
    if (candidates.size() > 1) {
      throw new Refusal(
          "the "
              + Headers.word(use)
              + " could be "
              + layout.label(candidates.get(0))
              + " or "
              + layout.label(candidates.get(1))
              + "; choose with "
              + choice(use)
              + (use == Column.WEIGHT
                  ? ", or use " + Refusal.option("ignore-weights", "ignoreWeights")
                  : ""));
    }
    chosen.put(use, candidates.get(0));
  }

  /** Gephi's Type column says Directed or Undirected. */
  private boolean isDirection(int column) {
    return !layout.body.isEmpty()
        && layout.body.stream()
            .allMatch(row -> row.cell(column).matches("(?i)(un)?directed|mixed"));
  }

  /** The columns that could hold an unnamed number: without a header, just the next one. */
  private List<Integer> unnamedNumbers() {
    if (layout.header.isEmpty()) {
      return open().stream().limit(1).toList();
    }
    return open().stream()
        .filter(
            column ->
                !Headers.isBystander(name(column))
                    && !Headers.means(name(column), Column.LAYER)
                    && Sample.isNumeric(layout.body, column))
        .toList();
  }

  private void chooseWeight(boolean orProbability) {
    if (options.ignoreWeights) {
      chosen.remove(Column.WEIGHT);
      return;
    }
    byName(Column.WEIGHT, Column.WEIGHT);
    if (orProbability
        && open().stream().noneMatch(column -> Headers.means(name(column), Column.REWARD))) {
      byName(Column.WEIGHT, Column.PROBABILITY);
    }
    if (layout.format != EdgeTable.Format.MULTIPLEX) {
      takeOnly(Column.WEIGHT, unnamedNumbers());
    }
  }

  private void chooseLayer() {
    takeOnly(
        Column.LAYER,
        open().stream().filter(column -> Headers.normal(name(column)).equals("layer")).toList());
    byName(Column.LAYER, Column.LAYER);
    if (layout.format == EdgeTable.Format.TABLE && layout.header.isEmpty()) {
      require(Column.LAYER, open().stream().findFirst());
    }
    takeOnly(
        Column.LAYER,
        open().stream()
            .filter(
                column ->
                    !Headers.isBystander(name(column))
                        && !isDirection(column)
                        && !Headers.means(name(column), Column.WEIGHT)
                        && !Sample.isNumeric(layout.body, column))
            .toList());
    require(Column.LAYER, Optional.empty());
  }

  private void chooseDistribution() {
    boolean moments = chosen.containsKey(Column.MEAN) || chosen.containsKey(Column.VARIANCE);
    boolean chance = chosen.containsKey(Column.PROBABILITY) || chosen.containsKey(Column.REWARD);
    boolean namedMoments =
        layout.header.stream()
            .anyMatch(
                name -> Headers.means(name, Column.MEAN) || Headers.means(name, Column.VARIANCE));
    boolean namedChance =
        layout.header.stream().anyMatch(name -> Headers.means(name, Column.PROBABILITY));
    boolean unnamedPair =
        layout.header.isEmpty() && open().size() > 1 && layout.format == EdgeTable.Format.TABLE;
    if (moments == chance && (moments || unnamedPair || (namedMoments && namedChance))) {
      throw new Refusal(
          "the numbers could be a probability and a reward, or a mean and a variance; choose one"
              + " pair with --probability-column and --reward-column, or --mean-column and "
              + choice(Column.VARIANCE));
    }
    if (moments || (!chance && namedMoments)) {
      for (Column column : List.of(Column.MEAN, Column.VARIANCE)) {
        byName(column, column);
        require(column, Optional.empty());
      }
      return;
    }
    byName(Column.PROBABILITY, Column.PROBABILITY);
    if (!options.ignoreWeights) {
      byName(Column.REWARD, Column.REWARD);
    }
    takeOnly(Column.PROBABILITY, unnamedNumbers());
    require(Column.PROBABILITY, Optional.empty());
    if (!options.ignoreWeights) {
      byName(Column.REWARD, Column.WEIGHT);
    }
    int probability = requireNonNull(chosen.get(Column.PROBABILITY));
    layout.perMille =
        Headers.normal(name(probability)).equals(Headers.STRING_SCORE)
            && layout.body.stream().allMatch(row -> Sample.isCount(row.cell(probability)))
            && layout.body.stream().anyMatch(row -> Long.parseLong(row.cell(probability)) > 1);
    if (layout.perMille) {
      layout.notes.add("divided STRING's scores by 1000");
    }
  }
}

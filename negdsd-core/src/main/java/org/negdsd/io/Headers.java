package org.negdsd.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.text.Fields;
import org.negdsd.internal.read.text.Numbers;

/** The usual names of columns, and finding the row that holds them. */
final class Headers {
  static final int MAX_TITLE = 12;
  static final String STRING_SCORE = "combinedscore";

  private static final ImmutableMap<Column, ImmutableSet<String>> NAMES =
      ImmutableMap.of(
          Column.SOURCE,
              words(
                  "source from src u node1 protein1 gene1 vertex1 user1 id1 nodea proteina genea"
                      + " interactora fromnodeid fromnode fromid sourceid sourcenode"
                      + " preferrednamea"),
          Column.TARGET,
              words(
                  "target to dst dest destination v node2 protein2 gene2 vertex2 user2 id2 nodeb"
                      + " proteinb geneb interactorb tonodeid tonode toid targetid targetnode"
                      + " preferrednameb"),
          Column.WEIGHT, words("weight weights sign rating edgeweight"),
          Column.LAYER, words("layer type interaction relation layerid edgetype interactiontype"),
          Column.PROBABILITY, words("probability prob score confidence " + STRING_SCORE),
          Column.REWARD, words("reward"),
          Column.MEAN, words("mean expectedreward"),
          Column.VARIANCE, words("variance var"));

  /** Columns of numbers that are never a weight. */
  private static final ImmutableSet<String> BYSTANDERS =
      words("id edgeid key index unnamed0 label time timestamp timeset date year start end");

  private Headers() {}

  private static ImmutableSet<String> words(String list) {
    return ImmutableSet.copyOf(Splitter.on(' ').split(list));
  }

  static String word(Column column) {
    return column.name().toLowerCase(Locale.ROOT);
  }

  static String normal(String name) {
    StringBuilder normal = new StringBuilder();
    name.codePoints()
        .filter(Character::isLetterOrDigit)
        .map(Character::toLowerCase)
        .forEach(normal::appendCodePoint);
    return normal.toString();
  }

  static boolean means(String name, Column column) {
    return requireNonNull(NAMES.get(column)).contains(normal(name));
  }

  static boolean isKnown(String name) {
    return Arrays.stream(Column.values()).anyMatch(column -> means(name, column));
  }

  static boolean isBystander(String name) {
    return name.isEmpty() || BYSTANDERS.contains(normal(name));
  }

  static boolean namesBothEnds(List<String> cells, Options options) {
    return Stream.of(Column.SOURCE, Column.TARGET)
        .allMatch(
            column ->
                cells.stream()
                    .anyMatch(
                        cell ->
                            means(cell, column) || isChosen(cell, options.columns.get(column))));
  }

  private static boolean isChosen(String cell, @Nullable String choice) {
    return choice != null
        && !Sample.isCount(choice)
        && !cell.isEmpty()
        && normal(cell).equals(normal(choice));
  }

  /** Finds the header and any title above it, and moves the body past them. */
  static void detect(Layout layout, Sample sample, Options options) {
    List<Sample.Row> rows = layout.body;
    if (rows.isEmpty() || Boolean.FALSE.equals(options.header)) {
      return;
    }
    for (int i = 0; i < Math.min(MAX_TITLE, rows.size()); i++) {
      if (namesBothEnds(rows.get(i).cells(), options)
          && (options.header != null || !looksLikeAnEdge(rows, i))) {
        take(layout, i);
        return;
      }
    }
    if (options.header == null && takeFromComment(layout, sample, options)) {
      return;
    }
    int title = 0;
    while (title < Math.min(MAX_TITLE, rows.size() - 1)
        && rows.get(title).filled() == 1
        && !Sample.isCount(rows.get(title).cell(0))) {
      title++;
    }
    Sample.Row first = rows.get(title);
    boolean named =
        options.columns.values().stream()
            .anyMatch(choice -> first.cells().stream().anyMatch(cell -> isChosen(cell, choice)));
    if (options.header != null || named || standsOut(rows, title)) {
      take(layout, title);
    } else if (rows.size() > 1 && !looksLikeAnEdge(rows, title)) {
      layout.notes.add("took the first row for an edge (--header makes it the column names)");
    }
  }

  private static void take(Layout layout, int index) {
    Sample.Row header = layout.body.get(index);
    List<Sample.Row> title = layout.body.subList(0, index);
    if (index > 0) {
      Sample.Row last = title.get(index - 1);
      if (last.filled() == header.filled() && last.nextLine() == header.line()) {
        throw new Refusal(
            "line "
                + header.line()
                + " looks like a header, but the line above it like an edge; settle it with "
                + Refusal.option("skip-lines", "skipLines")
                + " or "
                + Refusal.option("no-header", "header"));
      }
      layout.notes.add(
          "skipped the title "
              + InputException.quote(String.join(" ", title.get(0).cells()))
              + (index > 1 ? " and " + (index - 1) + " more lines" : ""));
    }
    layout.header = header.cells();
    layout.skip(index + 1);
    if (hasRowNumbers(layout)) {
      layout.header = ImmutableList.<String>builder().add("").addAll(header.cells()).build();
    }
  }

  /** R writes its row numbers in a first column that has no name. */
  private static boolean hasRowNumbers(Layout layout) {
    List<Sample.Row> rows = layout.body;
    return layout.delimiter != ','
        && !rows.isEmpty()
        && IntStream.range(0, rows.size())
            .allMatch(
                i ->
                    rows.get(i).width() == layout.header.size() + 1
                        && rows.get(i).cell(0).equals(Integer.toString(i + 1)));
  }

  /** SNAP and STRING put the header in the last comment. */
  private static boolean takeFromComment(Layout layout, Sample sample, Options options) {
    if (sample.comments.isEmpty()) {
      return false;
    }
    byte[] line =
        (sample.comments.get(sample.comments.size() - 1).substring(1) + "\n").getBytes(UTF_8);
    Fields fields = new Fields(layout.delimiter, "");
    fields.split(line, 0, line.length);
    List<String> cells = fields.texts();
    int width = Sample.usualWidth(layout.body);
    boolean fits =
        namesBothEnds(cells, options)
            && (cells.size() == width || (layout.delimiter != ' ' && cells.size() > width));
    if (fits) {
      layout.header = cells;
    }
    return fits;
  }

  /** Vertices can be called "source" or "node1" too. */
  private static boolean looksLikeAnEdge(List<Sample.Row> rows, int index) {
    Sample.Row row = rows.get(index);
    return row.cells().stream().anyMatch(Numbers::isNumber) || recurs(rows, index);
  }

  private static boolean recurs(List<Sample.Row> rows, int index) {
    Sample.Row row = rows.get(index);
    return rows.stream()
        .skip(index + 1L)
        .filter(other -> !other.cells().equals(row.cells()))
        .anyMatch(
            other ->
                Stream.of(0, 1)
                    .map(other::cell)
                    .anyMatch(
                        name ->
                            !name.isEmpty()
                                && (name.equals(row.cell(0)) || name.equals(row.cell(1)))));
  }

  /** Whether the row has words where the rows below have numbers, or names a known column. */
  private static boolean standsOut(List<Sample.Row> rows, int index) {
    Sample.Row row = rows.get(index);
    List<Sample.Row> below = rows.subList(index + 1, rows.size());
    boolean unnumbered =
        row.cells().stream().anyMatch(cell -> cell.matches("(?i)nan|na|n/a|null|none|#.*"));
    if (row.width() < 2 || unnumbered || looksLikeAnEdge(rows, index)) {
      return false;
    }
    return IntStream.range(0, row.width())
            .anyMatch(column -> !row.cell(column).isEmpty() && Sample.isNumeric(below, column))
        || row.cells().stream()
            .skip(2)
            .anyMatch(
                cell ->
                    isKnown(cell)
                        && below.stream().noneMatch(other -> other.cells().contains(cell)));
  }
}

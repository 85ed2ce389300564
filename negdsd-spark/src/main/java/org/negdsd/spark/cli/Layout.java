package org.negdsd.spark.cli;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeRows;
import org.negdsd.io.EdgeTable;
import org.negdsd.io.ReadReport;

/**
 * What the columns of a source mean. The library's own reader chooses them from the first rows, so
 * that a file is the same graph here as in one JVM.
 *
 * @param positions of the columns that are read
 */
record Layout(Map<Column, Integer> positions, List<String> notes, List<String> warnings) {
  /** The two readers trim names in different ways, which {@link EdgeList} looks for in all rows. */
  private static final CharMatcher BLANK =
      CharMatcher.whitespace().or(CharMatcher.javaIsoControl());

  static Layout of(
      Source source, String name, EdgeTable.Kind kind, UnaryOperator<EdgeTable> options)
      throws IOException {
    checkArgument(!source.sample().isEmpty(), "%s has no rows", name);
    // The first line of a text goes in as a row, for the reader to tell whether it is a header.
    EdgeTable table =
        source.isText()
            ? EdgeTable.from(
                List.of(),
                Stream.concat(Stream.of(source.header()), source.sample().stream()),
                name)
            : EdgeTable.from(source.header(), source.sample().stream(), name);
    EdgeRows rows = options.apply(table.repeats(EdgeTable.Repeats.SUM).keepLoops()).readRows(kind);
    ReadReport report = rows.report();
    checkArgument(
        rows.size() == source.sample().size() && report.columns().containsKey(Column.SOURCE),
        "%s does not look like a header followed by a row for each edge. Remove any title or empty"
            + " cells, or confirm the header with --header",
        name);
    Map<Column, Integer> positions = new EnumMap<>(Column.class);
    report
        .columns()
        .forEach(
            (column, label) -> {
              int position =
                  IntStream.range(0, source.header().size())
                      .filter(
                          at ->
                              isLabelOf(label, source, at)
                                  && holdsWhatWasRead(source, at, rows, column))
                      .findFirst()
                      .orElseThrow(
                          () ->
                              new IllegalArgumentException(
                                  name
                                      + ": the column "
                                      + label
                                      + " needs more than Spark's plain reading, as decimal commas,"
                                      + " words for numbers or a column of signs do; convert the"
                                      + " table, or give the Java API an expression"));
              positions.put(column, position);
            });
    checkArgument(
        positions.containsKey(Column.WEIGHT) || rows.numbers(Column.WEIGHT).isEmpty(),
        "%s has a column of signs, which Spark does not read; convert the table, or give the Java"
            + " API an expression",
        name);
    String scope =
        source.sample().size() < Source.SAMPLE_ROWS
            ? ""
            : "in the first " + Source.SAMPLE_ROWS + " rows: ";
    List<String> notes =
        new ArrayList<>(
            List.of(
                report.columns().entrySet().stream()
                    .map(taken -> word(taken.getKey()) + " = " + taken.getValue())
                    .collect(Collectors.joining(", "))));
    report.notes().forEach(note -> notes.add(scope + note));
    return new Layout(
        positions, notes, report.warnings().stream().map(warning -> scope + warning).toList());
  }

  /** The name by which the queries know a column. */
  static String word(Column column) {
    return switch (column) {
      case SOURCE -> "src";
      case TARGET -> "dst";
      default -> column.name().toLowerCase(Locale.ROOT);
    };
  }

  /** A report quotes a name, and cuts a long one short. */
  private static boolean isLabelOf(String label, Source source, int position) {
    String quoted = '"' + source.header().get(position).strip() + '"';
    return label.equals("column " + (position + 1))
        || quoted.startsWith(label.replaceFirst("\\.\\.\\.\"$", ""));
  }

  private static boolean holdsWhatWasRead(
      Source source, int position, EdgeRows rows, Column column) {
    return IntStream.range(0, rows.size())
        .allMatch(
            row -> {
              Object cell = source.sample().get(row).get(position);
              String text = BLANK.removeFrom(String.valueOf(cell));
              return switch (column) {
                case SOURCE ->
                    !source.isText()
                        || text.equals(BLANK.removeFrom(rows.vertices().get(rows.source(row))));
                case TARGET ->
                    !source.isText()
                        || text.equals(BLANK.removeFrom(rows.vertices().get(rows.target(row))));
                case LAYER ->
                    !source.isText()
                        || text.equals(BLANK.removeFrom(rows.layers().get(rows.layer(row))));
                default -> isNumber(cell, rows.numbers(column).orElseThrow().applyAsDouble(row));
              };
            });
  }

  private static boolean isNumber(@Nullable Object cell, double read) {
    Double plain = Doubles.tryParse(String.valueOf(cell));
    return Double.isInfinite(read)
        || (plain != null && plain == read)
        || (cell instanceof Number number && number.doubleValue() == read);
  }
}

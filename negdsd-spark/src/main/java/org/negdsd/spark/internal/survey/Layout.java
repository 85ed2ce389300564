package org.negdsd.spark.internal.survey;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.negdsd.internal.time.Window;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeRows;
import org.negdsd.io.EdgeTable;
import org.negdsd.io.InputException;
import org.negdsd.io.ReadReport;
import org.negdsd.spark.internal.source.Source;

/**
 * What the columns of a source mean. The library's own reader says so from the first rows, and then
 * judges the odd rows that the cluster finds, so that a table is the same graph here as in one JVM.
 */
final class Layout {
  private static final Pattern PLACE = Pattern.compile(", (?:line|row) (\\d+):");

  private final Source source;
  private final String name;
  private final EdgeTable.Kind kind;
  private final UnaryOperator<EdgeTable> options;
  private final ReadReport report;

  Layout(Source source, String name, EdgeTable.Kind kind, UnaryOperator<EdgeTable> options)
      throws IOException {
    checkArgument(!source.sample().isEmpty(), "%s has no rows", name);
    this.source = source;
    this.name = name;
    this.kind = kind;
    this.options = options;
    EdgeRows rows = read(List.of());
    report = rows.report();
    checkArgument(
        report.format().matches("tab-separated table|rows")
            && rows.size() == source.sample().size(),
        "%s does not look like a header followed by a row for each edge. Remove any title or empty"
            + " cells, or confirm the header with --header",
        name);
  }

  /** The first rows, and these after them. */
  private EdgeRows read(List<List<Object>> later) throws IOException {
    List<List<Object>> rows = Stream.concat(source.sample().stream(), later.stream()).toList();
    try {
      return options
          .apply(source.table(rows, name).repeats(EdgeTable.Repeats.SUM).keepLoops())
          .readRows(kind);
    } catch (InputException refused) {
      // The reader has counted only the rows that it was shown.
      throw new IllegalArgumentException(
          later.isEmpty()
              ? refused.getMessage()
              : PLACE
                  .matcher(String.valueOf(refused.getMessage()))
                  .replaceFirst(", in a later row:"),
          refused);
    }
  }

  /** The name by which the queries know a column. */
  static String word(Column column) {
    return switch (column) {
      case SOURCE -> "src";
      case TARGET -> "dst";
      default -> column.name().toLowerCase(Locale.ROOT);
    };
  }

  /** The positions of the columns that are read, from 0. A signed graph may have a layer too. */
  Map<Column, Integer> positions() {
    return Maps.transformValues(report.columnNumbers(), number -> number - 1);
  }

  int position(Column role) {
    return positions().getOrDefault(role, -1);
  }

  boolean keepsLayers() {
    return kind == EdgeTable.Kind.MULTILAYER;
  }

  List<Integer> signPositions() {
    return report.signColumnNumbers().stream().map(number -> number - 1).toList();
  }

  /** Of a date and any time of day, or none. */
  List<Integer> timePositions() {
    return timePositions(report);
  }

  private static List<Integer> timePositions(ReadReport read) {
    return read.timeColumnNumbers().stream().map(number -> number - 1).toList();
  }

  /** As {@link #timePositions}, but guesses or refuses where no column is plainly the time. */
  List<Integer> requireTimes(List<String> assumptions) throws IOException {
    try {
      ReadReport timed =
          options
              .apply(source.table(source.sample(), name))
              .between(Window.ALL.from(), Window.ALL.until())
              .readRows(kind)
              .report();
      timed.assumptions().stream()
          .filter(text -> text.contains("--time-column"))
          .forEach(assumptions::add);
      return timePositions(timed);
    } catch (InputException refused) {
      // Later rows may tell what these leave open, such as whether the day comes first.
      checkArgument(!timePositions().isEmpty(), "%s", refused.getMessage());
      return timePositions();
    }
  }

  /** Whether the reader takes a row and its exact reverse for two events. */
  boolean listsPayments() throws IOException {
    List<Object> there = new ArrayList<>(source.sample().get(0));
    there.set(position(Column.SOURCE), "1");
    there.set(position(Column.TARGET), "2");
    List<Object> back = new ArrayList<>(there);
    Collections.swap(back, position(Column.SOURCE), position(Column.TARGET));
    EdgeTable pair = options.apply(source.table(List.of(there, back), name));
    for (Map.Entry<Column, Integer> taken : report.columnNumbers().entrySet()) {
      pair = pair.column(taken.getKey(), taken.getValue());
    }
    try {
      return pair.readRows(kind).size() == 2;
    } catch (InputException tooFewRowsToChooseFrom) {
      return false;
    }
  }

  List<String> assumptions() {
    return report.assumptions();
  }

  List<Map<Column, String>> firstEdges() {
    return report.firstEdges();
  }

  /** Whether the reader drops the ".0" that pandas puts on the ids of this end. */
  boolean dropsPointZero(Column end) {
    String cell = source.text(source.sample().get(0).get(position(end)));
    return source.isText(position(end)) && cell.equals(report.firstEdges().get(0).get(end) + ".0");
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    notes.add(
        report.columns().entrySet().stream()
            .map(taken -> word(taken.getKey()) + " = " + taken.getValue())
            .collect(Collectors.joining(", ")));
    report.notes().forEach(note -> notes.add(scope() + note));
    return notes;
  }

  private String scope() {
    return source.sampleIsWhole() ? "" : "in the first " + Source.SAMPLE_ROWS + " rows: ";
  }

  /** The doubts about the first rows and these later ones. A row that cannot be read is refused. */
  List<String> warnings(List<List<Object>> later) throws IOException {
    List<String> all = source.sampleIsWhole() ? report.warnings() : read(later).report().warnings();
    return Stream.concat(
            report.warnings().stream().map(warning -> scope() + warning),
            all.stream().filter(warning -> !report.warnings().contains(warning)))
        .toList();
  }

  /** Whether the reader would doubt a name that stands at both ends, as of users and items. */
  boolean doubtsSharedNames() throws IOException {
    List<Object> loop = new ArrayList<>(source.sample().get(0));
    loop.set(position(Column.TARGET), loop.get(position(Column.SOURCE)));
    return !source.sampleIsWhole()
        && !isAboutSides(report.warnings())
        && isAboutSides(read(List.of(loop)).report().warnings());
  }

  private static boolean isAboutSides(List<String> warnings) {
    return warnings.stream().anyMatch(warning -> warning.contains("--no-bipartite"));
  }

  /** The sign that the reader gives each of these rows: 1, 0 or −1. */
  double[] signs(List<List<Object>> rows) throws IOException {
    int weight = position(Column.WEIGHT);
    List<List<Object>> probes = new ArrayList<>();
    for (List<Object> row : rows) {
      List<Object> probe = new ArrayList<>(row);
      if (weight >= 0 && !signPositions().contains(weight)) {
        probe.set(weight, "1");
      }
      probes.add(probe);
    }
    EdgeRows read = read(probes);
    checkArgument(
        read.report().columnNumbers().equals(report.columnNumbers())
            && read.report().signColumnNumbers().equals(report.signColumnNumbers()),
        "%s: say where the weights and their signs are with --weight-column and --sign-column",
        name);
    IntToDoubleFunction weights = read.numbers(Column.WEIGHT).orElseThrow();
    return IntStream.range(source.sample().size(), read.size())
        .mapToDouble(row -> Math.signum(weights.applyAsDouble(row)))
        .toArray();
  }

  /** Whether a probability of the first rows was divided by 1000, as STRING's are. */
  boolean isPerMille() {
    return report.notes().stream().anyMatch(note -> note.contains("by 1000"));
  }
}

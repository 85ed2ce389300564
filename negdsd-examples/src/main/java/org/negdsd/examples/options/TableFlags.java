package org.negdsd.examples.options;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ascii;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.negdsd.examples.options.Options.Value;
import org.negdsd.internal.time.Times;
import org.negdsd.internal.time.Window;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeTable;

/** The flags for reading a table that both command lines have. */
public final class TableFlags {
  public final Value<Boolean> strict;
  public final Value<Boolean> bipartite;
  public final Value<Boolean> keepLoops;
  private final Value<String> delimiter;
  private final Value<Boolean> ignoreWeights;
  private final Value<String> signColumn;
  private final Value<String[]> negativeValues;
  private final Value<String> timeFormat;
  private final Value<String> from;
  private final Value<String> until;
  private final Map<Column, Value<String>> columns = new EnumMap<>(Column.class);
  private final Options options;

  /** Declares the flags, with those for the columns that this kind of graph has. */
  public TableFlags(Options options, EdgeTable.Kind kind) {
    this.options = options;
    strict = options.flag("--strict", 49, "Refuse input that would get a warning.");
    delimiter = options.text("--delimiter", "CHAR", 52, "One character, or tab or space.");
    keepLoops =
        options.flag("--keep-loops", 59, "Keep edges from a vertex to itself, and warn of none.");
    bipartite =
        options.negatable(
            "--bipartite",
            59,
            "Whether sources and targets are different vertices, also where their names are"
                + " equal.");
    ignoreWeights =
        options.flag("--ignore-weights", 60, "Give every row the weight, or reward, 1.");
    column(Column.SOURCE, 61, "A column's name, or its number from 1.");
    column(Column.TARGET, 62, "Likewise.");
    List<Column> numbers =
        switch (kind) {
          case SIGNED -> List.of(Column.WEIGHT);
          case UNCERTAIN ->
              List.of(Column.PROBABILITY, Column.REWARD, Column.MEAN, Column.VARIANCE);
          case MULTILAYER -> List.of(Column.LAYER, Column.WEIGHT);
        };
    for (Column role : numbers) {
      column(role, 63 + numbers.indexOf(role), "Likewise.");
    }
    // For the other kinds these two are declared to no parser, and so are never given.
    Options signed = kind == EdgeTable.Kind.SIGNED ? options : new Options();
    signColumn =
        signed.text("--sign-column", "COL", 71, "Likewise; each weight takes its sign from it.");
    negativeValues =
        signed.single(
            "--negative-values",
            "A,B",
            String[].class,
            72,
            "The cells of the sign column that mean negative.",
            Options.Trait.SPLIT,
            Options.Trait.SHOWS_SYNTAX);
    if (kind == EdgeTable.Kind.SIGNED) {
      column(Column.LAYER, 73, "Layers are added up, but --repeats judges each of them alone.");
    }
    column(Column.TIME, 74, "The column of the times, by its name or number.");
    timeFormat =
        options.text(
            "--time-format",
            "PATTERN",
            75,
            "How times are written, such as dd/MM/yyyy, or a unit such as milliseconds.");
    from =
        options.text(
            "--from",
            "TIME",
            76,
            "Keep the rows from this date, such as 2024-03-01, or number on.");
    until =
        options.text(
            "--until", "TIME", 77, "Keep the rows before this one. Times without a zone are UTC.");
  }

  private void column(Column role, int place, String description) {
    String name = "--" + Ascii.toLowerCase(role.name()) + "-column";
    columns.put(role, options.text(name, "COL", place, description));
  }

  public boolean chooses(Column role) {
    return columns.containsKey(role) && columns.get(role).isGiven();
  }

  public boolean namesNegativeValues() {
    return negativeValues.isGiven();
  }

  /** The names and numbers of the columns that the flags choose. */
  public List<String> chosenColumns() {
    return Stream.concat(columns.values().stream(), Stream.of(signColumn))
        .flatMap(choice -> choice.given().stream())
        .toList();
  }

  public Optional<String> timeFormat() {
    return timeFormat.given();
  }

  /** The times to keep, if the flags limit them. */
  public Optional<Window> window() {
    return from.isGiven() || until.isGiven()
        ? Optional.of(
            new Window(
                bound(from, "--from", Window.ALL.from()),
                bound(until, "--until", Window.ALL.until())))
        : Optional.empty();
  }

  private double bound(Value<String> flag, String name, double open) {
    return flag.isGiven()
        ? new Times(timeFormat.given().orElse(null)).bound(name, flag.get())
        : open;
  }

  public Optional<Character> delimiter() {
    if (!delimiter.isGiven()) {
      return Optional.empty();
    }
    String name = delimiter.get();
    String plain = Map.of("tab", "\t", "\\t", "\t", "space", " ").getOrDefault(name, name);
    checkArgument(
        plain.length() == 1, "--delimiter takes one character, tab or space, but got %s", name);
    return Optional.of(plain.charAt(0));
  }

  /** The table with all that the flags say about what its columns mean. */
  public EdgeTable withColumns(EdgeTable plain) {
    EdgeTable table = ignoreWeights.or(false) ? plain.ignoreWeights() : plain;
    table = timeFormat.isGiven() ? table.timeFormat(timeFormat.get()) : table;
    table = signColumn.isGiven() ? table.signColumn(signColumn.get()) : table;
    table = negativeValues.isGiven() ? table.negativeValues(negativeValues.get()) : table;
    for (Map.Entry<Column, Value<String>> column : columns.entrySet()) {
      Value<String> choice = column.getValue();
      table = choice.isGiven() ? table.column(column.getKey(), choice.get()) : table;
    }
    return table;
  }
}

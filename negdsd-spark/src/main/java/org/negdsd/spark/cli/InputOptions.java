package org.negdsd.spark.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeTable;
import picocli.CommandLine.Option;

/** The options that say how to read a table. */
final class InputOptions {
  enum Repeats {
    AUTO,
    SUM
  }

  @Option(names = "--strict", description = "Refuse input that would get a warning.")
  boolean strict;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description = "One character, or tab or space.")
  @Nullable String delimiter;

  @Option(names = "--header", description = "The first line is a header, whatever it looks like.")
  boolean header;

  @Option(
      names = "--repeats",
      paramLabel = "RULE",
      description =
          "Repeated pairs: sum, or auto (default), which sums unless every edge is listed in both"
              + " directions.")
  Repeats repeats = Repeats.AUTO;

  @Option(
      names = "--bipartite",
      negatable = true,
      description =
          "Whether sources and targets are different vertices, also where their names are equal.")
  @Nullable Boolean bipartite;

  @Option(
      names = "--keep-loops",
      description = "Do not warn of loops that look like a matrix's diagonal.")
  boolean keepLoops;

  @Option(names = "--ignore-weights", description = "Give every row the weight, or reward, 1.")
  boolean ignoreWeights;

  /** Only a signed graph has these. */
  @Nullable String signColumn;

  String @Nullable [] negativeValues;

  private final Map<Column, String> columns = new EnumMap<>(Column.class);

  @Option(
      names = "--source-column",
      paramLabel = "COL",
      description = "A column's name, or its number from 1.")
  void source(String choice) {
    choose(Column.SOURCE, choice);
  }

  @Option(names = "--target-column", paramLabel = "COL", description = "Likewise.")
  void target(String choice) {
    choose(Column.TARGET, choice);
  }

  void choose(Column column, String choice) {
    columns.put(column, choice);
  }

  boolean guessesWeight() {
    return !columns.containsKey(Column.WEIGHT);
  }

  @Nullable String separator() {
    String separator =
        delimiter == null
            ? null
            : Map.of("tab", "\t", "\\t", "\t", "space", " ").getOrDefault(delimiter, delimiter);
    checkArgument(
        separator == null || separator.length() == 1,
        "--delimiter takes one character, tab or space, but got %s",
        delimiter);
    return separator;
  }

  /** For the reading of the first rows, in which the ends keep their plain names. */
  EdgeTable configure(EdgeTable sample) {
    EdgeTable table = header ? sample.header(true) : sample;
    table = signColumn == null ? table : table.signColumn(signColumn);
    table = negativeValues == null ? table : table.negativeValues(negativeValues);
    table = ignoreWeights ? table.ignoreWeights() : table;
    table = bipartite == null ? table : table.bipartite(false);
    for (Map.Entry<Column, String> choice : columns.entrySet()) {
      table = table.column(choice.getKey(), choice.getValue());
    }
    return table;
  }
}

package org.negdsd.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.charset.Charset;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeTable;
import picocli.CommandLine.Option;

/** The options that say how to read a file. */
final class InputOptions {
  @Option(names = "--strict", order = 49, description = "Refuse input that would get a warning.")
  boolean strict;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      order = 50,
      description =
          "table, konect, matrix_market, networkx, sif, multiplex, matrix, infomap, tuples,"
              + " cytoscape_table, node_layer, adjacency_list, graphml, gexf, gml, dot, pajek,"
              + " multinet, gdf, tgf or ucinet_dl.")
  EdgeTable.@Nullable Format format;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      order = 50,
      description = "The sheet of an xlsx workbook.")
  @Nullable String sheet;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = 51,
      description = "Such as UTF-8 or windows-1250.")
  @Nullable Charset encoding;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      order = 52,
      description = "One character, or tab or space.")
  @Nullable String delimiter;

  @Option(
      names = "--decimal-mark",
      paramLabel = "CHAR",
      order = 53,
      description = "A point or a comma.")
  @Nullable Character decimalMark;

  @Option(
      names = "--header",
      negatable = true,
      order = 54,
      description = "Whether the first row names the columns.")
  @Nullable Boolean header;

  @Option(
      names = "--counts",
      negatable = true,
      order = 55,
      description = "Whether the first row counts the vertices and edges.")
  @Nullable Boolean counts;

  @Option(
      names = "--comments",
      paramLabel = "CHARS",
      order = 56,
      description = "What starts a comment line (default: #%%).")
  @Nullable String comments;

  @Option(
      names = "--quotes",
      negatable = true,
      order = 56,
      description = "Whether double quotes enclose fields.")
  @Nullable Boolean quotes;

  @Option(
      names = "--skip-lines",
      paramLabel = "N",
      order = 57,
      description = "Lines to skip at the start.")
  int skipLines;

  @Option(
      names = "--repeats",
      paramLabel = "RULE",
      order = 58,
      description =
          "Repeated pairs: sum, first, or auto (default), which sums unless every edge is listed in"
              + " both directions.")
  EdgeTable.Repeats repeats = EdgeTable.Repeats.AUTO;

  @Option(
      names = "--triangle",
      paramLabel = "HALF",
      order = 58,
      description = "Read only the lower or the upper half of a square matrix.")
  EdgeTable.@Nullable Triangle triangle;

  @Option(names = "--drop-loops", order = 59, description = "Drop edges from a vertex to itself.")
  boolean dropLoops;

  @Option(names = "--keep-loops", order = 59, description = "Keep them, and warn of none.")
  boolean keepLoops;

  @Option(
      names = "--bipartite",
      negatable = true,
      order = 59,
      description =
          "Whether sources and targets are different vertices, also where their names are equal.")
  @Nullable Boolean bipartite;

  @Option(
      names = "--missing",
      paramLabel = "RULE",
      order = 59,
      description = "Rows that lack a value: skip them, or let a missing weight be one.")
  EdgeTable.@Nullable Missing missing;

  @Option(
      names = "--ignore-weights",
      order = 60,
      description = "Give every row the weight, or reward, 1.")
  boolean ignoreWeights;

  private final Map<Column, String> columns = new EnumMap<>(Column.class);

  @Option(
      names = "--source-column",
      paramLabel = "COL",
      order = 61,
      description = "A column's name, or its number from 1.")
  void sourceColumn(String choice) {
    choose(Column.SOURCE, choice);
  }

  @Option(names = "--target-column", paramLabel = "COL", order = 62, description = "Likewise.")
  void targetColumn(String choice) {
    choose(Column.TARGET, choice);
  }

  void choose(Column column, String choice) {
    columns.put(column, choice);
  }

  /** The table with these options. */
  EdgeTable configure(EdgeTable plain) {
    EdgeTable table = plain.skipLines(skipLines).repeats(repeats);
    table = format == null ? table : table.format(format);
    table = encoding == null ? table : table.encoding(encoding);
    table = delimiter == null ? table : table.delimiter(character(delimiter));
    table = decimalMark == null ? table : table.decimalMark(decimalMark);
    table = header == null ? table : table.header(header);
    table = counts == null ? table : table.counts(counts);
    table = comments == null ? table : table.comments(comments);
    table = quotes == null ? table : table.quotes(quotes);
    table = bipartite == null ? table : table.bipartite(bipartite);
    table = missing == null ? table : table.missing(missing);
    table = triangle == null ? table : table.triangle(triangle);
    table = strict ? table.strict() : table;
    checkArgument(!dropLoops || !keepLoops, "--drop-loops and --keep-loops cannot be combined");
    table = dropLoops ? table.dropLoops() : keepLoops ? table.keepLoops() : table;
    table = ignoreWeights ? table.ignoreWeights() : table;
    for (Map.Entry<Column, String> column : columns.entrySet()) {
      table = table.column(column.getKey(), column.getValue());
    }
    return table;
  }

  private static char character(String name) {
    return switch (name) {
      case "tab", "\\t" -> '\t';
      case "space" -> ' ';
      default -> {
        checkArgument(
            name.length() == 1, "--delimiter takes one character, tab or space, but got %s", name);
        yield name.charAt(0);
      }
    };
  }
}

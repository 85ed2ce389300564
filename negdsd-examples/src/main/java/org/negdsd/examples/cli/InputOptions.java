package org.negdsd.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.charset.Charset;
import java.util.EnumMap;
import java.util.Map;
import org.negdsd.examples.cli.Options.Value;
import org.negdsd.examples.input.Sources;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeTable;

/** The options that say how to read a file. */
final class InputOptions {
  private final Value<Boolean> strict;
  private final Value<EdgeTable.Format> format;
  private final Value<String> sheet;
  private final Value<Charset> encoding;
  private final Value<String> delimiter;
  private final Value<Character> decimalMark;
  private final Value<Boolean> header;
  private final Value<Boolean> counts;
  private final Value<String> comments;
  private final Value<Boolean> quotes;
  private final Value<Integer> skipLines;
  private final Value<EdgeTable.Repeats> repeats;
  private final Value<EdgeTable.Triangle> triangle;
  private final Value<Boolean> dropLoops;
  private final Value<Boolean> keepLoops;
  private final Value<Boolean> bipartite;
  private final Value<EdgeTable.Missing> missing;
  private final Value<Boolean> ignoreWeights;

  private final Map<Column, Value<String>> columns = new EnumMap<>(Column.class);
  private final Options options;

  InputOptions(Options options) {
    this.options = options;
    strict = options.flag("--strict", 49, "Refuse input that would get a warning.");
    format =
        options.single(
            "--format",
            "NAME",
            EdgeTable.Format.class,
            50,
            "table, konect, matrix_market, networkx, sif, multiplex, matrix, infomap, tuples,"
                + " cytoscape_table, node_layer, adjacency_list, graphml, gexf, gml, dot, pajek,"
                + " multinet, gdf, tgf or ucinet_dl.");
    sheet = options.text("--sheet", "NAME", 50, "The sheet of an xlsx workbook.");
    encoding =
        options.single("--encoding", "NAME", Charset.class, 51, "Such as UTF-8 or windows-1250.");
    delimiter = options.text("--delimiter", "CHAR", 52, "One character, or tab or space.");
    decimalMark =
        options.single("--decimal-mark", "CHAR", Character.class, 53, "A point or a comma.");
    header = options.negatable("--header", 54, "Whether the first row names the columns.");
    counts =
        options.negatable("--counts", 55, "Whether the first row counts the vertices and edges.");
    comments =
        options.text("--comments", "CHARS", 56, "What starts a comment line (default: #%%).");
    quotes = options.negatable("--quotes", 56, "Whether double quotes enclose fields.");
    skipLines = options.count("--skip-lines", "N", 57, "Lines to skip at the start.");
    repeats =
        options.single(
            "--repeats",
            "RULE",
            EdgeTable.Repeats.class,
            58,
            "Repeated pairs: sum, first, or auto (default), which sums unless every edge is listed"
                + " in both directions.");
    triangle =
        options.single(
            "--triangle",
            "HALF",
            EdgeTable.Triangle.class,
            58,
            "Read only the lower or the upper half of a square matrix.");
    dropLoops = options.flag("--drop-loops", 59, "Drop edges from a vertex to itself.");
    keepLoops = options.flag("--keep-loops", 59, "Keep them, and warn of none.");
    bipartite =
        options.negatable(
            "--bipartite",
            59,
            "Whether sources and targets are different vertices, also where their names are"
                + " equal.");
    missing =
        options.single(
            "--missing",
            "RULE",
            EdgeTable.Missing.class,
            59,
            "Rows that lack a value: skip them, or let a missing weight be one.");
    ignoreWeights =
        options.flag("--ignore-weights", 60, "Give every row the weight, or reward, 1.");
    column(Column.SOURCE, "--source-column", 61, "A column's name, or its number from 1.");
    column(Column.TARGET, "--target-column", 62, "Likewise.");
  }

  /** Declares an option that chooses a column. */
  void column(Column column, String name, int place, String description) {
    columns.put(column, options.text(name, "COL", place, description));
  }

  boolean isStrict() {
    return strict.or(false);
  }

  /** The sources of a run, which are read with these options. */
  Sources sources() {
    return new Sources(sheet.given().orElse(null), this::configure, isStrict(), format.isGiven());
  }

  private EdgeTable configure(EdgeTable plain) {
    EdgeTable table = plain.skipLines(skipLines.or(0)).repeats(repeats.or(EdgeTable.Repeats.AUTO));
    table = format.isGiven() ? table.format(format.get()) : table;
    table = encoding.isGiven() ? table.encoding(encoding.get()) : table;
    table = delimiter.isGiven() ? table.delimiter(character(delimiter.get())) : table;
    table = decimalMark.isGiven() ? table.decimalMark(decimalMark.get()) : table;
    table = header.isGiven() ? table.header(header.get()) : table;
    table = counts.isGiven() ? table.counts(counts.get()) : table;
    table = comments.isGiven() ? table.comments(comments.get()) : table;
    table = quotes.isGiven() ? table.quotes(quotes.get()) : table;
    table = bipartite.isGiven() ? table.bipartite(bipartite.get()) : table;
    table = missing.isGiven() ? table.missing(missing.get()) : table;
    table = triangle.isGiven() ? table.triangle(triangle.get()) : table;

    table = isStrict() ? table.strict() : table;
    checkArgument(
        !dropLoops.or(false) || !keepLoops.or(false),
        "--drop-loops and --keep-loops cannot be combined");
    table =
        dropLoops.or(false) ? table.dropLoops() : keepLoops.or(false) ? table.keepLoops() : table;
    table = ignoreWeights.or(false) ? table.ignoreWeights() : table;
    for (Map.Entry<Column, Value<String>> column : columns.entrySet()) {
      Value<String> choice = column.getValue();
      table = choice.isGiven() ? table.column(column.getKey(), choice.get()) : table;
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

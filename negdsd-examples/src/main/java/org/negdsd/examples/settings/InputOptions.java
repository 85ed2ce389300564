package org.negdsd.examples.settings;

import static com.google.common.base.Preconditions.checkArgument;

import java.nio.charset.Charset;
import java.util.Optional;
import org.negdsd.examples.input.Sources;
import org.negdsd.examples.options.Options;
import org.negdsd.examples.options.Options.Value;
import org.negdsd.examples.options.TableFlags;
import org.negdsd.internal.time.TimeScale;
import org.negdsd.internal.time.Window;
import org.negdsd.io.EdgeTable;

/** The options that say how to read a file. */
public final class InputOptions {
  private final Value<EdgeTable.Format> format;
  private final Value<String> sheet;
  private final Value<Charset> encoding;
  private final Value<Character> decimalMark;
  private final Value<Boolean> header;
  private final Value<Boolean> counts;
  private final Value<String> comments;
  private final Value<Boolean> quotes;
  private final Value<Integer> skipLines;
  private final Value<EdgeTable.Repeats> repeats;
  private final Value<EdgeTable.Triangle> triangle;
  private final Value<Boolean> dropLoops;
  private final Value<EdgeTable.Missing> missing;

  private final TableFlags shared;

  public InputOptions(Options options, EdgeTable.Kind kind) {
    shared = new TableFlags(options, kind);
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
    missing =
        options.single(
            "--missing",
            "RULE",
            EdgeTable.Missing.class,
            59,
            "Rows that lack a value: skip them, or let a missing weight be one.");
  }

  public boolean isStrict() {
    return shared.strict.or(false);
  }

  public boolean hasWindow() {
    return shared.window().isPresent();
  }

  /** A sentence on the rows that count, after a blank; or nothing. */
  public String windowInWords() {
    return shared
        .window()
        .map(
            window -> {
              double end = Double.isFinite(window.from()) ? window.from() : window.until();
              return " Only the rows " + window.show(TimeScale.styleOf(end)) + " count.";
            })
        .orElse("");
  }

  public boolean keepsLoops() {
    return shared.keepLoops.or(false);
  }

  /** The sources of a run, which are read with these options. */
  public Sources sources() {
    return new Sources(
        sheet.given().orElse(null),
        this::configure,
        isStrict(),
        format.isGiven(),
        shared.chosenColumns());
  }

  private EdgeTable configure(EdgeTable plain) {
    EdgeTable table = plain.skipLines(skipLines.or(0)).repeats(repeats.or(EdgeTable.Repeats.AUTO));
    table = format.isGiven() ? table.format(format.get()) : table;
    table = encoding.isGiven() ? table.encoding(encoding.get()) : table;
    table = shared.delimiter().isPresent() ? table.delimiter(shared.delimiter().get()) : table;
    table = decimalMark.isGiven() ? table.decimalMark(decimalMark.get()) : table;
    table = header.isGiven() ? table.header(header.get()) : table;
    table = counts.isGiven() ? table.counts(counts.get()) : table;
    table = comments.isGiven() ? table.comments(comments.get()) : table;
    table = quotes.isGiven() ? table.quotes(quotes.get()) : table;
    table = shared.bipartite.isGiven() ? table.bipartite(shared.bipartite.get()) : table;
    table = missing.isGiven() ? table.missing(missing.get()) : table;
    table = triangle.isGiven() ? table.triangle(triangle.get()) : table;

    table = isStrict() ? table.strict() : table;
    checkArgument(
        !dropLoops.or(false) || !shared.keepLoops.or(false),
        "--drop-loops and --keep-loops cannot be combined");
    table =
        dropLoops.or(false)
            ? table.dropLoops()
            : shared.keepLoops.or(false) ? table.keepLoops() : table;
    Optional<Window> window = shared.window();
    table = window.isPresent() ? table.between(window.get().from(), window.get().until()) : table;
    return shared.withColumns(table);
  }
}

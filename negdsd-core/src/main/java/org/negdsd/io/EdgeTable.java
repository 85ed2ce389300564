package org.negdsd.io;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import com.google.common.base.CharMatcher;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.negdsd.graph.SignedGraph;

/**
 * Reads a graph from a table of edges.
 *
 * <pre>{@code
 * SignedGraph<String> graph = EdgeTable.from(Path.of("ratings.csv.gz")).readSigned();
 * }</pre>
 *
 * <p>By default the compression, encoding, format, delimiter, header and columns are detected.
 * Where the input leaves a doubt, reading fails with an {@link InputException} that names the
 * option that settles it. Names are text: {@code 007} is not {@code 7}.
 *
 * <p>A table is immutable and safe to share between threads; each option returns a new one. Reading
 * streams the input in linear time, on all cores, and peaks at about 40 bytes an edge. An interrupt
 * ends it with an {@code IOException}.
 */
public final class EdgeTable {
  /** The kind of graph that is wanted, which decides the columns that are read. */
  public enum Kind {
    /** Two ends, and optionally a weight. */
    SIGNED,
    /** Two ends, and a probability with an optional reward, or a mean and a variance. */
    UNCERTAIN,
    /** Two ends, a layer, and optionally a weight. */
    MULTILAYER
  }

  /** The layouts that can be read. */
  public enum Format {
    /** A row for each edge: CSV, TSV, SNAP, Gset, Gephi, STRING and their like. */
    TABLE,
    /** KONECT's {@code out.*} files. */
    KONECT,
    /** Matrix Market coordinate files. */
    MATRIX_MARKET,
    /** NetworkX edge lists, with a dictionary after each pair. */
    NETWORKX,
    /** Cytoscape's simple interaction format: source, layer, and any number of targets. */
    SIF,
    /** Rows of layer, source, target and weight, with optional label files beside them. */
    MULTIPLEX,
    /** A square matrix with labelled rows and columns. */
    MATRIX
  }

  /** What to do with a pair that is listed more than once. */
  public enum Repeats {
    /** Add up, unless the whole input lists every edge once in each direction with equal values. */
    AUTO,
    /** Always add up. */
    SUM,
    /** Keep the first row of each pair (in each layer), whichever its direction. */
    FIRST
  }

  private final Options options;

  private EdgeTable(Options options) {
    this.options = options;
  }

  /** A table in a file, which is opened anew for each read. */
  public static EdgeTable from(Path path) {
    return new EdgeTable(new Options(path.toString(), () -> Files.newInputStream(path), path));
  }

  /**
   * A table in a stream, such as standard input, which can be read once and is left open. The name
   * is used in messages, and its ending as a hint at the format.
   */
  public static EdgeTable from(InputStream stream, String name) {
    checkNotNull(stream, "stream");
    return new EdgeTable(
        new Options(
            checkNotNull(name, "name"),
            () ->
                new FilterInputStream(stream) {
                  @Override
                  public void close() {
                    // The stream is the caller's.
                  }
                },
            null));
  }

  /** Sets the format. */
  public EdgeTable format(Format format) {
    return with(o -> o.format = checkNotNull(format, "format"));
  }

  /** Sets the encoding of input that has no byte-order mark. */
  public EdgeTable encoding(Charset charset) {
    return with(o -> o.charset = checkNotNull(charset, "charset"));
  }

  /** Sets the ASCII character between fields. A space stands for any run of spaces and tabs. */
  public EdgeTable delimiter(char delimiter) {
    checkArgument(
        delimiter == '\t'
            || (delimiter >= ' '
                && delimiter < 127
                && !Character.isLetterOrDigit(delimiter)
                && "\".+-".indexOf(delimiter) < 0),
        "the delimiter must be a tab, a space or ASCII punctuation other than \" . + -, but is"
            + " '%s'",
        delimiter);
    return with(o -> o.delimiter = delimiter);
  }

  /** Sets the decimal mark, a point or a comma. The other one may then group thousands. */
  public EdgeTable decimalMark(char mark) {
    checkArgument(
        mark == '.' || mark == ',',
        "the decimal mark must be a point or a comma, but is '%s'",
        mark);
    return with(o -> o.decimalMark = mark);
  }

  /** Says whether the first row names the columns. */
  public EdgeTable header(boolean present) {
    return with(o -> o.header = present);
  }

  /**
   * Says whether the first row holds the counts of vertices and edges. With {@code false}, counts
   * in comments are not checked either.
   */
  public EdgeTable counts(boolean present) {
    return with(o -> o.counts = present);
  }

  /** Sets the ASCII characters that start a comment line: {@code "#%"} by default, or none. */
  public EdgeTable comments(String marks) {
    checkArgument(
        CharMatcher.inRange('!', '~').matchesAllOf(marks),
        "comment marks must be visible ASCII, but are '%s'",
        marks);
    return with(o -> o.comments = marks);
  }

  /** Skips so many lines at the start. */
  public EdgeTable skipLines(int count) {
    checkArgument(count >= 0, "the lines to skip must not be negative, but are %s", count);
    return with(o -> o.skipLines = count);
  }

  /** Chooses a column by its name in the header, in any letter case, or else by its number. */
  public EdgeTable column(Column column, String nameOrNumber) {
    return with(
        o -> o.columns.put(checkNotNull(column, "column"), checkNotNull(nameOrNumber, "name")));
  }

  /** Chooses a column by its number, from 1. */
  public EdgeTable column(Column column, int number) {
    checkArgument(number > 0, "columns are numbered from 1, but %s was given", number);
    return column(column, Integer.toString(number));
  }

  /** Says what to do with repeated pairs. */
  public EdgeTable repeats(Repeats repeats) {
    return with(o -> o.repeats = checkNotNull(repeats, "repeats"));
  }

  /** Drops the loops, and keeps their vertices. */
  public EdgeTable dropLoops() {
    return with(o -> o.dropLoops = true);
  }

  /** Gives every row the weight, or the reward, 1. */
  public EdgeTable ignoreWeights() {
    return with(o -> o.ignoreWeights = true);
  }

  /** Uses at most so many threads, the caller's included. */
  public EdgeTable threads(int count) {
    checkArgument(count > 0, "threads must be at least 1, but is %s", count);
    return with(o -> o.threads = count);
  }

  /** Reports the number of rows read so far, on the thread that reads. */
  public EdgeTable onProgress(LongConsumer listener) {
    return with(o -> o.progress = checkNotNull(listener, "listener"));
  }

  /**
   * Reads a signed graph.
   *
   * @throws InputException if the input is missing, malformed or ambiguous
   * @throws IOException if reading fails
   */
  public SignedGraph<String> readSigned() throws IOException {
    return loadSigned().graph();
  }

  /** As {@link #readSigned}, with a report of what the reader did. */
  public Loaded<SignedGraph<String>> loadSigned() throws IOException {
    return readRows(Kind.SIGNED).signed();
  }

  /** Reads the rows, for a graph of another kind or a weighting of your own. */
  public EdgeRows readRows(Kind kind) throws IOException {
    return TableReader.read(options, checkNotNull(kind, "kind"));
  }

  EdgeTable blockBytes(int bytes) {
    return with(o -> o.blockBytes = bytes);
  }

  private EdgeTable with(Consumer<Options> change) {
    Options copy = options.copy();
    change.accept(copy);
    return new EdgeTable(copy);
  }
}

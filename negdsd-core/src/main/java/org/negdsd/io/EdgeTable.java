package org.negdsd.io;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.table.Typed;
import org.negdsd.internal.run.Workers;
import org.negdsd.internal.time.Times;
import org.negdsd.internal.time.Window;

/**
 * Reads a graph from a table of edges: a file, a graph document, a folder, a query or any rows.
 *
 * <pre>{@code
 * SignedGraph<String> graph = EdgeTable.from(Path.of("ratings.csv.gz")).readSigned();
 * }</pre>
 *
 * <p>By default the compression, encoding, format, delimiter, header and columns are detected from
 * the evidence of names and values. A doubt that may change the graph is logged, and listed in
 * {@link ReadReport#warnings()} with the option that settles it; {@link #strict()} refuses it. A
 * column that got its meaning by elimination is listed in {@link ReadReport#assumptions()}. Input
 * that cannot be read fails with an {@link InputException} that names a cure. Names are text:
 * {@code 007} is not {@code 7}.
 *
 * <p>A table is immutable and safe to share between threads; each option returns a new one. Reading
 * streams the input in linear time, on all cores, and peaks at about 45 bytes an edge. An interrupt
 * ends it with an {@code IOException}.
 */
public final class EdgeTable extends TextOptions {
  /** The kind of graph that is wanted, which decides the columns that are read. */
  public enum Kind {
    /** Two ends, and optionally a weight. */
    SIGNED,
    /** Two ends, and a probability with an optional reward, or a mean and a variance. */
    UNCERTAIN,
    /** Two ends, a layer, and optionally a weight. */
    MULTILAYER
  }

  /**
   * The layouts that can be read. A document is known by its start; the others are tried in this
   * order, and a table last.
   */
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
    /** A matrix of weights: square, or of a bipartite graph. */
    MATRIX,
    /** Infomap's multilayer files, with sections such as {@code *Intra}. */
    INFOMAP,

    /** Cytoscape's edge tables, where a cell such as {@code a (pp) b} names both ends. */
    CYTOSCAPE_TABLE,
    /** Rows of node, layer, node, layer and weight, with optional label files beside them. */
    NODE_LAYER,
    /** A line for each vertex, with its neighbours. */
    ADJACENCY_LIST,
    /** Rows as Python and Spark print them: {@code (a, b, 2)}. */
    TUPLES,
    /** GraphML. As in the documents below, each attribute of the edges is a column. */
    GRAPHML,
    /** Gephi's GEXF. */
    GEXF,
    /** The Graph Modelling Language. */
    GML,
    /** Graphviz's DOT. */
    DOT,
    /** Pajek's networks: edges, arcs, their lists, and matrices. */
    PAJEK,
    /** The {@code .mpx} files of multinet. */
    MULTINET,
    /** The GDF of GUESS and Gephi. */
    GDF,
    /** The Trivial Graph Format. */
    TGF,
    /** UCINET's data language. */
    UCINET_DL
  }

  /** What to do with a row that lacks a value. By default it is refused. */
  public enum Missing {
    /** Skip a row that lacks an end, a layer or a number. The ends that it has stay vertices. */
    SKIP,
    /** Let a missing weight, probability or reward be 1, and a missing sign positive. */
    ONE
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

  /** One half of a square matrix, without its diagonal. */
  public enum Triangle {
    /** The cells below the diagonal. */
    LOWER,
    /** The cells above it. */
    UPPER
  }

  private final TableReader.Source source;
  private final @Nullable Format format;
  private final ReadOptions options;

  private EdgeTable(TableReader.Source source, @Nullable Format format, ReadOptions options) {
    this.source = source;
    this.format = format;
    this.options = options;
  }

  /** A table in a file, or in a folder of part files. It is opened anew for each read. */
  public static EdgeTable from(Path path) {
    return new EdgeTable(reader -> reader.path(path), null, new ReadOptions(path.toString(), path));
  }

  /**
   * A table in a stream, such as standard input, which is read once, on the calling thread, and
   * left open. The name is used in messages, and its ending as a hint at the format.
   */
  public static EdgeTable from(InputStream stream, String name) {
    checkNotNull(stream, "stream");
    AtomicBoolean begun = new AtomicBoolean();
    return new EdgeTable(reader -> reader.stream(stream, begun.getAndSet(true)), null, named(name));
  }

  /**
   * A table whose rows a program gives. The stream is read once, on the calling thread, and left
   * open.
   *
   * <p>A cell is null or NaN where it is missing, and otherwise a number, a string, or any object
   * with a {@code toString}. Numbers keep their value, and 7, 7.0 and "7" name one vertex.
   *
   * @param header the names of the columns. If it is empty, the rows are read as a sheet or a file
   *     is: they may start with a title and a header, or be a matrix.
   * @param name what messages call the table
   */
  public static EdgeTable from(List<String> header, Stream<? extends List<?>> rows, String name) {
    List<String> names = List.copyOf(header);
    checkNotNull(rows, "rows");
    return new EdgeTable(reader -> reader.lists(names, rows.iterator()), null, named(name));
  }

  /**
   * The rows of a query that are still to come, with the labels of its columns as the header, and
   * cells as in {@link #from(List, Stream, String)}. They are read once, on the calling thread.
   * Nothing is closed or committed. A result set that has been read to its end is refused. An
   * {@code SQLException} is the cause of an {@code IOException}.
   */
  public static EdgeTable from(ResultSet rows) {
    checkNotNull(rows, "rows");
    AtomicBoolean begun = new AtomicBoolean();
    return new EdgeTable(
        reader -> reader.resultSet(rows, begun.getAndSet(true)), null, named("result set"));
  }

  private static ReadOptions named(String name) {
    return new ReadOptions(checkNotNull(name, "name"), null);
  }

  /**
   * Adds vertices that may have no edge. They are named as cells are, and come after the others.
   */
  public EdgeTable vertices(Collection<?> names) {
    List<String> texts = names.stream().map(Typed::text).toList();
    checkArgument(!texts.contains(""), "a vertex is null or has an empty name");
    return with(o -> o.vertices = Stream.concat(o.vertices.stream(), texts.stream()).toList());
  }

  /** Sets the format. */
  public EdgeTable format(Format format) {
    return new EdgeTable(source, checkNotNull(format, "format"), options);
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

  /**
   * Lets each weight take its sign from a column, chosen as in {@link #column(Column, String)}. It
   * may hold numbers, + and −, or words such as friend and enemy. Without a weight, rows weigh 1 or
   * −1.
   */
  public EdgeTable signColumn(String nameOrNumber) {
    return with(o -> o.signColumn = checkNotNull(nameOrNumber, "name"));
  }

  /** Chooses the column of signs by its number, from 1. */
  public EdgeTable signColumn(int number) {
    checkArgument(number > 0, "columns are numbered from 1, but %s was given", number);
    return signColumn(Integer.toString(number));
  }

  /**
   * Names the cells of the sign column that mean negative, in any letter case. All others are
   * positive.
   */
  public EdgeTable negativeValues(String... values) {
    checkArgument(values.length > 0, "name at least one negative value");
    return with(o -> o.negativeValues = List.of(values));
  }

  /**
   * Sets how times are written: a pattern of {@link java.time.format.DateTimeFormatter}, such as
   * {@code "dd/MM/yyyy"}; the unit of numbers, from {@code "seconds"} to {@code "nanoseconds"}; or
   * {@code "spreadsheet"} for the numbers of days in which spreadsheets keep dates.
   */
  public EdgeTable timeFormat(String pattern) {
    Times.checkFormat(checkNotNull(pattern, "pattern"));
    return with(o -> o.timeFormat = pattern);
  }

  /**
   * Keeps the rows whose time is at least {@code from} and before {@code until}, with their
   * vertices. The ends are seconds since 1970, or the table's own numbers, and may be infinite.
   */
  public EdgeTable between(double from, double until) {
    Window window = new Window(from, until);
    return with(o -> o.window = window);
  }

  /** As {@link #between(double, double)}. A time without a zone is in UTC. */
  public EdgeTable between(Instant from, Instant until) {
    return between(Times.seconds(from), Times.seconds(until));
  }

  /** Says what to do with a row that lacks a value. The report counts what was done. */
  public EdgeTable missing(Missing missing) {
    checkNotNull(missing, "missing");
    return with(
        o -> {
          o.skipMissing = missing == Missing.SKIP;
          o.missingIsOne = missing == Missing.ONE;
        });
  }

  /**
   * Keeps sources and targets apart, also where their names are equal. The vertices are then named
   * {@code source N} and {@code target N}, or in a matrix {@code row N} and {@code column N}.
   */
  public EdgeTable bipartite() {
    return bipartite(true);
  }

  /** Says whether sources and targets are different vertices, as {@link #bipartite()} has it. */
  public EdgeTable bipartite(boolean apart) {
    return with(o -> o.bipartite = apart);
  }

  /** Turns every warning into an {@link InputException}. */
  public EdgeTable strict() {
    return with(o -> o.strict = true);
  }

  /** Says what to do with repeated pairs. */
  public EdgeTable repeats(Repeats repeats) {
    checkNotNull(repeats, "repeats");
    return with(
        o -> {
          o.sumRepeats = repeats == Repeats.SUM;
          o.firstOfRepeats = repeats == Repeats.FIRST;
        });
  }

  /** Reads only one half of a square matrix, as where the other holds p-values. */
  public EdgeTable triangle(Triangle half) {
    checkNotNull(half, "half");
    return with(
        o -> {
          o.lowerOnly = half == Triangle.LOWER;
          o.upperOnly = half == Triangle.UPPER;
        });
  }

  /** Drops the loops, and keeps their vertices. */
  public EdgeTable dropLoops() {
    return with(o -> o.dropLoops = true);
  }

  /** Keeps the loops, also where they look like the diagonal of a correlation matrix. */
  public EdgeTable keepLoops() {
    return with(o -> o.dropLoops = false);
  }

  /** Gives every row the weight, or the reward, 1. */
  public EdgeTable ignoreWeights() {
    return with(o -> o.ignoreWeights = true);
  }

  /**
   * Says that each row is an action: its source is an actor, such as an account, and its target an
   * object, such as a link. Their columns are found by such names, no weight is read, and a log may
   * lack times.
   */
  public EdgeTable actions() {
    return ignoreWeights().with(o -> o.actions = true);
  }

  /** Uses at most so many threads, the caller's included. */
  public EdgeTable threads(int count) {
    checkArgument(count > 0, "threads must be at least 1, but is %s", count);
    return with(o -> o.threads = count);
  }

  /**
   * Runs the helper tasks there, and starts no thread. A read never waits for a task that has not
   * begun, so it ends with the same graph on an executor that is full or rejects everything.
   */
  public EdgeTable executor(Executor executor) {
    return with(o -> o.executor = checkNotNull(executor, "executor"));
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
    try (Workers workers = new Workers(options.threads, options.executor)) {
      return readRows(Kind.SIGNED, workers).signed(workers);
    }
  }

  /** Reads the rows, for a graph of another kind or a weighting of your own. */
  public EdgeRows readRows(Kind kind) throws IOException {
    try (Workers workers = new Workers(options.threads, options.executor)) {
      return readRows(checkNotNull(kind, "kind"), workers);
    }
  }

  /**
   * Reads the rows of a log with their times, as {@code EventLog.read} does. Every row is an event,
   * so none is dropped as the mirror of another.
   */
  public EdgeRows readEvents() throws IOException {
    return with(o -> o.events = true).readRows(Kind.SIGNED);
  }

  private EdgeRows readRows(Kind kind, Workers workers) throws IOException {
    return new TableReader(options, format, kind, workers).read(source);
  }

  TableReader.Source source() {
    return source;
  }

  EdgeTable blockBytes(int bytes) {
    return with(o -> o.blockBytes = bytes);
  }

  @Override
  EdgeTable with(Consumer<ReadOptions> change) {
    ReadOptions copy = options.copy();
    change.accept(copy);
    return new EdgeTable(source, format, copy);
  }
}

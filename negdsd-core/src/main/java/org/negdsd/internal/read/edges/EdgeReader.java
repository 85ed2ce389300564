package org.negdsd.internal.read.edges;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.Columns;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.Remarks;
import org.negdsd.internal.read.WholeInput;
import org.negdsd.internal.read.store.AllRows;
import org.negdsd.internal.read.store.Edges;
import org.negdsd.internal.read.store.LookAlikes;
import org.negdsd.internal.read.store.Mirrors;
import org.negdsd.internal.read.store.NameTable;
import org.negdsd.internal.read.store.RepeatedPairs;
import org.negdsd.internal.read.store.RowStore;
import org.negdsd.internal.read.store.StoredTimes;
import org.negdsd.internal.read.table.Cursor;
import org.negdsd.internal.read.table.Ends;
import org.negdsd.internal.read.table.Labels;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.table.TextTable;
import org.negdsd.internal.read.text.Dialect;
import org.negdsd.internal.read.text.Numbers;
import org.negdsd.internal.read.text.Sample;
import org.negdsd.internal.read.text.Text;
import org.negdsd.internal.run.Workers;
import org.negdsd.internal.shared.Vertices;
import org.negdsd.internal.time.Window;
import org.negdsd.io.Column;

/** Reads the rows of a table by the chosen columns, and then checks and tidies the whole. */
public final class EdgeReader {

  private static final double MAX_MAGNITUDE = 5e299;

  private final Table table;
  private final Columns columns;
  private final ReadOptions options;
  private final Remarks remarks;
  private final Workers workers;
  private final Intake intake;
  private char delimiter = Dialect.WHOLE_LINES;
  private int leadingComments;
  private final List<String> declared = new ArrayList<>();

  public EdgeReader(
      Table table, Columns columns, ReadOptions options, Remarks remarks, Workers workers) {
    this.workers = workers;
    this.table = table;
    this.columns = columns;
    this.options = options;
    this.remarks = remarks;
    intake = new Intake(table, columns, options, workers);
    declare(options.vertices);
  }

  /**
   * Reads on from the sample of a text, which may be one of several parts.
   *
   * @param shareRead the share of the input that has been read, or 0 if it is unknown
   */
  public void add(TextTable text, Sample sample, DoubleSupplier shareRead) throws IOException {
    Workers parsers =
        sample.isShort() || text.readers().get().needsAllLines() ? Workers.alone() : workers;
    delimiter = text.dialect().delimiter();
    leadingComments += sample.commentsFrom(text.start());
    new Body(intake, sample.resumeAt(text.start()), text, columns, options, shareRead, parsers)
        .read();
  }

  /** Reads rows that need no splitting, on the calling thread. */
  public void add(Cursor rows) throws IOException {
    new CursorReader(intake, table, columns, options).read(rows);
  }

  public Columns columns() {
    return columns;
  }

  /** Declares vertices that may have no edge. */
  public void declare(List<String> names) {
    declared.addAll(names);
  }

  /**
   * Checks and tidies the whole.
   *
   * @param utf8 whether the bytes are known to be UTF-8
   */
  public Edges finish(Labels labels, boolean utf8) throws IOException {
    Observations seen = intake.seen;
    RowStore store = intake.store;
    if (options.tap != null) {
      Vertices<String> none = Vertices.copyOf(List.of());
      return new Edges(none, none, store, columns.numbers(), 0, Optional.empty());
    }
    report(seen, store.size);
    Ends ends = Ends.of(table, options);
    new DeclaredCounts(table, ends, intake, remarks).settle();
    NameTable names = intake.vertices();
    long listed = store.size + seen.skipped;
    Charset charset = charset(List.of(names, intake.layers), utf8);
    LookAlikes.describe(names, charset, remarks);
    LookAlikes.describe(intake.layers, charset, remarks);
    WholeInput whole = new AllRows(store, names, names.view(charset));
    LostRow.doubt(seen.lostRows, whole, remarks);
    remarks.settle(whole);
    if (ends.areApart()) {
      remarks.note(
          "bipartite, so the vertices are named \""
              + ends.sourcePrefix()
              + "N\" and \""
              + ends.targetPrefix()
              + "N\"");
    }
    Vertices<String> vertices = labels.apply(names.view(charset), false);
    StoredTimes times = times();
    // Whether the input says everything twice is a fact about all of it, and not about a window.
    if (!options.firstOfRepeats && !options.sumRepeats && !options.events) {
      new Mirrors(store, columns.payments()).drop(remarks, columns.relation());
    }
    if (times != null) {
      vertices = times.keep(options.window == null ? Window.ALL : options.window, vertices);
    }
    tidy(store, vertices.size());
    Vertices<String> layers = intake.layers.view(charset);
    return new Edges(
        withDeclared(vertices, ends),
        store.keepsLayers ? labels.apply(layers, true) : layers,
        store,
        columns.numbers(),
        listed,
        Optional.ofNullable(times).map(StoredTimes::scale));
  }

  private @Nullable StoredTimes times() {
    if (!intake.store.timed) {
      return null;
    }
    return options.timesAreOptional()
        ? StoredTimes.ifClear(intake.store, intake.seen.times, remarks).orElse(null)
        : new StoredTimes(intake.store, intake.seen.times, options.timeFormat, remarks);
  }

  /** With the sides apart, a declared vertex that no row has is a source. */
  private Vertices<String> withDeclared(Vertices<String> named, Ends ends) {
    List<String> lone =
        declared.stream()
            .filter(
                name ->
                    !named.contains(ends.sourcePrefix() + name)
                        && !named.contains(ends.targetPrefix() + name))
            .map(name -> ends.sourcePrefix() + name)
            .distinct()
            .toList();
    return lone.isEmpty()
        ? named
        : Vertices.copyOf(Stream.concat(named.stream(), lone.stream()).toList());
  }

  private void report(Observations seen, int rows) {
    if (options.decimalMark == null && Numbers.checkMarks(seen.marks, delimiter)) {
      remarks.note("decimal commas");
    }
    if (!(seen.magnitude <= MAX_MAGNITUDE)) {
      throw new Refusal("the numbers overflow when they are added up; scale them down");
    }
    if (rows == 0
        && seen.comments > 1
        && options.comments == null
        && table.has(Table.Trait.FREE_FORM)) {
      remarks.warn(
          "every line was taken for a comment; if names start with # or %, use "
              + Cure.NO_COMMENTS);
    }
    remarks.note("comment lines among the rows", seen.comments - leadingComments);
    remarks.note("rows skipped for a missing value", seen.skipped);
    seen.counts.forEach(remarks::note);
    seen.warnings.values().forEach(remarks::warn);
  }

  private void tidy(RowStore store, int vertices) {
    if (options.firstOfRepeats) {
      boolean byLayer = store.keepsLayers || options.columns.containsKey(Column.LAYER);
      remarks.note(
          "rows dropped that repeat a pair",
          new RepeatedPairs(store, byLayer).keepFirst(row -> isNoTie(store, row)));
    }
    if (Boolean.TRUE.equals(options.dropLoops)) {
      remarks.note("loops dropped", store.retain(row -> store.source[row] != store.target[row]));
    } else if (options.dropLoops == null && hasUnitDiagonal(store, vertices)) {
      remarks.warn(
          "every vertex has a loop of 1, as in a correlation matrix, which adds 1 to every density;"
              + " drop them with "
              + Cure.DROP_LOOPS
              + Cure.KEEP_LOOPS.orConfirm());
    }
    if (options.ignoreWeights && columns.place(Column.WEIGHT) >= 0) {
      // A matrix's cells were read to tell the edges; a chosen sign stays.
      double[] weights = store.values[0];
      Arrays.setAll(weights, row -> columns.signs().chosen() ? Math.signum(weights[row]) : 1);
    }
  }

  /** A mean of 0 may come with a risk. Any other first number that is 0 stands for no edge. */
  private boolean isNoTie(RowStore store, int row) {
    return store.values.length > 0
        && store.values[0][row] == 0
        && (columns.place(Column.MEAN) < 0 || store.values[1][row] == 0);
  }

  private static boolean hasUnitDiagonal(RowStore store, int vertices) {
    if (store.values.length != 1
        || store.keepsLayers
        || vertices < 2
        || store.loopsAdded < vertices) {
      return false;
    }
    BitSet looped = new BitSet();
    boolean fractions = false;
    double[] weights = store.values[0];
    for (int row = 0; row < store.size; row++) {
      double size = Math.abs(weights[row]);
      if (size > 1 + 1e-6) {
        return false;
      }
      fractions |= size < 1 - 1e-6;
      if (store.source[row] == store.target[row] && weights[row] > 1 - 1e-6) {
        looped.set(store.source[row]);
      }
    }
    return fractions && looped.cardinality() == vertices;
  }

  private Charset charset(List<NameTable> tables, boolean declaredUtf8) {
    Optional<String> other =
        tables.stream().flatMap(names -> names.firstBeyondAscii(false).stream()).findFirst();
    if (other.isEmpty()) {
      return UTF_8;
    }
    boolean undefined =
        tables.stream()
            .flatMap(names -> names.view(Text.WINDOWS).stream())
            .anyMatch(name -> name.indexOf('\ufffd') >= 0);
    if (declaredUtf8
        || undefined
        || tables.stream().anyMatch(names -> names.firstBeyondAscii(true).isPresent())) {
      throw new Refusal(
          "the name "
              + Quoting.quote(other.get())
              + " is not UTF-8, and the file is not Windows-1252 throughout; name its encoding with"
              + " "
              + Cure.ENCODING);
    }
    remarks.note(Text.legacyNote(other.get()));
    return Text.WINDOWS;
  }
}

package org.negdsd.spark.internal.survey;

import static com.google.common.base.Preconditions.checkArgument;
import static org.apache.spark.sql.functions.abs;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat;
import static org.apache.spark.sql.functions.greatest;
import static org.apache.spark.sql.functions.least;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.regexp_replace;
import static org.apache.spark.sql.functions.when;

import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.negdsd.internal.time.Window;
import org.negdsd.io.EdgeTable;
import org.negdsd.spark.internal.Ids;
import org.negdsd.spark.internal.source.InputFiles;
import org.negdsd.spark.internal.source.Source;
import org.negdsd.spark.internal.source.SourceOptions;

/**
 * A source as a table that the queries read by their default names, with what there is to say of
 * it.
 *
 * @param edges has {@code src}, {@code dst}, and the layer and the numbers that the source has
 * @param rows how many the source has
 * @param keptRows how many of them are in the window, and no mirror of another
 * @param layers all of them, in order; none unless the graph is a multilayer graph
 */
public record EdgeList(
    Dataset<Row> edges,
    String format,
    long rows,
    long keptRows,
    List<String> layers,
    List<Map<org.negdsd.io.Column, String>> firstEdges,
    List<String> notes,
    List<String> warnings,
    List<String> assumptions) {

  public static EdgeList read(
      SparkSession spark,
      SourceOptions place,
      EdgeTable.Kind kind,
      InputOptions options,
      InputFiles.Guard guard)
      throws IOException {
    List<String> warnings = new ArrayList<>();
    Source source =
        place.open(
            spark, options.shared.delimiter().map(String::valueOf).orElse(null), warnings, guard);
    Layout layout = new Layout(source, place.name(), kind, options::configure);
    Optional<Window> window = options.shared.window();
    String timeFormat = options.shared.timeFormat().orElse(null);
    List<Column> cells = cells(layout);
    List<String> assumptions = new ArrayList<>(layout.assumptions());
    if (window.isPresent()) {
      cells.add(RowTimes.parsed(source, layout.requireTimes(assumptions), timeFormat));
    } else if (options.judgesRepeats() && !layout.timePositions().isEmpty()) {
      cells.add(RowTimes.hashed(layout.timePositions()));
    }
    Survey survey =
        new Survey(source, layout, cells, options.shared.namesNegativeValues(), place.name());
    warnings.addAll(survey.verdict());
    Dataset<Row> edges = withIds(withSigns(survey, layout), survey, options);

    Remarks remarks = new Remarks(new ArrayList<>(layout.notes()), warnings, assumptions);
    RowTimes times = window.isPresent() ? new RowTimes(edges, timeFormat, place.name()) : null;
    edges = times == null ? edges : times.edges();
    Totals totals = new Totals(edges, layout.keepsLayers());
    Listings listings = new Listings(edges, totals, layout.keepsLayers(), layout.listsPayments());
    if (options.judgesRepeats()) {
      listings.judge(remarks, options.guessesWeight());
    }
    // Whether a table says everything twice is a fact about all of it, and not about a window.
    RowTimes.Kept kept =
        times == null
            ? new RowTimes.Kept(listings.kept(), totals.rows() - listings.dropped())
            : times.keep(listings.kept(), window.orElseThrow(), remarks);
    edges = kept.edges().drop(RowTimes.TIME);
    if (!options.shared.keepLoops.or(false)
        && kind == EdgeTable.Kind.SIGNED
        && totals.hasUnitDiagonal()) {
      warnings.add(
          "every vertex has a loop of 1, as in a correlation matrix, which adds 1 to every density;"
              + " remove those rows, or confirm with --keep-loops");
    }
    checkArgument(
        !options.shared.strict.or(false) || warnings.isEmpty(),
        "%s: %s",
        place.name(),
        String.join("; ", warnings));
    return new EdgeList(
        layout.keepsLayers() ? edges : edges.drop("layer"),
        source.format(),
        totals.rows(),
        kept.rows(),
        totals.layers(),
        layout.firstEdges(),
        remarks.notes(),
        warnings,
        assumptions);
  }

  /** Text that is no plain number becomes null here, and the survey has refused it by then. */
  private static List<Column> cells(Layout layout) {
    List<Column> cells = new ArrayList<>();
    layout
        .positions()
        .forEach(
            (role, position) -> {
              Column cell = Source.cell(position);
              cell =
                  switch (role) {
                    case SOURCE, TARGET ->
                        layout.dropsPointZero(role)
                            ? regexp_replace(cell, "(?<=.)\\.0\\z", "")
                            : cell;
                    case LAYER -> cell.cast(DataTypes.StringType);
                    case PROBABILITY ->
                        cell.try_cast(DataTypes.DoubleType).divide(layout.isPerMille() ? 1000 : 1);
                    default -> cell.try_cast(DataTypes.DoubleType);
                  };
              cells.add(cell.as(Layout.word(role)));
            });
    return cells;
  }

  private static Dataset<Row> withSigns(Survey survey, Layout layout) throws IOException {
    if (layout.signPositions().isEmpty()) {
      return survey.rows();
    }
    Map<String, Double> signs = survey.signValues();
    Column sign = lit(null).cast(DataTypes.DoubleType);
    for (double value : Set.copyOf(signs.values())) {
      sign =
          when(
                  col(Survey.SIGN)
                      .isInCollection(Maps.filterValues(signs, own -> own == value).keySet()),
                  value)
              .otherwise(sign);
    }
    boolean sized = List.of(survey.rows().columns()).contains("weight");
    return survey
        .rows()
        .withColumn("weight", sized ? sign.multiply(abs(col("weight"))) : sign)
        .drop(Survey.SIGN);
  }

  /** Longs are much cheaper to shuffle than their digits. */
  private static Dataset<Row> withIds(Dataset<Row> edges, Survey survey, InputOptions options) {
    if (options.shared.bipartite.or(false)) {
      return edges
          .withColumn("src", prefixed("source ", "src"))
          .withColumn("dst", prefixed("target ", "dst"));
    }
    DataType from = edges.schema().apply("src").dataType();
    DataType to = edges.schema().apply("dst").dataType();
    if (survey.hasOnlyIntegerIds()) {
      return edges
          .withColumn("src", col("src").cast(DataTypes.LongType))
          .withColumn("dst", col("dst").cast(DataTypes.LongType));
    }
    boolean mixed = from instanceof StringType != to instanceof StringType;
    return mixed || Ids.hasPoint(from) || Ids.hasPoint(to)
        ? edges
            .withColumn("src", Survey.id(edges, "src"))
            .withColumn("dst", Survey.id(edges, "dst"))
        : edges;
  }

  /** An empty id stays empty, for the query to refuse. */
  private static Column prefixed(String side, String end) {
    Column name = col(end).cast(DataTypes.StringType);
    return when(name.equalTo(""), name).otherwise(concat(lit(side), name));
  }

  /** A pass of its own, for a query that will not count them. */
  public long countVertices() {
    return Totals.vertices(edges);
  }

  /** Likewise, for the pairs that carry any weight. */
  public long countPairs() {
    List<String> numbers = Totals.numbers(edges);
    Stream<Column> nonZero = numbers.stream().map(number -> col(number).notEqual(0));
    Column weighs =
        numbers.contains("mean")
            ? nonZero.reduce(lit(false), Column::or)
            : nonZero.reduce(lit(true), Column::and);
    return edges
        .where(weighs)
        .select(least("src", "dst"), greatest("src", "dst"))
        .distinct()
        .count();
  }

  /** Splits each argument at its commas, unless one of these columns holds it as it stands. */
  public List<String> names(List<String> arguments, String... columns) {
    List<String> names = new ArrayList<>();
    for (String argument : arguments) {
      List<String> parts = Splitter.on(',').trimResults().splitToList(argument);
      boolean whole =
          !parts.equals(List.of(argument))
              && Arrays.stream(columns)
                  .filter(
                      column -> !(edges.schema().apply(column).dataType() instanceof NumericType))
                  .anyMatch(
                      column ->
                          !edges
                              .where(col(column).cast(DataTypes.StringType).equalTo(argument))
                              .isEmpty());
      names.addAll(whole ? List.of(argument) : parts);
    }
    return names;
  }

  public Column numberOrOne(String column) {
    return List.of(edges.columns()).contains(column) ? col(column) : lit(1.0);
  }
}

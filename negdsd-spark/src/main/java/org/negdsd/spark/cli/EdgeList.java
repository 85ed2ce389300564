package org.negdsd.spark.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat;
import static org.apache.spark.sql.functions.count_if;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.when;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.storage.StorageLevel;
import org.negdsd.io.EdgeTable;

/**
 * A source as a table that the queries read by their default names, with what there is to say of
 * it.
 *
 * @param edges has {@code src}, {@code dst}, and the layer and the numbers that the source has
 * @param layers all of them, in order; none unless the graph is a multilayer graph
 */
record EdgeList(
    Dataset<Row> edges,
    String format,
    long rows,
    long vertexCount,
    long edgeCount,
    List<String> layers,
    List<String> notes,
    List<String> warnings) {
  /** The answer lists every layer, so they must not grow with the graph. */
  private static final int MAX_LAYERS = 100_000;

  private static final String PADDED = "^[\\h\\v\\ufeff]|[\\h\\v]\\z";
  private static final List<String> NAMES = List.of("src", "dst", "layer");

  static EdgeList read(SparkSession spark, String name, EdgeTable.Kind kind, InputOptions options)
      throws IOException {
    Source source = Source.open(spark, name, options.separator());
    Layout layout = Layout.of(source, name, kind, options::configure);
    List<String> notes = new ArrayList<>(layout.notes());
    List<String> warnings = new ArrayList<>(layout.warnings());
    Dataset<Row> edges =
        source
            .rows()
            .select(
                layout.positions().entrySet().stream()
                    .map(
                        taken -> col(Source.cell(taken.getValue())).as(Layout.word(taken.getKey())))
                    .toArray(Column[]::new));
    if (source.isText()) {
      // Several passes follow, and parsing is most of each.
      edges = checkedText(edges.persist(StorageLevel.DISK_ONLY()), name, warnings);
    }
    if (Boolean.TRUE.equals(options.bipartite)) {
      edges =
          edges
              .withColumn("src", concat(lit("source "), col("src")))
              .withColumn("dst", concat(lit("target "), col("dst")));
    }
    Listings listings =
        new Listings(
            edges,
            Arrays.stream(edges.columns()).filter(column -> !NAMES.contains(column)).toList());
    long rows = listings.rows();
    long kept = rows;
    if (options.repeats == InputOptions.Repeats.AUTO && listings.isMirror()) {
      edges = listings.oneDirection();
      kept -= listings.mirroredPairs();
      notes.add(
          "every edge is listed in both directions and counts once; mirror rows dropped: "
              + listings.mirroredPairs());
    } else if (options.repeats == InputOptions.Repeats.AUTO && listings.isNearlyMirror()) {
      warnings.add(
          "many edges are listed in both directions with about the same weight, and were added up;"
              + " list each once, or confirm with --repeats sum");
    }

    long vertices = edges.select(explode(array(col("src"), col("dst")))).distinct().count();
    if (!options.keepLoops
        && layout.positions().size() > 2
        && kind == EdgeTable.Kind.SIGNED
        && vertices > 2
        && listings.unitLoops() == vertices) {
      warnings.add(
          "every vertex has a loop of 1, as in a correlation matrix, which adds 1 to every density;"
              + " remove those rows, or confirm with --keep-loops");
    }
    checkArgument(
        !options.strict || warnings.isEmpty(), "%s: %s", name, String.join("; ", warnings));
    boolean layered = kind == EdgeTable.Kind.MULTILAYER;
    return new EdgeList(
        edges,
        source.format(),
        rows,
        vertices,
        layered ? kept : listings.weightedPairs(),
        layered ? layers(edges) : List.of(),
        notes,
        warnings);
  }

  /** Looks for what a text can hide, and turns ids into longs if none would change by it. */
  private static Dataset<Row> checkedText(Dataset<Row> edges, String name, List<String> warnings) {
    List<Column> names =
        Arrays.stream(edges.columns()).filter(NAMES::contains).map(column -> col(column)).toList();
    Column undecoded = concat(names.toArray(Column[]::new)).contains(Character.toString(0xfffd));
    Column padded =
        coalesce(names.stream().map(text -> when(text.rlike(PADDED), text)).toArray(Column[]::new));
    Row found =
        edges
            .agg(
                count_if(undecoded),
                min(when(col("src").startsWith("#").or(col("src").startsWith("%")), col("src"))),
                count_if(not(isLong(col("src")).and(isLong(col("dst"))))),
                min(padded))
            .head();
    checkArgument(
        found.getLong(0) == 0,
        "%s is not all UTF-8, so different names could be read as one; convert it first",
        name);
    if (!found.isNullAt(1)) {
      warnings.add(
          "rows that may be comments were read as edges, such as one from "
              + found.getString(1)
              + "; remove them if they are");
    }
    if (!found.isNullAt(3)) {
      warnings.add(
          "names keep the spaces at their ends, as \""
              + found.getString(3)
              + "\" does, and so differ from those without; trim them if they are the same");
    }
    return found.getLong(2) > 0
        ? edges
        : edges
            .withColumn("src", col("src").cast(DataTypes.LongType))
            .withColumn("dst", col("dst").cast(DataTypes.LongType));
  }

  private static Column isLong(Column text) {
    return text.rlike("^(0|-?[1-9][0-9]{0,17})\\z");
  }

  private static List<String> layers(Dataset<Row> edges) {
    List<Row> layers =
        edges
            .select(col("layer").cast(DataTypes.StringType))
            .na()
            .drop()
            .distinct()
            .takeAsList(MAX_LAYERS + 1);
    checkArgument(
        layers.size() <= MAX_LAYERS,
        "there are over %s layers; is --layer-column the right one?",
        MAX_LAYERS);
    return layers.stream().map(row -> row.getString(0)).sorted().toList();
  }

  /** Splits each argument at its commas, unless one of these columns holds it as it stands. */
  List<String> names(List<String> arguments, String... columns) {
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

  /** Null, and so refused, where the cell is no number. */
  Column numberOrOne(String column) {
    return List.of(edges.columns()).contains(column)
        ? col(column).try_cast(DataTypes.DoubleType)
        : lit(1.0);
  }
}

package org.negdsd.spark.internal.survey;

import static com.google.common.base.Preconditions.checkArgument;
import static org.apache.spark.sql.functions.abs;
import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.count_if;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.rint;
import static org.apache.spark.sql.functions.when;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** What one scan of the edges shows, without a shuffle. */
final class Totals {
  /** The driver holds every layer, so they must not grow with the graph. */
  static final int MAX_LAYERS = 100_000;

  private static final double MILLION = 1e6;
  private static final Set<String> NAMES = Set.of("src", "dst", "layer", RowTimes.TIME);

  private final Dataset<Row> edges;
  private final boolean layered;

  /** One for each layer, or one in all. */
  private final List<Row> parts;

  Totals(Dataset<Row> edges, boolean layered) {
    this.edges = edges;
    this.layered = layered;
    List<Column> sums = new ArrayList<>();
    for (String number : numbers(edges)) {
      Column x = col(number);
      // A huge round penalty stands for "never", and says nothing about the other numbers.
      Column counts =
          abs(x).lt(Double.POSITIVE_INFINITY).and(x.gt(-MILLION).or(rint(x).notEqual(x)));
      sums.add(coalesce(max(when(counts, abs(x))), lit(0.0)).as(number));
    }
    sums.add(count_if(isUnitLoop()).as("unitLoops"));
    parts =
        edges
            .groupBy(layered ? new Column[] {col("layer")} : new Column[0])
            .agg(count(lit(1)).as("rows"), sums.toArray(Column[]::new))
            .takeAsList(MAX_LAYERS + 1);
    checkArgument(
        parts.size() <= MAX_LAYERS,
        "there are over %s layers; is --layer-column the right one?",
        MAX_LAYERS);
  }

  static List<String> numbers(Dataset<Row> edges) {
    return Arrays.stream(edges.columns()).filter(column -> !NAMES.contains(column)).toList();
  }

  static long vertices(Dataset<Row> edges) {
    return edges.select(explode(array(col("src"), col("dst")))).distinct().count();
  }

  private Column isUnitLoop() {
    return numbers(edges).contains("weight")
        ? col("src").equalTo(col("dst")).and(col("weight").equalTo(1))
        : lit(false);
  }

  private long sum(String name) {
    return parts.stream().mapToLong(part -> part.getLong(part.fieldIndex(name))).sum();
  }

  long rows() {
    return sum("rows");
  }

  /** The greatest size in a column of numbers. */
  double scale(String number) {
    return parts.stream()
        .mapToDouble(part -> part.getDouble(part.fieldIndex(number)))
        .max()
        .orElse(0);
  }

  List<String> layers() {
    return layered
        ? parts.stream().map(part -> part.getString(0)).filter(Objects::nonNull).sorted().toList()
        : List.of();
  }

  /** Counts the vertices only if there are loops enough for the pairs that are listed. */
  boolean hasUnitDiagonal() {
    long loops = sum("unitLoops");
    return loops > 2
        && (double) loops * loops >= rows() / 2.0
        && scale("weight") <= 1
        && edges.where(abs(col("weight")).lt(1)).takeAsList(1).size() == 1
        && edges.where(isUnitLoop()).select("src").distinct().count() == vertices(edges);
  }
}

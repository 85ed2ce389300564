package org.negdsd.spark.cli;

import static org.apache.spark.sql.functions.abs;
import static org.apache.spark.sql.functions.bool_or;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.count_if;
import static org.apache.spark.sql.functions.greatest;
import static org.apache.spark.sql.functions.isnan;
import static org.apache.spark.sql.functions.least;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.max_by;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.rint;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.sum;
import static org.apache.spark.sql.functions.when;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;

/**
 * How often each pair is listed. A table that has every edge once in each direction says everything
 * twice, and is told from others by the rule that {@link EdgeTable.Repeats#AUTO} has in one JVM.
 */
final class Listings {
  private static final int MANY = 20;
  private static final double MILLION = 1e6;

  private final Dataset<Row> edges;
  private final List<String> numbers;
  private final Row totals;

  Listings(Dataset<Row> edges, List<String> numbers) {
    this.edges = edges;
    this.numbers = numbers;
    List<Column> extremes =
        new ArrayList<>(
            List.of(count_if(isForward()).as("forward"), bool_or(hasWeight()).as("weighted")));
    Column faulty = col("src").isNull().or(col("dst").isNull());
    Column equal = lit(true);
    Column nearly = lit(true);
    Column zero = lit(!numbers.isEmpty());
    for (String number : numbers) {
      extremes.addAll(
          List.of(min(value(number)).as("least" + number), max(value(number)).as("most" + number)));
      Column a = col("least" + number);
      Column b = col("most" + number);
      double scale = scale(number);
      faulty = faulty.or(value(number).isNull()).or(isnan(value(number)));
      equal = equal.and(areEqual(a, b, scale));
      nearly =
          nearly.and(
              a.equalTo(b)
                  .or(
                      b.minus(a)
                          .leq(greatest(least(abs(a), abs(b)), lit(1e-3 * scale)).multiply(1e-3))));
      zero = zero.and(areEqual(a, lit(0.0), scale));
    }
    extremes.add(bool_or(faulty).as("faulty"));
    Column pair = col("low").notEqual(col("high"));
    Column twice = pair.and(col("rows").equalTo(2)).and(col("forward").equalTo(1));
    Column first = numbers.isEmpty() ? lit(1.0) : col("least" + numbers.get(0));
    totals =
        edges
            .groupBy(keys())
            .agg(count(lit(1)).as("rows"), extremes.toArray(Column[]::new))
            .agg(
                sum("rows").as("rows"),
                count_if(col("weighted")).as("weighted"),
                count_if(pair.and(col("rows").equalTo(1)).and(not(zero))).as("oneWay"),
                count_if(pair.and(col("rows").gt(1))).as("repeated"),
                count_if(twice.and(equal)).as("equal"),
                count_if(twice.and(not(equal)).and(nearly)).as("nearlyEqual"),
                count_if(twice.and(equal).and(rint(first).notEqual(first))).as("fractions"),
                count_if(twice.and(equal).and(abs(first).notEqual(1))).as("beyondSign"),
                count_if(not(pair).and(first.equalTo(1))).as("unitLoops"),
                count_if(col("faulty")).as("faulty"))
            .head();
  }

  private Column[] keys() {
    List<Column> keys =
        new ArrayList<>(List.of(least("src", "dst").as("low"), greatest("src", "dst").as("high")));
    if (List.of(edges.columns()).contains("layer")) {
      keys.add(col("layer"));
    }
    return keys.toArray(Column[]::new);
  }

  private static Column isForward() {
    return col("src").lt(col("dst"));
  }

  private static Column value(String number) {
    return col(number).try_cast(DataTypes.DoubleType);
  }

  private Column hasWeight() {
    Stream<Column> nonZero = numbers.stream().map(number -> value(number).notEqual(0));
    return numbers.contains("mean")
        ? nonZero.reduce(lit(false), Column::or)
        : nonZero.reduce(lit(true), Column::and);
  }

  /** The greatest size. A huge round penalty stands for "never", and is left out. */
  private double scale(String number) {
    Column x = value(number);
    Column counts = abs(x).lt(Double.POSITIVE_INFINITY).and(x.gt(-MILLION).or(rint(x).notEqual(x)));
    return edges.agg(coalesce(max(when(counts, abs(x))), lit(0.0))).head().getDouble(0);
  }

  /** Equal up to rounding. A number of at most six decimals is meant as it stands. */
  private static Column areEqual(Column a, Column b, double scale) {
    Column apart = abs(a.minus(b));
    Column size = least(abs(a), abs(b));
    Column bothShort =
        rint(a.multiply(MILLION))
            .divide(MILLION)
            .equalTo(a)
            .and(rint(b.multiply(MILLION)).divide(MILLION).equalTo(b));
    return a.equalTo(b)
        .or(
            apart
                .lt(Double.POSITIVE_INFINITY)
                .and(
                    apart
                        .leq(size.multiply(1e-9))
                        .or(
                            apart
                                .leq(size.multiply(1e-6).plus(1e-12 * scale))
                                .and(not(bothShort)))));
  }

  private long total(String name) {
    return totals.getLong(totals.fieldIndex(name));
  }

  long rows() {
    return total("rows");
  }

  /** The distinct pairs that carry any weight. */
  long weightedPairs() {
    return total("weighted");
  }

  /** The vertices whose loop has the value 1. */
  long unitLoops() {
    return total("unitLoops");
  }

  long mirroredPairs() {
    return total("equal");
  }

  /** A faulty row must reach the query, which refuses it, so then none is dropped. */
  boolean isMirror() {
    return mirroredPairs() > 0
        && total("oneWay") + total("faulty") == 0
        && total("repeated") == mirroredPairs();
  }

  /** Mutual ties are common in directed graphs; it takes nearly all, or a telling agreement. */
  boolean isNearlyMirror() {
    long twice = mirroredPairs() + total("nearlyEqual");
    long unlike = total("repeated") - twice;
    long others = unlike + total("oneWay");
    boolean telling = total("fractions") + total("nearlyEqual") >= 3 || total("beyondSign") >= MANY;
    return twice > 0
        && (MANY * others <= twice
            || (telling && MANY * unlike <= twice && others <= MANY * twice));
  }

  /** The loops, and one row of each pair. A zero needs no mirror, and may run either way. */
  Dataset<Row> oneDirection() {
    Column isLoop = col("src").equalTo(col("dst"));
    Column row =
        struct(Arrays.stream(edges.columns()).map(name -> col(name)).toArray(Column[]::new));
    return edges
        .where(not(isLoop))
        .groupBy(keys())
        .agg(max_by(row, isForward()).as("row"))
        .select("row.*")
        .union(edges.where(isLoop));
  }
}

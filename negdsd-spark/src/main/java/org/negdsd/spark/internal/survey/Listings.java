package org.negdsd.spark.internal.survey;

import static org.apache.spark.sql.functions.abs;
import static org.apache.spark.sql.functions.bool_or;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.count_if;
import static org.apache.spark.sql.functions.greatest;
import static org.apache.spark.sql.functions.hash;
import static org.apache.spark.sql.functions.isnan;
import static org.apache.spark.sql.functions.least;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.max_by;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.pmod;
import static org.apache.spark.sql.functions.rint;
import static org.apache.spark.sql.functions.struct;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * How often each pair is listed. A table, or a layer, that has every edge once in each direction
 * says everything twice, and is told by the rule that {@link EdgeTable.Repeats#AUTO} has in one
 * JVM. All rows of a few pairs show that nearly any table is no such mirror, and spare it a
 * shuffle.
 */
final class Listings {
  private static final int SAMPLED = 1 << 14;
  private static final int MANY = 20;
  private static final double MILLION = 1e6;
  private static final double CHANCE = 0.1;

  /** The pairs of one layer, or of several, by how they are listed. */
  private record Census(Map<String, Long> counts) {
    static Census of(Row row) {
      return new Census(
          Arrays.stream(row.schema().fieldNames())
              .skip(1)
              .collect(Collectors.toMap(name -> name, row::<Long>getAs)));
    }

    static Census sum(Stream<Census> parts) {
      Map<String, Long> counts = new HashMap<>();
      parts.forEach(
          part -> part.counts.forEach((name, count) -> counts.merge(name, count, Long::sum)));
      return new Census(counts);
    }

    long get(String name) {
      return counts.getOrDefault(name, 0L);
    }

    /** A faulty row must reach the query, which refuses it, so then none is dropped. */
    boolean isMirror() {
      return get("oneWay") + get("faulty") == 0 && get("repeated") == get("equal");
    }

    /** Mutual ties are common in directed graphs; it takes nearly all, or a telling agreement. */
    boolean isNearlyMirror() {
      long twice = get("equal") + get("nearlyEqual");
      long unlike = get("repeated") - twice;
      long others = unlike + get("oneWay");
      boolean telling = get("fractions") + get("nearlyEqual") >= 3 || get("beyondSign") >= MANY;
      return twice > 0
          && (MANY * others <= twice
              || (telling && MANY * unlike <= twice && others <= MANY * twice));
    }
  }

  private final Dataset<Row> edges;
  private final Totals totals;
  private final List<String> numbers;
  private final boolean keepsLayers;
  private final boolean payments;
  private Dataset<Row> kept;
  private long dropped;

  Listings(Dataset<Row> edges, Totals totals, boolean keepsLayers, boolean payments) {
    this.payments = payments;
    this.edges = edges;
    this.totals = totals;
    this.numbers = Totals.numbers(edges);
    this.keepsLayers = keepsLayers;
    kept = edges;
  }

  /** The edges without the rows that mirror others. */
  Dataset<Row> kept() {
    return kept;
  }

  long dropped() {
    return dropped;
  }

  void judge(Remarks remarks, boolean weightIsGuessed) {
    List<String> notes = remarks.notes();
    List<String> warnings = remarks.warnings();
    Census rest = dropMirrors(keepsLayers, notes);
    boolean nearly = rest.isNearlyMirror();
    // A signed graph adds its layers up, but each of them may list its edges in both directions.
    if (!keepsLayers && dropped == 0 && List.of(edges.columns()).contains("layer")) {
      Census inLayers = dropMirrors(true, notes);
      nearly = (nearly && dropped == 0) || inLayers.isNearlyMirror();
    }
    if (nearly) {
      warnings.add(
          "many edges are listed in both directions with about the same weight, and were added up;"
              + " list each once, or confirm with --repeats sum");
    } else if (rest.get("returned") > 0
        && rest.get("returned") + rest.get("equal") == rest.get("repeated") + rest.get("oneWay")) {
      remarks
          .assumptions()
          .add(
              "each row has a reverse one, which is taken for "
                  + (payments ? "another payment" : "an event at another time")
                  + " and added; list each edge once if the two are one");
    }
    if (weightIsGuessed
        && numbers.contains("weight")
        && rest.get("counted") > 0
        && rest.get("uncounted") == 0) {
      warnings.add(
          "the weights were added up, but seem to give on each row the number of rows of its pair;"
              + " count each row once with --ignore-weights, or confirm with --weight-column");
    }
  }

  /** Judges each layer, or all rows as one. Returns the census of those that stay as they are. */
  private Census dropMirrors(boolean byLayer, List<String> notes) {
    Column layer = byLayer ? coalesce(col("layer"), lit("")) : lit("");
    long share = totals.rows() / SAMPLED;
    Map<String, Census> layers = new HashMap<>();
    if (share > 1) {
      layers.putAll(
          census(
              edges.where(
                  pmod(hash(least("src", "dst"), greatest("src", "dst")), lit(share)).equalTo(0)),
              layer));
      layers.values().removeIf(Census::isMirror);
    }
    boolean settled =
        keepsLayers ? layers.keySet().containsAll(totals.layers()) : !byLayer && !layers.isEmpty();
    if (!settled) {
      layers.putAll(
          census(edges.where(not(layer.isInCollection(Set.copyOf(layers.keySet())))), layer));
    }
    Census directed = Census.sum(layers.values().stream().filter(census -> !census.isMirror()));
    double mutual =
        (directed.get("equal") + 1.0) / (directed.get("oneWay") + directed.get("repeated") + 2.0);
    Map<String, Census> mirrors =
        Map.copyOf(
            Maps.filterValues(
                layers,
                census ->
                    census.isMirror()
                        && census.get("equal") > 0
                        && (directed.isMirror()
                            || layers.size() * Math.pow(mutual, (double) census.get("equal"))
                                < CHANCE)));
    // Beyond so many layers, the census has not seen them all.
    if (!mirrors.isEmpty() && layers.size() <= Totals.MAX_LAYERS) {
      Census gone = Census.sum(mirrors.values().stream());
      kept = oneDirection(layer.isInCollection(mirrors.keySet()), layer, gone.get("lone") > 0);
      dropped = gone.get("equal");
      notes.add(
          (directed.isMirror() ? "" : "in " + mirrors.size() + " of " + layers.size() + " layers, ")
              + "every edge is listed in both directions and counts once; mirror rows dropped: "
              + dropped);
      layers.keySet().removeAll(mirrors.keySet());
    }
    return Census.sum(layers.values().stream());
  }

  private Map<String, Census> census(Dataset<Row> rows, Column layer) {
    List<Column> extremes = new ArrayList<>(List.of(count_if(isForward()).as("forward")));
    Column faulty = col("src").isNull().or(col("dst").isNull());
    Column equal = lit(true);
    Column nearly = lit(true);
    Column zero = lit(!numbers.isEmpty());
    for (String number : numbers) {
      extremes.addAll(List.of(min(number).as("least" + number), max(number).as("most" + number)));
      Column a = col("least" + number);
      Column b = col("most" + number);
      double scale = totals.scale(number);
      faulty = faulty.or(col(number).isNull()).or(isnan(col(number)));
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
    boolean timed = List.of(rows.columns()).contains(RowTimes.TIME);
    extremes.add(
        (timed && !payments ? min(RowTimes.TIME).equalTo(max(RowTimes.TIME)) : lit(!payments))
            .as("oneEvent"));
    Column pair = col("low").notEqual(col("high"));
    Column once = pair.and(col("rows").equalTo(1));
    Column bothWays = pair.and(col("rows").equalTo(2)).and(col("forward").equalTo(1));
    Column twice = bothWays.and(col("oneEvent"));
    Column first = numbers.isEmpty() ? lit(1.0) : col("least" + numbers.get(0));
    Column counts = equal.and(first.equalTo(col("rows")));
    return rows
        .groupBy(keys(layer))
        .agg(count(lit(1)).as("rows"), extremes.toArray(Column[]::new))
        .groupBy("part")
        .agg(
            count_if(once).as("lone"),
            count_if(once.and(not(zero))).as("oneWay"),
            count_if(pair.and(col("rows").gt(1))).as("repeated"),
            count_if(twice.and(equal)).as("equal"),
            count_if(bothWays.and(not(twice)).and(equal)).as("returned"),
            count_if(twice.and(not(equal)).and(nearly)).as("nearlyEqual"),
            count_if(twice.and(equal).and(rint(first).notEqual(first))).as("fractions"),
            count_if(twice.and(equal).and(abs(first).notEqual(1))).as("beyondSign"),
            count_if(counts.and(first.gt(1)).and(not(bothWays))).as("counted"),
            count_if(
                    first.notEqual(1).and(pmod(col("rows"), greatest(first, lit(1.5))).notEqual(0)))
                .as("uncounted"),
            count_if(col("faulty")).as("faulty"))
        .takeAsList(Totals.MAX_LAYERS + 1)
        .stream()
        .collect(Collectors.toMap(row -> row.getString(0), Census::of));
  }

  private static Column[] keys(Column layer) {
    return new Column[] {
      least("src", "dst").as("low"), greatest("src", "dst").as("high"), layer.as("part")
    };
  }

  private static Column isForward() {
    return col("src").lt(col("dst"));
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

  /**
   * The loops, and one row of each pair. Only a zero without a mirror, which may run either way,
   * needs a shuffle.
   */
  private Dataset<Row> oneDirection(Column mirrored, Column layer, boolean hasLoneZeros) {
    Column twice = mirrored.and(col("src").notEqual(col("dst")));
    if (!hasLoneZeros) {
      return edges.where(not(twice.and(not(isForward())).eqNullSafe(true)));
    }
    Column row =
        struct(Arrays.stream(edges.columns()).map(name -> col(name)).toArray(Column[]::new));
    return edges
        .where(twice)
        .groupBy(keys(layer))
        .agg(max_by(row, isForward()).as("row"))
        .select("row.*")
        .union(edges.where(not(twice.eqNullSafe(true))));
  }
}

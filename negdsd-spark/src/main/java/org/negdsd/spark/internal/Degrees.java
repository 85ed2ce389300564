package org.negdsd.spark.internal;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.ceil;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.count_if;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.floor;
import static org.apache.spark.sql.functions.greatest;
import static org.apache.spark.sql.functions.least;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.log2;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.rint;
import static org.apache.spark.sql.functions.sum;
import static org.apache.spark.sql.functions.when;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;

/**
 * For each vertex, the most that it can add to any group. Weights are rounded up to whole units of
 * a power of two and added as longs, so the sums are exact and the same in any order.
 */
public final class Degrees {
  /** All positive weights together stay below 2^60 units, and so no sum overflows. */
  private static final int TOTAL_BITS = 60;

  /** Keeps one unit far above the weights that doubles hold with fewer digits. */
  private static final int MAX_EXPONENT = 1000;

  private static final double FORBIDDEN_UNITS = 0x1p61;

  /** Levels are told apart to about 0.3%. */
  private static final int STEPS_PER_DOUBLING = 256;

  private final Pairs pairs;
  private final Objective objective;
  private final double level;
  private final int exponent;
  private final Column isRequired;
  private final Dataset<Row> rows;

  /** The degrees at the charge of this level. They are upper bounds at every higher one. */
  public Degrees(
      Pairs pairs, Objective objective, double level, int maxSize, Set<String> required) {
    this.pairs = pairs;
    this.objective = objective;
    this.level = level;
    exponent = Math.min(MAX_EXPONENT, TOTAL_BITS - 1 - Math.getExponent(pairs.positiveWeight()));
    isRequired = col(Ids.ID).isInCollection(required.stream().map(pairs.ids()::cell).toList());
    Column isLoop = col(Pairs.LOW).equalTo(col(Pairs.HIGH));
    Column ends = when(isLoop, array(Pairs.LOW)).otherwise(array(Pairs.LOW, Pairs.HIGH));
    // Only what exceeds the penalty can keep a member in a group.
    long penalty = (long) Math.min(FORBIDDEN_UNITS, Math.scalb(objective.pairPenalty(), exponent));
    Column gain = when(isLoop, 0L).otherwise(greatest(col("units").minus(penalty), lit(0L)));
    Dataset<Row> sums =
        pairs
            .rows()
            .withColumn("units", units())
            .withColumn(Ids.ID, explode(ends))
            .groupBy(Ids.ID)
            .agg(
                sum(gain).as("gain"),
                max(gain).as("best"),
                sum(when(isLoop, col("units")).otherwise(0L)).as("loop"),
                sum(when(col("units").gt(0), col(Pairs.NEGATIVE)).otherwise(0.0)).as("charged"),
                count_if(Pairs.hasWeight()).as("edges"));
    // In a group of limited size, only so many edges count.
    Column reach =
        when(col("best").gt(Long.MAX_VALUE / maxSize), col("gain"))
            .otherwise(least(col("gain"), col("best").multiply(maxSize - 1L)));
    rows =
        pairs
            .cluster()
            .store(
                sums.select(
                    col(Ids.ID),
                    reach.plus(col("loop")).as("degree"),
                    col("gain").plus(col("loop")).as("strength"),
                    reach.plus(col("loop").multiply(2L)).as("twiceShare"),
                    col("charged"),
                    col("edges")))
            .rows();
  }

  /** At least a pair's net weight. */
  private Column units() {
    double scale = Math.scalb(1.0, exponent);
    Column positive = col(Pairs.POSITIVE).multiply(lit(1.0).plus(col(Pairs.SLACK)));
    Column negative =
        col(Pairs.NEGATIVE)
            .multiply(lit(1.0).minus(col(Pairs.SLACK)))
            .multiply(objective.charge(level));
    // A weight far below a unit can underflow to zero.
    Column up =
        when(positive.gt(0), greatest(ceil(positive.multiply(scale)), lit(1L))).otherwise(0L);
    return up.minus(floor(least(negative.multiply(scale), lit(FORBIDDEN_UNITS))));
  }

  /** Whether to work them out anew for these pairs and this level would change nothing. */
  public boolean areOf(Pairs other, double otherLevel) {
    return other.equals(pairs) && objective.charge(otherLevel) == objective.charge(level);
  }

  /** The vertices of the greatest degree, in order. */
  List<String> strongest(int howMany) {
    Dataset<Row> top =
        rows.orderBy(col("strength").desc(), col(Ids.ID)).limit(howMany).select(Ids.ID);
    // To collect them would bring every task's own list to the driver.
    return pairs
        .cluster()
        .call(
            () -> Streams.stream(top.toLocalIterator()).map(row -> row.get(0).toString()).toList());
  }

  private long thresholdUnits(double at) {
    return (long) Math.scalb(objective.threshold(at), exponent);
  }

  private Column isDoomed(double at) {
    return col("degree").leq(thresholdUnits(at)).and(not(isRequired));
  }

  /** Counts the vertices by the level at which they would go, from this level on. */
  public Census census(double at) {
    Column excess =
        col("degree")
            .cast(DataTypes.DoubleType)
            .minus(thresholdUnits(at))
            .multiply(Math.scalb(1.0, -exponent));
    Column lastLevel = excess.divide(objective.closingRate(col("charged"))).plus(at);
    Column step =
        when(isRequired, Double.POSITIVE_INFINITY)
            .when(isDoomed(at), Double.NEGATIVE_INFINITY)
            .otherwise(
                rint(
                    log2(least(greatest(lastLevel, lit(Double.MIN_NORMAL)), lit(Double.MAX_VALUE)))
                        .multiply(STEPS_PER_DOUBLING)
                        .plus(0.501)));
    Dataset<Row> steps =
        rows.groupBy(step.as("step")).agg(count(lit(1)), sum("edges"), max("twiceShare"));
    List<Row> counted = new ArrayList<>(pairs.cluster().call(steps::collectAsList));
    counted.sort(Comparator.comparingDouble(row -> row.getDouble(0)));
    long twiceShare = counted.stream().mapToLong(row -> row.getLong(3)).max().orElse(0);
    // No set is denser than the greatest share of a member: its loop, and half of its edges.
    double densest =
        Math.scalb(twiceShare <= 0 ? 0 : Math.nextUp((double) twiceShare), -exponent - 1);
    return new Census(
        at,
        objective.valueBound(level, densest),
        counted.stream()
            .map(row -> new Census.Band(row.getDouble(0), row.getLong(1), row.getLong(2)))
            .toList());
  }

  /** Stores the graph without the vertices that a set above the census's level does not need. */
  public Pairs survivors(Census census) {
    Column doomed = isDoomed(census.level());
    return census.doomed().vertices() < census.survivors()
            && pairs.cluster().mayBroadcast(census.doomed().vertices())
        ? pairs.avoiding(rows.where(doomed).select(Ids.ID))
        : pairs.among(rows.where(not(doomed)).select(Ids.ID), census.survivors());
  }

  /**
   * How the vertices stand at a level. The range of doubles limits the number of bands.
   *
   * @param ceiling at least the value of every set of these pairs
   * @param bands in ascending order of their steps
   */
  public record Census(double level, double ceiling, List<Band> bands) {
    /**
     * Vertices that go at about the same level.
     *
     * @param step the logarithm of that level; infinite for those that go now, and never
     * @param edges the number of their edges, counted at each end
     */
    public record Band(double step, long vertices, long edges) {}

    public Band doomed() {
      return bands.stream()
          .filter(band -> band.step() == Double.NEGATIVE_INFINITY)
          .findFirst()
          .orElse(new Band(Double.NEGATIVE_INFINITY, 0, 0));
    }

    public long survivors() {
      return bands.stream().mapToLong(Band::vertices).sum() - doomed().vertices();
    }

    /** Whether a higher level would delete more. */
    public boolean canRise() {
      return bands.stream().anyMatch(band -> Double.isFinite(band.step()));
    }

    /** A higher level, at which vertices with about so many edges go. */
    public double levelDeleting(long edges) {
      long deleted = doomed().edges();
      double higher = Math.nextUp(level);
      for (Band band : bands) {
        if (Double.isFinite(band.step())) {
          higher = Math.max(higher, Math.pow(2, band.step() / STEPS_PER_DOUBLING));
          deleted += band.edges();
          if (deleted >= edges) {
            break;
          }
        }
      }
      return higher;
    }
  }
}

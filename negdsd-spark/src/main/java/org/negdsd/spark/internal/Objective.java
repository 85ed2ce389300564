package org.negdsd.spark.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;

import org.apache.spark.sql.Column;
import org.negdsd.DenseSubgraph;
import org.negdsd.Query;
import org.negdsd.graph.SignedGraph;
import org.negdsd.uncertain.RiskAverse;

/**
 * What a query maximises, in terms of density: a set's value is above q exactly when, with each
 * negative weight charged {@code charge(q)} times, its density is above {@code threshold(q)}. Both
 * rise with q, and both are rounded down, so that every set looks at least as good as it is.
 */
public interface Objective {
  /** The query that finds the best set of a graph on the driver. */
  Query<String, ?, ?> query(SignedGraph<String> graph);

  /** The value of a set with these weights per member. */
  double value(double positive, double negative, double net, int size);

  /** The least q whose threshold is not negative: the value of a vertex without edges. */
  double loneValue();

  /** Low enough to allow for one more rounding, in its product with a weight. */
  double charge(double q);

  double threshold(double q);

  /** At least the value of every set whose density at the charge of q is at most this. */
  double valueBound(double q, double density);

  /**
   * About how fast a degree and the threshold meet as q rises, given the vertex's negative weight.
   */
  Column closingRate(Column negative);

  /** What every pair of members costs, joined or not. */
  default double pairPenalty() {
    return 0;
  }

  /** Whether a negative weight counts against a tie. */
  boolean netsTies();

  /** Whether a row of {@link Pairs} is a tie. */
  default Column isTie() {
    return col(Pairs.POSITIVE).gt(netsTies() ? col(Pairs.NEGATIVE) : lit(0.0));
  }

  /** A value that is itself a density, at a charge that does not change with it. */
  interface Linear extends Objective {
    @Override
    default double loneValue() {
      return 0;
    }

    @Override
    default double threshold(double q) {
      return q;
    }

    @Override
    default double valueBound(double q, double density) {
      return density;
    }

    @Override
    default Column closingRate(Column negative) {
      return lit(1.0);
    }
  }

  /** The weight inside a set, less a penalty on each of its pairs, per vertex. */
  record Density(double pairPenalty) implements Linear {
    public Density {
      // Refuses the penalties that one JVM refuses.
      checkNotNull(DenseSubgraph.of(SignedGraph.builder().build()).pairPenalty(pairPenalty));
    }

    @Override
    public Query<String, ?, ?> query(SignedGraph<String> graph) {
      return DenseSubgraph.of(graph).pairPenalty(pairPenalty);
    }

    @Override
    public double value(double positive, double negative, double net, int size) {
      return Math.fma(-pairPenalty / 2, size - 1, net);
    }

    @Override
    public double charge(double q) {
      return 1;
    }

    @Override
    public boolean netsTies() {
      return true;
    }
  }

  /** The reward less an aversion times the risk, and less a penalty on each pair, per vertex. */
  record Aversion(double aversion, double pairPenalty) implements Linear {
    @Override
    public Query<String, ?, ?> query(SignedGraph<String> graph) {
      return RiskAverse.of(graph).aversion(aversion).pairPenalty(pairPenalty);
    }

    @Override
    public double value(double positive, double negative, double net, int size) {
      return Math.fma(-pairPenalty / 2, size - 1, Math.fma(-aversion, negative, positive));
    }

    @Override
    public double charge(double q) {
      return aversion < Double.MIN_NORMAL ? 0 : aversion * (1 - 0x1p-50);
    }

    @Override
    public boolean netsTies() {
      return false;
    }
  }

  /** The f of {@link RiskAverse}. */
  record Ratio(double lambda1, double lambda2, double riskWeight) implements Objective {
    @Override
    public Query<String, ?, ?> query(SignedGraph<String> graph) {
      return RiskAverse.of(graph).lambda(lambda1, lambda2).riskWeight(riskWeight);
    }

    @Override
    public double value(double positive, double negative, double net, int size) {
      return (positive + lambda1) / (riskWeight * negative + lambda2);
    }

    @Override
    public double loneValue() {
      return lambda1 == 0 ? 0 : Math.nextUp(lambda1 / lambda2);
    }

    @Override
    public double charge(double q) {
      double product = Math.min(q * riskWeight, Double.MAX_VALUE) * (1 - 0x1p-50);
      return product < Double.MIN_NORMAL ? 0 : product;
    }

    @Override
    public double threshold(double q) {
      checkArgument(
          Double.isFinite(q),
          "f overflows: bring lambda1, lambda2 and the risk weight closer to 1");
      return Math.max(0, Math.nextDown(Math.fma(q, lambda2, -lambda1)));
    }

    /** A set's density exceeds the threshold by (f − q) times at least λ2. */
    @Override
    public double valueBound(double q, double density) {
      double excess = density - threshold(q);
      return excess <= 0 ? q : Math.nextUp(q + Math.nextUp(Math.nextUp(excess) / lambda2));
    }

    @Override
    public Column closingRate(Column negative) {
      return negative.multiply(riskWeight).plus(lambda2);
    }

    @Override
    public boolean netsTies() {
      return false;
    }
  }
}

package org.negdsd.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.problem.Objective;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Ties;
import org.negdsd.internal.shared.Solution;

/** The exact weight of every subset of a small graph, in integers of any length. */
public final class BruteForce {
  private static final int FRACTION_BITS = 200;

  private final SignedGraph<Integer> graph;
  private final BigInteger[] positive;
  private final BigInteger[] negative;
  private final BigInteger[] forbidden;

  public BruteForce(SignedGraph<Integer> graph) {
    this.graph = graph;
    int size = graph.vertexCount();
    positive = totals(size, graph::positiveWeight);
    negative =
        totals(
            size,
            (u, v) -> Double.isFinite(graph.negativeWeight(u, v)) ? graph.negativeWeight(u, v) : 0);
    forbidden = totals(size, (u, v) -> Double.isFinite(graph.negativeWeight(u, v)) ? 0 : 1);
  }

  private static BigInteger[] totals(int size, ToDoubleBiFunction<Integer, Integer> weight) {
    BigInteger[] totals = new BigInteger[1 << size];
    totals[0] = BigInteger.ZERO;
    BigDecimal unit = new BigDecimal(BigInteger.ONE.shiftLeft(FRACTION_BITS));
    for (int set = 1; set < totals.length; set++) {
      int a = Integer.lowestOneBit(set);
      int b = Integer.lowestOneBit(set - a);
      if (Integer.bitCount(set) <= 2) {
        double own =
            weight.applyAsDouble(
                Integer.numberOfTrailingZeros(a), Integer.numberOfTrailingZeros(b == 0 ? a : b));
        totals[set] =
            new BigDecimal(own)
                .multiply(unit)
                .toBigIntegerExact()
                .add(b == 0 ? BigInteger.ZERO : totals[a].add(totals[b]));
      } else {
        BigInteger pair = totals[a + b].subtract(totals[a]).subtract(totals[b]);
        totals[set] = totals[set - a].add(totals[set - b]).subtract(totals[set - a - b]).add(pair);
      }
    }
    return totals;
  }

  public static int mask(int[] set) {
    return Arrays.stream(set).map(v -> 1 << v).sum();
  }

  public static int mask(Collection<Integer> set) {
    return mask(Ints.toArray(set));
  }

  private static double average(BigInteger total, int set) {
    return Math.scalb(
        total.divide(BigInteger.valueOf(Integer.bitCount(set))).doubleValue(), -FRACTION_BITS);
  }

  /** Negative infinity for the empty set and for one with a forbidden pair. */
  public double density(int set) {
    return set == 0 || forbidden[set].signum() > 0
        ? Double.NEGATIVE_INFINITY
        : average(positive[set].subtract(negative[set]), set);
  }

  public double optimum() {
    return optimum(this::density);
  }

  public double optimum(IntToDoubleFunction objective) {
    return IntStream.range(0, positive.length).mapToDouble(objective).max().orElseThrow();
  }

  /** The objective of a problem whose scale is 1, or that has a cap. */
  public IntToDoubleFunction objective(Problem problem) {
    int required = mask(problem.constraints.required());
    BigInteger penalty =
        new BigDecimal(problem.objective.pairPenalty())
            .multiply(new BigDecimal(BigInteger.ONE.shiftLeft(FRACTION_BITS)))
            .toBigIntegerExact();
    return set -> {
      double density = density(set);
      if ((set & required) != required
          || !problem.sizes().allows(Integer.bitCount(set))
          || density == Double.NEGATIVE_INFINITY
          || problem.constraints.ties().filter(ties -> !isJoined(set, ties)).isPresent()) {
        return Double.NEGATIVE_INFINITY;
      }
      if (problem.objective.isCapped()) {
        return average(negative[set], set) <= problem.objective.cap()
            ? average(positive[set], set)
            : Double.NEGATIVE_INFINITY;
      }
      BigInteger pairs = BigInteger.valueOf((long) Objective.pairs(Integer.bitCount(set)));
      return average(positive[set].subtract(negative[set]).subtract(penalty.multiply(pairs)), set);
    };
  }

  /** Whether the ties inside a set that is not empty join it. */
  public boolean isJoined(int set, Ties ties) {
    int reached = Integer.lowestOneBit(set);
    for (int before = 0; reached != before; ) {
      before = reached;
      for (int u = 0; u < graph.vertexCount(); u++) {
        for (int v = 0; RoundedCase.holds(reached, u) && v < graph.vertexCount(); v++) {
          double against = ties == Ties.NET ? graph.negativeWeight(u, v) : 0;
          reached |= graph.positiveWeight(u, v) > against ? set & 1 << v : 0;
        }
      }
    }
    return reached == set;
  }

  /** Checks that the value is the set's own, and that the bound is true. */
  public static void assertSound(Solution answer, IntToDoubleFunction objective, double optimum) {
    assertClose(answer.value(), objective.applyAsDouble(mask(answer.set())), 1e-14);

    assertThat(answer.bound())
        .isGreaterThanOrEqualTo(optimum)
        .isGreaterThanOrEqualTo(answer.value());
  }

  /** Checks the above, and that the answer is proved. */
  public static void assertProved(Solution answer, IntToDoubleFunction objective, double optimum) {
    assertSound(answer, objective, optimum);
    assertClose(answer.value(), optimum, 1e-9);
    assertClose(answer.bound(), answer.value(), 1e-9);
  }

  public static void assertClose(double actual, double expected, double relative) {
    if (actual != expected) {
      assertThat(expected).isFinite();
      assertThat(actual).isCloseTo(expected, within(relative * Math.abs(expected)));
    }
  }
}

package org.negdsd.internal.spectral;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.kernel.Grid;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.kernel.Quadratic;
import org.negdsd.internal.kernel.RoundedKernel;
import org.negdsd.internal.linear.Pattern;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.run.Budget;
import org.negdsd.testing.Hosts;
import org.negdsd.testing.Problems;
import org.negdsd.testing.RandomGraphs;
import org.negdsd.testing.RoundedCase;
import org.negdsd.testing.Seeds;

/** Checks each link from the multipliers to a fixing against every set, in exact arithmetic. */
class CertificateTest {

  private static BigDecimal form(MatrixForm form, double[] terms, int set) {
    Pattern pattern = form.pattern;
    int members = form.anchor < 0 ? set : set | 1 << form.anchor;
    BigDecimal sum = BigDecimal.ZERO;
    for (int u = 0; u < pattern.size; u++) {
      if (RoundedCase.holds(members, u)) {
        sum = sum.add(new BigDecimal(terms[pattern.own(u)]));
        for (int p = pattern.firstPair[u]; p < pattern.firstPair[u + 1]; p++) {
          sum = sum.add(new BigDecimal(RoundedCase.holds(members, pattern.head[p]) ? terms[p] : 0));
        }
      }
    }
    return sum.multiply(new BigDecimal(Math.scalb(1.0, form.exponent)));
  }

  /** The sets that are allowed and hold no forbidden pair. */
  private static int[] sets(Quadratic function, Sizes sizes) {
    return IntStream.range(0, 1 << function.size)
        .filter(
            set -> sizes.allows(size(function, set)) && weight(function, set) > Grid.FORBIDDEN / 2)
        .toArray();
  }

  private static long weight(Quadratic function, int set) {
    return function.profit(v -> RoundedCase.holds(set, v), 0);
  }

  private static int size(Quadratic function, int set) {
    return Integer.bitCount(set) + function.fixed;
  }

  /** Hands over a relaxation after each of a few turns, and then those of two restrictions. */
  private static void follow(long seed, BiConsumer<LowRankRelaxation, MatrixForm> check) {
    RoundedCase test = new RoundedCase(seed, seed % 2 == 0);
    Quadratic whole = test.function;
    Budget budget = Budget.unlimited();
    SplittableRandom random = new SplittableRandom(seed);
    byte[] state = new byte[whole.size];
    Arrays.fill(state, Quadratic.FREE);
    LowRankRelaxation relaxation = null;
    for (int depth = 0; depth < 3; depth++) {
      Quadratic rest = whole.restrict(whole.vertexId, state, new int[whole.size], budget);
      if (rest.size == 0) {
        return;
      }
      relaxation =
          depth == 0
              ? LowRankRelaxation.of(rest, test.problem.sizes(), budget)
              : relaxation.restrictedTo(rest, state, budget);
      for (int stage = 0; stage < 3; stage++) {
        check.accept(relaxation, relaxation.form);
        for (int turn = random.nextInt(1, 6); turn > 0; turn--) {
          relaxation.improve(budget);
        }
      }
      for (int v : rest.vertexId) {
        state[v] = random.nextInt(4) > 0 ? Quadratic.FREE : (byte) random.nextInt(2);
      }
    }
  }

  @Property(tries = 200, seed = "1")
  void majorantIsAtLeastTheWeightOfEverySet(@ForAll(supplier = Seeds.class) long seed) {
    follow(
        seed,
        (relaxation, form) -> {
          double[] majorant = relaxation.lagrangian.majorant();
          for (int set : sets(form.function, form.sizes)) {
            assertThat(form(form, majorant, set))
                .isGreaterThanOrEqualTo(BigDecimal.valueOf(weight(form.function, set)));
          }
        });
  }

  /** The matrix that is kept may be a mean of several. */
  @Property(tries = 200, seed = "4")
  void boundFromTheBestMatrixHolds(@ForAll(supplier = Seeds.class) long seed) {
    follow(
        seed,
        (relaxation, form) ->
            relaxation
                .certify(1, Double.POSITIVE_INFINITY, Budget.unlimited())
                .ifPresent(proof -> assertBounds(proof.bound(), form)));
  }

  private static void assertBounds(double bound, MatrixForm form) {
    for (int set : sets(form.function, form.sizes)) {
      assertThat(new BigDecimal(bound).multiply(BigDecimal.valueOf(size(form.function, set))))
          .isGreaterThanOrEqualTo(BigDecimal.valueOf(weight(form.function, set)));
    }
  }

  @Property(tries = 400, seed = "2")
  void boundHoldsForEverySetAtAnyGuess(@ForAll(supplier = Seeds.class) long seed) {
    follow(
        seed,
        (relaxation, form) -> {
          // Bisection ends at the very edge of what the factorisation accepts.
          double[] majorant = relaxation.lagrangian.majorant();
          double low = -1e19;
          double high = 1e19;
          double least = Double.POSITIVE_INFINITY;
          for (int turn = 0; turn < 130; turn++) {
            double guess = (low + high) / 2;
            Optional<Certificate> proof = Certificate.of(form, majorant, guess, Budget.unlimited());
            low = proof.isEmpty() ? guess : low;
            high = proof.isEmpty() ? high : guess;
            least = Math.min(least, proof.map(Certificate::bound).orElse(least));
          }
          assertThat(least).isFinite();
          assertBounds(least, form);
        });
  }

  @Property(tries = 500, seed = "3")
  void everyBetterSetAgreesWithTheFixings(@ForAll(supplier = Seeds.class) long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Set<Byte> seen = new HashSet<>();
    follow(
        seed,
        (relaxation, form) -> {
          Quadratic function = form.function;
          int[] sets = sets(function, form.sizes);
          long best =
              Arrays.stream(sets)
                  .mapToLong(set -> weight(function, set) / size(function, set))
                  .max()
                  .orElse(0);
          long price =
              best - 2 - (long) (Math.abs(best) * Math.pow(10, -random.nextDouble(0.5, 5)));
          double gap = Math.abs(relaxation.estimate(Budget.unlimited()) - price);
          relaxation
              .certify(gap * random.nextDouble(2), Double.POSITIVE_INFINITY, Budget.unlimited())
              .ifPresent(
                  proof -> {
                    Optional<byte[]> implied = proof.implied(price, Budget.unlimited());
                    for (int set : sets) {
                      for (int v = 0;
                          v < function.size && weight(function, set) > price * size(function, set);
                          v++) {
                        byte choice = implied.orElseThrow()[v];
                        assertThat(choice).isIn(Quadratic.FREE, (byte) (set >> v & 1));
                        seen.add(choice);
                      }
                    }
                  });
        });
    Statistics.collect(seen.contains(Quadratic.IN) && seen.contains(Quadratic.OUT));
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 20));
  }

  /** So many pairs that each pass over them is cut into runs. */
  @Example
  void boundOnLargeCliqueIsItsDensity() {
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    IntStream.range(0, 160 * 160)
        .filter(e -> e / 160 < e % 160)
        .forEach(e -> builder.addEdge(e / 160, e % 160, 1));
    Problem problem = Problems.of(GraphRows.of(builder.build()));
    Budget budget = Budget.unlimited();
    RoundedKernel rounded =
        RoundedKernel.of(Kernel.of(problem, problem.constraints.free(), budget), 1, 1, budget);
    LowRankRelaxation relaxation = LowRankRelaxation.of(rounded.function(), Sizes.ANY, budget);
    relaxation.improve(budget);
    relaxation.improve(budget);
    Certificate proof =
        relaxation
            .certify(rounded.grid().price(1e-3), Double.POSITIVE_INFINITY, budget)
            .orElseThrow();
    assertThat(rounded.grid().density(proof.bound())).isBetween(79.5, 79.6);
  }

  /** A hub with friends who exclude each other: wedges leave each half of it, and a clique less. */
  @Example
  void cliquesAreFound() {
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    for (int v = 1; v <= 5; v++) {
      builder.addEdge(0, v, 1);
      for (int u = 1; u < v; u++) {
        builder.addEdge(u, v, Double.NEGATIVE_INFINITY);
      }
    }
    Problem problem = Problems.of(GraphRows.of(builder.build()));
    Budget budget = Budget.unlimited();
    RoundedKernel rounded =
        RoundedKernel.of(Kernel.of(problem, problem.constraints.free(), budget), 1, 1, budget);
    LowRankRelaxation relaxation = LowRankRelaxation.of(rounded.function(), Sizes.ANY, budget);
    for (int turn = 0; turn < 60; turn++) {
      relaxation.improve(budget);
    }
    double bound =
        relaxation
            .certify(rounded.grid().price(1e-4), Double.POSITIVE_INFINITY, budget)
            .orElseThrow()
            .bound();
    assertThat(rounded.grid().density(bound)).isBetween(0.5, 0.505);
  }

  @Example
  void kernelMustFitTheMemoryLimit() {
    Problem problem = Problems.of(GraphRows.of(RandomGraphs.tangled(1, 2000, 10)));
    Budget budget = Budget.unlimited();
    Quadratic function =
        RoundedKernel.of(Kernel.of(problem, problem.constraints.free(), budget), 1, 1, budget)
            .function();
    assertThat(Costs.fitsInMemory(function, within(512 << 20))).isTrue();
    assertThat(Costs.fitsInMemory(function, within(32 << 20))).isFalse();
  }

  private static Budget within(long bytes) {
    return Hosts.budget(Hosts.on(1).withMemoryLimit(bytes), 0);
  }
}

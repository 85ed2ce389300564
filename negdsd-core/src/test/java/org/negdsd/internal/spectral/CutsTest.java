package org.negdsd.internal.spectral;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.kernel.Grid;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.kernel.Quadratic;
import org.negdsd.internal.kernel.RoundedKernel;
import org.negdsd.internal.linear.Pattern;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.testing.RandomGraphs;
import org.negdsd.testing.RoundedCase;
import org.negdsd.testing.Seeds;

/** An inequality that some allowed set breaks is a false bound, so each is tried on every set. */
class CutsTest {
  private static final int SIZE = 8;

  /** A few hubs with ties to all, and among the others many forbidden pairs. */
  private static SignedGraph<Integer> graph(SplittableRandom random) {
    SignedGraph.Builder<Integer> builder = SignedGraph.builder();
    IntStream.range(0, SIZE).forEach(builder::addVertex);
    double forbidden = random.nextInt(3) * 0.4;
    for (int u = 0; u < SIZE; u++) {
      for (int v = u + 1; v < SIZE; v++) {
        boolean rivals = u % 4 > 0 && v % 4 > 0 && random.nextDouble() < forbidden;
        builder.addEdge(u, v, rivals ? Double.NEGATIVE_INFINITY : random.nextInt(-1, 9));
      }
    }
    return builder.build();
  }

  private static void assertValid(MatrixForm form, Cuts cuts) {
    Pattern pattern = form.pattern;
    for (int set = 0; set < 1 << form.function.size; set++) {
      int members = form.anchor < 0 ? set : set | 1 << form.anchor;
      int size = Integer.bitCount(set) + form.function.fixed;
      if (!form.sizes.allows(size)
          || form.function.profit(v -> RoundedCase.holds(members, v), 0) <= Grid.FORBIDDEN / 2) {
        continue;
      }
      int[] x = new int[pattern.terms()];
      for (int u = 0; u < pattern.size; u++) {
        x[pattern.own(u)] = members >> u & 1;
        for (int p = pattern.firstPair[u]; p < pattern.firstPair[u + 1]; p++) {
          x[p] = members >> u & members >> pattern.head[p] & 1;
        }
      }
      double worst = 0;
      for (int c = 0; c < cuts.count; c++) {
        double excess = -cuts.allowance[c] * size;
        for (int i = cuts.start[c]; i < cuts.start[c + 1]; i++) {
          excess += cuts.coefficient[i] * x[cuts.term[i]];
        }
        worst = Math.max(worst, excess);
      }
      assertThat(worst).isZero();
    }
  }

  @Property(tries = 600, seed = "1")
  void everyCutHoldsForEveryAllowedSetWhateverPointItWasFoundAt(
      @ForAll(supplier = Seeds.class) long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Problem problem = RandomGraphs.limited(seed, graph(random));
    Assume.that(!problem.constraints.isContradictory() && problem.constraints.freeCount() > 0);
    Budget budget = Budget.unlimited();
    Quadratic whole =
        RoundedKernel.of(Kernel.of(problem, problem.constraints.free(), budget), 1, 1, budget)
            .function();
    MatrixForm form = new MatrixForm(whole, problem.sizes(), MatrixForm.exponentFor(whole));
    Cuts cuts = new Cuts(100_000);
    for (int turn = 0; turn < 4; turn++) {
      double[] x = random.doubles(form.pattern.terms()).toArray();
      double pairs = Math.scalb(1.0, turn - 2);
      Arrays.setAll(x, i -> i < form.pattern.pairs ? pairs * x[i] : x[i]);
      LongSet listed = cuts.fingerprints();
      SizeCuts.add(form, cuts, x, listed, budget);
      new CliqueCuts(form).add(cuts, x, listed, budget);
      new WedgeCuts(form.pattern).add(cuts, x, listed, 10, 1000, budget);
      assertValid(form, cuts);
      Arrays.setAll(cuts.multiplier, c -> random.nextInt(2));
      cuts.dropIdle(1 + random.nextInt(2));
    }
    assertValid(form, cuts);

    byte[] state = new byte[whole.size];
    for (int v = 0; v < state.length; v++) {
      state[v] = v == 0 || random.nextBoolean() ? Quadratic.FREE : (byte) random.nextInt(2);
    }
    MatrixForm part =
        new MatrixForm(
            whole.restrict(whole.vertexId, state, new int[whole.size], budget),
            form.sizes,
            form.exponent);
    Cuts carried = new Cuts(100_000);
    new Restriction(form, part, state).carry(cuts, carried);
    assertValid(part, carried);
  }
}

package org.negdsd.internal.start;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.storage.Rows;
import org.negdsd.testing.Problems;
import org.negdsd.testing.RandomGraphs;
import org.negdsd.testing.Seeds;

class InitialSetsTest {
  @Property(tries = 60, seed = "28")
  void hubsAreTheFreeVerticesAboveTheDegreeAtTheirRank(@ForAll(supplier = Seeds.class) long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    SignedGraph<Integer> tangled = RandomGraphs.tangled(seed, 250 + random.nextInt(1500), 6);
    Rows rows = GraphRows.of(random.nextBoolean() ? RandomGraphs.unweighted(tangled) : tangled);
    BitSet removed = new BitSet();
    random.ints(40, 0, rows.size).forEach(removed::set);
    Problem problem = Problems.of(rows, Sizes.ANY, new int[0], removed);
    int[] free = problem.constraints.free();
    double least =
        Arrays.stream(free).mapToDouble(rows::positiveDegree).sorted().toArray()[free.length - 192];

    Kernel hubs = InitialSets.hubs(problem, Budget.unlimited());
    assertThat(IntStream.range(0, hubs.size()).map(hubs::original).toArray())
        .containsExactly(Arrays.stream(free).filter(v -> rows.positiveDegree(v) > least).toArray());
  }
}

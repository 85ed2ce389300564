package org.negdsd.internal.burst;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.log.Events;
import org.negdsd.internal.problem.Constraints;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Objective;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Checkpoint;
import org.negdsd.internal.run.Tactics;
import org.negdsd.internal.shared.Vertices;
import org.negdsd.internal.storage.Rows;

/** A search that finds the optimum would hide a false bound, so each box is tried by itself. */
class BoxSolverTest {
  private static final int VERTICES = 6;
  private static final int BINS = 7;

  @Property(tries = 500, seed = "1")
  void boundsHoldForEveryIntervalOfBoxAtPricesAroundTheBest(@ForAll long seed) {
    Random random = new Random(seed);
    int rows = 5 + random.nextInt(60);
    Events events =
        Events.inOrder(
            VERTICES,
            random.ints(rows, 0, VERTICES).toArray(),
            random.ints(rows, 0, VERTICES).toArray(),
            random.doubles(rows, 0, BINS).toArray(),
            random.doubles(rows, -random.nextInt(3), 3).toArray());
    Cells cells = Cells.of(events, OptionalDouble.of(1), true, 0.5, Checkpoint.NONE);
    Box box = Box.all(cells.bins);
    for (int depth = random.nextInt(7); depth > 0 && !box.isSingle(); depth--) {
      List<Box> halves = box.halves().toList();
      assertThat(halves.stream().flatMap(BoxSolverTest::intervals))
          .containsExactlyInAnyOrderElementsOf(intervals(box).toList());
      box = halves.get(random.nextInt(halves.size()));
    }
    Sizes sizes = new Sizes(1 + random.nextInt(3) * random.nextInt(2), 3 + random.nextInt(4));
    int[] required = random.nextInt(3) == 0 ? new int[] {0} : new int[0];
    Rows bare = GraphRows.of(SignedGraph.fromEdges(Vertices.range(VERTICES), Burst.NO_EDGES));
    BoxSolver solver =
        new BoxSolver(
            cells,
            new Problem(
                bare,
                Objective.DENSITY,
                Constraints.of(bare, sizes, required, new BitSet()),
                Tactics.THOROUGH));
    double best =
        intervals(box)
            .flatMapToDouble(
                interval ->
                    IntStream.range(1, 1 << VERTICES)
                        .filter(
                            set ->
                                sizes.allows(Integer.bitCount(set)) && set % 2 >= required.length)
                        .mapToDouble(set -> value(cells, set, interval)))
            .max()
            .orElseThrow();
    boolean positive = best > 0;

    for (double wanted : new double[] {best - 1e-7 * Math.abs(best), best - Math.abs(best) / 2}) {
      if (positive || solver.rulesOutLoneVertices()) {
        assertThat(solver.weigh(box, wanted, positive, Budget.unlimited()))
            .isGreaterThanOrEqualTo(best - 1e-13);
        assertThat(solver.solve(box, wanted, positive, 0, Budget.unlimited()).bound())
            .isGreaterThanOrEqualTo(best - 1e-13);
      }
    }
  }

  private static Stream<Box> intervals(Box box) {
    return LongStream.rangeClosed(box.firstStart(), box.lastStart())
        .boxed()
        .flatMap(
            start ->
                LongStream.rangeClosed(Math.max(start, box.firstEnd()), box.lastEnd())
                    .mapToObj(end -> new Box(start, start, end, end)));
  }

  private static double value(Cells cells, int set, Box interval) {
    double sum = 0;
    for (int cell = cells.firstFrom(interval.firstStart());
        cell < cells.firstFrom(interval.lastEnd() + 1);
        cell++) {
      sum += (set >> cells.source(cell) & set >> cells.target(cell) & 1) * cells.weight[cell];
    }
    double length = (double) interval.leastLength();
    for (int v = 0; v < VERTICES; v++) {
      sum -= (set >> v & 1) * cells.activity[v] / 2 * length / cells.bins.count();
    }
    return sum / Integer.bitCount(set) / Math.pow(length, 0.25);
  }
}

package org.negdsd.examples;

import static org.assertj.core.api.Assertions.fail;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.negdsd.LargePaths;
import org.negdsd.Query;

/** Every combination of the shared options, on all three queries, against a look at every set. */
class OptionsTest {

  /** Far more than any of these proofs needs, so that a run that never ends is a failure. */
  private static final long ENOUGH = 2_000_000_000L;

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(Random::nextLong);
  }

  @Property(tries = 6000, seed = "60")
  void theSolverProvesEachGroup(@ForAll("seeds") long seed) {
    Case test = new Case(seed);
    Query<Integer, ?, ?> query = test.limit(test.draw()).workLimit(ENOUGH);
    // So small a run has nothing for a helper, unless it takes itself for a large one.
    query =
        test.random.nextBoolean()
            ? query.threads(16).executor(task -> fail("asked for a thread"))
            : LargePaths.taken(query.threads(2), test.random);
    test.check(seed % 4 == 0 ? query.memoryLimit(test.random.nextInt(3) * 20_000) : query, true);
  }

  @Property(tries = 3000, seed = "61")
  void everyOtherMethodKeepsTheLimitsAndTrueBounds(@ForAll("seeds") long seed) {
    Case test = new Case(seed);
    Query<Integer, ?, ?> query = LargePaths.halfTheTime(test.limit(test.draw()), test.random);
    test.check(
        switch (test.random.nextInt(4)) {
          case 0 -> query.charikar();
          case 1 -> query.heuristic(0.25, 4);
          case 2 -> query.peeler(graph -> IntStream.range(0, graph.vertexCount()).toArray());
          default -> query.workLimit(1L << test.random.nextInt(18));
        },
        false);
  }

  /** On a huge graph a default run may end without a proof, but never with a false bound. */
  @Property(tries = 3000, seed = "62")
  void thriftyRunsKeepTheLimitsAndTrueBounds(@ForAll("seeds") long seed) {
    Case test = new Case(seed);
    test.check(LargePaths.taken(test.limit(test.draw()), test.random), false);
  }
}

package org.negdsd.internal.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.testing.BruteForce;
import org.negdsd.testing.Seeds;

class LoadBoundTest {
  @Property(tries = 600, seed = "45")
  void isTheGreatestAverageOfAllowedSize(@ForAll(supplier = Seeds.class) long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    // Only the largest 1,024 loads are sorted, so some lists are longer than that.
    int count = random.nextInt(5) == 0 ? random.nextInt(1020, 1500) : random.nextInt(8);
    double[] loads = random.ints(count, -20, 5000).asDoubleStream().toArray();
    int fixed = random.nextInt(3);
    double fixedLoad = fixed == 0 ? 0 : random.nextBoolean() ? -1e9 : random.nextInt(5000);
    int min = random.nextBoolean() ? 1 : 1 + random.nextInt(count + 2);
    Sizes sizes =
        new Sizes(min, random.nextBoolean() ? Integer.MAX_VALUE : min + random.nextInt(4));

    double[] sorted = Arrays.stream(loads).sorted().toArray();
    double best = Double.NEGATIVE_INFINITY;
    double sum = fixedLoad;
    for (int taken = 0; taken <= count; taken++) {
      sum += taken == 0 ? 0 : sorted[count - taken];
      best = sizes.allows(fixed + taken) ? Math.max(best, sum / (fixed + taken)) : best;
    }
    double bound = LoadBound.of(loads, fixedLoad, fixed, sizes);
    assertThat(bound).isGreaterThanOrEqualTo(best);
    if (count < 1000) {
      BruteForce.assertClose(bound, best, 1e-15);
    }
  }
}

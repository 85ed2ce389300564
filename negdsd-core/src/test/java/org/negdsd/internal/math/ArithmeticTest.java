package org.negdsd.internal.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.internal.shared.Up;
import org.negdsd.testing.Seeds;

class ArithmeticTest {
  private static double draw(SplittableRandom random) {
    return random.nextInt(4) == 0
        ? random.nextInt(-4, 5)
        : Math.scalb(random.nextDouble(-1, 1), random.nextInt(-70, 70));
  }

  private static void assertLeastNotBelow(double rounded, BigDecimal factor, BigDecimal exact) {
    assertThat(new BigDecimal(rounded).multiply(factor)).isGreaterThanOrEqualTo(exact);
    assertThat(new BigDecimal(Math.nextDown(rounded)).multiply(factor)).isLessThan(exact);
  }

  @Property(tries = 2000, seed = "19")
  void roundsUpByLessThanOnePlace(@ForAll(supplier = Seeds.class) long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double a = draw(random);
    double b = draw(random);
    double divisor = Math.abs(b) + 0.5;
    assertLeastNotBelow(Up.add(a, b), BigDecimal.ONE, new BigDecimal(a).add(new BigDecimal(b)));
    assertLeastNotBelow(
        Up.multiply(a, b), BigDecimal.ONE, new BigDecimal(a).multiply(new BigDecimal(b)));
    assertLeastNotBelow(Up.divide(a, divisor), new BigDecimal(divisor), new BigDecimal(a));
    assertLeastNotBelow(Up.ofLong(seed >> 2), BigDecimal.ONE, BigDecimal.valueOf(seed >> 2));
  }

  @Property(tries = 500, seed = "20")
  void selectsAsSortingDoes(@ForAll(supplier = Seeds.class) long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] values =
        DoubleStream.generate(() -> draw(random)).limit(1 + random.nextInt(50)).toArray();
    double[] sorted = Arrays.stream(values).sorted().toArray();
    int rank = random.nextInt(values.length);
    double chosen = Selection.partition(values, values.length, rank);
    assertThat(chosen).isEqualTo(sorted[rank]);
    assertThat(Arrays.stream(values, rank, values.length)).allMatch(value -> value >= chosen);
  }
}

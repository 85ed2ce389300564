package org.negdsd.internal.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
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

  @Test
  void roundsUpAtTheEndsOfTheRange() {
    assertThat(Up.add(-Double.MAX_VALUE, -Double.MAX_VALUE)).isEqualTo(-Double.MAX_VALUE);
    assertThat(Up.add(Double.NEGATIVE_INFINITY, 1)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(Up.add(1, Double.NEGATIVE_INFINITY)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(Up.multiply(1e-200, 1e-200)).isPositive();
    assertThat(Up.multiply(0, Double.NEGATIVE_INFINITY)).isZero();
    assertThat(Up.divide(Double.MIN_VALUE, 3)).isPositive();
  }

  @Property(tries = 1000, seed = "46")
  void coversTheRoundingOfPlainSum(@ForAll(supplier = Seeds.class) long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int terms = 1 + random.nextInt(random.nextBoolean() ? 3 : 40);
    double sum = 1;
    BigDecimal exact = BigDecimal.ONE;
    for (int i = 1; i < terms; i++) {
      // Each of these is lost whole.
      double term = 0x1p-53 * random.nextDouble(0.9, 1);
      sum += term;
      exact = exact.add(new BigDecimal(term));
    }
    assertThat(new BigDecimal(Up.ofSum(sum, terms)))
        .isBetween(exact, exact.add(new BigDecimal("1e-13")));
  }
}

package org.negdsd.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.negdsd.internal.run.Budget;
import org.negdsd.testing.BruteForce;
import org.negdsd.testing.Hosts;
import org.negdsd.testing.Seeds;

/** Checks what a factorisation claims against exact arithmetic. */
class CholeskyTest {
  /** BBᵀ for a B of low rank and uneven rows, shifted by about the size of its rounding errors. */
  private static double[][] nearlySingular(SplittableRandom random, int size) {
    int rank = 1 + random.nextInt(size);
    boolean whole = random.nextBoolean();
    double[][] b = new double[size][];
    for (int i = 0; i < size; i++) {
      double scale = random.nextInt(4) == 0 ? Math.scalb(1.0, random.nextInt(-20, 20)) : 1;
      b[i] = random.doubles(rank, -3, 3).map(x -> scale * (whole ? Math.rint(x) : x)).toArray();
    }
    double shift = random.nextInt(-1, 3) * Math.scalb(1.0, -random.nextInt(44, 58));
    double[][] lower = new double[size][];
    for (int i = 0; i < size; i++) {
      lower[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        lower[i][j] = Vectors.dot(b[i], b[j], 0, rank);
      }
      lower[i][i] *= 1 + shift;
    }
    return lower;
  }

  private static Optional<Cholesky> factor(double[][] lower, int threads) {
    return Cholesky.of(
        Arrays.stream(lower).map(double[]::clone).toArray(double[][]::new), Hosts.budget(threads));
  }

  /** Whether the matrix plus a shift is positive definite, by Bareiss's elimination in integers. */
  private static boolean isDefinite(double[][] lower, double shift) {
    int n = lower.length;
    BigDecimal[][] exact = new BigDecimal[n][n];
    int digits = 0;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        exact[i][j] = new BigDecimal(lower[i][j]).add(new BigDecimal(i == j ? shift : 0));
        digits = Math.max(digits, exact[i][j].scale());
      }
    }
    BigInteger[][] a = new BigInteger[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        a[i][j] = exact[i][j].movePointRight(digits).toBigIntegerExact();
      }
    }
    BigInteger last = BigInteger.ONE;
    for (int k = 0; k < n; k++) {
      if (a[k][k].signum() <= 0) {
        return false;
      }
      for (int i = k + 1; i < n; i++) {
        for (int j = k + 1; j <= i; j++) {
          a[i][j] = a[i][j].multiply(a[k][k]).subtract(a[i][k].multiply(a[j][k])).divide(last);
        }
      }
      last = a[k][k];
    }
    return true;
  }

  @Property(tries = 5000, seed = "1")
  void errorCoversWhatRoundingHides(@ForAll(supplier = Seeds.class) long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] lower = nearlySingular(random, seed % 1000 == 0 ? 37 : 1 + random.nextInt(8));
    Optional<Cholesky> factor = factor(lower, 1);
    factor.ifPresent(proof -> assertThat(isDefinite(lower, proof.error())).isTrue());
    // Without such matrices, an error of zero would pass.
    Statistics.collect(factor.isPresent() && !isDefinite(lower, factor.get().error() / 0x1p20));
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 0.2));
  }

  private static double[][] wellConditioned(SplittableRandom random, int size) {
    double[][] lower = new double[size][];
    Arrays.setAll(lower, i -> random.doubles(i + 1, -1, 1).toArray());
    for (int i = 0; i < size; i++) {
      lower[i][i] = 2 * Math.sqrt(size) + 1;
    }
    return lower;
  }

  @Property(tries = 40, seed = "2")
  void inverseFormsSolveTheSystem(@ForAll(supplier = Seeds.class) long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = 2 + random.nextInt(300);
    double[][] lower = wellConditioned(random, n);
    Cholesky factor = factor(lower, 1 + random.nextInt(4)).orElseThrow();
    // For a = Ax, the form aᵀA⁻¹a is xᵀa.
    double[] x = random.doubles(n, -1, 1).toArray();
    double[] a = new double[n];
    Arrays.setAll(
        a,
        i ->
            IntStream.range(0, n)
                .mapToDouble(j -> lower[Math.max(i, j)][Math.min(i, j)] * x[j])
                .sum());
    BruteForce.assertClose(
        factor.inverseForm(a, Budget.unlimited()), Vectors.dot(x, a, 0, n), 1e-10);

    double[] alone = new double[n];
    double[] lessLast = new double[n];
    factor.inverseForms(alone, lessLast, Hosts.budget(3));
    for (int v = 0; v < n - 1; v++) {
      double[] unit = new double[n];
      unit[v] = 1;
      BruteForce.assertClose(alone[v], factor.inverseForm(unit, Budget.unlimited()), 1e-10);
      unit[n - 1] = -1;
      BruteForce.assertClose(lessLast[v], factor.inverseForm(unit, Budget.unlimited()), 1e-10);
    }
  }

  @Property(tries = 600, seed = "4")
  void driftAndRoundingCoverTheErrorsOfSubstitution(@ForAll(supplier = Seeds.class) long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = 1 + random.nextInt(5);
    double[][] lower = wellConditioned(random, n);
    Arrays.setAll(lower, i -> Arrays.stream(lower[i]).map(entry -> 1e6 * entry).toArray());
    Cholesky factor = Cholesky.of(lower, Budget.unlimited()).orElseThrow();
    double[] a = random.doubles(n, -1, 1).toArray();
    double[] y = new double[n];
    BigDecimal length = BigDecimal.ZERO;
    BigDecimal residual = BigDecimal.ZERO;
    for (int i = 0; i < n; i++) {
      y[i] = (a[i] - Vectors.dot(lower[i], y, 0, i)) / lower[i][i];
      BigDecimal missed = new BigDecimal(a[i]);
      for (int j = 0; j <= i; j++) {
        missed = missed.subtract(new BigDecimal(lower[i][j]).multiply(new BigDecimal(y[j])));
      }
      residual = residual.add(missed.pow(2));
      length = length.add(new BigDecimal(y[i]).pow(2));
    }
    assertThat(new BigDecimal(factor.inverseForm(a, Budget.unlimited())))
        .isGreaterThanOrEqualTo(length);
    assertThat(factor.drift()).isPositive();
    assertThat(new BigDecimal(factor.drift()).pow(2).multiply(length))
        .isGreaterThanOrEqualTo(residual);
  }

  @Property(tries = 40, seed = "3")
  void refusesWhatIsIndefiniteOrNotFinite(@ForAll(supplier = Seeds.class) long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = 2 + random.nextInt(150);
    for (double spoiler :
        new double[] {3 * Math.sqrt(n) + 1, 1e300, Double.NEGATIVE_INFINITY, Double.NaN}) {
      double[][] lower = wellConditioned(random, n);
      int i = 1 + random.nextInt(n - 1);
      lower[i][random.nextInt(i)] = spoiler;
      assertThat(factor(lower, 2)).isEmpty();
    }
  }
}

package org.negdsd.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Workers;
import org.negdsd.testing.BruteForce;
import org.negdsd.testing.Seeds;

class ProductsTest {
  private static Pattern pattern(SplittableRandom random, int size) {
    double share = random.nextDouble();
    int[] firstPair = new int[size + 1];
    IntArrayList head = new IntArrayList();
    for (int u = 0; u < size; u++) {
      IntStream.range(u + 1, size).filter(v -> random.nextDouble() < share).forEach(head::add);
      firstPair[u + 1] = head.size();
    }
    return new Pattern(firstPair, head.toIntArray());
  }

  @Property(tries = 30, seed = "1")
  void bothKernelsAgreeWithPlainLoops(@ForAll(supplier = Seeds.class) long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Pattern pattern = pattern(random, 1 + random.nextInt(seed % 5 == 0 ? 700 : 60));
    int rank = Products.LANES * (1 + random.nextInt(3));
    // Whole numbers add up exactly, in any order.
    double[] factor = random.ints(pattern.size * rank, -9, 10).asDoubleStream().toArray();
    double[] terms = random.ints(pattern.terms(), -9, 10).asDoubleStream().toArray();
    double[] gram = new double[pattern.pairs];
    double[] product = new double[factor.length];
    for (int u = 0; u < pattern.size; u++) {
      for (int p = pattern.firstPair[u]; p < pattern.firstPair[u + 1]; p++) {
        for (int k = 0, v = pattern.head[p]; k < rank; k++) {
          gram[p] += 2 * factor[u * rank + k] * factor[v * rank + k];
          product[u * rank + k] += terms[p] * factor[v * rank + k];
          product[v * rank + k] += terms[p] * factor[u * rank + k];
        }
      }
    }
    for (Products products :
        List.of(new SparseProducts(pattern, rank), new DenseProducts(pattern, rank))) {
      double[] fastGram = random.doubles(gram.length).toArray();
      double[] fastProduct = random.doubles(product.length).toArray();
      try (Workers workers = new Workers(1 + random.nextInt(4), null)) {
        products.gram(factor, 2, fastGram, workers);
        products.multiply(terms, factor, fastProduct, workers);
      }
      assertThat(fastGram).isEqualTo(gram);
      assertThat(fastProduct).isEqualTo(product);
    }
  }

  @Example
  void lanczosFindsTheTopOfPath() {
    int n = 50;
    int[] firstPair = IntStream.rangeClosed(0, n).map(v -> Math.min(v, n - 1)).toArray();
    Pattern path = new Pattern(firstPair, IntStream.range(1, n).toArray());
    double[] terms = new double[path.terms()];
    Arrays.fill(terms, 0, path.pairs, 1);
    double[] mass = new double[n];
    Arrays.fill(mass, 4);
    double estimate =
        new Lanczos(path, mass).estimate(terms, 0, Double.POSITIVE_INFINITY, Budget.unlimited());
    BruteForce.assertClose(estimate, Math.cos(Math.PI / (n + 1)) / 4, 1e-8);
  }
}

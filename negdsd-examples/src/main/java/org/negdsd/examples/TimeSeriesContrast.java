package org.negdsd.examples;

import com.google.common.math.PairedStatsAccumulator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.negdsd.DenseSubgraph;
import org.negdsd.graph.SignedGraph;

/**
 * Finds what is dense in one graph but not in another: time series that are alike in their levels,
 * but not in their changes from day to day.
 */
public final class TimeSeriesContrast {
  private static final int DAYS = 400;

  private TimeSeriesContrast() {}

  /** Makes up twelve series, and prints the four that share only a trend. */
  public static void main(String[] args) {
    Random random = new Random(1);
    double[] shocks = DoubleStream.generate(random::nextGaussian).limit(DAYS).toArray();
    Map<String, double[]> series = new LinkedHashMap<>();
    for (int i = 1; i <= 4; i++) {
      series.put("trend" + i, days(day -> day / 20.0 + random.nextGaussian()));
      series.put("shock" + i, days(day -> 3 * shocks[day] + random.nextGaussian()));
      series.put("noise" + i, days(day -> random.nextGaussian()));
    }
    SignedGraph.Builder<String> contrast = SignedGraph.builder();
    series.forEach(
        (u, first) ->
            series.forEach(
                (v, second) -> {
                  if (u.compareTo(v) < 0) {
                    // One measure counts for the pair, and the other against it.
                    contrast.addEdge(u, v, Math.abs(correlation(first, second)));
                    contrast.addEdge(u, v, -Math.abs(correlation(changes(first), changes(second))));
                  }
                }));
    System.out.println(new TreeSet<>(DenseSubgraph.of(contrast.build()).run().vertices()));
  }

  private static double[] days(IntToDoubleFunction value) {
    return IntStream.range(0, DAYS).mapToDouble(value).toArray();
  }

  private static double[] changes(double[] levels) {
    return days(day -> levels[day] - levels[Math.max(0, day - 1)]);
  }

  private static double correlation(double[] first, double[] second) {
    PairedStatsAccumulator pairs = new PairedStatsAccumulator();
    IntStream.range(0, DAYS).forEach(day -> pairs.add(first[day], second[day]));
    return pairs.pearsonsCorrelationCoefficient();
  }
}

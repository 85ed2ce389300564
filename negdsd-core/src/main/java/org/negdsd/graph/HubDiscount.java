package org.negdsd.graph;

import java.util.Arrays;
import org.negdsd.internal.math.HubFactors;
import org.negdsd.internal.storage.Rows;

/** The weights of {@link SignedGraph#discountHubs}. */
final class HubDiscount {

  private final Rows rows;

  /** Each vertex's weight to the one whose row is being read. Zero otherwise. */
  private final double[] net;

  private HubDiscount(Rows rows) {
    this.rows = rows;
    net = new double[rows.size];
  }

  static Rows apply(Rows rows, double power) {
    return HubFactors.checkPower(power) == 0 ? rows : new HubDiscount(rows).discounted(power);
  }

  private Rows discounted(double power) {
    double[] ones = new double[rows.size];
    Arrays.fill(ones, 1);
    double[] strength = new double[rows.size];
    Arrays.setAll(strength, v -> strength(v, ones, 1));
    double total = Arrays.stream(strength).sum();
    if (total == 0) {
      return rows;
    }
    double[] factor = HubFactors.of(strength, power);
    double kept = 0;
    for (int v = 0; v < rows.size; v++) {
      kept += factor[v] * strength(v, factor, total);
    }
    return rows.reweighted(scaled(factor, 1 / kept));
  }

  /** The sizes of the vertex's net weights, in the unit, each times its other end's factor. */
  private double strength(int v, double[] factor, double unit) {
    loadRow(v);
    double sum = 0;
    for (int i = rows.start[v]; i < rows.start[v + 1]; i++) {
      int u = rows.target[i];
      sum += net[u] == Double.NEGATIVE_INFINITY ? 0 : Math.abs(net[u]) / unit * factor[u];
      net[u] = 0;
    }
    return sum;
  }

  private double[] scaled(double[] factor, double restore) {
    double[] weight = new double[rows.entries()];
    double total = 0;
    for (int v = 0; v < rows.size; v++) {
      loadRow(v);
      for (int i = rows.start[v]; i < rows.start[v + 1]; i++) {
        int u = rows.target[i];
        double old = rows.weight(i);
        // Both rows of a pair must get the very same number, and none may become zero.
        double size = Math.max(Double.MIN_VALUE, Math.abs(old) * (factor[u] * factor[v] * restore));
        boolean forbidden = net[u] == Double.NEGATIVE_INFINITY;
        weight[i] = forbidden ? old : Math.copySign(size, old);
        total += forbidden ? 0 : size / 2;
      }
      for (int i = rows.start[v]; i < rows.start[v + 1]; i++) {
        net[rows.target[i]] = 0;
      }
    }
    Weights.checkTotal(total);
    return weight;
  }

  private void loadRow(int v) {
    for (int i = rows.start[v]; i < rows.start[v + 1]; i++) {
      net[rows.target[i]] += rows.weight(i);
    }
  }
}

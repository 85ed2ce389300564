package org.negdsd.graph;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import org.negdsd.internal.storage.Rows;

/** The weights of {@link SignedGraph#discountHubs}. */
final class HubDiscount {
  /** No factor may fall below e to minus this power, or products of two could underflow. */
  private static final double MAX_EXPONENT = 300;

  private final Rows rows;

  /** Each vertex's weight to the one whose row is being read. Zero otherwise. */
  private final double[] net;

  private HubDiscount(Rows rows) {
    this.rows = rows;
    net = new double[rows.size];
  }

  static Rows apply(Rows rows, double power) {
    checkArgument(
        power >= 0 && Double.isFinite(power),
        "the power that discounts hubs must be finite and not negative, but is %s",
        power);
    return power == 0 ? rows : new HubDiscount(rows).discounted(power);
  }

  private Rows discounted(double power) {
    double[] factor = new double[rows.size];
    Arrays.fill(factor, 1);
    double[] strength = new double[rows.size];
    Arrays.setAll(strength, v -> strength(v, factor, 1));
    double total = Arrays.stream(strength).sum();
    if (total == 0) {
      return rows;
    }
    double count = Arrays.stream(strength).filter(s -> s > 0).count();
    // In units of the mean, which the common factor undoes, so that nothing overflows.
    Arrays.setAll(factor, v -> 1 + strength[v] / total * count);
    double greatest = MAX_EXPONENT / StrictMath.log(Arrays.stream(factor).max().orElseThrow());
    checkArgument(
        power <= greatest,
        "the power that discounts hubs is %s, but on this graph weights underflow above %s",
        power,
        Math.floor(greatest));
    Arrays.setAll(factor, v -> StrictMath.pow(factor[v], -power));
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

package org.negdsd.internal.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.storage.Rows;

/**
 * Moves a set at a given temperature. A move drops a member, or adds a vertex and drops the members
 * that it quarrels with: where negative edges are heavy, single flips stall.
 */
final class MetropolisSweep {
  private static final int NOISE = 1 << 12;
  private static final double[] EXPONENTIAL =
      IntStream.range(0, NOISE).mapToDouble(i -> -StrictMath.log((i + 0.5) / NOISE)).toArray();
  private static final int MAX_DESCENT_SWEEPS = 50;

  /** How fast the price moves as the size passes a limit, in typical weights for each vertex. */
  private static final double STIFFNESS = 0.2;

  /** The mean weight of a positive edge, which is the scale of temperatures. */
  final double typicalWeight;

  private final Kernel kernel;
  private final AnnealingState state;
  private final Rows rows;
  private final Sizes sizes;
  private final SplittableRandom random;
  private final IntArrayList evicted = new IntArrayList();

  /** The price of a member at a size limit that binds. */
  private double limitPrice;

  /** The vertex that may not move, or -1. */
  private int held = -1;

  MetropolisSweep(Kernel kernel, AnnealingState state, SplittableRandom random) {
    this.kernel = kernel;
    this.state = state;
    this.random = random;
    rows = kernel.rows;
    sizes = kernel.problem.sizes();
    double total = 0;
    int count = 0;
    for (int v = 0; v < rows.size; v++) {
      total += rows.positiveDegree(v);
      count += rows.split[v] - rows.start[v];
    }
    typicalWeight = total / Math.max(1, count);
  }

  void hold(int v) {
    held = v;
  }

  void release() {
    held = -1;
  }

  void resetPrice(double density) {
    limitPrice = Math.max(0, density) / 2;
  }

  /** Goes to a local optimum of an allowed size. */
  void descend(Budget budget) {
    int sweeps = 0;
    boolean moved = true;
    while (moved && sweeps++ < MAX_DESCENT_SWEEPS) {
      moved = sweep(0, budget);
    }
    meetLimits(budget);
  }

  /** Tries one move at each vertex. A move's worth is its profit at the present price. */
  boolean sweep(double temperature, Budget budget) {
    boolean moved = false;
    limitPrice = state.size() > 0 ? price() : limitPrice;
    double price = price();
    double entry = price + state.costOfJoining();
    double hopeless = temperature * EXPONENTIAL[0];
    for (int v = 0; v < rows.size; v++) {
      boolean inside = state.inside[v];
      double most = inside ? price - state.gain(v) : state.pull[v] - entry;
      if (most > -hopeless && v != held) {
        double allowance = most + temperature * EXPONENTIAL[random.nextInt() & (NOISE - 1)];
        state.work += 3;
        if (allowance > 0 && (inside ? drop(v) : add(v, allowance, price))) {
          moved = true;
          price = price();
          entry = price + state.costOfJoining();
          state.pay(budget);
        }
      }
    }
    state.work += rows.size + 1;
    state.pay(budget);
    return moved;
  }

  /** The density, or a price that pulls the size back to a limit which the density would pass. */
  private double price() {
    double price = state.value();
    double slope = STIFFNESS * typicalWeight;
    if (sizes.min() > 1) {
      price = Math.min(price, limitPrice + slope * (state.size() - sizes.min()));
    }
    return sizes.max() < rows.size + kernel.fixed
        ? Math.max(price, limitPrice + slope * (state.size() - sizes.max()))
        : price;
  }

  /** Takes the best outsiders, or drops the worst members, until the size is allowed. */
  private void meetLimits(Budget budget) {
    while (!sizes.allows(state.size())) {
      boolean dropping = state.size() > sizes.max();
      int[] candidates =
          IntStream.range(0, rows.size).filter(v -> state.inside[v] == dropping).toArray();
      int miss = dropping ? state.size() - sizes.max() : sizes.min() - state.size();
      if (candidates.length < miss) {
        return;
      }
      IntArrays.unstableSort(
          candidates, (a, b) -> (dropping ? 1 : -1) * Double.compare(state.gain(a), state.gain(b)));
      // Each flip changes the others' gains, so only half go at a time.
      Arrays.stream(candidates, 0, (miss + 1) / 2).forEach(state::flip);
      state.work += 16L * rows.size;
      state.pay(budget);
    }
  }

  private boolean drop(int v) {
    boolean allowed = state.size() > 1;
    if (allowed) {
      state.flip(v);
    }
    return allowed;
  }

  /** Adds v if its quarrels cost less than the allowance. Each is borne, or its other end goes. */
  private boolean add(int v, double allowance, double price) {
    if (!bearsQuarrels(v, allowance, price)) {
      return false;
    }
    state.flip(v);
    for (int k = 0; k < evicted.size(); k++) {
      int rival = evicted.getInt(k);
      if (state.gain(rival) < price) {
        state.flip(rival);
      }
    }
    return true;
  }

  /** Lists the members that would have to go. */
  private boolean bearsQuarrels(int v, double allowance, double price) {
    double left = allowance;
    double unseen = -state.push[v];
    evicted.clear();
    int i = rows.split[v];
    for (; i < rows.start[v + 1] && unseen > 1e-9 * typicalWeight && left > 0; i++) {
      int rival = rows.target[i];
      if (state.inside[rival]) {
        double quarrel = -state.weight[i];
        double worth = rival == held ? quarrel : state.gain(rival) - price;
        unseen -= quarrel;
        left -= Math.min(quarrel, Math.max(worth, 0));
        if (worth < quarrel) {
          evicted.add(rival);
        }
      }
    }
    state.work += (i - rows.split[v]) / 2 + 2L;
    return left > 0;
  }
}

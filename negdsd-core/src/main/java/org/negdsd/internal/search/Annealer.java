package org.negdsd.internal.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.problem.Standing;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.storage.Rows;

/**
 * Simulated annealing for problems without a cap. A move drops a member, or adds a vertex and drops
 * the members that it quarrels with: where negative edges are heavy, single flips stall.
 */
public final class Annealer implements Search {
  private static final int NOISE = 1 << 12;
  private static final double[] EXPONENTIAL =
      IntStream.range(0, NOISE).mapToDouble(i -> -StrictMath.log((i + 0.5) / NOISE)).toArray();
  private static final int MAX_DESCENT_SWEEPS = 50;

  /** How fast the price moves as the size passes a limit, in typical weights for each vertex. */
  private static final double STIFFNESS = 0.2;

  private static final int MIN_SWEEPS = 12;
  private static final int MAX_SWEEPS = 3000;

  private final Kernel kernel;
  private final Walk walk;
  private final Rows rows;
  private final double typicalWeight;
  private final SplittableRandom random;
  private final Deque<int[]> suggestions = new ArrayDeque<>();
  private final IntArrayList evicted = new IntArrayList();
  private final Sizes sizes;
  private int runs;

  /** The price of a member at a size limit that binds. */
  private double limitPrice;

  public Annealer(Kernel kernel, double threshold) {
    this.kernel = kernel;
    sizes = kernel.problem.sizes;
    walk = new Walk(kernel, threshold);
    rows = kernel.rows;
    random = new SplittableRandom(rows.size);
    double total = 0;
    int count = 0;
    for (int v = 0; v < rows.size; v++) {
      total += rows.positiveDegree(v);
      count += rows.split[v] - rows.start[v];
    }
    typicalWeight = total / Math.max(1, count);
  }

  @Override
  public void suggest(int[] set) {
    suggestions.add(kernel.project(set));
  }

  /** Climbs from a set of kernel vertices to a local optimum, and offers it. */
  public void polish(int[] set, Standing standing, Budget budget) {
    walk.reset(set);
    descend(budget);
    offer(standing, budget);
  }

  @Override
  public void advance(Standing standing, long steps, Budget budget) {
    long until = budget.spent() + steps;
    while (typicalWeight > 0 && budget.spent() < until) {
      int[] best = kernel.project(standing.best());
      runs++;
      limitPrice = Math.max(0, standing.value()) / 2;
      double hottest = Math.max(2 * typicalWeight, 0.3 * Math.max(0, standing.value()));
      double heat = between(0.15 * typicalWeight, hottest);
      // Short runs find the right region, and a few long ones the best set in it.
      int sweeps = (int) between(MIN_SWEEPS, Math.min(MAX_SWEEPS, MIN_SWEEPS + 4.0 * runs));
      if (!suggestions.isEmpty()) {
        polish(suggestions.remove(), standing, budget);
        heat = Math.min(heat, typicalWeight);
      } else if (best.length > 0 && runs % 2 == 0) {
        walk.reset(best);
        for (int kicks = random.nextInt(3); kicks > 0; kicks--) {
          force(wellConnected());
        }
      } else {
        plant();
      }
      anneal(heat, sweeps, standing, budget);
      if (best.length > 0 && kernel.problem.isUnlimited()) {
        recombine(best, standing, budget);
      }
    }
  }

  private double between(double low, double high) {
    return low * StrictMath.pow(high / low, random.nextDouble());
  }

  private int wellConnected() {
    int chosen = random.nextInt(rows.size);
    for (int tries = random.nextInt(16); tries > 0; tries--) {
      int other = random.nextInt(rows.size);
      chosen = rows.positiveDegree(other) > rows.positiveDegree(chosen) ? other : chosen;
    }
    return chosen;
  }

  /** Starts from one vertex and those of its neighbours that get along. */
  private void plant() {
    int seed = wellConnected();
    walk.reset(new int[] {seed});
    int degree = rows.split[seed] - rows.start[seed];
    int offset = random.nextInt(degree + 1);
    for (int k = 0; k < degree; k++) {
      int v = rows.target[rows.start[seed] + (k + offset) % degree];
      if (walk.gain(v) > 0) {
        walk.flip(v);
      }
    }
  }

  private void force(int v) {
    if (!walk.inside[v]) {
      walk.flip(v);
      for (int i = rows.split[v]; i < rows.start[v + 1]; i++) {
        if (walk.inside[rows.target[i]]) {
          walk.flip(rows.target[i]);
        }
      }
    }
  }

  private void anneal(double heat, int sweeps, Standing standing, Budget budget) {
    double cooling = StrictMath.pow(Math.min(0.08 * typicalWeight / heat, 0.5), 1.0 / sweeps);
    double temperature = heat;
    double peak = standing.value();
    for (int i = 0; i < sweeps; i++) {
      sweep(temperature, budget);
      temperature *= cooling;
      if (walk.density() > peak && sizes.allows(walk.size())) {
        peak = walk.density();
        offer(standing, budget);
      }
    }
    descend(budget);
    offer(standing, budget);
  }

  private void descend(Budget budget) {
    int sweeps = 0;
    boolean moved = true;
    while (moved && sweeps++ < MAX_DESCENT_SWEEPS) {
      moved = sweep(0, budget);
    }
    meetLimits(budget);
  }

  private void offer(Standing standing, Budget budget) {
    if (walk.density() - 1e-12 * Math.abs(walk.density()) > standing.value()) {
      standing.offer(kernel.lift(walk.members()), budget);
    }
  }

  /** Tries one move at each vertex. A move's worth is its profit at the present price. */
  private boolean sweep(double temperature, Budget budget) {
    boolean moved = false;
    limitPrice = walk.size() > 0 ? price() : limitPrice;
    double price = price();
    double hopeless = temperature * EXPONENTIAL[0];
    for (int v = 0; v < rows.size; v++) {
      boolean inside = walk.inside[v];
      double most = inside ? price - walk.gain(v) : walk.pull[v] - price;
      if (most > -hopeless) {
        double allowance = most + temperature * EXPONENTIAL[random.nextInt() & (NOISE - 1)];
        walk.work += 3;
        if (allowance > 0 && (inside ? drop(v) : add(v, allowance, price))) {
          moved = true;
          price = price();
          walk.pay(budget);
        }
      }
    }
    walk.work += rows.size + 1;
    walk.pay(budget);
    return moved;
  }

  /** The density, or a price that pulls the size back to a limit which the density would pass. */
  private double price() {
    double price = walk.density();
    double slope = STIFFNESS * typicalWeight;
    if (sizes.min() > 1) {
      price = Math.min(price, limitPrice + slope * (walk.size() - sizes.min()));
    }
    return sizes.max() < rows.size + kernel.fixed
        ? Math.max(price, limitPrice + slope * (walk.size() - sizes.max()))
        : price;
  }

  /** Takes the best outsiders, or drops the worst members, until the size is allowed. */
  private void meetLimits(Budget budget) {
    while (!sizes.allows(walk.size())) {
      boolean dropping = walk.size() > sizes.max();
      int[] candidates =
          IntStream.range(0, rows.size).filter(v -> walk.inside[v] == dropping).toArray();
      int miss = dropping ? walk.size() - sizes.max() : sizes.min() - walk.size();
      if (candidates.length < miss) {
        return;
      }
      IntArrays.unstableSort(
          candidates, (a, b) -> (dropping ? 1 : -1) * Double.compare(walk.gain(a), walk.gain(b)));
      // Each flip changes the others' gains, so only half go at a time.
      Arrays.stream(candidates, 0, (miss + 1) / 2).forEach(walk::flip);
      walk.work += 16L * rows.size;
      walk.pay(budget);
    }
  }

  private boolean drop(int v) {
    boolean allowed = walk.size() > 1;
    if (allowed) {
      walk.flip(v);
    }
    return allowed;
  }

  /** Adds v if its quarrels cost less than the allowance. Each is borne, or its other end goes. */
  private boolean add(int v, double allowance, double price) {
    double left = allowance;
    double unseen = -walk.push[v];
    evicted.clear();
    int i = rows.split[v];
    for (; i < rows.start[v + 1] && unseen > 1e-9 * typicalWeight && left > 0; i++) {
      int rival = rows.target[i];
      if (walk.inside[rival]) {
        double quarrel = -walk.weight[i];
        double worth = walk.gain(rival) - price;
        unseen -= quarrel;
        left -= Math.min(quarrel, Math.max(worth, 0));
        if (worth < quarrel) {
          evicted.add(rival);
        }
      }
    }
    walk.work += (i - rows.split[v]) / 2 + 2L;
    if (left <= 0) {
      return false;
    }
    walk.flip(v);
    for (int k = 0; k < evicted.size(); k++) {
      int rival = evicted.getInt(k);
      if (walk.gain(rival) < price) {
        walk.flip(rival);
      }
    }
    return true;
  }

  /**
   * Where the walk and the best set differ in parts that no edge joins, each part is a choice of
   * its own. Takes the better side of each.
   */
  private void recombine(int[] best, Standing standing, Budget budget) {
    boolean[] differs = walk.inside.clone();
    for (int v : best) {
      differs[v] = !differs[v];
    }
    double price = standing.value();
    IntArrayList part = new IntArrayList();
    for (int root = 0; root < rows.size; root++) {
      if (differs[root]) {
        collect(root, differs, part);
        double profit = 0;
        for (int k = 0; k < part.size(); k++) {
          int v = part.getInt(k);
          profit += walk.inside[v] ? price - walk.gain(v) : walk.gain(v) - price;
          walk.flip(v);
        }
        if (profit < 0) {
          part.forEach(walk::flip);
        }
        walk.pay(budget);
      }
    }
    offer(standing, budget);
  }

  private void collect(int root, boolean[] differs, IntArrayList part) {
    part.clear();
    part.add(root);
    differs[root] = false;
    for (int k = 0; k < part.size(); k++) {
      int v = part.getInt(k);
      for (int i = rows.start[v]; i < rows.start[v + 1]; i++) {
        if (differs[rows.target[i]]) {
          differs[rows.target[i]] = false;
          part.add(rows.target[i]);
        }
      }
    }
  }
}

package org.negdsd.internal.search;

import com.google.common.collect.EvictingQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.storage.Rows;

/**
 * Chains short annealing runs, for problems without a cap. Where negative edges are heavy, no heat
 * trades one hub for its rival, so each run starts by forcing a vertex in or out and holding it
 * there for a while. A chain may drift a little downhill, and starts afresh when it stalls.
 */
public final class Annealer implements Search {
  /** The most sweeps in a run. These and the temperatures were tuned on real graphs. */
  private static final int SHORT_RUN = 24;

  private static final int LONG_RUN = 2000;
  private static final int RUNS_PER_LONG_RUN = 40;
  private static final int PATIENCE = 60;

  /** The greatest relative loss that a chain accepts in one step. */
  private static final double DRIFT = 0.003;

  private final Kernel kernel;
  private final AnnealingState state;
  private final Rows rows;
  private final MetropolisSweep metropolis;
  private final FlowMove flowMove;
  private final SplittableRandom random;
  private final Queue<int[]> suggestions = EvictingQueue.create(MAX_SUGGESTIONS);
  private int runs;
  private int chains;

  private int[] current = new int[0];
  private double currentValue;
  private double chainPeak;
  private int idle;

  public Annealer(Kernel kernel, double threshold) {
    this(kernel, new AnnealingState(kernel, threshold), kernel.size());
  }

  private Annealer(Kernel kernel, AnnealingState state, long seed) {
    this.kernel = kernel;
    this.state = state;
    rows = kernel.rows;
    random = new SplittableRandom(seed);
    metropolis = new MetropolisSweep(kernel, state, random);
    flowMove = new FlowMove(kernel, state);
  }

  @Override
  public Search fork() {
    Annealer fork = new Annealer(kernel, new AnnealingState(state), random.nextLong());
    fork.runs = runs;
    fork.chains = chains;
    return fork;
  }

  @Override
  public void suggest(int[] set) {
    suggestions.add(kernel.project(set));
  }

  /** Climbs from a set of kernel vertices to a local optimum, and offers it. */
  public void polish(int[] set, Incumbent incumbent, Budget budget) {
    state.reset(set);
    metropolis.descend(budget);
    offer(incumbent, budget);
  }

  @Override
  public void advance(Incumbent incumbent, long steps, Budget budget) {
    long until = budget.spent() + steps;
    double typical = metropolis.typicalWeight;
    while (typical > 0 && budget.spent() < until) {
      int[] best = kernel.project(incumbent.best());
      boolean thorough = ++runs % RUNS_PER_LONG_RUN == 0;
      boolean aside = thorough || !suggestions.isEmpty();
      metropolis.resetPrice(incumbent.value());
      if (!suggestions.isEmpty()) {
        polish(suggestions.remove(), incumbent, budget);

      } else if (thorough) {
        state.reset(best);
      } else {
        continueChain(best);
      }
      double heat =
          between(0.2 * typical, Math.max(2 * typical, (thorough ? 0.3 : 0.1) * incumbent.value()));
      anneal(
          heat,
          (int)
              (thorough
                  ? between(SHORT_RUN, Math.min(LONG_RUN, 2.0 * runs))
                  : between(SHORT_RUN / 4.0, SHORT_RUN)),
          incumbent,
          budget);
      moveByFlows(incumbent, budget);
      if (!aside) {
        judge();
      }
      if (best.length > 0 && !kernel.problem.plan.isLimited()) {
        recombine(best, incumbent, budget);
      }
    }
  }

  private void moveByFlows(Incumbent incumbent, Budget budget) {
    if (flowMove.improve(incumbent.value(), budget)) {
      metropolis.descend(budget);
      offer(incumbent, budget);
    }
  }

  private void continueChain(int[] best) {
    // Early chains are short, so that a small budget still sees several regions.
    if (current.length == 0 || idle > Math.min(PATIENCE, 2 * chains)) {
      currentValue = Double.NEGATIVE_INFINITY;
      chainPeak = Double.NEGATIVE_INFINITY;
      if (chains++ % 3 == 0 && best.length > 0) {
        state.reset(best);
      } else {
        plant();
      }
      return;
    }
    state.reset(current);
    kick();
  }

  private void judge() {
    double value = state.value();
    idle = value > chainPeak + 1e-12 * Math.abs(value) ? 0 : idle + 1;
    chainPeak = Math.max(chainPeak, value);
    if (value + DRIFT * random.nextDouble() * Math.abs(value) >= currentValue) {
      current = state.members();
      currentValue = value;
    }
  }

  private double between(double low, double high) {
    return low * StrictMath.pow(high / low, random.nextDouble());
  }

  /** The winner of a tournament of random size, so both hubs and small vertices get their turn. */
  private int favoured(IntToDoubleFunction merit) {
    int chosen = random.nextInt(rows.size);
    for (int tries = 1 << random.nextInt(8); tries > 1; tries--) {
      int other = random.nextInt(rows.size);
      chosen = merit.applyAsDouble(other) > merit.applyAsDouble(chosen) ? other : chosen;
    }
    return chosen;
  }

  /** Starts from one vertex and those of its neighbours that get along. */
  private void plant() {
    int seed = favoured(rows::positiveDegree);
    state.reset(new int[] {seed});
    int degree = rows.split[seed] - rows.start[seed];
    int offset = random.nextInt(degree + 1);
    for (int k = 0; k < degree; k++) {
      int v = rows.target[rows.start[seed] + (k + offset) % degree];
      if (state.gain(v) > 0) {
        state.flip(v);
      }
    }
  }

  /** Forces in an outsider with many friends inside, or forces out a member with many rivals. */
  private void kick() {
    boolean out = state.size() > 2 && random.nextInt(4) == 0;
    int v =
        favoured(
            u ->
                state.inside[u] != out
                    ? -1
                    : out ? rows.start[u + 1] - rows.split[u] : state.pull[u]);
    state.flip(v);
    metropolis.hold(v);
    for (int i = rows.split[v]; state.inside[v] && i < rows.start[v + 1]; i++) {
      if (state.inside[rows.target[i]] && state.gain(rows.target[i]) < currentValue) {
        state.flip(rows.target[i]);
      }
    }
  }

  private void anneal(double heat, int sweeps, Incumbent incumbent, Budget budget) {
    double cooling =
        StrictMath.pow(Math.min(0.08 * metropolis.typicalWeight / heat, 0.5), 1.0 / sweeps);
    double temperature = heat;
    double peak = incumbent.value();
    for (int i = 0; i < sweeps; i++) {
      metropolis.sweep(temperature, budget);
      temperature *= cooling;
      if (state.value() > peak && kernel.problem.sizes().allows(state.size())) {
        peak = state.value();
        offer(incumbent, budget);
      }
    }
    metropolis.release();
    metropolis.descend(budget);
    offer(incumbent, budget);
  }

  private void offer(Incumbent incumbent, Budget budget) {
    if (state.value() - 1e-12 * Math.abs(state.value()) > incumbent.value()) {
      incumbent.offer(kernel.lift(state.members()), budget);
    }
  }

  /**
   * Where the state and the best set differ in parts that no edge joins, each part is a choice of
   * its own. Takes the better side of each.
   */
  private void recombine(int[] best, Incumbent incumbent, Budget budget) {
    boolean[] differs = state.inside.clone();
    for (int v : best) {
      differs[v] = !differs[v];
    }
    double price = incumbent.value();
    IntArrayList part = new IntArrayList();
    for (int root = 0; root < rows.size; root++) {
      if (differs[root]) {
        collect(root, differs, part);
        double profit = 0;
        for (int k = 0; k < part.size(); k++) {
          int v = part.getInt(k);
          profit += state.inside[v] ? price - state.gain(v) : state.gain(v) - price;
          state.flip(v);
        }
        if (profit < 0) {
          part.forEach(state::flip);
        }
        state.pay(budget);
      }
    }
    offer(incumbent, budget);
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

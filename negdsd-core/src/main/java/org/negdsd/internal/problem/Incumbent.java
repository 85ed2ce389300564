package org.negdsd.internal.problem;

import java.util.Arrays;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.run.Stage;
import org.negdsd.internal.shared.Tolerance;
import org.negdsd.internal.shared.Up;

/** The best set found so far and the least upper bound proved so far. Each thread has its own. */
public final class Incumbent {
  private final Problem problem;
  private final double floor;
  private final Control.Listener listener;
  private Stage stage = Stage.PEEL;
  private int[] best = new int[0];
  private double value = Double.NEGATIVE_INFINITY;
  private double bound;

  public Incumbent(Problem problem) {
    this(problem, Double.NEGATIVE_INFINITY, Control.Listener.SILENT);
  }

  /** An incumbent for a caller who only asks whether any set is worth more than {@code floor}. */
  public Incumbent(Problem problem, double floor, Control.Listener listener) {
    this.listener = listener;
    this.problem = problem;
    this.floor = floor;
    this.bound = problem.isContradictory() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
  }

  public Problem problem() {
    return problem;
  }

  /** Sorted; empty while no allowed set is known. */
  public int[] best() {
    return best.clone();
  }

  public double value() {
    return value;
  }

  public double bound() {
    return Math.max(bound, value);
  }

  /** Only sets worth more than this are still of interest. It never falls. */
  public double threshold() {
    return value <= floor ? floor : value + Tolerance.MARGIN * Math.abs(value);
  }

  /** Whether the caller's question has an answer. */
  public boolean isSettled() {
    return bound <= threshold() || (floor > Double.NEGATIVE_INFINITY && value > floor);
  }

  /**
   * Keeps the set if it is allowed and better. It must hold the required vertices, and free ones.
   */
  public boolean offer(int[] set, Budget budget) {
    double before = value;
    budget.spend(consider(set));
    return value > before;
  }

  /** As above, for the few sets that must be weighed even when the run is over. */
  public void offer(int[] set) {
    consider(set);
  }

  private long consider(int[] set) {
    if (!problem.sizes.allows(set.length)) {
      return 1;
    }
    int[] sorted = set.clone();
    Arrays.sort(sorted);
    if (Arrays.equals(sorted, best)) {
      return sorted.length;
    }
    Tally tally = Tally.of(problem.rows, sorted);
    keep(sorted, problem.value(tally, sorted.length));
    return tally.work();
  }

  private void keep(int[] set, double worth) {
    if (worth > value) {
      best = set;
      value = worth;
      enter(stage);
    }
  }

  /** Takes a bound on every allowed set. */
  public void limit(double upper) {
    if (upper < bound) {
      bound = upper;
      enter(stage);
    }
  }

  /** Takes a bound on the sets that survived reduction, which keeps any that beat the threshold. */
  public void limitSurvivors(double upper) {
    limit(Math.max(upper, threshold()));
  }

  /** Tells the listener what the run turns to. */
  public void enter(Stage next) {
    stage = next;
    listener.report(stage, value, bound());
  }

  /** An incumbent for a related problem, whose bound plus {@code offset} holds for this one. */
  public Incumbent forRelaxed(Problem relaxed, double offset) {
    return new Incumbent(
        relaxed,
        Double.NEGATIVE_INFINITY,
        (now, best, upper) -> {
          limit(Up.add(upper, offset));
          enter(now);
        });
  }

  /** An incumbent that starts from this one, for a problem that differs only in its multiplier. */
  public Incumbent forSameObjective(Problem other) {
    Incumbent own = new Incumbent(other, floor, listener);
    own.bound = bound;
    own.merge(this);
    return own;
  }

  /** A silent copy, for another thread. */
  public Incumbent copy() {
    Incumbent copy = new Incumbent(problem, floor, Control.Listener.SILENT);
    copy.merge(this);
    return copy;
  }

  /** Takes what another incumbent with the same objective has found. */
  public void merge(Incumbent other) {
    keep(other.best, other.value);
    limit(other.bound);
  }
}

package org.negdsd.internal.problem;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.negdsd.Progress.Phase;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.shared.Tolerance;
import org.negdsd.internal.shared.Up;

/** The best set found so far and the least upper bound proved so far. Each thread has its own. */
public final class Incumbent {
  private final Problem problem;
  private final double floor;

  /** Whether any set above the floor answers the caller's question. */
  private final boolean firstSuffices;

  private final Relay relay;
  private final Control.Listener listener;

  /** Values a set in place of the objective; null unless the members have roles. */
  private @Nullable ToDoubleFunction<int[]> judge;

  private Phase phase = Phase.PEEL;
  private int[] best = new int[0];
  private double value = Double.NEGATIVE_INFINITY;
  private double bound;

  public Incumbent(Problem problem) {
    this(problem, Control.Listener.SILENT);
  }

  public Incumbent(Problem problem, Control.Listener listener) {
    this(problem, Double.NEGATIVE_INFINITY, Relay.NONE, listener);
  }

  /** An incumbent for a caller who only asks whether any set is worth more than {@code floor}. */
  public Incumbent(Problem problem, double floor, Relay relay, Control.Listener listener) {
    this(problem, floor, floor > Double.NEGATIVE_INFINITY, relay, listener);
  }

  private Incumbent(
      Problem problem,
      double floor,
      boolean firstSuffices,
      Relay relay,
      Control.Listener listener) {
    this.relay = relay;
    this.firstSuffices = firstSuffices;
    this.listener = listener;
    this.problem = problem;
    this.floor = floor;
    this.bound =
        problem.constraints.isContradictory() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
  }

  /** An incumbent for a caller who wants the best set, but only if it is above {@code floor}. */
  public static Incumbent forBestAbove(Problem problem, double floor, Control.Listener listener) {
    return new Incumbent(problem, floor, false, Relay.NONE, listener);
  }

  /**
   * Makes this an incumbent for sets whose numbers also say what role each member has, as they do
   * for two camps. The judge sums such a set's value afresh.
   */
  public Incumbent judgedBy(ToDoubleFunction<int[]> newJudge) {
    judge = newJudge;
    return this;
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
    return bound <= threshold() || (firstSuffices && value > floor);
  }

  /**
   * Keeps the set if it is allowed and better, or where sets must be connected, the best such part
   * of it. It must hold the required vertices, and free ones.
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
    Optional<Ties> ties = problem.constraints.ties();
    if (ties.isEmpty()) {
      return weigh(set);
    }
    long work = 1;
    for (int[] part : ties.get().parts(problem.rows, set)) {
      boolean whole =
          Arrays.stream(part).filter(problem.constraints::isRequired).count()
              == problem.constraints.requiredCount();
      work += problem.rows.length(part) + (whole ? weigh(part) : 0);
    }
    return work;
  }

  private long weigh(int[] set) {
    if (!problem.sizes().allows(set.length)) {
      return 1;
    }
    int[] sorted = set.clone();
    Arrays.sort(sorted);
    if (Arrays.equals(sorted, best)) {
      return sorted.length;
    }
    if (judge != null) {
      keep(sorted, judge.applyAsDouble(sorted));
      return sorted.length;
    }
    Tally tally = Tally.of(problem.rows, sorted);
    keep(sorted, problem.objective.value(tally, sorted.length));
    return tally.work();
  }

  private void keep(int[] set, double worth) {
    if (worth > value) {
      best = set;
      value = worth;
      relay.sets().accept(set);
      enter(phase);
    }
  }

  /** Takes a bound on every allowed set. */
  public void limit(double upper) {
    if (upper < bound) {
      bound = upper;
      relay.bounds().accept(bound());
      enter(phase);
    }
  }

  /** Takes a bound on the sets that survived reduction, which keeps any that beat the threshold. */
  public void limitSurvivors(double upper) {
    limit(Math.max(upper, threshold()));
  }

  /** Tells the listener what the run turns to. */
  public void enter(Phase next) {
    phase = next;
    listener.report(phase, value, bound());
  }

  /** An incumbent for a related problem, whose bound plus {@code offset} holds for this one. */
  public Incumbent forRelaxed(Problem relaxed, double offset) {
    return forRelated(relaxed, Relay.ofBounds(upper -> limit(Up.add(upper, offset))));
  }

  /**
   * An incumbent that starts from nothing, and whose relay puts its findings in this one's terms.
   */
  public Incumbent forRelated(Problem related, Relay toThis) {
    return below(related, Double.NEGATIVE_INFINITY, false, toThis);
  }

  /** Users see the phases of the work below, but only this incumbent's value and bound. */
  private Incumbent below(Problem related, double ownFloor, boolean anySuffices, Relay toThis) {
    return new Incumbent(related, ownFloor, anySuffices, toThis, (now, found, upper) -> enter(now));
  }

  /**
   * An incumbent that may leave sets in parts, and that hands its sets and bounds on to this one.
   *
   * @param loose has this one's objective, and all of its allowed sets
   * @param partsSuffice whether a set's best part is always allowed here, and as good as the set
   */
  public Incumbent forAnyShape(Problem loose, boolean partsSuffice) {
    Incumbent own =
        below(loose, floor, firstSuffices && partsSuffice, new Relay(this::offer, this::limit));
    own.best = best;
    own.value = value;
    return own;
  }

  /**
   * An incumbent for the sets of one part of a kernel, which hands its sets and bounds on to this
   * one.
   *
   * @param elsewhere bounds the other parts
   */
  public Incumbent forPart(double elsewhere) {
    Relay toThis = new Relay(this::offer, upper -> limitSurvivors(Math.max(upper, elsewhere)));
    return below(problem, floor, firstSuffices, toThis).startingFrom(this);
  }

  /** A silent incumbent that looks for the best set above this one's threshold. */
  public Incumbent forBranch(Problem narrowed) {
    return new Incumbent(narrowed, threshold(), false, Relay.NONE, Control.Listener.SILENT);
  }

  /** Whether the caller only asks if any set is above a floor. */
  public boolean asksForAny() {
    return firstSuffices;
  }

  /**
   * An incumbent for a problem that differs only in its multiplier, which starts from this one and
   * hands its sets and bounds on to it.
   */
  public Incumbent forSameObjective(Problem other) {
    return below(other, floor, firstSuffices, new Relay(this::offer, this::limit))
        .startingFrom(this);
  }

  /** A silent copy, for another thread. */
  public Incumbent copy() {
    return new Incumbent(problem, floor, firstSuffices, Relay.NONE, Control.Listener.SILENT)
        .startingFrom(this);
  }

  private Incumbent startingFrom(Incumbent other) {
    best = other.best;
    value = other.value;
    bound = Math.min(bound, other.bound);
    return this;
  }

  /** Takes what another incumbent with the same objective has found. */
  public void merge(Incumbent other) {
    keep(other.best, other.value);
    limit(other.bound);
  }
}

package org.negdsd.events;

import org.negdsd.Result;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.burst.Burst;
import org.negdsd.internal.shared.ReviewedSolution;

/**
 * A group and an interval, with a bound on all others. The figures of {@link Result} are about the
 * cells in the interval that the earlier bursts leave, with each pair's cells added up. Immutable
 * and safe to share between threads; it keeps the log alive.
 *
 * @param <V> the type of the vertices
 */
public final class BurstResult<V> extends Result<V> {
  private final Burst burst;
  private final EventLog<V> log;

  BurstResult(SignedGraph<V> inside, ReviewedSolution reviewed, Burst burst, EventLog<V> log) {
    super(inside, reviewed);
    this.burst = burst;
    this.log = log;
  }

  /** The start of the interval, which is included. NaN for an empty group. */
  public double from() {
    return burst.from();
  }

  /** The end of the interval, which is not included. NaN for an empty group. */
  public double until() {
    return burst.until();
  }

  /** The width of a bin. NaN if the run was stopped before it had chosen one. */
  public double bin() {
    return burst.width();
  }

  /** The weight of the cells inside the group and the interval. */
  public double weight() {
    return positiveWeight() - negativeWeight();
  }

  /** What the members usually bring in that much time, with anyone. */
  public double usualWeight() {
    return burst.usual();
  }

  /** The log's rows inside the group and the interval, in time linear in the interval's rows. */
  public EventLog<V> events() {
    return (size() == 0 ? log.between(0, 0) : log.between(from(), until())).among(vertices());
  }

  /** The whole log, in which the interval lies. */
  public EventLog<V> log() {
    return log;
  }
}

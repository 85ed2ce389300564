package org.negdsd;

/** Why a run ended. */
public enum StopReason {
  /** The set is proved optimal. */
  OPTIMAL,
  /** It is proved that no set is allowed, so the answer is empty. */
  INFEASIBLE,
  /** The peels that were asked for are done. They do not try for a proof. */
  PEELED,
  /**
   * The budget of work is spent. {@link Query#exact} has none, and ends so only where a value is
   * too near zero for a double, so that no work could close the gap.
   */
  WORK_LIMIT,
  /** The time limit was reached. */
  TIME_LIMIT,
  /** The calling thread was interrupted. Its flag is still set. */
  INTERRUPTED
}

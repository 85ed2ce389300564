package org.negdsd.internal.run;

/**
 * How a run goes about its problems, whatever they are.
 *
 * @param hasDefaultBudget whether the user has named no amount of work
 */
public record Tactics(Techniques techniques, Thresholds thresholds, boolean hasDefaultBudget) {
  /** Everything runs until the budget is spent. */
  public static final Tactics THOROUGH = new Tactics(Techniques.ALL, Thresholds.STANDARD, false);
}

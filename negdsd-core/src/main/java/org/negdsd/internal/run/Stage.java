package org.negdsd.internal.run;

/** What a run is doing. The public {@code Progress.Phase} has the same constants. */
public enum Stage {
  PEEL,
  REDUCE,
  SEARCH,
  TIGHTEN,
  BRANCH
}

package org.negdsd.internal.run;

/** Which parts of the solver run. Tests switch some off, so that these cannot hide the others. */
public enum Techniques {
  ALL,
  /**
   * For a question that is likely to be proved soon: trees start after one turn of tightening, and
   * the eigenvalue bound is left out. Where no proof is near, that leaves a wider gap.
   */
  HASTY,
  /** Without peels and local search, so that a lucky start cannot hide a bad proof. */
  NO_SEARCH,
  /** Also without the method for small groups. */
  GENERAL_PROOF,
  /** Nothing but the eigenvalue bound and its tree. */
  SPECTRAL_PROOF;

  public boolean searches() {
    return this == ALL || this == HASTY;
  }

  public boolean solvesSmallGroups() {
    return searches() || this == NO_SEARCH;
  }

  /** Whether reductions, flows and linear programs run. */
  public boolean usesFlows() {
    return this != SPECTRAL_PROOF;
  }
}

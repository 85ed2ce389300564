package org.negdsd.internal.run;

/** Which parts of the solver run. Tests switch some off, so that these cannot hide the others. */
public enum Techniques {
  ALL,
  /** Without peels and local search, so that a lucky start cannot hide a bad proof. */
  NO_SEARCH,
  /** Also without the method for small groups. */
  GENERAL_PROOF,
  /** Nothing but the eigenvalue bound and its tree. */
  SPECTRAL_PROOF;

  public boolean searches() {
    return this == ALL;
  }

  public boolean solvesSmallGroups() {
    return this == ALL || this == NO_SEARCH;
  }

  /** Whether reductions, flows and linear programs run. */
  public boolean usesFlows() {
    return this != SPECTRAL_PROOF;
  }
}

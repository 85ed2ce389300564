package org.negdsd.internal.read;

import com.google.common.collect.ImmutableSet;

/** The kind of graph that is wanted, and the columns that it has a use for. */
public enum GraphKind {
  SIGNED(ImmutableSet.of(Role.WEIGHT, Role.SIGN)),
  UNCERTAIN(ImmutableSet.of(Role.PROBABILITY, Role.REWARD, Role.MEAN, Role.VARIANCE)),
  MULTILAYER(ImmutableSet.of(Role.LAYER, Role.WEIGHT));

  private final ImmutableSet<Role> beyondEnds;

  GraphKind(ImmutableSet<Role> beyondEnds) {
    this.beyondEnds = beyondEnds;
  }

  public boolean uses(Role role) {
    return role == Role.SOURCE || role == Role.TARGET || beyondEnds.contains(role);
  }
}

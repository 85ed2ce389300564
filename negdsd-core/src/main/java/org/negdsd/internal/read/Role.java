package org.negdsd.internal.read;

import com.google.common.collect.ImmutableSet;
import java.util.Locale;

/** What a column can mean to the reader: the public meanings, and the sign of a weight. */
public enum Role {
  SOURCE,
  TARGET,
  WEIGHT,
  LAYER,
  PROBABILITY,
  REWARD,
  MEAN,
  VARIANCE,
  SIGN;

  /** The roles whose cells are stored as numbers. */
  public static final ImmutableSet<Role> NUMBERS =
      ImmutableSet.of(WEIGHT, PROBABILITY, REWARD, MEAN, VARIANCE);

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}

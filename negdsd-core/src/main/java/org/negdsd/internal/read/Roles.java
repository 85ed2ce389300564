package org.negdsd.internal.read;

import com.google.common.collect.ImmutableSet;
import java.util.Locale;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeTable;

/** What the reader knows of the roles that a {@link Column} can have. */
public final class Roles {
  /** The roles whose cells are stored as numbers. */
  public static final ImmutableSet<Column> NUMBERS =
      ImmutableSet.of(
          Column.WEIGHT, Column.PROBABILITY, Column.REWARD, Column.MEAN, Column.VARIANCE);

  /** What messages call a column of signs. It only changes the weight, and so is no role. */
  public static final String SIGN = "sign";

  private Roles() {}

  /** Those that a kind of graph has a use for. */
  public static ImmutableSet<Column> of(EdgeTable.Kind kind) {
    return switch (kind) {
      case SIGNED -> ImmutableSet.of(Column.SOURCE, Column.TARGET, Column.WEIGHT);
      case UNCERTAIN ->
          ImmutableSet.of(
              Column.SOURCE,
              Column.TARGET,
              Column.PROBABILITY,
              Column.REWARD,
              Column.MEAN,
              Column.VARIANCE);
      case MULTILAYER -> ImmutableSet.of(Column.SOURCE, Column.TARGET, Column.LAYER, Column.WEIGHT);
    };
  }

  /** What messages and flags call it. */
  public static String word(Column role) {
    return role.name().toLowerCase(Locale.ROOT);
  }
}

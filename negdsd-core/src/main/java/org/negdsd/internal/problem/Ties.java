package org.negdsd.internal.problem;

import java.util.Arrays;
import java.util.List;
import org.negdsd.internal.shared.Members;
import org.negdsd.internal.shared.Parts;
import org.negdsd.internal.storage.Rows;

/**
 * Which pairs are ties: the steps of a neighbourhood, and what holds a connected group together.
 */
public enum Ties {
  /** Pairs whose net weight is positive. */
  NET,
  /** Pairs with any positive weight, where the negative one is a risk and no quarrel. */
  POSITIVE,
  /** Pairs with any weight. Only a neighbourhood follows these, as that of two camps does. */
  EITHER_SIGN;

  /** Whether a pair with these weights, of which the second is zero or less, is a tie. */
  public boolean holds(double positive, double negative) {
    return positive > (this == NET ? -negative : 0) || (this == EITHER_SIGN && negative < 0);
  }

  /** The parts into which the ties inside a set join it, each in the order of the set. */
  public List<int[]> parts(Rows rows, int[] set) {
    Parts parts = new Parts(set.length);
    visitTies(
        rows,
        set,
        (place, other) -> {
          parts.join(place, other);
          return parts.count() > 1;
        });
    List<int[]> list = parts.list();
    list.forEach(part -> Arrays.setAll(part, i -> set[part[i]]));
    return list;
  }

  /** The number of ties inside a set. */
  public long count(Rows rows, int[] set) {
    long[] count = {0};
    visitTies(rows, set, (place, other) -> ++count[0] > 0);
    return count[0];
  }

  /** Takes a tie by the places of its ends in the set, and says whether to go on. */
  private interface Visitor {
    boolean visit(int place, int other);
  }

  private void visitTies(Rows rows, int[] set, Visitor visitor) {
    Members members = new Members(set);
    int hub = Members.hub(set, rows::length);
    double[] negative = new double[set.length];
    int[] negativeAt = new int[set.length];
    for (int place = 0; place < set.length; place++) {
      int v = set[place];
      if (v == hub) {
        continue;
      }
      int end = rows.start[v + 1];
      for (int i = members.next(rows.target, rows.split[v], end);
          i < end;
          i = members.next(rows.target, i + 1, end)) {
        int other = members.indexOf(rows.target[i]);
        negative[other] = rows.weight(i);
        negativeAt[other] = place;
      }
      end = rows.split[v];
      for (int i = members.next(rows.target, rows.start[v], end);
          i < end;
          i = members.next(rows.target, i + 1, end)) {
        int other = members.indexOf(rows.target[i]);
        // Each pair once, but the hub's row is not read.
        if ((other < place || set[other] == hub)
            && holds(rows.weight(i), negativeAt[other] == place ? negative[other] : 0)
            && !visitor.visit(place, other)) {
          return;
        }
      }
    }
  }
}

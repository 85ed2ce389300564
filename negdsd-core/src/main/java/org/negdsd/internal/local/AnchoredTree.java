package org.negdsd.internal.local;

import java.util.Arrays;
import java.util.function.Consumer;
import org.negdsd.internal.run.Budget;

/**
 * Branch and bound over the connected sets in which one vertex, the anchor, has the lowest rank. It
 * prunes what cannot be a best set of the whole graph, so it only looks near the anchor. The rules
 * are argued in docs/algorithms.md under "Long lists under a pair penalty".
 */
final class AnchoredTree {
  /** Loads are dear, so they are tried at once only where ties leave a slack of so many prices. */
  private static final int SLACK_WORTH_LOADS = 3;

  /** Elsewhere they wait until a node's children have taken so many steps for each neighbour. */
  private static final int STEPS_WORTH_LOADS = 50;

  private static final int STEPS_PER_NODE = 10;

  private final Residue graph;
  private final LaterRows rows;
  private final PartialSet set;
  private final long[] heavy;
  private final long[] credit;
  private final NeighbourLoads loads;
  private final GreatestSum greatest;
  private final Consumer<int[]> finder;
  private long price;

  /** The steps of this tree, and how many of them the budget has been told of. */
  private long steps;

  private long paid;
  private long limit;

  /** The member that the fewest open neighbours can serve, and their number. */
  private int neediest;

  private int fewest;

  /** The finder is shown each set that raises the price. */
  AnchoredTree(Residue graph, LaterRows rows, Sifter sifter, Consumer<int[]> finder) {
    this.graph = graph;
    this.rows = rows;
    this.finder = finder;
    heavy = sifter.heavy;
    credit = sifter.credit;
    set = new PartialSet(rows);
    loads = new NeighbourLoads(graph, rows, set, sifter);
    greatest = new GreatestSum(graph.size);
  }

  /**
   * A price that no best set with this anchor beats, now or later. It is the given one unless a
   * better set is found, and the greatest long if the steps do not suffice.
   *
   * @param startPrice at least the price of the sifter's credits
   */
  long bound(int anchor, long startPrice, long maxSteps, Budget budget) {
    price = startPrice;
    limit = maxSteps;
    steps = 0;
    paid = 0;
    set.clear();
    rows.startAt(anchor);
    explore(anchor, 0, graph.size, budget);
    return steps <= limit ? price : Long.MAX_VALUE;
  }

  /** Explores the sets that also hold a vertex, and at most so many others besides. */
  private void explore(int v, long totalBefore, int firstRoom, Budget budget) {
    long total = totalBefore + set.gain[v] + graph.loop[v] - graph.penalty * set.size;
    steps += STEPS_PER_NODE + 2L * rows.fetch(v);
    set.add(v);
    if (set.size >= graph.least && total > price * set.size) {
      price = total / set.size + 1;
      finder.accept(Arrays.copyOf(set.members, set.size));
    }
    long stepsAtLoads = steps;
    int room = roomLeftByMembers(firstRoom);
    while (room > 0 && steps <= limit) {
      long profit = total - price * set.size;
      long bestOfOthers = weighTies();
      long slack = profit + greatest.of(room);
      if (slack <= 0) {
        break;
      }
      room = roomLeftBySlack(room, slack, bestOfOthers);
      if (slack / SLACK_WORTH_LOADS >= price
          || steps - stepsAtLoads > (long) STEPS_WORTH_LOADS * set.nearCount) {
        room = passesLoads(profit, room) ? room : 0;
        stepsAtLoads = steps;
      }
      int next = room > 0 ? nextMember() : -1;
      if (next < 0) {
        break;
      }
      if (set.size < PartialSet.MAX_SIZE) {
        explore(next, total, room - 1, budget);
      } else {
        limit = 0;
      }
      room = roomLeftByMembers(room);
    }
    set.removeNewest();
    budget.spend(steps - paid);
    paid = steps;
  }

  /** Each member must pay the price, and the penalty for all the others. */
  private int roomLeftByMembers(int most) {
    int room = most;
    neediest = set.members[0];
    fewest = Integer.MAX_VALUE;
    for (int i = 0; i < set.size && room > 0; i++) {
      room = roomLeftBy(set.members[i], room);
    }
    return room;
  }

  private int roomLeftBy(int v, int room) {
    long spare = set.gain[v] + graph.loop[v] + credit[v] - price - graph.penalty * (set.size - 1);
    int taken = 0;
    int i = rows.start[v];
    for (; i < rows.end[v] && taken < room; i++) {
      long weight = rows.weight[i];
      if (weight > 0 && !set.closed[rows.target[i]]) {
        if (weight < graph.penalty - Math.max(0, spare)) {
          break;
        }
        spare += weight - graph.penalty;
        taken++;
      }
    }
    steps += i - rows.start[v];
    if (taken > 0 && taken < fewest) {
      fewest = taken;
      neediest = v;
    }
    return spare < 0 ? 0 : taken + fitting(spare, graph.penalty, room - taken);
  }

  /** How many times, up to a limit, an amount covers a cost. */
  private static int fitting(long amount, long cost, int limit) {
    return cost == 0 ? limit : (int) Math.min(limit, amount / cost);
  }

  /**
   * Sums up what each open neighbour brings if the others in a set have no profit of their own.
   * Returns the most that a vertex brings which adds nothing to that sum.
   */
  private long weighTies() {
    long fee = graph.penalty * set.size;
    long bestOfOthers = -fee;
    greatest.clear();
    for (int i = 0; i < set.nearCount; i++) {
      int v = set.near[i];
      if (!set.closed[v]) {
        long brings = set.gain[v] + heavy[v] - fee;
        greatest.add(brings);
        bestOfOthers = brings > 0 ? bestOfOthers : Math.max(bestOfOthers, brings);
      }
    }
    steps += set.nearCount;
    return bestOfOthers;
  }

  /** Each member beyond those that bring something uses up some of the slack. */
  private int roomLeftBySlack(int room, long slack, long bestOfOthers) {
    int bringers = Math.min(room, greatest.count());
    return bringers + fitting(slack, -bestOfOthers, room - bringers);
  }

  /** Whether loads leave any slack. It closes the neighbours that would cost more than that. */
  private boolean passesLoads(long profit, int room) {
    long slack = profit + loads.bound(room, price);
    steps += loads.steps;
    for (int i = 0; i < set.nearCount && slack > 0; i++) {
      int v = set.near[i];
      if (!set.closed[v] && slack + loads.load[v] <= 0) {
        set.close(v);
      }
    }
    return slack > 0;
  }

  /** The best open neighbour of the neediest member, or else of any, or -1. */
  private int nextMember() {

    int best = bestNeighbour(neediest);
    for (int i = 0; i < set.size && best < 0; i++) {
      best = bestNeighbour(set.members[i]);
    }
    return best;
  }

  private int bestNeighbour(int v) {
    int best = -1;
    long most = Long.MIN_VALUE;
    for (int i = rows.start[v]; i < rows.end[v]; i++) {
      int u = rows.target[i];
      long weight = rows.weight[i];
      if (weight > 0 && 2 * weight + set.gain[u] > most && !set.closed[u]) {
        most = 2 * weight + set.gain[u];
        best = u;
      }
    }
    steps += rows.end[v] - rows.start[v];
    return best;
  }
}

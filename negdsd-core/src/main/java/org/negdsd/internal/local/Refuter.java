package org.negdsd.internal.local;

import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.negdsd.internal.peel.VertexHeap;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Thresholds;

/**
 * Proves that no allowed set of what is left is worth more than a price, or finds the sets that
 * are. Each vertex keeps a bound on the sets that it anchors, pressed down to a floor somewhat
 * below the price. So one round of trees serves all groups until the price has fallen to that
 * floor.
 */
final class Refuter {
  /** An aim this close to a bound, as a share of it, is not worth a tree. */
  private static final int LEAST_GAIN = 32;

  /**
   * The steps of one tree. They grow with each failure, and most if no higher aim is left to try.
   */
  private static final long FIRST_EFFORT = 1_000_000;

  private final Residue graph;
  private final Sifter sifter;
  private final AnchoredTree tree;
  private final int[] all;
  private final LaterRows rows;
  private final long[] boundOf;

  /** The anchors whose bounds are above the floor, the greatest first. */
  private final VertexHeap anchors;

  private long floor = Long.MAX_VALUE;

  /** The price at which the trees run. It is above the floor after one has failed. */
  private long aim;

  /** No allowed set is worth more, now or later. */
  private long bound;

  /** The steps that may be spent, and the most that one tree gets. */
  private long savings;

  private long effort;

  /** The finder is shown the good sets that the trees come across. */
  Refuter(Residue graph, int[] all, long bound, Consumer<int[]> finder) {
    this.graph = graph;
    this.all = all;
    this.bound = bound;
    rows = new LaterRows(graph);
    boundOf = new long[graph.size];
    anchors = new VertexHeap(graph.size);
    sifter = new Sifter(graph);
    tree = new AnchoredTree(graph, rows, sifter, finder);
  }

  long bound() {
    return bound;
  }

  /** Steps that are not used are saved for later. */
  void grant(long steps) {
    savings += steps;
  }

  /** Lowers the bound towards a price, which may rise meanwhile, as far as the savings go. */
  void press(LongSupplier price, Budget budget) {
    while (bound > price.getAsLong() && savings > effort) {
      long before = budget.spent();
      if (price.getAsLong() < floor) {
        startRound(
            (long) (Thresholds.PRICE_SHARE_OF_A_LONG_LIST * (double) price.getAsLong()), budget);
      } else {
        press(anchors.peek(), budget);
      }
      savings -= budget.spent() - before;
      bound = Math.min(bound, anchors.isEmpty() ? floor : boundOf[anchors.peek()]);
    }
  }

  private void press(int anchor, Budget budget) {
    aim = aim < boundOf[anchor] ? aim : floor;
    long found = graph.gone[anchor] ? floor : tree.bound(anchor, aim, effort, budget);
    if (found == Long.MAX_VALUE) {
      boolean isStuck = boundOf[anchor] - aim <= boundOf[anchor] / LEAST_GAIN;
      effort += isStuck ? effort : effort / 3;
      aim = isStuck ? floor : (aim + boundOf[anchor]) / 2;
    } else if (found <= floor) {
      anchors.pop();
    } else {
      boundOf[anchor] = Math.min(boundOf[anchor], found);
      anchors.update(anchor, (double) -boundOf[anchor]);
    }
  }

  private void startRound(long newFloor, Budget budget) {
    while (!anchors.isEmpty()) {
      anchors.pop();
    }
    // A halt from here on must not leave a floor without its anchors.
    floor = Long.MAX_VALUE;
    int[] survivors = sifter.survivors(all, newFloor, budget);
    rows.rankWeakestFirst(survivors, budget);
    for (int v : survivors) {
      boundOf[v] = Math.min(bound, sifter.ceiling);
      anchors.insert(v, (double) -boundOf[v]);
    }
    floor = newFloor;
    aim = newFloor;
    effort = Math.max(FIRST_EFFORT, effort / 2);
  }
}

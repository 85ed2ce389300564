package org.negdsd.internal.local;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Thresholds;

/**
 * Proves that no allowed set of what is left is worth more than a price, or finds the sets that
 * are.
 */
final class Refuter {
  /** A tree on a larger part takes too long for each node. */
  private static final int MAX_PART = 600;

  private final Sifter sifter;
  private final AnchoredTree tree;
  private final int[] all;

  /** The vertices that survive a lower price, from which the next proofs start. */
  private int[] base = new int[0];

  private long basePrice = Long.MAX_VALUE;

  /** No allowed set is worth more, now or later. */
  private long bound;

  Refuter(Residue graph, int[] all, long bound, AnchoredTree.Finder finder) {
    this.all = all;
    this.bound = bound;
    sifter = new Sifter(graph);
    tree = new AnchoredTree(graph, MAX_PART, sifter.share, finder);
  }

  long bound() {
    return bound;
  }

  /**
   * Returns whether it has lowered the bound to the price, or to that of a better set, within about
   * so many steps.
   */
  boolean refute(long startPrice, long steps, Budget budget) {
    long price = startPrice;
    if (price < basePrice) {
      long lower = (long) (Thresholds.PRICE_SHARE_OF_A_LONG_LIST * (double) price);
      base = sifter.survivors(all, lower, budget);
      basePrice = lower;
    }
    long until = budget.spent() + steps;
    Deque<int[]> parts = new ArrayDeque<>();
    sifter.split(sifter.survivors(base, price, budget), parts);
    bound = Math.min(bound, sifter.ceiling);
    if (parts.stream().anyMatch(part -> part.length > MAX_PART)) {
      return false;
    }
    while (!parts.isEmpty()) {
      int[] part = parts.removeLast();
      int anchor = 0;
      for (int i = 1; i < part.length; i++) {
        anchor = sifter.load[part[i]] > sifter.load[part[anchor]] ? i : anchor;
      }
      if (!tree.refute(part, part[anchor], price, until - budget.spent(), budget)) {
        return false;
      }
      price = tree.price();
      part[anchor] = part[part.length - 1];
      sifter.split(sifter.survivors(Arrays.copyOf(part, part.length - 1), price, budget), parts);
    }
    bound = Math.min(bound, price);
    return true;
  }
}

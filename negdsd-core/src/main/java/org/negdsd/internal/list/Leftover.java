package org.negdsd.internal.list;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;

/** What the groups so far leave. A removal can copy the graph, so it waits until someone looks. */
final class Leftover<V> {
  private final Listing<V> listing;
  private final Queue<int[]> pending = new ArrayDeque<>();
  private RemainingPart<V> part;

  Leftover(RemainingPart<V> part, Listing<V> listing) {
    this.part = part;
    this.listing = listing;
  }

  List<V> vertices() {
    return part.graph().vertices();
  }

  void take(int[] set) {
    pending.add(set);
  }

  /** Once the run must stop, this may still hold some groups, and must not be solved. */
  RemainingPart<V> part() {
    while (!pending.isEmpty() && !listing.control().mustStop()) {
      part = part.after(pending.remove(), listing.removal());
    }
    return part;
  }
}

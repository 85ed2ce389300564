package org.negdsd.internal.list;

import java.util.ArrayList;
import java.util.List;

/** What the groups so far leave. A removal can copy the graph, so it waits until someone looks. */
final class Leftover<V> {
  private final Removal removal;
  private final List<int[]> pending = new ArrayList<>();
  private RemainingPart<V> part;

  Leftover(RemainingPart<V> part, Removal removal) {
    this.part = part;
    this.removal = removal;
  }

  List<V> vertices() {
    return part.graph().vertices();
  }

  void take(int[] set) {
    pending.add(set);
  }

  RemainingPart<V> part() {
    for (int[] set : pending) {
      part = part.after(set, removal);
    }
    pending.clear();
    return part;
  }
}

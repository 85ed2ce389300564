package org.negdsd.internal.read.store;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds out whether the weights only repeat how many rows each pair has. */
final class RowCounts {
  /** So many rows settle it, and looking for just their pairs takes one quick pass. */
  private static final int PROBES = 64;

  private record Listing(int one, int other, double weight) {
    static Listing of(RowStore store, int row) {
      return new Listing(
          Math.min(store.source[row], store.target[row]),
          Math.max(store.source[row], store.target[row]),
          store.values[0][row]);
    }
  }

  private RowCounts() {}

  static boolean areTheWeights(RowStore store) {
    double[] weights = store.values[0];
    Map<Listing, List<Integer>> probes = new HashMap<>();
    BitSet ends = new BitSet();
    for (int row = 0; row < store.size && probes.size() < PROBES; row++) {
      if (weights[row] > 1) {
        Listing listing = Listing.of(store, row);
        probes.putIfAbsent(listing, new ArrayList<>());
        ends.set(listing.one);
        ends.set(listing.other);
      }
    }
    for (int row = 0; row < store.size && !probes.isEmpty(); row++) {
      if (ends.get(store.source[row]) && ends.get(store.target[row])) {
        List<Integer> sources = probes.get(Listing.of(store, row));
        if (sources != null) {
          sources.add(store.source[row]);
        }
      }
    }
    // A weight of 2, once in each direction, is an ordinary undirected edge.
    return probes.entrySet().stream()
            .allMatch(probe -> probe.getValue().size() % probe.getKey().weight == 0)
        && probes.entrySet().stream()
            .anyMatch(
                probe ->
                    probe.getKey().weight > 2
                        || (probe.getValue().size() == 2
                            && Set.copyOf(probe.getValue()).size() == 1));
  }
}

package org.negdsd.internal.branch;

import org.jspecify.annotations.Nullable;
import org.negdsd.internal.kernel.Quadratic;
import org.negdsd.internal.tighten.Relaxation;

/**
 * A subproblem, stored as what it fixes beyond its parent, so that a deep search stays small.
 *
 * @param scope in ascending order; all other vertices are out
 * @param fixings v for a vertex that is in, and ~v for one that is out
 * @param multiplier where to start the search for the multiplier on the size limits
 * @param relaxation where to start tightening, if the node has a better place than the root
 */
@SuppressWarnings(
    "ArrayRecordComponent") // Nodes are never compared, and their arrays never change.
record Node(
    @Nullable Node parent,
    int[] scope,
    int[] fixings,
    long multiplier,
    @Nullable Relaxation relaxation) {
  static Node root(int[] scope) {
    return new Node(null, scope, new int[0], 0, null);
  }

  /** A child that starts from this node's choices, without holding on to its relaxation. */
  Node child(int[] more, long newMultiplier, @Nullable Relaxation start) {
    Node link = relaxation == null ? this : new Node(parent, scope, fixings, multiplier, null);
    return new Node(link, scope, more, newMultiplier, start);
  }

  /** Writes the node into an array in which every vertex is out. */
  void load(byte[] state) {
    for (int v : scope) {
      state[v] = Quadratic.FREE;
    }
    for (Node node = this; node != null; node = node.parent) {
      for (int fixing : node.fixings) {
        state[fixing < 0 ? ~fixing : fixing] = fixing < 0 ? Quadratic.OUT : Quadratic.IN;
      }
    }
  }

  void unload(byte[] state) {
    for (int v : scope) {
      state[v] = Quadratic.OUT;
    }
  }
}

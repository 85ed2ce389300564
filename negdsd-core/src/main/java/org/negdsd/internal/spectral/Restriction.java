package org.negdsd.internal.spectral;

import java.util.Arrays;
import org.negdsd.internal.kernel.Quadratic;
import org.negdsd.internal.linear.Pattern;

/**
 * Says what becomes of a form's vertices and terms once some vertices are fixed. One that is in
 * becomes the anchor. One that is out has no place, since all its products are zero.
 */
final class Restriction {
  private final int[] vertices;
  private final int[] terms;
  private final MatrixForm part;

  /** The state has an entry for each vertex of the kernel. */
  Restriction(MatrixForm whole, MatrixForm part, byte[] state) {
    this.part = part;
    Pattern pattern = whole.pattern;
    vertices = new int[pattern.size];
    for (int v = 0, free = 0; v < pattern.size; v++) {
      byte choice = v == whole.anchor ? Quadratic.IN : state[whole.function.vertexId[v]];
      vertices[v] = choice == Quadratic.FREE ? free++ : choice == Quadratic.IN ? part.anchor : -1;
    }
    terms = new int[pattern.terms()];
    Arrays.fill(terms, -1);
    int[] termWith = new int[part.pattern.size];
    for (int v = 0; v < pattern.size; v++) {
      int u = vertices[v];
      if (u < 0) {
        continue;
      }
      termWith[u] = part.pattern.own(u);
      terms[pattern.own(v)] = termWith[u];
      for (int i = part.pattern.start[u]; i < part.pattern.start[u + 1]; i++) {
        termWith[part.pattern.neighbor[i]] = part.pattern.pair[i];
      }
      for (int p = pattern.firstPair[v]; p < pattern.firstPair[v + 1]; p++) {
        int other = vertices[pattern.head[p]];
        terms[p] = other < 0 ? -1 : termWith[other];
      }
    }
  }

  int vertex(int v) {
    return vertices[v];
  }

  int term(int term) {
    return terms[term];
  }

  /** Copies the cuts that have a multiplier and can still bind. */
  void carry(Cuts from, Cuts to) {
    int[] sums = new int[part.pattern.terms()];
    for (int c = 0; c < from.count; c++) {
      if (from.multiplier[c] <= 0) {
        continue;
      }
      for (int i = from.start[c]; i < from.start[c + 1]; i++) {
        if (terms[from.term[i]] >= 0) {
          sums[terms[from.term[i]]] += (int) from.coefficient[i];
        }
      }
      int before = to.entries();
      for (int i = from.start[c]; i < from.start[c + 1]; i++) {
        int term = terms[from.term[i]];
        if (term >= 0 && sums[term] != 0) {
          to.put(term, sums[term]);
          sums[term] = 0;
        }
      }
      if (to.entries() > before) {
        to.finish(from.allowance[c], from.multiplier[c]);
      }
    }
  }
}

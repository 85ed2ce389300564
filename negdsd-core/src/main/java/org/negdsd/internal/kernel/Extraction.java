package org.negdsd.internal.kernel;

import java.util.Arrays;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.shared.Up;
import org.negdsd.internal.storage.Rows;

/** Copies the rows among some vertices. */
final class Extraction {
  private final Rows source;
  private final int[] keep;
  private final int[] local;
  private final Budget budget;
  private final int[] start;
  private final int[] split;
  private final int[] target;
  private final double[] weight;

  Extraction(Rows source, int[] keep, int[] local, Budget budget) {
    this.source = source;
    this.keep = keep;
    this.local = local;
    this.budget = budget;
    int entries = 0;
    for (int v : keep) {
      for (int i = source.start[v]; i < source.start[v + 1]; i++) {
        entries += ~local[source.target[i]] >>> 31;
      }
      budget.spend(source.length(v) / 2 + 1L);
    }
    start = new int[keep.length + 1];
    split = new int[keep.length];
    // The branch-free copy writes one place past the last entry.
    target = new int[entries + 1];
    weight = new double[entries + 1];
  }

  /** Each vertex's place among the kept ones, or -1. */
  static int[] localIds(int size, int[] keep) {
    int[] local = new int[size];
    Arrays.fill(local, -1);
    for (int i = 0; i < keep.length; i++) {
      local[keep[i]] = i;
    }
    return local;
  }

  Rows copied(double[] loops) {
    for (int v = 0; v < keep.length; v++) {
      copyRow(v);
    }
    return finish(loops);
  }

  /** Scales the negative weights, and leaves one entry for each pair. */
  Rows netted(double scale, double[] loops) {
    int[] place = new int[keep.length];
    for (int v = 0; v < keep.length; v++) {
      copyRow(v);
      if (split[v] < start[v + 1]) {
        net(v, scale, place);
      }
    }
    return finish(loops);
  }

  private void copyRow(int v) {
    int old = keep[v];
    split[v] = copy(source.start[old], source.split[old], start[v]);
    start[v + 1] = copy(source.split[old], source.start[old + 1], split[v]);
    budget.spend(source.length(old) + 1L);
  }

  private int copy(int from, int to, int first) {
    int write = first;
    for (int i = from; i < to; i++) {
      int u = local[source.target[i]];
      target[write] = u;
      weight[write] = source.weight[i];
      write += ~u >>> 31;
    }
    return write;
  }

  private void net(int v, double scale, int[] place) {
    for (int i = start[v]; i < split[v]; i++) {
      place[target[i]] = i;
    }
    boolean cancelled = scale != 1;
    for (int i = split[v]; i < start[v + 1]; i++) {
      weight[i] = Math.min(0, Rows.scaled(weight[i], scale));
      int twin = place[target[i]];
      if (twin >= start[v] && twin < split[v] && target[twin] == target[i]) {
        double net = Up.add(weight[twin], weight[i]);
        weight[twin] = Math.max(net, 0);
        weight[i] = Math.min(net, 0);
        cancelled = true;
      }
    }
    if (cancelled) {
      int middle = split[v];
      split[v] = dropZeros(start[v], middle, start[v]);
      start[v + 1] = dropZeros(middle, start[v + 1], split[v]);
    }
  }

  private int dropZeros(int from, int to, int first) {
    int write = first;
    for (int i = from; i < to; i++) {
      if (weight[i] != 0) {
        target[write] = target[i];
        weight[write++] = weight[i];
      }
    }
    return write;
  }

  private Rows finish(double[] loops) {
    double[] signed = new double[2 * loops.length];
    for (int v = 0; v < loops.length; v++) {
      signed[loops[v] > 0 ? 2 * v : 2 * v + 1] = loops[v];
    }
    return new Rows(start, split, target, weight, signed);
  }
}

package org.negdsd.internal.kernel;

import java.util.Arrays;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.shared.Up;
import org.negdsd.internal.storage.Rows;

/** Copies the rows among some vertices. */
public final class Extraction {
  private final Rows source;
  private final int[] keep;
  private final int[] local;
  private final Budget budget;
  private final long steps;

  /** One bit for each kept vertex, which fits the cache where their new ids do not. */
  private final long[] kept;

  private final int[] start;
  private final int[] split;

  /** Where each row ends, which netting can bring before the next one's start. */
  private final int[] end;

  private final int[] target;
  private final double[] weight;

  Extraction(Rows source, int[] keep, int[] local, Budget budget) {
    this.source = source;
    this.keep = keep;
    this.local = local;
    this.budget = budget;
    steps = source.length(keep) + keep.length;
    kept = new long[source.size / Long.SIZE + 1];
    for (int v : keep) {
      kept[v >>> 6] |= 1L << v;
    }
    start = new int[keep.length + 1];
    split = new int[keep.length];
    end = new int[keep.length];
    budget.pass(
        keep.length,
        steps / 2,
        (from, to) -> {
          for (int v = from; v < to; v++) {
            split[v] = count(source.start[keep[v]], source.split[keep[v]]);
            end[v] = count(source.split[keep[v]], source.start[keep[v] + 1]);
          }
        });
    for (int v = 0; v < keep.length; v++) {
      split[v] += start[v];
      end[v] += split[v];
      start[v + 1] = end[v];
    }
    target = new int[start[keep.length]];
    weight = new double[target.length];
  }

  /** The graph on some vertices, given in order, with nothing netted. */
  public static Rows among(Rows source, int[] keep, Budget budget) {
    double[] loops = new double[2 * keep.length];
    Arrays.setAll(
        loops,
        i -> i % 2 == 0 ? source.positiveLoop(keep[i / 2]) : source.negativeLoop(keep[i / 2]));
    return new Extraction(source, keep, localIds(source.size, keep), budget).copied(loops);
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

  private int count(int from, int to) {
    int count = 0;
    for (int i = from; i < to; i++) {
      int u = source.target[i];
      count += (int) (kept[u >>> 6] >>> u) & 1;
    }
    return count;
  }

  /** The loops are two for each vertex, as {@link Rows} has them. */
  Rows copied(double[] loops) {
    budget.pass(
        keep.length,
        steps,
        (from, to) -> {
          for (int v = from; v < to; v++) {
            copyRow(v);
          }
        });
    return finish(loops);
  }

  /** Scales the negative weights, and leaves one entry for each pair. */
  Rows netted(double scale, double[] loops) {
    Queue<int[]> scratch = new ConcurrentLinkedQueue<>();
    budget.pass(
        keep.length,
        steps,
        (from, to) -> {
          int[] place = Objects.requireNonNullElseGet(scratch.poll(), () -> new int[keep.length]);
          for (int v = from; v < to; v++) {
            copyRow(v);
            if (split[v] < end[v]) {
              net(v, scale, place);
            }
          }
          scratch.add(place);
        });
    return finish(loops);
  }

  private void copyRow(int v) {
    copy(source.start[keep[v]], start[v], split[v]);
    copy(source.split[keep[v]], split[v], end[v]);
  }

  /** Without a branch: an entry that is not kept is overwritten by the next. */
  private void copy(int first, int from, int to) {
    for (int i = first, write = from; write < to; i++) {
      int u = source.target[i];
      target[write] = i;
      write += (int) (kept[u >>> 6] >>> u) & 1;
    }
    for (int write = from; write < to; write++) {
      weight[write] = source.weight(target[write]);
      target[write] = local[source.target[target[write]]];
    }
  }

  private void net(int v, double scale, int[] place) {
    for (int i = start[v]; i < split[v]; i++) {
      place[target[i]] = i;
    }
    boolean cancelled = scale != 1;
    for (int i = split[v]; i < end[v]; i++) {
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
      end[v] = dropZeros(middle, end[v], split[v]);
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
    Rows.closeGaps(start, split, end, target, weight);
    return new Rows(start, split, target, weight, loops, budget.workers());
  }
}

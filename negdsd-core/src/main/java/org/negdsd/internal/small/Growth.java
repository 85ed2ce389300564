package org.negdsd.internal.small;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.sorted.SortedGraph;
import org.negdsd.internal.sorted.Units;

/**
 * Finds heavy sets of every size, by greedy growth from many starts, with swaps at each size. It
 * shows them as kernel ids.
 */
final class Growth {
  private static final int IDLE_SWAPS = 3;

  /** At the greatest size, which is mostly the one that counts, swaps may lose for this long. */
  private static final int IDLE_SWAPS_WHEN_FULL = 40;

  private final SortedGraph graph;
  private final int room;
  private final SplittableRandom random = new SplittableRandom(1);

  /** The vertices, those with the heaviest edges first. */
  private int[] ranked;

  /** Each vertex's loop and weight into the set. */
  private final long[] gain;

  private final long[] restsUntil;
  private final boolean[] inside;
  private final boolean[] listed;
  private final IntArrayList touched = new IntArrayList();
  private final IntArrayList members = new IntArrayList();
  private long weight;
  private long clock;
  private long work;
  private int starts;

  Growth(SortedGraph graph, int room, Budget budget) {
    this.graph = graph;
    this.room = room;
    gain = graph.loop.clone();
    restsUntil = new long[graph.size];
    inside = new boolean[graph.size];
    listed = new boolean[graph.size];
    long[] rank = new long[graph.size];
    for (int v = 0; v < graph.size; v++) {
      int end = Math.min(graph.split[v], graph.start[v] + room - 1);
      rank[v] = -2 * graph.loop[v] - Arrays.stream(graph.weight, graph.start[v], end).sum();
      budget.spend(end - graph.start[v] + 20L);
    }
    ranked = IntStream.range(0, graph.size).toArray();
    LongArrays.radixSortIndirect(ranked, rank, false);
  }

  /** Goes on after the graph has given some vertices a hopeless loop. */
  void takeLoops() {
    start(new int[0]);
    System.arraycopy(graph.loop, 0, gain, 0, graph.size);
    int[] order = ranked.clone();
    int kept = 0;
    for (int v : order) {
      order[kept] = v;
      kept += graph.loop[v] > Units.HOPELESS ? 1 : 0;
    }
    ranked = Arrays.copyOf(order, Math.max(1, kept));
  }

  /** Grows from the next start, and shows the visitor a set of each size. */
  void grow(ObjLongConsumer<int[]> visitor, Budget budget) {
    // The most promising starts take turns with ones from all over the ranking.
    int rank =
        starts % 2 == 0
            ? starts / 2 % ranked.length
            : (int) StrictMath.pow(ranked.length, random.nextDouble());
    starts++;
    start(new int[] {ranked[Math.min(rank, ranked.length - 1)]});
    growAndShow(visitor, budget);
  }

  /** Shows the visitor a set of each size near this one, which is in the graph's own numbers. */
  void vary(int[] set, ObjLongConsumer<int[]> visitor, Budget budget) {
    start(set);
    while (members.size() > 1) {
      flip(weakest());
      swapAndShow(visitor, budget);
    }
    start(set);
    growAndShow(visitor, budget);
  }

  private void growAndShow(ObjLongConsumer<int[]> visitor, Budget budget) {
    while (true) {
      swapAndShow(visitor, budget);
      clock += 100;
      int next = members.size() < room ? strongest() : -1;
      if (next < 0) {
        return;
      }
      flip(next);
    }
  }

  private void start(int[] set) {
    touched.forEach(
        v -> {
          gain[v] = graph.loop[v];
          listed[v] = false;
          inside[v] = false;
        });
    touched.clear();
    members.clear();
    weight = 0;
    clock += 100;
    // Strangers with heavy loops or edges are always on offer.
    for (int i = 0; i < Math.min(ranked.length, 2 * room); i++) {
      touch(ranked[i]);
    }
    for (int v : set) {
      if (gain[v] > Units.HOPELESS / 2) {
        flip(v);
      }
    }
  }

  /**
   * Swaps the weakest member for the strongest stranger, also a few times where that gains nothing.
   */
  private void swapAndShow(ObjLongConsumer<int[]> visitor, Budget budget) {
    long peak = Long.MIN_VALUE;
    boolean full = members.size() == room;
    int patience = full ? IDLE_SWAPS_WHEN_FULL : IDLE_SWAPS;
    for (int idle = 0; idle < patience && !members.isEmpty(); idle++) {
      if (weight > peak) {
        peak = weight;
        idle = 0;
        visitor.accept(members.intStream().map(v -> graph.id[v]).toArray(), weight);
      }
      int in = members.size() > 2 ? strongest() : -1;
      if (in < 0) {
        break;
      }
      flip(in);
      restsUntil[in] = ++clock + 1 + random.nextInt(3);
      int out = weakest();
      out = gain[out] > gain[in] && !full ? in : out;
      flip(out);
      restsUntil[out] = clock + IDLE_SWAPS + 1 + random.nextInt(5);
      budget.spend(work);
      work = 0;
    }
    budget.spend(work + 1);
    work = 0;
  }

  /** The outsider that adds most, a random one of equals, or -1. */
  private int strongest() {
    int best = -1;
    long most = Units.HOPELESS / 2;
    int count = touched.size();
    int[] vertices = touched.elements();
    int offset = random.nextInt(count);
    for (int k = 0; k < count; k++) {
      int v = vertices[k + offset < count ? k + offset : k + offset - count];
      if (gain[v] > most && !inside[v] && restsUntil[v] <= clock) {
        most = gain[v];
        best = v;
      }
    }
    work += count;
    return best;
  }

  /** The member that adds least, of those that do not rest if there are any. */
  private int weakest() {
    int worst = members.getInt(0);
    for (int k = 1; k < members.size(); k++) {
      int v = members.getInt(k);
      if (restsUntil[v] <= clock && (gain[v] < gain[worst] || restsUntil[worst] > clock)) {
        worst = v;
      }
    }
    return worst;
  }

  private void touch(int v) {
    if (!listed[v]) {
      listed[v] = true;
      touched.add(v);
    }
  }

  private void flip(int v) {
    touch(v);
    inside[v] = !inside[v];
    long sign = inside[v] ? 1 : -1;
    if (inside[v]) {
      members.add(v);
    } else {
      members.rem(v);
    }
    weight += sign * gain[v];
    for (int i = graph.start[v]; i < graph.start[v + 1]; i++) {
      touch(graph.target[i]);
      gain[graph.target[i]] += sign * graph.weight[i];
    }
    work += graph.start[v + 1] - graph.start[v] + 8;
  }
}

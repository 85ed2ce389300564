package org.negdsd.internal.sorted;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.negdsd.internal.kernel.Kernel;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.storage.Rows;

/**
 * A graph in integers whose rows hold their positive entries first, from the heaviest down, and
 * then the negative ones. Only {@link #copy} writes to its rows, and only to one that a single tree
 * owns.
 */
public final class SortedGraph {
  public int size;
  public int[] start = new int[1];
  public int[] split = new int[0];
  public long[] loop = new long[0];

  /** Each vertex's id in the kernel. */
  public int[] id = new int[0];

  public int[] target = new int[0];
  public long[] weight = new long[0];

  public static SortedGraph of(Kernel kernel, Units units, Budget budget) {
    Rows rows = kernel.rows;
    SortedGraph graph = new SortedGraph();
    graph.size = rows.size;
    graph.start = rows.start;
    graph.split = rows.split;
    graph.loop =
        IntStream.range(0, rows.size).mapToLong(v -> units.weight(kernel.loop(v))).toArray();
    graph.id = IntStream.range(0, rows.size).toArray();
    graph.target = new int[rows.entries()];
    graph.weight = new long[rows.entries()];
    for (int v = 0; v < rows.size; v++) {
      for (int i = rows.start[v]; i < rows.start[v + 1]; i++) {
        graph.target[i] = rows.target[i];
        graph.weight[i] = units.weight(rows.weight(i));
      }
      graph.sortRow(v);
      budget.spend(4L * rows.length(v) + 4);
    }
    return graph;
  }

  /** Gives the vertices with these kernel ids a loop that no set can bear. */
  public void leaveOut(IntPredicate gone) {
    for (int v = 0; v < size; v++) {
      loop[v] = gone.test(id[v]) ? Units.HOPELESS : loop[v];
    }
  }

  private void sortRow(int v) {
    it.unimi.dsi.fastutil.Arrays.quickSort(
        start[v],
        split[v],
        (i, j) -> Long.compare(weight[j], weight[i]),
        (i, j) -> {
          LongArrays.swap(weight, i, j);
          IntArrays.swap(target, i, j);
        });
  }

  /**
   * Becomes the graph on some vertices of another, numbered by their places, and returns the steps.
   *
   * @param place scratch space of zeros, one for each vertex of the host
   */
  public long copy(SortedGraph host, int[] vertices, int count, int[] place) {
    int most = 1;
    for (int k = 0; k < count; k++) {
      place[vertices[k]] = k + 1;
      most += host.start[vertices[k] + 1] - host.start[vertices[k]];
    }
    size = count;
    start = IntArrays.grow(start, count + 1, 0);
    split = IntArrays.grow(split, count, 0);
    id = IntArrays.grow(id, count, 0);
    loop = LongArrays.grow(loop, count, 0);
    int room = (int) Math.min(most, 1 + (long) count * count);
    target = IntArrays.grow(target, room, 0);
    weight = LongArrays.grow(weight, room, 0);
    for (int k = 0; k < count; k++) {
      int v = vertices[k];
      id[k] = host.id[v];
      loop[k] = host.loop[v];
      split[k] = copyPart(host, host.start[v], host.split[v], start[k], place);
      start[k + 1] = copyPart(host, host.split[v], host.start[v + 1], split[k], place);
    }
    for (int k = 0; k < count; k++) {
      place[vertices[k]] = 0;
    }
    return most / 2 + 4L * count;
  }

  /** Gives back the room that a copy did not fill. */
  public void trim() {
    target = Arrays.copyOf(target, start[size]);
    weight = Arrays.copyOf(weight, start[size]);
  }

  /** Without a branch, so it writes one place past the last entry. */
  private int copyPart(SortedGraph host, int from, int to, int first, int[] place) {
    int write = first;
    for (int i = from; i < to; i++) {
      int u = place[host.target[i]];
      target[write] = u - 1;
      weight[write] = host.weight[i];
      write += -u >>> 31;
    }
    return write;
  }

  /** Collects some positive edges of a graph. Their ends keep their negative edges. */
  public static final class Edges {
    private final SortedGraph host;
    private final IntArrayList ends = new IntArrayList();
    private final LongArrayList weights = new LongArrayList();
    private final BitSet vertices = new BitSet();

    public Edges(SortedGraph host) {
      this.host = host;
    }

    public void addVertex(int v) {
      vertices.set(v);
    }

    public void add(int u, int v, long weight) {
      addVertex(u);
      addVertex(v);
      ends.add(u);
      ends.add(v);
      weights.add(weight);
    }

    public SortedGraph build(Budget budget) {
      int[] kept = vertices.stream().toArray();
      int[] place = new int[host.size];
      for (int k = 0; k < kept.length; k++) {
        place[kept[k]] = k + 1;
      }
      SortedGraph graph = new SortedGraph();
      graph.size = kept.length;
      graph.id = Arrays.stream(kept).map(v -> host.id[v]).toArray();
      graph.loop = Arrays.stream(kept).mapToLong(v -> host.loop[v]).toArray();
      graph.start = new int[kept.length + 1];
      int[] next = new int[kept.length];
      ends.forEach(v -> next[place[v] - 1]++);
      int negatives = Arrays.stream(kept).map(v -> host.start[v + 1] - host.split[v]).sum();
      graph.target = new int[ends.size() + negatives + 1];
      graph.weight = new long[graph.target.length];
      graph.split = new int[kept.length];
      for (int k = 0; k < kept.length; k++) {
        graph.split[k] = graph.start[k] + next[k];
        next[k] = graph.start[k];
        graph.start[k + 1] =
            graph.copyPart(
                host, host.split[kept[k]], host.start[kept[k] + 1], graph.split[k], place);
      }
      for (int end = 0; end < ends.size(); end++) {
        int at = next[place[ends.getInt(end)] - 1]++;
        graph.target[at] = place[ends.getInt(end ^ 1)] - 1;
        graph.weight[at] = weights.getLong(end / 2);
      }
      for (int k = 0; k < kept.length; k++) {
        graph.sortRow(k);
      }
      budget.spend(4L * ends.size() + negatives / 2 + host.size / 8);
      return graph;
    }
  }
}

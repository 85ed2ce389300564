package org.negdsd.internal.kernel;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.negdsd.internal.problem.Objective;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.storage.Rows;

/**
 * The weight of a set, in integers: a constant, a linear term for each member, and a term for each
 * edge inside. At a price p, a set's profit is its weight less p for each member, the {@code fixed}
 * ones included. It beats the density p exactly when its profit is positive.
 *
 * <p>Edges are sorted by tail, and tail &lt; head. Nothing writes to the arrays after construction.
 */
public final class Quadratic {
  public static final byte OUT = 0;
  public static final byte IN = 1;
  public static final byte FREE = 2;

  public final int size;
  public final int fixed;
  public final long constant;
  public final long[] linear;
  public final int edges;
  public final int[] tail;
  public final int[] head;
  public final long[] weight;

  /** The ids, in ascending order, that the vertices and edges have in the kernel's own function. */
  public final int[] vertexId;

  public final int[] edgeId;

  private final int[] firstEdge;

  private Quadratic(Draft draft) {
    size = draft.linear.length;
    fixed = draft.fixed;
    constant = draft.constant;
    linear = draft.linear;
    edges = draft.edges;
    tail = draft.tail;
    head = draft.head;
    weight = draft.weight;
    vertexId = draft.vertexId;
    edgeId = draft.edgeId;
    firstEdge = draft.firstEdge;
  }

  private Quadratic(Quadratic shape, long[] linear, long[] weight) {
    size = shape.size;
    fixed = shape.fixed;
    constant = shape.constant;
    this.linear = linear;
    edges = shape.edges;
    tail = shape.tail;
    head = shape.head;
    this.weight = weight;
    vertexId = shape.vertexId;
    edgeId = shape.edgeId;
    firstEdge = shape.firstEdge;
  }

  /** A function under construction. */
  private static final class Draft {
    final long[] linear;
    final int[] vertexId;
    final int[] firstEdge;
    final int[] tail;
    final int[] head;
    final int[] edgeId;
    final long[] weight;
    int edges;
    int fixed;
    long constant;

    Draft(int size, int capacity) {
      linear = new long[size];
      vertexId = new int[size];
      firstEdge = new int[size + 1];
      tail = new int[capacity];
      head = new int[capacity];
      edgeId = new int[capacity];
      weight = new long[capacity];
    }

    void addEdge(int u, int v, long value, int id) {
      tail[edges] = u;
      head[edges] = v;
      weight[edges] = value;
      edgeId[edges++] = id;
    }
  }

  /**
   * A kernel's weights, each less any pair penalty.
   *
   * @param allPairs whether the pairs without an edge pay that too. If not, every set weighs at
   *     least what it should, so bounds hold, but the heaviest sets need not be the best.
   */
  static Quadratic of(Kernel kernel, Grid grid, boolean allPairs, Budget budget) {
    Rows rows = kernel.rows;
    Objective objective = kernel.problem.objective;
    long added = allPairs ? kernel.chargedPairsWithoutEdge() : 0;
    Draft draft = new Draft(rows.size, Math.toIntExact(rows.entries() / 2 + added));
    draft.fixed = kernel.fixed;
    draft.constant = grid.weight(kernel.constantFor(0));
    long unjoined = grid.weight(objective.lessPairs(0, 1));
    int[] lastJoined = new int[added == 0 ? 0 : rows.size];
    for (int v = 0; v < rows.size; v++) {
      draft.vertexId[v] = v;
      draft.linear[v] = grid.weight(objective.lessPairs(kernel.loop(v), kernel.fixed));
      for (int i = rows.start[v]; i < rows.start[v + 1]; i++) {
        if (rows.target[i] > v) {
          double weight = objective.lessPairs(rows.weight(i), 1);
          draft.addEdge(v, rows.target[i], grid.weight(weight), draft.edges);
        }
      }
      if (added > 0) {
        for (int i = rows.start[v]; i < rows.start[v + 1]; i++) {
          lastJoined[rows.target[i]] = v + 1;
        }
        for (int u = v + 1; u < rows.size; u++) {
          if (lastJoined[u] != v + 1) {
            draft.addEdge(v, u, unjoined, draft.edges);
          }
        }
        budget.spend(rows.size - v);
      }
      draft.firstEdge[v + 1] = draft.edges;
      budget.spend(rows.length(v) + 1L);
    }
    return new Quadratic(draft);
  }

  public boolean hasNegativeEdge() {
    return Arrays.stream(weight, 0, edges).anyMatch(units -> units < 0);
  }

  /** The same vertices and edges with other weights. */
  public Quadratic reweighted(long[] newLinear, long[] newWeight) {
    return new Quadratic(this, newLinear, newWeight);
  }

  /**
   * The function of the free vertices: an edge to a vertex that is in becomes a linear term.
   *
   * @param scope in ascending order, at least all vertices that are not out
   * @param local scratch space, one for each vertex
   */
  public Quadratic restrict(int[] scope, byte[] state, int[] local, Budget budget) {
    int free = 0;
    int capacity = 0;
    for (int v : scope) {
      if (state[v] == FREE) {
        local[v] = free++;
        for (int e = firstEdge[v]; e < firstEdge[v + 1]; e++) {
          capacity += state[head[e]] >> 1;
        }
      }
    }
    Draft draft = new Draft(free, capacity);
    draft.fixed = fixed;
    draft.constant = constant;
    for (int v : scope) {
      if (state[v] == FREE) {
        addFree(v, state, local, draft);
      } else if (state[v] == IN) {
        addFixed(v, state, local, draft);
      }
      budget.spend(state[v] == OUT ? 1 : firstEdge[v + 1] - firstEdge[v] + 2);
    }
    return new Quadratic(draft);
  }

  private void addFree(int v, byte[] state, int[] local, Draft draft) {
    int u = local[v];
    long own = plus(draft.linear[u], linear[v]);
    for (int e = firstEdge[v]; e < firstEdge[v + 1]; e++) {
      if (state[head[e]] == FREE) {
        draft.addEdge(u, local[head[e]], weight[e], edgeId[e]);
      } else if (state[head[e]] == IN) {
        own = plus(own, weight[e]);
      }
    }
    draft.linear[u] = own;
    draft.vertexId[u] = vertexId[v];
    draft.firstEdge[u + 1] = draft.edges;
  }

  private void addFixed(int v, byte[] state, int[] local, Draft draft) {
    draft.fixed++;
    draft.constant = plus(draft.constant, linear[v]);
    for (int e = firstEdge[v]; e < firstEdge[v + 1]; e++) {
      if (state[head[e]] == FREE) {
        draft.linear[local[head[e]]] = plus(draft.linear[local[head[e]]], weight[e]);
      } else if (state[head[e]] == IN) {
        draft.constant = plus(draft.constant, weight[e]);
      }
    }
  }

  /** The profit of the vertices that pass the test, together with the fixed ones. */
  public long profit(IntPredicate member, long price) {
    long profit = constant - price * fixed;
    for (int v = 0; v < size; v++) {
      if (member.test(v)) {
        profit = plus(profit, linear[v] - price);
        for (int e = firstEdge[v]; e < firstEdge[v + 1]; e++) {
          profit = plus(profit, member.test(head[e]) ? weight[e] : 0);
        }
      }
    }
    return profit;
  }

  /** Adds without overflow. Only sums that no set can make up for are changed, and only upward. */
  private static long plus(long a, long b) {
    return Math.max(a + b, Grid.FORBIDDEN);
  }
}

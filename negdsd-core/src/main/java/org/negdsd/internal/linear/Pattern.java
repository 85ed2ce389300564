package org.negdsd.internal.linear;

/**
 * Where a symmetric matrix may have entries. A matrix is an array of terms: one for each pair, and
 * then one for each vertex. Its form is the sum of term · x(u) · x(v), with each pair counted once.
 */
public final class Pattern {
  /** The entries that make a task worth handing to another thread. */
  private static final int TASK_ENTRIES = 4096;

  private static final int MAX_TASKS = 64;

  public final int size;
  public final int pairs;

  /** Pairs are sorted by tail and then by head, and tail &lt; head. */
  public final int[] head;

  public final int[] firstPair;

  /** Each pair has an entry in the rows of both of its ends. */
  public final int[] start;

  public final int[] neighbor;
  public final int[] pair;

  /** Where runs of vertices begin that have about equally many pairs, or entries. */
  public final int[] pairRuns;

  public final int[] rowRuns;

  public Pattern(int[] firstPair, int[] head) {
    this.firstPair = firstPair;
    this.head = head;
    size = firstPair.length - 1;
    pairs = firstPair[size];
    start = new int[size + 1];
    for (int p = 0; p < pairs; p++) {
      start[head[p] + 1]++;
    }
    for (int v = 0; v < size; v++) {
      start[v + 1] += start[v] + firstPair[v + 1] - firstPair[v];
    }
    neighbor = new int[2 * pairs];
    pair = new int[2 * pairs];
    int[] next = start.clone();
    for (int u = 0; u < size; u++) {
      for (int p = firstPair[u]; p < firstPair[u + 1]; p++) {
        neighbor[next[u]] = head[p];
        pair[next[u]++] = p;
        neighbor[next[head[p]]] = u;
        pair[next[head[p]]++] = p;
      }
    }
    pairRuns = runs(firstPair);
    rowRuns = runs(start);
  }

  private int[] runs(int[] first) {
    int count = Math.max(1, Math.min(MAX_TASKS, first[size] / TASK_ENTRIES));
    int[] runs = new int[count + 1];
    for (int run = 1, v = 0; run < count; run++) {
      while (first[v] < (long) first[size] * run / count) {
        v++;
      }
      runs[run] = v;
    }
    runs[count] = size;
    return runs;
  }

  public int terms() {
    return pairs + size;
  }

  /** The term of a vertex with itself. */
  public int own(int v) {
    return pairs + v;
  }

  public int degree(int v) {
    return start[v + 1] - start[v];
  }
}

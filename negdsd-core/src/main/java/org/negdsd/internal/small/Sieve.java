package org.negdsd.internal.small;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.sorted.Probe;
import org.negdsd.internal.sorted.SortedGraph;

/**
 * Drops the root's candidates that a {@link Probe} rules out, those with the shortest rows first.
 * It ends where failed probes take much of the work, which leaves the dense parts to the tree.
 */
final class Sieve {
  /** A round has so many tasks, whatever the threads. */
  private static final int TASKS = 4;

  /** A round tries one in so many candidates, and further ones only while that is cheap. */
  private static final int SHARE = 6;

  /** A task ends after so many steps for each entry, so that a round is never long. */
  private static final int STEPS_PER_ENTRY = 8;

  private static final int LEAST_STEPS = 1000;

  /** The sieve goes on while failed probes take at most one in so many of the steps. */
  private static final int TOLERANCE = 3;

  /** What one task has found, as vertices of the root's host. */
  private static final class Findings {
    final IntArrayList dropped = new IntArrayList();
    final IntArrayList failed = new IntArrayList();
    long steps;
    long stepsInVain;
  }

  private final Candidates root;
  private final long[] heaviest;

  /** The kernel ids of the candidates that were tried and stay. */
  private final BitSet kept = new BitSet();

  Sieve(Candidates root, long[] heaviest) {
    this.root = root;
    this.heaviest = heaviest;
  }

  /** Makes one round, and returns whether a further one is worth it. */
  boolean advance(long need, Budget budget) {
    SortedGraph graph = root.host;
    int[] untried = untried();
    long[] strangers = Probe.strangerShares(graph, root.vertex, root.count, root.room);
    budget.spend((long) root.count * (root.room + 8));
    Findings[] findings = new Findings[TASKS];
    budget
        .workers()
        .forTasksOf((long) STEPS_PER_ENTRY * graph.start[graph.size])
        .run(
            TASKS,
            task ->
                findings[task] =
                    probe(
                        new Probe(graph, root.vertex, root.count, heaviest, strangers, need),
                        untried,
                        task,
                        budget.withoutWorkLimit()));
    BitSet dropped = new BitSet();
    long failures = 0;
    long steps = 0;
    long stepsInVain = 0;
    for (Findings found : findings) {
      for (int v : found.dropped.toIntArray()) {
        dropped.set(v);
      }
      for (int v : found.failed.toIntArray()) {
        kept.set(graph.id[v]);
      }
      failures += found.failed.size();
      steps += found.steps;
      stepsInVain += found.stepsInVain;
    }
    drop(dropped);
    budget.spend(steps);
    return dropped.cardinality() > failures && TOLERANCE * stepsInVain <= steps;
  }

  /** Tries every so many of the vertices. What it drops is in no set, whatever the others drop. */
  private Findings probe(Probe probe, int[] vertices, int first, Budget own) {
    // This is about what the tree pays for one node below its root, and for a round's upkeep.
    long entries = (long) root.host.start[root.host.size] + LEAST_STEPS;
    int share = vertices.length / SHARE + 4 * TASKS;
    Findings found = new Findings();
    for (int i = first;
        i < vertices.length && probe.work() < (i < share ? STEPS_PER_ENTRY * entries : entries / 2);
        i += TASKS) {
      long before = probe.work();
      if (probe.rulesOut(vertices[i], entries)) {
        found.dropped.add(vertices[i]);
      } else {
        found.failed.add(vertices[i]);
        found.stepsInVain += probe.work() - before;
      }
      own.spend(probe.work() - before);
    }
    found.steps = probe.work();
    return found;
  }

  private void drop(BitSet dropped) {
    int left = 0;
    for (int i = 0; i < root.count; i++) {
      if (!dropped.get(root.vertex[i])) {
        root.move(i, left++);
      }
    }
    root.count = left;
  }

  /** Those with the shortest rows first. */
  private int[] untried() {
    SortedGraph graph = root.host;
    long[] keys = new long[root.count];
    int count = 0;
    for (int i = 0; i < root.count; i++) {
      int v = root.vertex[i];
      keys[count] = (long) (graph.split[v] - graph.start[v]) << 32 | v;
      count += kept.get(graph.id[v]) ? 0 : 1;
    }
    Arrays.sort(keys, 0, count);
    int[] untried = new int[count];
    Arrays.setAll(untried, i -> (int) keys[i]);
    return untried;
  }
}

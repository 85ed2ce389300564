package org.negdsd.internal.peel;

import com.google.common.primitives.Doubles;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.negdsd.internal.math.Selection;
import org.negdsd.internal.run.Budget;

/**
 * Holds the live vertices whose keys are above the ceiling, and hands them out about a hundred at a
 * time, so that the heap stays small. Those up to a horizon are filed by key, again at each change;
 * an entry that is out of date is passed over. The others are looked at only when the horizon
 * moves.
 */
final class KeyBuckets {
  /** Each move of the horizon takes in about one in so many of the vertices that are left. */
  private static final int ADMITTED_SHARE = 6;

  private static final int VERTICES_PER_BUCKET = 128;
  private static final int SAMPLE = 1024;
  private static final int MAX_MOVES = 600;

  private final double[] key;
  private final long[] present;
  private final int[] waiting;
  private int waitingCount;
  private int moves;

  /** The greatest key on each bucket; the last is the horizon. */
  private double[] limits = {Double.NEGATIVE_INFINITY};

  private IntArrayList[] buckets = new IntArrayList[0];
  private double bucketsPerKey;
  private int open;
  private double horizon = Double.NEGATIVE_INFINITY;

  KeyBuckets(int[] vertices, double[] key, long[] present) {
    this.key = key;
    this.present = present;
    waiting = vertices;
    waitingCount = vertices.length;
  }

  double ceiling() {
    return limits[open];
  }

  /** Takes note of a vertex's new key, which is above the ceiling. */
  void file(int v, double newKey) {
    if (newKey <= horizon) {
      int bucket =
          Math.max(
              open + 1,
              Math.min(limits.length - 1, (int) ((newKey - limits[0]) * bucketsPerKey) + 1));
      while (newKey > limits[bucket]) {
        bucket++;
      }
      while (bucket > open + 1 && newKey <= limits[bucket - 1]) {
        bucket--;
      }
      buckets[bucket].add(v);
    }
  }

  /**
   * Raises the ceiling. The list has every live vertex that is now at or below it, but also repeats
   * and others. It is valid until the next call.
   */
  IntArrayList openNextBucket(Budget budget) {
    if (open == limits.length - 1) {
      moveHorizon(budget);
    }
    return buckets[++open];
  }

  private void moveHorizon(Budget budget) {
    int live = dropRemoved();
    horizon = Double.MAX_VALUE;
    double least = 0;
    int count = 1;
    // Moves that take in too few would make the peel quadratic, so then all are taken in.
    if (live > SAMPLE / 4 && ++moves <= MAX_MOVES) {
      double[] sample = new double[Math.min(SAMPLE, live / 4)];
      Arrays.setAll(sample, i -> key[waiting[Math.floorMod(HashCommon.mix(i + live), live)]]);
      horizon = Selection.partition(sample, sample.length, sample.length / ADMITTED_SHARE);
      least = Doubles.min(sample);
      count =
          horizon > least && Double.isFinite(horizon - least)
              ? live / ADMITTED_SHARE / VERTICES_PER_BUCKET + 1
              : 1;
    }
    // Bucket 0 stands for what is below all keys, and is never opened.
    limits = new double[count + 1];
    for (int bucket = 0; bucket < count; bucket++) {
      limits[bucket] = Math.min(horizon, least + (horizon - least) / count * bucket);
    }
    limits[count] = horizon;
    bucketsPerKey = count / (horizon - least);
    open = 0;
    buckets = new IntArrayList[count + 1];
    Arrays.setAll(buckets, bucket -> new IntArrayList(Math.min(live, 2 * VERTICES_PER_BUCKET)));
    for (int i = 0; i < live; i++) {
      file(waiting[i], key[waiting[i]]);
    }
    budget.spend(live);
  }

  private int dropRemoved() {
    int live = 0;
    for (int i = 0; i < waitingCount; i++) {
      int v = waiting[i];
      waiting[live] = v;
      live += (int) (present[v >>> 6] >>> v) & 1;
    }
    waitingCount = live;
    return live;
  }
}

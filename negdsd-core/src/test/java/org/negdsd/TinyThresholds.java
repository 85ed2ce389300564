package org.negdsd;

import java.util.SplittableRandom;
import org.negdsd.internal.run.Thresholds;

/** Sizes at which graphs that brute force can check take the paths of the largest ones. */
public final class TinyThresholds {
  /** Every graph counts as large. */
  public static final Thresholds LEAST = new Thresholds(1, 0, 0, 0, 0, 0, 2, 0, 0, 0, 0);

  private TinyThresholds() {}

  /** Each size is drawn by itself, so that large and small paths meet in one run. */
  public static Thresholds of(long seed) {
    SplittableRandom random = new SplittableRandom(seed ^ 0x7157);
    return new Thresholds(
        1 + random.nextInt(5),
        tiny(random),
        tiny(random),
        tiny(random),
        tiny(random),
        tiny(random),
        2 + random.nextInt(8),
        tiny(random),
        random.nextInt(4),
        tiny(random),
        Thresholds.STANDARD.heapBytes());
  }

  private static int tiny(SplittableRandom random) {
    return random.nextBoolean() ? 0 : random.nextInt(30);
  }

  /** Tiny ones for half of the seeds, and the standard ones for the others. */
  public static Thresholds orStandard(long seed) {
    return new SplittableRandom(seed ^ 0x57A4).nextBoolean() ? of(seed) : Thresholds.STANDARD;
  }

  public static <Q extends Query<Integer, ?, Q>> Q halfTheTime(
      Query<Integer, ?, Q> query, long seed) {
    return query.thresholds(orStandard(seed));
  }
}

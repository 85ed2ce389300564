package org.negdsd;

import java.util.Random;
import org.negdsd.internal.run.Thresholds;

/** Sends a query on a small graph along the paths of the largest ones. */
public final class LargePaths {
  private LargePaths() {}

  public static Query<Integer, ?, ?> taken(Query<Integer, ?, ?> query, Random random) {
    int large = random.nextBoolean() ? 0 : random.nextInt(20);
    return query.thresholds(
        new Thresholds(2, large, large, large, large, large, 3, large, 0, large, Long.MAX_VALUE));
  }

  public static Query<Integer, ?, ?> halfTheTime(Query<Integer, ?, ?> query, Random random) {
    return random.nextBoolean() ? taken(query, random) : query;
  }
}

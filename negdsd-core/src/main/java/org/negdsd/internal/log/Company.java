package org.negdsd.internal.log;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.LongConsumer;

/**
 * For each action of a log, the actions on the same object that are near it in time. Actions are
 * numbered by object and then by time, so these are a range. Those that cannot add to a pair's
 * weight are left out.
 */
public final class Company {
  /** The row, the actor and the range of each action. The range holds the action itself. */
  final int[] row;

  final int[] actor;
  final int[] from;
  final int[] until;
  private final Events events;

  private Company(Events events, int[] row, double within) {
    this.events = events;
    this.row = row;
    actor = new int[row.length];
    from = new int[row.length];
    until = new int[row.length];
    double[] time = new double[events.isTimed() ? row.length : 0];
    Arrays.setAll(time, action -> events.time()[row[action]]);
    Arrays.setAll(actor, action -> events.source()[row[action]]);
    for (int first = 0, end = 0; first < row.length; first = end) {
      int object = object(first);
      while (end < row.length && object(end) == object) {
        end++;
      }
      for (int action = first, low = first, high = first; action < end; action++) {
        while (time.length > 0 && time[action] - time[low] > within) {
          low++;
        }
        while (high < end && (time.length == 0 || time[high] - time[action] <= within)) {
          high++;
        }
        from[action] = low;
        until[action] = high;
      }
    }
  }

  /** Of all rows. */
  public static Company of(Events events, double within, LongConsumer checkpoint) {
    return new Company(
        events,
        Buckets.of(events.size(), events.vertices(), at -> events.target()[at], checkpoint).items(),
        within);
  }

  int object(int action) {
    return events.target()[row[action]];
  }

  /** The rows that have another actor's row nearby, in ascending order. */
  public int[] accompaniedRows() {
    return Arrays.stream(accompanied()).map(action -> row[action]).sorted().toArray();
  }

  /** If another actor is near an action, so is the one just before or after its actor's run. */
  private int[] accompanied() {
    IntArrayList found = new IntArrayList();
    for (int first = 0, end = 0; first < row.length; first = end) {
      while (end < row.length && actor[end] == actor[first]) {
        end++;
      }
      for (int action = first; action < end; action++) {
        if (from[action] < first || until[action] > end) {
          found.add(action);
        }
      }
    }
    return found.toIntArray();
  }

  /**
   * Without the actors that have company on at most so many objects, and without the actions that
   * lie between two near ones of their own actor, since whoever is near those is near one of the
   * two.
   */
  Company thinned(int coincidences, double within, LongConsumer checkpoint) {
    int[] actions = accompanied();
    int[] objects = new int[events.vertices()];
    int[] last = new int[events.vertices()];
    int[] beforeLast = new int[events.vertices()];
    Arrays.fill(last, -1);
    BitSet needless = new BitSet();
    for (int action : actions) {
      checkpoint.accept(1);
      int who = actor[action];
      if (last[who] < 0 || object(last[who]) != object(action)) {
        objects[who]++;
        beforeLast[who] = -1;
      } else if (beforeLast[who] >= from[action]) {
        needless.set(last[who]);
      } else {
        beforeLast[who] = last[who];
      }
      last[who] = action;
    }
    return new Company(
        events,
        Arrays.stream(actions)
            .filter(action -> objects[actor[action]] > coincidences && !needless.get(action))
            .map(action -> row[action])
            .toArray(),
        within);
  }

  /** The object whose actions have the most company in all, and the greatest crowd on it. */
  Crowd greatestCrowd() {
    long[] pairs = new long[events.vertices()];
    int[] crowd = new int[events.vertices()];
    int most = 0;
    for (int action = 0; action < row.length; action++) {
      int object = object(action);
      pairs[object] += until[action] - from[action];
      crowd[object] = Math.max(crowd[object], until[action] - from[action]);
      most = pairs[object] > pairs[most] ? object : most;
    }
    return new Crowd(most, crowd[most]);
  }

  /** So many actions on an object are near one of them. */
  record Crowd(int object, int actions) {}
}

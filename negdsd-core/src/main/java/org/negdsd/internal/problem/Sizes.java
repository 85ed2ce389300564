package org.negdsd.internal.problem;

/** The least and the greatest allowed size of a set. */
public record Sizes(int min, int max) {
  public static final Sizes ANY = new Sizes(1, Integer.MAX_VALUE);

  /** Whether every non-empty set that holds so many fixed vertices is large enough. */
  public boolean minIsMetBy(int fixed) {
    return min <= Math.max(1, fixed);
  }

  public boolean allows(int size) {
    return size >= min && size <= max;
  }

  /** Whether so many fixed and free vertices leave at most one allowed set. */
  public boolean leaveNoChoice(int fixed, int free) {
    return free == 0 || fixed >= max || fixed + free <= min;
  }
}

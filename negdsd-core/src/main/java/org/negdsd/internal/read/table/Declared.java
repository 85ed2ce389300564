package org.negdsd.internal.read.table;

/**
 * The counts that an input gives for itself, each of which may be {@link #UNKNOWN}.
 *
 * @param vertices all vertices, or the sources if {@code targets} is known
 * @param targets the vertices on the other side of a bipartite graph
 */
public record Declared(Origin origin, long rows, long vertices, long targets) {
  public static final long UNKNOWN = -1;
  public static final Declared NOTHING = new Declared(Origin.COMMENT, UNKNOWN, UNKNOWN, UNKNOWN);

  /** Where the counts stand, which says how far they can be trusted. */
  public enum Origin {
    /** The format demands them, and vertices are the numbers from 1 up to them. */
    FORMAT,
    FIRST_ROW,
    /** The first row may also be an edge; only the number of rows can tell. */
    FIRST_ROW_IN_DOUBT,
    /** An edit of the rows may have outdated them. */
    COMMENT,
    /** A matrix has a line for each of its labels; those are its count of vertices. */
    LABELS
  }
}

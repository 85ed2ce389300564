package org.negdsd.internal.read.table;

import org.negdsd.internal.read.ReadOptions;

/**
 * How the cells of the two ends become names.
 *
 * @param sourcePrefix what keeps the sides of a bipartite graph apart, or ""
 * @param sources the greatest number that a source may be, or {@link Declared#UNKNOWN}
 */
public record Ends(String sourcePrefix, String targetPrefix, long sources, long targets) {
  public static Ends of(Table table, ReadOptions options) {
    boolean apart =
        options.bipartite == null ? table.has(Table.Trait.BIPARTITE) : options.bipartite;
    boolean matrix = table.has(Table.Trait.ROWS_AND_COLUMNS);
    Declared declared = table.declared();
    long sources =
        declared.origin() == Declared.Origin.FORMAT ? declared.vertices() : Declared.UNKNOWN;
    return new Ends(
        !apart ? "" : matrix ? "row " : "source ",
        !apart ? "" : matrix ? "column " : "target ",
        sources,
        sources == Declared.UNKNOWN || declared.targets() == Declared.UNKNOWN
            ? sources
            : declared.targets());
  }

  public boolean areApart() {
    return !sourcePrefix.isEmpty();
  }

  public boolean areBounded() {
    return sources != Declared.UNKNOWN;
  }
}

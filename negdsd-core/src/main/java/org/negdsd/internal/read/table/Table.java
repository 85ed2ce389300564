package org.negdsd.internal.read.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.Role;

/**
 * A source of edges as the column chooser sees it, whatever it was read from.
 *
 * @param description the kind of source, in words
 * @param header the names of the columns; empty if there are none
 * @param width the most cells that a row may have
 * @param sample the first rows
 * @param fixed the columns whose meaning the format settles, from 0
 * @param vertices names that rows refer to by their place here, as {@code Text.raw} gives them
 */
public record Table(
    String description,
    List<String> header,
    int width,
    List<List<String>> sample,
    Map<Role, Integer> fixed,
    Set<Trait> traits,
    Declared declared,
    List<String> vertices) {

  /** What a format knows about its rows beyond their cells. */
  public enum Trait {
    /** The sample is all the rows. */
    WHOLE,
    /** A row without a weight weighs 1. */
    OPTIONAL_WEIGHT,
    /** The rows are the cells of a matrix, where zero is no edge. */
    MATRIX_CELLS,
    /**
     * Sources and targets are a matrix's rows and columns, and called so if they are kept apart.
     */
    ROWS_AND_COLUMNS,
    /** Sources and targets are different vertices, also where their names are equal. */
    BIPARTITE,
    /** The header stood in a comment, and so may be no more than a remark. */
    HEADER_IN_COMMENT,
    /** No specification says what the columns or the comments are. */
    FREE_FORM
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** A column's name, or "" if it has none. */
  public String name(int column) {
    return column < header.size() ? header.get(column) : "";
  }

  /** A column's name for messages. */
  public String label(int column) {
    return name(column).isEmpty() ? "column " + (column + 1) : Refusal.quote(name(column));
  }

  /** The sampled cells of a column. */
  public List<String> column(int column) {
    List<String> cells = new ArrayList<>();
    for (List<String> row : sample) {
      cells.add(column < row.size() ? row.get(column) : "");
    }
    return cells;
  }
}

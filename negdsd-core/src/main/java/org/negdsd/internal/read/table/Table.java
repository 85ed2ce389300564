package org.negdsd.internal.read.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.text.Numbers;
import org.negdsd.io.Column;

/**
 * A source of edges as the column chooser sees it, whatever it was read from.
 *
 * @param description the kind of source, in words
 * @param header the names of the columns; empty if there are none
 * @param width the most cells that a row may have
 * @param sample the first rows
 * @param fixed the columns whose meaning the format settles, from 0
 * @param inert columns that mean nothing unless they are chosen, such as the width of a drawn line
 * @param vertices names that rows refer to by their place here, as {@code Text.raw} gives them
 */
public record Table(
    String description,
    List<String> header,
    int width,
    List<List<String>> sample,
    Map<Column, Integer> fixed,
    Set<Integer> inert,
    Set<Trait> traits,
    Declared declared,
    List<String> vertices) {

  /** What the report calls two sorts of row in a multilayer file. */
  public static final String COUPLINGS =
      "rows dropped that join a vertex to itself in another layer";

  public static final String BETWEEN_LAYERS =
      "rows between two layers, which form layers such as \"A to B\"";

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
    /** The user has said that this is a table, and no other format. */
    FORMAT_CHOSEN,
    /** The cells were never split from a text. */
    TYPED,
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

  /** The column that {@link Trait#OPTIONAL_WEIGHT} is about, or -1. GML calls it the value. */
  public int defaultWeight() {
    return Stream.of("weight", "Weight", "WEIGHT", "value")
        .mapToInt(header::indexOf)
        .filter(column -> column >= 0)
        .findFirst()
        .orElse(-1);
  }

  /** A column's name for messages. */
  public String label(int column) {
    return name(column).isEmpty() ? "column " + (column + 1) : Quoting.quote(name(column));
  }

  /** The sampled cells of a column. */
  public List<String> column(int column) {
    List<String> cells = new ArrayList<>();
    for (List<String> row : sample) {
      cells.add(column < row.size() ? row.get(column) : "");
    }
    return cells;
  }

  /**
   * The column that a user means by a name in any letter case, or else by a number from 1; or -1.
   */
  public static int find(String choice, List<String> header, int width) {
    if (header.contains(choice)) {
      return header.indexOf(choice);
    }
    String normal = new ColumnName(choice).normal();
    for (int column = 0; column < header.size(); column++) {
      if (!header.get(column).isEmpty()
          && new ColumnName(header.get(column)).normal().equals(normal)) {
        return column;
      }
    }
    return Numbers.isCount(choice) && Long.parseLong(choice) <= width
        ? Integer.parseInt(choice) - 1
        : -1;
  }
}

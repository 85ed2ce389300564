package org.negdsd.internal.read.layout;

import org.negdsd.internal.read.table.TextTable;

/**
 * One way of writing a graph as text. A format turns its lines into a header and rows, and leaves
 * the choice of columns and the graph to others. Implementations have no state.
 */
public interface TextFormat {
  /** Whether the input is in this format, when the user has named none. Makes no remarks. */
  boolean recognizes(Input input);

  /** Describes the table in the input, or throws a {@link org.negdsd.internal.read.Refusal}. */
  TextTable open(Input input);
}

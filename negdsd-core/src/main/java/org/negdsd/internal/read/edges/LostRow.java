package org.negdsd.internal.read.edges;

import java.util.List;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.Remarks;
import org.negdsd.internal.read.WholeInput;

/**
 * A line that gave no edge, being a comment or inside quotes, and that would read as one.
 *
 * @param first the line's first cell
 * @param numbered whether it has numbers just where an edge has them
 */
record LostRow(
    String line, boolean comment, String first, String source, String target, boolean numbered) {
  /**
   * Warns of the first comment, and the first quoted line, that the vertices show to be no prose.
   */
  static void doubt(List<LostRow> rows, WholeInput input, Remarks remarks) {
    for (boolean comments : new boolean[] {true, false}) {
      for (LostRow row : rows) {
        if (row.comment == comments && row.isLikelyEdge(input)) {
          remarks.warn(row.warning());
          break;
        }
      }
    }
  }

  private boolean isLikelyEdge(WholeInput input) {
    boolean fits = numbered || input.hasVertex(source) || input.hasVertex(target);
    if (!comment) {
      return fits;
    }
    boolean commentedOut =
        first.equals(source) && !input.hasVertex(first) && input.hasVertex(first.substring(1));
    return !commentedOut && (fits || target.charAt(0) == first.charAt(0));
  }

  private String warning() {
    return comment
        ? Quoting.quote(line)
            + " was taken for a comment, but looks like an edge; read such lines with "
            + Cure.NO_COMMENTS
            + Cure.COMMENTS.is("'#%'").orConfirm()
        : "a quote runs over "
            + Quoting.quote(line)
            + ", which looks like an edge; if the quote is part of the text, use "
            + Cure.NO_QUOTES
            + Cure.QUOTES.orConfirm();
  }
}

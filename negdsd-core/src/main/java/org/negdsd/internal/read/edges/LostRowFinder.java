package org.negdsd.internal.read.edges;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.read.Columns;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.Roles;
import org.negdsd.internal.read.table.LineReader;
import org.negdsd.internal.read.table.RowSink;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.table.TextTable;
import org.negdsd.internal.read.text.Cells;
import org.negdsd.internal.read.text.Dialect;
import org.negdsd.internal.read.text.Fields;
import org.negdsd.internal.read.text.Numbers;
import org.negdsd.internal.read.text.Text;
import org.negdsd.io.Column;

/** Reads comments, and the lines inside a quote, once more to see whether they are edges. */
final class LostRowFinder implements RowSink {
  private final TextTable input;
  private final Table table;
  private final Columns columns;
  private final LineReader reader;
  private final Fields uncommented;
  private final Fields unquoted;
  private @Nullable List<String> found;

  LostRowFinder(TextTable input, Columns columns) {
    this.input = input;
    this.table = input.table();
    this.columns = columns;
    reader = input.readers().get();
    uncommented = new Fields(input.dialect().withoutComments());
    unquoted = new Fields(new Dialect(input.dialect().delimiter(), "", false));
  }

  /** The comment as a line of data, or null if a blank or a second mark shows that it is none. */
  @Nullable Cells asData(byte[] bytes, int start) {
    uncommented.split(bytes, start, Fields.lineEnd(bytes, start));
    if (uncommented.isEmpty(0) || uncommented.to(0) - uncommented.from(0) < 2) {
      return null;
    }
    byte second = bytes[uncommented.from(0) + 1];
    return second == ' ' || second == '\t' || second == bytes[uncommented.from(0)]
        ? null
        : uncommented;
  }

  void inspectComment(Cells comment, String line, Observations seen) {
    String first = comment.text(0);
    LostRow lost = asEdge(comment, line, true);
    if (lost == null) {
      return;
    }
    // Hashtags are common names, and in a plain table nothing else speaks for a comment.
    if (table.has(Table.Trait.FREE_FORM)
        && Character.isLetter(first.codePointAt(1))
        && comment.count() == table.width()
        && (input.dialect().delimiter() != ' '
            || lost.numbered()
            || comment.text(1).startsWith("#"))) {
      throw new Refusal(
          "this line may be a comment or an edge; read it with "
              + Cure.NO_COMMENTS
              + ", or pass over it with "
              + Cure.COMMENTS.is("'#%'").flags());
    }
    seen.lostRows.add(lost);
  }

  /** Looks at a row that took several lines. A stray quote leaves each of them a whole row. */
  void inspectQuote(byte[] bytes, int start, int end, Observations seen) {
    unquoted.split(bytes, start, end);
    if (unquoted.count() < table.width()) {
      return;
    }
    for (int at = unquoted.next; at < end && seen.wantsSuspects(); at = unquoted.next) {
      unquoted.split(bytes, at, end);
      LostRow lost =
          unquoted.count() == 0
              ? null
              : asEdge(unquoted, Text.of(bytes, at, Fields.lineEnd(bytes, at)), false);
      if (lost != null) {
        seen.lostRows.add(lost);
      }
    }
  }

  private @Nullable LostRow asEdge(Cells cells, String line, boolean comment) {
    found = null;
    String first = cells.text(0);
    try {
      reader.read(cells, this);
    } catch (Refusal noRow) {
      return null;
    }
    List<String> row = found;
    if (row == null || row.size() > table.width() || repeatsHeader(row)) {
      return null;
    }
    String source = cell(row, Column.SOURCE);
    String target = cell(row, Column.TARGET);
    boolean numbered = false;
    for (Column role : Roles.NUMBERS) {
      if (Numbers.isNumber(cell(row, role))) {
        numbered = true;
      } else if (columns.place(role) >= 0
          && !(table.has(Table.Trait.OPTIONAL_WEIGHT) && cell(row, role).isEmpty())) {
        return null;
      }
    }
    return source.isEmpty() || target.isEmpty()
        ? null
        : new LostRow(line, comment, first, source, target, numbered);
  }

  private boolean repeatsHeader(List<String> row) {
    return row.size() == table.header().size()
        && row.get(row.size() - 1).equals(table.header().get(table.header().size() - 1));
  }

  private String cell(List<String> row, Column role) {
    int column = columns.place(role);
    return column >= 0 && column < row.size() ? row.get(column) : "";
  }

  @Override
  public void row(Cells cells) {
    if (found == null && !table.has(Table.Trait.MATRIX_CELLS)) {
      found = cells.texts();
    }
  }

  @Override
  public void vertex(Cells cells, int cell) {}
}

package org.negdsd.internal.read.format;

import java.util.ArrayList;
import java.util.List;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.layout.Header;
import org.negdsd.internal.read.layout.Input;
import org.negdsd.internal.read.layout.Literals;
import org.negdsd.internal.read.layout.TableBuilder;
import org.negdsd.internal.read.layout.TextFormat;
import org.negdsd.internal.read.table.ColumnName;
import org.negdsd.internal.read.table.LineReader;
import org.negdsd.internal.read.table.TextTable;
import org.negdsd.internal.read.text.Cells;
import org.negdsd.internal.read.text.Excerpt;
import org.negdsd.internal.read.text.Numbers;
import org.negdsd.internal.read.text.Text;

/**
 * Cytoscape's edge tables and attribute files, where one cell such as {@code a (pp) b} is the edge.
 */
public final class CytoscapeTableFormat implements TextFormat {
  private static final int MAX_TRIED = 20;

  @Override
  public boolean recognizes(Input input) {
    if (input.options().choosesEnd()
        || 2 * input.sample().lines().stream().filter(line -> line.contains(") ")).count()
            < Math.max(1, input.sample().lines().size())) {
      return false;
    }
    Excerpt rows = rows(input);
    int column = edgeColumn(rows);
    // "Smith (UK) Ltd" in two columns is two names, unless Cytoscape has repeated its edge's name.
    return column >= 0
        && !Header.namesEnds(rows.row(0).cells(), input.options())
        && (isEdge(rows.row(0).cell(column))
            ? rows.all(row -> isEdge(row.cell(0)) && row.isAllFrom(1, Numbers::isNumber))
                && column == 0
                && input.options().header == null
            : isAttributeFile(rows)
                || rows.row(0).width() == 1
                || new ColumnName(rows.row(0).cell(column)).has("name"));
  }

  /**
   * The rows from the last one above the edges on. An attribute file has {@code a (pp) b = 0.5}.
   */
  private static Excerpt rows(Input input) {
    Excerpt rows =
        input.delimited().dialect().delimiter() == ' '
            ? input.sample().split('=')
            : input.delimited();
    int column = edgeColumn(rows);
    int top = 0;
    while (column >= 0
        && top + 1 < rows.size()
        && !isEdge(rows.row(top).cell(column))
        && !isEdge(rows.row(top + 1).cell(column))
        && !new ColumnName(rows.row(top).cell(column)).has("name")) {
      top++;
    }
    return rows.skip(top);
  }

  private static boolean isAttributeFile(Excerpt rows) {
    return rows.dialect().delimiter() == '=';
  }

  private static int edgeColumn(Excerpt rows) {
    Excerpt below = rows.skip(rows.size() > 1 ? 1 : 0);
    for (int column = 0; column < Math.min(MAX_TRIED, below.usualWidth()); column++) {
      if (2 * below.column(column).stream().filter(CytoscapeTableFormat::isEdge).count()
          > below.size()) {
        return column;
      }
    }
    return -1;
  }

  private static boolean isEdge(String cell) {
    return cell.indexOf(" (") > 0 && cell.indexOf(") ", cell.indexOf(" (")) > 0;
  }

  @Override
  public TextTable open(Input input) {
    Excerpt rows = rows(input);
    int column = edgeColumn(rows);
    if (column < 0) {
      throw new Refusal("no column holds edges such as \"a (pp) b\"");
    }
    boolean headed = !isEdge(rows.row(0).cell(column));
    Excerpt body = rows.skip(headed ? 1 : 0);
    input
        .remarks()
        .note(
            "title rows skipped",
            input.sample().split(rows.dialect().delimiter()).size() - rows.size());
    // An attribute file's first line names its values.
    List<String> header =
        new ArrayList<>(headed && !isAttributeFile(rows) ? rows.row(0).cells() : List.of("name"));
    while (header.size() < body.usualWidth()) {
      header.add(
          headed && isAttributeFile(rows)
              ? rows.row(0).cell(0).replaceFirst(" *\\(class.*", "")
              : "field " + (header.size() + 1));
    }
    int width = header.size();
    int interaction = header.indexOf("interaction");
    header.addAll(List.of("source", "target"));
    if (interaction < 0) {
      header.add("interaction");
    }
    return new TableBuilder(input, "Cytoscape edge table", body)
        .header(header)
        .ends(width, width + 1)
        .readers(() -> reader(width, column, interaction))
        .build();
  }

  private static LineReader reader(int width, int column, int interactionColumn) {
    Cells row = new Cells();
    return (line, sink) -> {
      if (line.count() > width) {
        throw new Refusal("expected " + width + " fields but found " + line.count());
      }
      String edge = Text.raw(line, column);
      String middle = interactionColumn < 0 ? "" : " (" + Text.raw(line, interactionColumn) + ") ";
      if (middle.isEmpty() || !edge.contains(middle)) {
        middle = onlyMiddle(edge);
      }
      int at = edge.indexOf(middle);
      row.clear();
      for (int cell = 0; cell < width; cell++) {
        row.add(line, cell);
      }
      row.addRaw(edge.substring(0, at)).addRaw(edge.substring(at + middle.length()));
      sink.row(interactionColumn < 0 ? row.addRaw(Literals.inside(middle.trim())) : row);
    };
  }

  private static String onlyMiddle(String edge) {
    int close = edge.indexOf(") ");
    int open = close < 0 ? -1 : edge.lastIndexOf(" (", close);
    if (open <= 0 || edge.indexOf(") ", close + 1) >= 0) {
      throw new Refusal(
          "the edge's name does not show where its ends are; export the table with its"
              + " \"interaction\" column");
    }
    return edge.substring(open, close + 2);
  }
}

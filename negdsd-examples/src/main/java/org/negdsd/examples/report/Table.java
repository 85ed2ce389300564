package org.negdsd.examples.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A table of the page. It leaves out the columns that are zero throughout. */
final class Table {
  private final List<String> headings;
  private final List<List<?>> rows = new ArrayList<>();
  private final Map<Integer, String> notes = new HashMap<>();

  Table(List<String> headings) {
    this.headings = headings;
  }

  /** Takes texts, numbers and markup. */
  void row(List<?> cells) {
    rows.add(cells);
  }

  /** A line across all columns, before the next row. */
  void note(String text) {
    notes.put(rows.size(), text);
  }

  /** In a box that scrolls where the table is too long or too wide. */
  Markup markup() {
    int[] shown =
        IntStream.range(0, headings.size())
            .filter(
                column ->
                    column == 0
                        || rows.stream().anyMatch(row -> !row.get(column).toString().equals("0")))
            .toArray();
    Markup table = new Markup().add("<div class='scroll'><table><thead><tr>");
    Arrays.stream(shown).forEach(column -> table.add("<th>%s", headings.get(column)));
    table.add("<tbody>");
    for (int place = 0; place < rows.size(); place++) {
      if (notes.containsKey(place)) {
        table.add("<tr class='note'><td colspan='%s'>%s", shown.length, notes.get(place));
      }
      List<?> row = rows.get(place);
      table.add("<tr>");
      Arrays.stream(shown).forEach(column -> table.add("<td>%s", row.get(column)));
    }
    return table.add("</table></div>");
  }

  static Markup link(int group) {
    return new Markup().add("<a href='#group%s'>Group %s</a>", group, group);
  }
}

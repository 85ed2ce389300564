package org.negdsd.examples.report;

import com.google.common.collect.Sets;
import java.util.Set;
import java.util.stream.Stream;
import org.negdsd.examples.output.Choices;
import org.negdsd.examples.output.Words;

/** The sections that show trade-offs: the curve, its table, and who enters and leaves. */
final class CurveSections {
  private CurveSections() {}

  static Markup of(Choices choices) {
    if (choices.corners().isEmpty()) {
      return new Markup().add("<section><p>%s</p></section>", choices.verdict());
    }
    Markup page =
        new Markup()
            .add(
                "<section id='curve'><h2>Trade-offs</h2>%s<p class='muted'>Each dot is a group that"
                    + " is the best at some rate: it has the greatest %s less that rate times its"
                    + " %s. No group lies above the dashed bound.</p><p>%s</p>",
                Charts.tradeOffs(choices), choices.gain(), choices.cost(), choices.verdict());
    Table table =
        new Table(Stream.concat(Stream.of("group"), choices.headings().stream()).toList());
    for (int i = 1; i <= choices.corners().size(); i++) {
      table.row(
          Stream.concat(
                  Stream.of(Table.link(i)),
                  choices.cells(choices.corners().get(i - 1), Words::brief).stream())
              .toList());
    }
    page.add("%s", table.markup())
        .add(
            "</section><section id='changes'><h2>From one group to the next</h2>"
                + "<table class='shared changes'><tr><th>group<th>enter<th>leave");
    Set<String> before = Set.of();
    for (int i = 1; i <= choices.corners().size(); i++) {
      Set<String> now = choices.corners().get(i - 1).result().vertices();
      page.add("<tr><td><a href='#group%s'>Group %s</a>", i, i)
          .add(
              "<td>%s<td class='leave'>%s",
              names(Sets.difference(now, before)), names(Sets.difference(before, now)));
      before = now;
    }
    return page.add("</table></section>");
  }

  private static Markup names(Set<String> members) {
    if (members.isEmpty()) {
      return new Markup().add("none");
    }
    Markup cell = new Markup().add("<div><b>%s:</b> ", members.size());
    members.forEach(member -> cell.add("<span>%s</span> ", member));
    return cell.add("</div>");
  }
}

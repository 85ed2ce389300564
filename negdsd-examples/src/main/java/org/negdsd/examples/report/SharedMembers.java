package org.negdsd.examples.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.negdsd.Result;

/** The section that shows which members stand in several groups. */
final class SharedMembers {
  private SharedMembers() {}

  /** A row for each combination of groups that has members in common, the most groups first. */
  static Markup of(List<? extends Result<String>> groups) {
    Map<String, List<Integer>> groupsOf = new LinkedHashMap<>();
    for (int i = 0; i < groups.size(); i++) {
      for (String member : groups.get(i).vertices()) {
        groupsOf.computeIfAbsent(member, unused -> new ArrayList<>()).add(i + 1);
      }
    }
    Map<List<Integer>, List<String>> shared = new LinkedHashMap<>();
    groupsOf.entrySet().stream()
        .filter(member -> member.getValue().size() > 1)
        .sorted(Comparator.comparingInt(member -> -member.getValue().size()))
        .forEach(
            member ->
                shared
                    .computeIfAbsent(member.getValue(), unused -> new ArrayList<>())
                    .add(member.getKey()));

    Markup section = new Markup().add("<section id='shared'><h2>Shared members</h2>");
    if (shared.isEmpty()) {
      return section.add("<p>No vertex is in more than one group.</p></section>");
    }
    section.add(
        "<div class='scroll'><table class='shared'><tr><th>in exactly these groups<th>members");
    shared.forEach(
        (numbers, members) -> {
          section.add("<tr><td>");
          for (int number : numbers) {
            section.add(
                "<a href='#group%s'>%s</a>%s",
                number, number, number == numbers.get(numbers.size() - 1) ? "" : ", ");
          }
          section.add("<td>");
          members.forEach(member -> section.add("<span>%s</span> ", member));
        });
    return section.add(
        "</table></div><p class='muted'>Each group's figures and drawing leave out the weights that"
            + " earlier groups have used.</p></section>");
  }
}

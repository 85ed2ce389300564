package org.negdsd.examples.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.negdsd.Result;
import org.negdsd.examples.chance.Comparison;
import org.negdsd.examples.output.Words;

/** The section that sets the groups beside the best groups of shuffled copies. */
final class ChanceSection {
  private static final int COPIES_Y = 92;
  private static final int GROUPS_Y = 44;
  private static final int AXIS_Y = 124;
  private static final int MAX_DOTS = 2000;

  private ChanceSection() {}

  static Markup of(Comparison comparison, List<? extends Result<String>> groups, String objective) {
    Markup section = new Markup().add("<section id='chance'><h2>Is it more than chance?</h2>");
    double[] copies =
        comparison.copies().values().stream()
            .mapToDouble(value -> value)
            .filter(Double::isFinite)
            .toArray();
    if (copies.length > 0) {
      section.add("%s", chart(comparison, copies, groups, objective));
    }
    section.add(
        "<p class='muted'>The same question was asked of %s of the data, and a grey dot is the best"
            + " group of one. %s A group to the right of all grey dots is hard to get by that kind"
            + " of chance, whatever its cause is; p is about the share of the copies that do as"
            + " well.</p>",
        Words.count(comparison.copies().copies(), "shuffled copy", "shuffled copies"),
        comparison.shuffle());
    comparison.remarks().forEach(remark -> section.add("<p>%s</p>", remark));
    return section.add("</section>");
  }

  private static Markup chart(
      Comparison comparison,
      double[] copies,
      List<? extends Result<String>> groups,
      String objective) {
    DoubleSummaryStatistics range =
        DoubleStream.concat(Arrays.stream(copies), groups.stream().mapToDouble(Result::value))
            .summaryStatistics();
    Charts.Axis axis = Charts.Axis.covering(Math.min(0, range.getMin()), range.getMax());
    Markup svg =
        new Markup()
            .add(
                "<svg class='chart strip' viewBox='0 0 900 172' role='img' aria-label='The groups"
                    + " beside the shuffled copies'>");
    for (double value : axis.ticks()) {
      svg.add(
          "<path class='grid' d='M%s 8V%s'/><text class='below' x='%s' y='%s'>%s</text>",
          axis.x(value), AXIS_Y, axis.x(value), AXIS_Y, Words.number(value));
    }
    svg.add(
        "<text class='below second' x='472' y='%s'>%s</text><text x='56' y='%s'"
            + " text-anchor='end'>groups</text><text x='56' y='%s' text-anchor='end'>copies</text>",
        AXIS_Y, objective, GROUPS_Y + 4, COPIES_Y + 4);
    for (int i = 0; i < Math.min(MAX_DOTS, copies.length); i++) {
      // Spread in height, so that equal values show as several.
      svg.add(
          "<circle class='copy' cx='%s' cy='%s' r='5'/>",
          axis.x(copies[i]), COPIES_Y + (i * 0.618 % 1 - 0.5) * 36);
    }
    double labelled = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < groups.size(); i++) {
      double value = groups.get(i).value();
      svg.add(
          "<circle class='%s' cx='%s' cy='%s' r='6'><title>Group %s</title></circle>",
          comparison.beats(value) ? "beats" : "common", axis.x(value), GROUPS_Y, i + 1);
      if (Math.abs(axis.x(value) - labelled) > 26) {
        labelled = axis.x(value);
        svg.add(
            "<text class='strong' x='%s' y='%s' text-anchor='middle'>%s</text>",
            labelled, GROUPS_Y - 12, i + 1);
      }
    }
    return svg.add("</svg>");
  }
}

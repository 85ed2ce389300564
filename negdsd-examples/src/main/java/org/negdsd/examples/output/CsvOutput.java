package org.negdsd.examples.output;

import com.google.common.base.CharMatcher;
import com.google.common.base.Joiner;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.negdsd.CampsResult;
import org.negdsd.Member;
import org.negdsd.Result;

/** The members of the groups, as a node table for Gephi and for spreadsheets. */
public final class CsvOutput {
  /** A spreadsheet that splits at semicolons or tabs starts new cells inside a quoted name. */
  private static final Pattern FORMULA_START =
      Pattern.compile("^(?= *[\\t\\r])|(?<=^|[;\\t\\r\\n])(?=[ \"]*[-=+@])");

  private CsvOutput() {}

  public static void write(Findings findings, Writer out) throws IOException {
    List<? extends Result<String>> groups = findings.groups();
    boolean timed = LogWords.areTimed(findings.results());
    write(
        groups.stream().map(group -> Figures.of(group, Words.ranked(group))).toList(),
        findings.results().stream().anyMatch(CampsResult.class::isInstance)
            ? ",camp"
            : timed ? ",from,until" : "",
        (place, vertex) ->
            groups.get(place) instanceof CampsResult<String> split
                ? "," + Words.camp(split, vertex)
                : LogWords.Span.of(groups.get(place))
                    .map(span -> "," + span.shownFrom() + "," + span.shownUntil())
                    .orElse(timed ? ",," : ""),
        out);
  }

  /** With the columns that every query has. */
  public static void write(List<Figures> groups, Writer out) throws IOException {
    write(groups, "", (place, vertex) -> "", out);
  }

  private static void write(
      List<Figures> groups,
      String moreColumns,
      BiFunction<Integer, String, String> moreCells,
      Writer out)
      throws IOException {
    if (!groups.stream()
        .flatMap(group -> group.members().stream())
        .map(Member::vertex)
        .allMatch(CharMatcher.ascii()::matchesAllOf)) {
      out.write('\ufeff'); // Without it, Excel takes UTF-8 for a legacy code page.
    }
    out.write(
        "Id,Label,group,positive_weight,negative_weight,group_value,group_upper_bound,group_optimal"
            + moreColumns
            + "\r\n");
    for (int place = 0; place < groups.size(); place++) {
      Figures group = groups.get(place);
      for (Member<String> member : group.members()) {
        String name = cell(member.vertex());
        Joiner.on(',')
            .appendTo(
                out,
                name,
                name,
                place + 1,
                member.positiveWeight(),
                member.negativeWeight(),
                group.value(),
                group.upperBound(),
                group.isOptimal());
        out.write(moreCells.apply(place, member.vertex()) + "\r\n");
      }
    }
  }

  /** An apostrophe in front keeps a spreadsheet from running a name as a formula. */
  public static String cell(String name) {
    return '"' + FORMULA_START.matcher(name).replaceAll("'").replace("\"", "\"\"") + '"';
  }
}

package org.negdsd.examples.output;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.Writer;
import org.negdsd.CampsResult;
import org.negdsd.Member;
import org.negdsd.Result;

/** The members of the groups, as a node table for Gephi and for spreadsheets. */
public final class CsvOutput {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private CsvOutput() {}

  public static void write(Findings findings, Writer out) throws IOException {
    if (!findings.groups().stream()
        .flatMap(group -> group.vertices().stream())
        .allMatch(CharMatcher.ascii()::matchesAllOf)) {
      out.write('\ufeff'); // Without it, Excel takes UTF-8 for a legacy code page.
    }
    out.write(
        "Id,Label,group,positive_weight,negative_weight,group_value,group_upper_bound,group_optimal"
            + (findings.results().get(0) instanceof CampsResult ? ",camp" : "")
            + "\r\n");
    int number = 0;
    for (Result<String> group : findings.groups()) {
      String shared = "," + group.value() + "," + group.upperBound() + "," + group.isOptimal();
      number++;
      for (Member<String> member : Words.ranked(group)) {
        String name = cell(member.vertex());
        out.write(
            name
                + ","
                + name
                + ","
                + number
                + ","
                + member.positiveWeight()
                + ","
                + member.negativeWeight()
                + shared
                + (group instanceof CampsResult<String> split
                    ? "," + Words.camp(split, member.vertex())
                    : "")
                + "\r\n");
      }
    }
  }

  /** An apostrophe in front keeps a spreadsheet from running a name as a formula. */
  private static String cell(String name) {
    String start = CharMatcher.is(' ').trimLeadingFrom(name);
    boolean formula = !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0;
    return '"' + (formula ? "'" : "") + name.replace("\"", "\"\"") + '"';
  }
}

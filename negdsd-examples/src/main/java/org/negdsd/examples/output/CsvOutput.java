package org.negdsd.examples.output;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.Writer;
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
  public static String cell(String name) {
    return '"' + FORMULA_START.matcher(name).replaceAll("'").replace("\"", "\"\"") + '"';
  }
}

package org.negdsd.io;

import java.util.List;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.text.Numbers;

/** Works out what separates the fields. */
final class Delimiters {
  /** Earlier ones win ties, since they turn up less often inside names and numbers. */
  private static final char[] CANDIDATES = {'\t', ';', ',', '|'};

  private Delimiters() {}

  static char detect(Sample sample, Options options) {
    char best = ' ';
    double most = 0;
    for (char candidate : CANDIDATES) {
      if (sample.lines.stream().anyMatch(line -> line.indexOf(candidate) >= 0)) {
        List<Sample.Row> rows = sample.rows(candidate);
        if (rows.stream()
            .limit(Headers.MAX_TITLE)
            .anyMatch(row -> Headers.namesBothEnds(row.cells(), options))) {
          return candidate;
        }
        double share = rows.stream().filter(row -> row.width() >= 2).count() / (double) rows.size();
        if (share >= 0.5 && share > most) {
          most = share;
          best = candidate;
        }
      }
    }
    return best != ' ' && blanksFitBetter(sample, best) ? ' ' : best;
  }

  /** As in "a b 2,5", "sp|P1 sp|P2 0.4", or a file that mixes tabs and spaces. */
  private static boolean blanksFitBetter(Sample sample, char candidate) {
    List<Sample.Row> byBlanks = sample.rows(' ');
    List<Sample.Row> rows = sample.rows(candidate);
    int width = Sample.usualWidth(byBlanks);
    if (byBlanks.stream().skip(1).anyMatch(row -> row.width() != width)) {
      return false;
    }
    if (candidate != '\t') {
      String mark = String.valueOf(candidate);
      return width >= 3
          && Sample.isNumeric(byBlanks, width - 1)
          && !Sample.isNumeric(rows, 2)
          && byBlanks.stream()
              .allMatch(row -> row.isAll(cell -> !cell.endsWith(mark) && !cell.startsWith(mark)));
    }
    if (rows.stream().anyMatch(row -> row.width() == 1 && row.cell(0).contains(" "))) {
      return byBlanks.get(0).width() == width || byBlanks.get(0).isAll(Sample::isCount);
    }
    boolean spacedNames =
        rows.stream().anyMatch(row -> row.cell(0).contains(" ") || row.cell(1).contains(" "));
    if (spacedNames && byBlanks.stream().allMatch(row -> row.isAll(Numbers::isNumber))) {
      return true;
    }
    if (spacedNames
        && width == 3
        && Sample.usualWidth(rows) == 2
        && Sample.isNumeric(byBlanks, 2)) {
      throw new Refusal(
          "rows such as "
              + InputException.quote(sample.lines.get(0))
              + " may be two names split at the tab, or three fields split at every blank; choose"
              + " with "
              + Refusal.option("delimiter", "delimiter"));
    }
    return false;
  }
}

package org.negdsd.internal.read.layout;

import java.util.List;
import java.util.stream.IntStream;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.table.Values;
import org.negdsd.internal.read.text.Excerpt;
import org.negdsd.internal.read.text.Numbers;
import org.negdsd.internal.read.text.Sample;

/** Works out what separates the fields. */
final class Delimiters {
  /** Earlier ones win ties, since they turn up less often inside names and numbers. */
  private static final char[] CANDIDATES = {'\t', ';', ',', '|'};

  private Delimiters() {}

  static char detect(Sample sample, ReadOptions options) {
    char best = ' ';
    double most = 0;
    for (char candidate : CANDIDATES) {
      if (sample.lines().stream().anyMatch(line -> line.indexOf(candidate) >= 0)) {
        List<Excerpt.Row> rows = sample.split(candidate).rows();
        if (rows.stream()
            .limit(HeaderFinder.MAX_TITLE)
            .anyMatch(row -> Header.hasUsualEnds(row.cells(), options))) {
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
    List<Excerpt.Row> byBlanks = sample.split(' ').rows();
    List<Excerpt.Row> rows = sample.split(candidate).rows();
    int width = sample.split(' ').usualWidth();
    if (byBlanks.stream().skip(1).anyMatch(row -> row.width() != width)) {
      return false;
    }
    if (candidate != '\t') {
      String mark = String.valueOf(candidate);
      return width >= 3
          && !hasDates(sample.split(candidate))
          && isNumeric(sample, ' ', width - 1)
          && !isNumeric(sample, candidate, 2)
          && byBlanks.stream()
              .allMatch(row -> row.isAll(cell -> !cell.endsWith(mark) && !cell.startsWith(mark)));
    }
    if (rows.stream().anyMatch(row -> row.width() == 1 && row.cell(0).contains(" "))) {
      return byBlanks.get(0).width() == width || byBlanks.get(0).isAll(Numbers::isCount);
    }
    boolean spacedNames =
        rows.stream().anyMatch(row -> row.cell(0).contains(" ") || row.cell(1).contains(" "));
    if (spacedNames && byBlanks.stream().allMatch(row -> row.isAll(Numbers::isNumber))) {
      return true;
    }
    if (spacedNames
        && width == 3
        && sample.split(candidate).usualWidth() == 2
        && isNumeric(sample, ' ', 2)) {
      throw new Refusal(
          "rows such as "
              + Quoting.quote(sample.lines().get(0))
              + " may be two names split at the tab, or three fields split at every blank; choose"
              + " with "
              + Cure.DELIMITER);
    }
    return false;
  }

  /** The blanks in a long date split every row alike too. */
  private static boolean hasDates(Excerpt rows) {
    return IntStream.range(0, rows.usualWidth())
        .anyMatch(column -> new Values(rows.column(column)).usualTime().isDate());
  }

  private static boolean isNumeric(Sample sample, char delimiter, int column) {
    return new Values(sample.split(delimiter).column(column)).isNumeric();
  }
}

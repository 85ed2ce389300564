package org.negdsd.internal.read.columns;

import static org.negdsd.internal.read.columns.EndsEvidence.CLEAR;
import static org.negdsd.internal.read.columns.EndsEvidence.NOTICEABLE;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.read.table.NamePairs.Pair;
import org.negdsd.io.Column;

/** Raises the doubts about ends that were taken by position, for all the rows to settle. */
final class EndsDoubts {
  private final Worksheet sheet;
  private final EndsEvidence evidence;

  EndsDoubts(Worksheet sheet, EndsEvidence evidence) {
    this.sheet = sheet;
    this.evidence = evidence;
  }

  /** Warns of the pair that position suggests, if all the rows speak for the other. */
  void ofKeeping(Pair plain, @Nullable Pair other) {
    boolean telling = evidence.isTelling();
    boolean wrong = evidence.isRuledOut(plain);
    if (other != null
        && evidence.overlap(other) >= CLEAR
        && (evidence.hasNegatives(plain.source()) || evidence.hasNegatives(plain.target()))) {
      sheet.remarks.warn(warning(plain, other));
    }
    if (other != null && telling) {
      double rival =
          evidence.leastVariety(other) > 2 && evidence.overlap(other) >= NOTICEABLE
              ? evidence.overlap(other)
              : 0;
      boolean plausible =
          rival > 0
              || (evidence.isOfOneType(other)
                  && evidence.isAsVaried(other.source(), other.target()));
      boolean named = !other.stem().isEmpty() || other.directed();
      boolean time =
          plausible
              && (sheet.values(plain.source()).suggestsTime()
                  || sheet.values(plain.target()).suggestsTime());
      boolean id =
          plausible && (evidence.isCounter(plain.source()) != evidence.isCounter(plain.target()));
      double enough = Math.max(rival / 2, wrong || time || named ? NOTICEABLE : 0);
      if (enough > 0 || id) {
        sheet.remarks.warnIf(
            input -> input.overlapOfEnds() < enough || (id && input.anEndNeverRepeats()),
            warning(plain, other));
      }
    } else if (wrong) {
      sheet.remarks.warnIf(input -> input.overlapOfEnds() < NOTICEABLE, warning(plain, other));
    }
  }

  /** In a large graph, only all the rows show that the "weights" are the targets' partners. */
  void ofThirdColumn(Pair plain, List<Integer> open) {
    if (open.size() > 2
        && sheet.values(open.get(2)).isCounts()
        && evidence.isAsVaried(plain.target(), open.get(2))
        && sheet.values(open.get(2)).reachesAsFarAs(sheet.values(plain.target()))
        && evidence.isTelling()) {
      sheet.remarks.warnIf(
          input ->
              input.overlapOfTargetsAndWeights()
                  > Math.max(NOTICEABLE / 2, 5 * input.overlapOfEnds()),
          warning(plain, Pair.of(plain.target(), open.get(2))));
    }
  }

  String warning(Pair taken, @Nullable Pair other) {
    boolean lists =
        !sheet.hasHeader()
            && sheet.values(0).neverRepeats()
            && other != null
            && evidence.overlap(Pair.of(0, other.target())) > 0;
    return "the ends were taken from "
        + sheet.label(taken.source())
        + " and "
        + sheet.label(taken.target())
        + (other == null
            ? ", which share hardly any names; say which they are with "
                + Cure.column(Column.SOURCE).flags()
                + " and "
                + Cure.column(Column.TARGET)
            : ", but may be "
                + sheet.label(other.source())
                + " and "
                + sheet.label(other.target())
                + "; if so, use "
                + Cure.ends(other.source(), other.target())
                + Cure.ends(taken.source(), taken.target()).orConfirm())
        + (lists
            ? ", or read the rows as adjacency lists with " + Cure.FORMAT.is("adjacency_list")
            : "");
  }
}

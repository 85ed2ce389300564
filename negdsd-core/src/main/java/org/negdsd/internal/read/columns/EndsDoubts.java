package org.negdsd.internal.read.columns;

import static org.negdsd.internal.read.columns.EndsEvidence.CLEAR;
import static org.negdsd.internal.read.columns.EndsEvidence.NOTICEABLE;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.read.table.ColumnName;
import org.negdsd.internal.read.table.NamePairs.Pair;
import org.negdsd.internal.read.table.Values;
import org.negdsd.io.Column;

/** Raises the doubts about ends that were taken by position, for all the rows to settle. */
final class EndsDoubts {
  private static final int MAX_SMALL_WEIGHT = 100;
  private static final int LEAST_RECORDS = 3;
  private static final double MOST_RECORDS = 0.7;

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
          evidence.leastVariety(other) > 2
                  && !areHubsAndWeights(plain, other)
                  && evidence.overlap(other) >= NOTICEABLE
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

  /** A list that is sorted by its few hubs has the same small numbers there as in its weights. */
  private boolean areHubsAndWeights(Pair plain, Pair other) {
    Values hubs = sheet.values(other.source());
    Values rest = sheet.values(other.source() == plain.source() ? plain.target() : plain.source());
    Values weights = sheet.values(other.target());
    return plain.holds(other.source())
        && other.target() > plain.target()
        && hubs.rises()
        && weights.isWithin(0, MAX_SMALL_WEIGHT)
        && !rest.rises()
        && rest.variety() > 2 * weights.variety();
  }

  /**
   * Where nearly each name of an end has one partner, the graph falls into stars. The id of a
   * record, or a second numbering of it, gives that, and the true ends are among the other columns.
   */
  void ofRecordId(Pair plain) {
    ColumnName name = sheet.name(plain.source());
    boolean twins =
        evidence.determines(plain.target(), plain.source())
            && evidence.determines(plain.source(), plain.target());
    boolean id =
        name.isId() && name.things().isEmpty() && !name.isParty() && !evidence.isOfOneType(plain);
    List<Integer> names =
        sheet.open(
            column ->
                !plain.holds(column)
                    && evidence.couldBeEnd(column)
                    && (sheet.values(column).isText() || sheet.name(column).speaksOfVertex()));
    if (names.isEmpty()
        || !evidence.isTelling()
        || !(twins ? !sheet.values(plain.source()).neverRepeats() : id)
        || evidence.leastVariety(plain) < LEAST_RECORDS) {
      return;
    }
    // A record of many rows is told only by a column that plainly holds the other party.
    int next = names.get(0);
    boolean partner =
        !twins
            && (sheet.name(next).isParty()
                || evidence.overlap(Pair.of(plain.target(), next)) >= CLEAR);
    sheet.remarks.warnIf(
        input -> partner || input.shareOfSourcesWithOneTarget() >= (twins ? 1 : MOST_RECORDS),
        warning(plain, Pair.of(twins ? plain.source() : plain.target(), next)));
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

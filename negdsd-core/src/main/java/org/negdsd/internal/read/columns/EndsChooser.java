package org.negdsd.internal.read.columns;

import static org.negdsd.internal.read.columns.EndsEvidence.CLEAR;
import static org.negdsd.internal.read.columns.EndsEvidence.NOTICEABLE;

import com.google.common.collect.Iterators;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.read.table.NamePairs.Pair;
import org.negdsd.io.Column;

/**
 * Chooses the two ends. The columns that position suggests stay unless the evidence is clear, since
 * in a bipartite or a very sparse graph the true ends share no names in the sample either.
 * Throughout, {@code plain} is the pair that the usual names or position give, and {@code other}
 * its best rival.
 */
final class EndsChooser {
  private final Worksheet sheet;
  private final EndsEvidence evidence;
  private final EndsDoubts doubts;

  EndsChooser(Worksheet sheet) {
    this.sheet = sheet;
    this.evidence = new EndsEvidence(sheet);
    this.doubts = new EndsDoubts(sheet, evidence);
  }

  void choose() {
    if (sheet.has(Column.SOURCE) || sheet.has(Column.TARGET)) {
      takePartner();
    } else if (sheet.hasHeader()) {
      byName();
    } else if (sheet.open().size() >= 2) {
      byPlace();
    }
    for (Column end : List.of(Column.SOURCE, Column.TARGET)) {
      if (!sheet.has(end)) {
        sheet.takeOnly(end, sheet.named(end));
      }
    }
    for (Column end : List.of(Column.SOURCE, Column.TARGET)) {
      if (!sheet.has(end)) {
        sheet.require(end, unknown());
      }
    }
  }

  private void takePartner() {
    if (sheet.has(Column.SOURCE) && sheet.has(Column.TARGET)) {
      return;
    }
    int given = sheet.place(sheet.has(Column.SOURCE) ? Column.SOURCE : Column.TARGET);
    for (Pair pair : sheet.pairs()) {
      int other = pair.source() + pair.target() - given;
      if (pair.holds(given) && sheet.isOpen(other)) {
        sheet.taken.put(sheet.has(Column.SOURCE) ? Column.TARGET : Column.SOURCE, other);
        return;
      }
    }
  }

  /** The columns whose names say nothing. */
  private List<Integer> unknown() {
    return sheet.open(
        column ->
            !sheet.hasHeader()
                || !(sheet.table.name(column).isEmpty() || sheet.name(column).isUsual()));
  }

  private void byName() {
    if (takeBesideTwin(Column.SOURCE, Column.TARGET)
        || takeBesideTwin(Column.TARGET, Column.SOURCE)) {
      return;
    }
    List<Integer> sources = sheet.named(Column.SOURCE);
    List<Integer> targets = sheet.named(Column.TARGET);
    Pair plain = plainPair(sources, targets);
    boolean usual = sources.size() == 1 && targets.size() == 1;
    if (plain != null && usual && !isMisnamed(plain)) {
      take(plain);
      return;
    }
    List<Pair> paired =
        sheet.pairs().stream()
            .filter(
                pair ->
                    evidence.couldBeEnds(pair)
                        && !(plain != null && usual && pair.hasColumnsOf(plain)))
            .toList();
    if (plain != null && paired.stream().anyMatch(pair -> pair.hasColumnsOf(plain))) {
      takeAmong(plain, paired);
    } else if (!paired.isEmpty()) {
      Pair named =
          Collections.max(
              paired, Comparator.comparing(evidence::isComplete).thenComparing(evidence::variety));
      if (plain == null || yields(plain, named)) {
        takeAmong(named, paired);
      } else {
        keep(plain, named);
      }
    } else if (sources.size() <= 1 && targets.size() <= 1) {
      byValues(plain);
    }
  }

  /** In "source, target, source" the second source is where the row came from, and no end. */
  private boolean takeBesideTwin(Column twice, Column once) {
    List<Integer> partners = sheet.named(once);
    List<Integer> twins =
        sheet.pairs().stream()
            .filter(
                pair ->
                    !pair.directed()
                        && pair.stem().equals(sheet.name(pair.source()).normal())
                        && sheet.name(pair.source()).means(twice))
            .flatMap(pair -> Stream.of(pair.source(), pair.target()))
            .distinct()
            .filter(sheet::isOpen)
            .toList();
    if (twins.size() < 2 || partners.size() != 1) {
      return false;
    }
    int partner = partners.get(0);
    List<Pair> ranked =
        twins.stream()
            .map(twin -> twice == Column.SOURCE ? Pair.of(twin, partner) : Pair.of(partner, twin))
            .sorted(
                Comparator.<Pair>comparingDouble(pair -> -evidence.overlap(pair))
                    .thenComparingInt(pair -> Math.abs(pair.target() - pair.source() - 1)))
            .toList();
    take(ranked.get(0));
    if (evidence.overlap(ranked.get(1)) > 0 || evidence.overlap(ranked.get(0)) == 0) {
      sheet.remarks.warn(doubts.warning(ranked.get(0), ranked.get(1)));
    }
    return true;
  }

  /** The usual names where they are there, and else the first columns whose names say nothing. */
  private @Nullable Pair plainPair(List<Integer> sources, List<Integer> targets) {
    Iterator<Integer> rest = unknown().iterator();
    if (sources.size() > 1 || targets.size() > 1) {
      return null;
    }
    Integer source = sources.isEmpty() ? Iterators.getNext(rest, null) : sources.get(0);
    Integer target = targets.isEmpty() ? Iterators.getNext(rest, null) : targets.get(0);
    return source == null || target == null ? null : Pair.of(source, target);
  }

  /** "From" and "to" can be dates, and a "source" after the target where the row came from. */
  private boolean isMisnamed(Pair usual) {
    return sheet.open().size() > 2
        && evidence.overlap(usual) == 0
        && (sheet.values(usual.source()).isDates()
            || (usual.source() > usual.target()
                && usual.target() > 0
                && sheet.name(usual.source()).normal().equals("source")
                && evidence.variety(usual.source()) < evidence.variety(usual.target() - 1)
                && !evidence.isRuledOut(usual.target() - 1)));
  }

  /** Whether the first columns give way to a pair of names, as in "year, round, from_x, to_x". */
  private boolean yields(Pair plain, Pair named) {
    if (!named.directed() && !evidence.isCredible(named, plain)) {
      return false;
    }
    if (evidence.isRuledOut(plain)) {
      return true;
    }
    if (evidence.overlap(plain) > 0
        && evidence.overlap(plain) >= evidence.overlap(named)
        && !sheet.values(plain.source()).countsUp()) {
      return false;
    }
    return named.holds(plain.source())
        || named.holds(plain.target())
        || evidence.suggestsNoEnd(plain.source())
        || (named.directed() && !evidence.isOfOneType(plain) && evidence.overlap(named) > 0)
        || evidence.leastVariety(named) > evidence.leastVariety(plain);
  }

  /** Takes one of several named pairs. Names and ids of the same vertices are equally varied. */
  private void takeAmong(Pair chosen, List<Pair> paired) {
    Pair finest = Collections.max(paired, Comparator.comparing(evidence::variety));
    take(chosen);
    if (evidence.variety(finest) > evidence.variety(chosen) * (1 + NOTICEABLE)) {
      sheet.remarks.warn(doubts.warning(chosen, finest));
    }
  }

  private void byValues(@Nullable Pair plain) {
    Pair other = evidence.likeliest();
    if (other == null || (plain != null && plain.hasColumnsOf(other))) {
      if (plain != null) {
        keep(plain, null);
      }
      return;
    }
    if (plain == null) {
      // Without two names of their own, the ends need the evidence of their values.
      if (evidence.overlap(other) > 0 || sheet.table.name(other.source()).isEmpty()) {
        take(other);
      }
      return;
    }
    // In "id, parent, depth", the id is an end.
    boolean related =
        sheet.name(plain.target()).isParty()
            && !sheet.name(other.target()).speaksOfVertex()
            && evidence.isOfOneType(plain)
            && (evidence.overlap(plain) > 0
                || !evidence.isTelling()
                || !evidence.isCounter(plain.source()));
    boolean rowIds = sheet.name(plain.source()).isRowId() && evidence.overlap(other) >= CLEAR;
    // A counter or a year, before two columns of the same names.
    boolean outdone =
        evidence.suggestsNoEnd(plain.source())
            && evidence.overlap(other) >= CLEAR
            && sheet.values(other.source()).isText()
            && !sheet.values(plain.source()).isText();
    if (!related
        && evidence.isCredible(other, plain)
        && (evidence.isRuledOut(plain) || rowIds || outdone)) {
      if (sheet.open(evidence::couldBeEnd).size() > 2
          || !sheet.name(other.source()).speaksOfVertex()
          || !evidence.isOfOneType(other)
          || evidence.overlap(plain) > evidence.overlap(other)) {
        sheet.remarks.warnIf(
            input -> input.overlapOfEnds() < NOTICEABLE, doubts.warning(other, null));
      }
      take(other);
    } else {
      keep(plain, other);
    }
  }

  private void byPlace() {
    List<Integer> open = sheet.open();
    Pair plain = Pair.of(open.get(0), open.get(1));
    Pair other = open.size() > 2 ? evidence.likeliest() : null;
    if (other == null || plain.hasColumnsOf(other)) {
      keep(plain, null);
      doubts.ofThirdColumn(plain, open);
      return;
    }
    // With a word in the third column, the first two cannot be followed by their weight.
    boolean noWeight = other.holds(open.get(2)) || !sheet.values(open.get(2)).isNumeric();
    boolean clear =
        noWeight
            && evidence.overlap(plain) == 0
            && sheet.values(other.source()).isText()
            && evidence.isOfOneType(other)
            && (evidence.overlap(other) >= CLEAR
                || evidence.isRuledOut(plain)
                || evidence.suggestsNoEnd(plain.source()))
            && !(sheet.options.ignoreWeights
                && sheet.values(plain.source()).isText()
                && !evidence.isRuledOut(plain));
    boolean dated =
        sheet.values(plain.source()).isDates() || sheet.values(plain.target()).isDates();
    if (clear || (dated && evidence.isOfOneType(other))) {
      sheet.remarks.warnIf(input -> input.overlapOfEnds() == 0, doubts.warning(other, null));
      take(other);
    } else {
      keep(plain, other);
      doubts.ofThirdColumn(plain, open);
    }
  }

  private void keep(Pair plain, @Nullable Pair other) {
    doubts.ofKeeping(plain, other);
    doubts.ofRecordId(plain);
    take(plain);
  }

  private void take(Pair pair) {
    sheet.taken.put(Column.SOURCE, pair.source());
    sheet.taken.put(Column.TARGET, pair.target());
  }
}

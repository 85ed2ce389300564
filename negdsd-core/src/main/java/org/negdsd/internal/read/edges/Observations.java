package org.negdsd.internal.read.edges;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.negdsd.internal.read.text.Numbers;
import org.negdsd.internal.time.Moment;

/** What was seen beside the rows, in one block or in all of them. */
final class Observations {
  /** So many suspects settle the question, and a file of comments must not fill the memory. */
  private static final int MAX_SUSPECTS = 64;

  final Map<String, Long> counts = new LinkedHashMap<>();
  final Map<Numbers.Mark, String> marks = new EnumMap<>(Numbers.Mark.class);

  /** The first cell of each sort of time. */
  final Map<Moment.Sort, String> times = new EnumMap<>(Moment.Sort.class);

  final List<LostRow> lostRows = new ArrayList<>();

  /** The first warning on each topic, so that they do not depend on where blocks are cut. */
  final Map<String, String> warnings = new LinkedHashMap<>();

  long comments;
  long contentLines;
  long skipped;

  /** The sum of the sizes of the finite numbers. */
  double magnitude;

  void count(String what, long count) {
    counts.merge(what, count, Long::sum);
  }

  boolean wantsSuspects() {
    return lostRows.size() < MAX_SUSPECTS;
  }

  /** Adds what a later block showed. */
  void add(Observations later) {
    later.counts.forEach(this::count);
    later.marks.forEach(marks::putIfAbsent);
    later.times.forEach(times::putIfAbsent);
    later.warnings.forEach(warnings::putIfAbsent);
    for (LostRow row : later.lostRows) {
      if (wantsSuspects()) {
        lostRows.add(row);
      }
    }
    comments += later.comments;
    contentLines += later.contentLines;
    skipped += later.skipped;
    magnitude += later.magnitude;
  }
}

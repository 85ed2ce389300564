package org.negdsd.internal.read.table;

import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.read.text.Numbers;
import org.negdsd.internal.read.text.Text;
import org.negdsd.internal.time.Moment;
import org.negdsd.internal.time.TimeScale;
import org.negdsd.internal.time.Times;

/** What the sampled cells of one column show. Missing cells count for nothing. */
public final class Values {
  /** Fewer rows than this count up, or agree in shape, by chance. */
  private static final int TELLING = 6;

  private static final int MANY = 20;
  private final List<String> present = new ArrayList<>();
  private final Set<String> distinct;
  private final int rows;
  private int numbers;
  private int counts;
  private int fractions;
  private int rises;
  private int steps;
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;

  private @Nullable Multiset<Moment.Sort> times;

  public Values(List<String> cells) {
    rows = cells.size();
    double last = Double.NaN;
    for (String cell : cells) {
      if (Text.isMissing(cell)) {
        continue;
      }
      present.add(cell);
      double value = Numbers.valueOf(cell);
      if (!Double.isNaN(value)) {
        numbers++;
        counts += Numbers.isCount(cell) ? 1 : 0;
        fractions += value == Math.rint(value) ? 0 : 1;
        rises += value >= last ? 1 : 0;
        steps += value == last + 1 ? 1 : 0;
        least = Math.min(least, value);
        greatest = Math.max(greatest, value);
      }
      last = value;
    }
    distinct = new LinkedHashSet<>(present);
  }

  /** The different cells, in the order of their first appearance. */
  public Set<String> distinct() {
    return distinct;
  }

  public int variety() {
    return distinct.size();
  }

  /** There are rows, and none has a value here. */
  public boolean isBlank() {
    return rows > 0 && present.isEmpty();
  }

  /** The number of rows that have a value here. */
  public int filled() {
    return present.size();
  }

  public boolean isComplete() {
    return present.size() == rows;
  }

  /** Whether most of the rows hold a number. */
  public boolean isNumeric() {
    return 2 * numbers > rows;
  }

  /** Whether all that is there is numbers, however little that is. */
  public boolean isOnlyNumbers() {
    return numbers > 0 && numbers == present.size();
  }

  public boolean isText() {
    return 2 * numbers < present.size();
  }

  /** Whether all cells are digits alone. */
  public boolean isCounts() {
    return counts > 0 && counts == present.size();
  }

  /**
   * Whether all cells are whole numbers that could be ids, also where they are written as "2.0".
   */
  public boolean isWhole() {
    return isWithin(0, Long.MAX_VALUE) && fractions == 0;
  }

  public boolean hasNegative() {
    return isNumeric() && least < 0;
  }

  public boolean hasFraction() {
    return isOnlyNumbers() && fractions > 0;
  }

  /** Whether these are measurements, which no one uses as names. */
  public boolean isMeasurement() {
    return isOnlyNumbers() && (2 * fractions > numbers || least < 0);
  }

  public boolean isWithin(double low, double high) {
    return isOnlyNumbers() && least >= low && greatest <= high;
  }

  public boolean isZeroOrOne() {
    return isWithin(0, 1) && fractions == 0;
  }

  public boolean neverRepeats() {
    return distinct.size() == present.size();
  }

  /** Whether these are whole numbers that never fall. */
  public boolean rises() {
    return isCounts() && rises == rows - 1;
  }

  /** Whether each row is one more than the last, however few they are. */
  public boolean countsUp() {
    return isCounts() && rows > 1 && steps == rows - 1;
  }

  /** Whether the values alone suggest an id: a counter, or long numbers that never repeat. */
  public boolean suggestsId() {
    return isCounts()
        && rows >= TELLING
        && neverRepeats()
        && (rises() || (least >= 1e4 && greatest < 10 * least));
  }

  /** Whether all cells are written as dates or as times of day. */
  public boolean isDates() {
    return isText() && !times().contains(Moment.Sort.NONE) && !times().contains(Moment.Sort.NUMBER);
  }

  /** What most of the different cells are as times. DATE stands for all sorts of date. */
  public Moment.Sort usualTime() {
    return times().entrySet().stream()
        .filter(sort -> 2 * sort.getCount() > variety())
        .map(Multiset.Entry::getElement)
        .findFirst()
        .orElse(Moment.Sort.NONE);
  }

  private Multiset<Moment.Sort> times() {
    if (times == null) {
      times = EnumMultiset.create(Moment.Sort.class);
      Times grammar = new Times(null);
      for (String cell : distinct) {
        Moment.Sort sort = grammar.read(cell).sort();
        times.add(sort.isDate() ? Moment.Sort.DATE : sort);
      }
    }
    return times;
  }

  /** Whether the values alone suggest a year, a date or a Unix time. */
  public boolean suggestsTime() {
    return isDates()
        || isUnixTime()
        || (fractions == 0 && rows > 2 && isWithin(1900, 2100))
        || (isCounts()
            && isWithin(19000101, 21001231)
            && distinct.stream().allMatch(Values::isMonthAndDay));
  }

  /** Whether the values run as seconds since some start would, or as sorted ids do. */
  public boolean runsLikeClock() {
    return rises() && rows >= MANY && 4 * variety() >= rows && greatest >= 100 && !countsUp();
  }

  public boolean isUnixTime() {
    return isOnlyNumbers() && TimeScale.isUsualUnixTime(least, greatest);
  }

  private static boolean isMonthAndDay(String date) {
    long value = Long.parseLong(date);
    return value / 100 % 100 <= 12 && value % 100 <= 31;
  }

  /** Whether the other column's whole numbers lie a little above these, row by row. */
  public boolean startsSpellsUntil(Values ends) {
    if (rows < TELLING || !isWhole() || !ends.isWhole() || !isComplete() || !ends.isComplete()) {
      return false;
    }
    double[] lengths = new double[rows];
    Arrays.setAll(
        lengths, row -> Numbers.valueOf(ends.present.get(row)) - Numbers.valueOf(present.get(row)));
    Arrays.sort(lengths);
    // A count and a total that is a little larger have mostly small values.
    double usualStart =
        present.stream()
            .mapToDouble(Numbers::valueOf)
            .sorted()
            .skip(rows / 2)
            .findFirst()
            .orElse(0);
    return lengths[0] >= 0
        && lengths[rows - 1] > 0
        && usualStart >= MANY
        && 4 * lengths[rows / 2] <= Math.min(usualStart, greatest - least);
  }

  /** Whether the greatest numbers of both columns are of about one size. */
  public boolean reachesAsFarAs(Values other) {
    return 4 * greatest >= other.greatest && 4 * other.greatest >= greatest;
  }

  /** Whether both columns hold numbers, or both text. */
  public boolean isOfOneTypeWith(Values other) {
    return isText() == other.isText();
  }

  /** The cells that both columns hold, as a share of the more varied one's. */
  public double overlap(Values other) {
    int shared = 0;
    for (String cell : distinct) {
      shared += other.distinct.contains(cell) ? 1 : 0;
    }
    return shared / (double) Math.max(1, Math.max(variety(), other.variety()));
  }
}

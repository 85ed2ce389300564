package org.negdsd.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.negdsd.internal.time.Moment;
import org.negdsd.io.Column;

/**
 * Which column means what. Columns count from 0.
 *
 * @param sign the one column of signs, or -1
 * @param relation a column that tells the layers of a signed graph apart, or -1
 * @param perMille whether probabilities are given in thousandths
 * @param floatIds an end whose whole numbers were written as {@code 2.0}, or -1
 * @param time where the times are. It is among the places only if they are parsed.
 * @param payments whether a row in the reverse direction is an event of its own, and no mirror
 */
public record Columns(
    Map<Column, Integer> places,
    int sign,
    int relation,
    Signs signs,
    List<Watch> watches,
    boolean perMille,
    int floatIds,
    Time time,
    boolean payments) {
  /**
   * The column of the times, or -1.
   *
   * @param clock a column that adds the time of day to its dates, or -1
   * @param usual a sort of time that most of the sample has; NONE if that is not known
   */
  public record Time(int column, int clock, Moment.Sort usual) {
    public static final Time NONE = new Time(-1, -1, Moment.Sort.NONE);

    /** The columns, counted from 1. */
    public List<Integer> numbers() {
      return column < 0
          ? List.of()
          : clock < 0 ? List.of(column + 1) : List.of(column + 1, clock + 1);
    }
  }

  /** An ignored column that says nothing in the sample, and the later cell that would matter. */
  public record Watch(int column, Predicate<String> matters, UnaryOperator<String> warning) {}

  /** The column of a role, or -1. */
  public int place(Column role) {
    return places.getOrDefault(role, -1);
  }

  /** The numbers that each edge has. A sign alone gives a weight. */
  public List<Column> numbers() {
    List<Column> numbers = new ArrayList<>();
    for (Column role : Roles.NUMBERS) {
      if (places.containsKey(role) || (role == Column.WEIGHT && !signs.terms().isEmpty())) {
        numbers.add(role);
      }
    }
    return numbers;
  }
}

package org.negdsd.internal.read;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Where weights take their signs from: the sum of the terms, which is 1, 0 or −1.
 *
 * @param chosen whether the user chose them, so that they overrule a weight's own sign
 */
public record Signs(List<Term> terms, boolean chosen) {
  public static final Signs NONE = new Signs(List.of(), false);

  /** A column, and what each of its cells adds; NaN for a cell that has no meaning. */
  public record Term(int column, ToDoubleFunction<String> meaning) {}

  public static Signs of(int column, ToDoubleFunction<String> meaning, boolean chosen) {
    return new Signs(List.of(new Term(column, meaning)), chosen);
  }

  public int column() {
    return terms.get(0).column;
  }
}

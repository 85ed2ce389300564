package org.negdsd.internal.read.matrix;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.negdsd.internal.read.table.ColumnName;
import org.negdsd.internal.read.text.Numbers;

/**
 * Finds the column that a row's label stands for. R writes the row "1 a-b" as the column "X1.a.b",
 * and "1" as "V1", and people mix the cases, so a label that is not there counts by its letters and
 * digits.
 */
public final class LabelIndex {
  private static final int NONE = -1;

  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> loose = new HashMap<>();

  public LabelIndex(List<String> labels) {
    for (int place = 0; place < labels.size(); place++) {
      exact.put(labels.get(place), place);
      loose.merge(loosely(labels.get(place)), place, (one, another) -> NONE);
    }
    loose.remove("");
  }

  /** The place among the labels, or -1 if none or several fit. */
  public int place(String label) {
    Integer place = exact.get(label);
    return place != null ? place : loose.getOrDefault(loosely(label), NONE);
  }

  private static String loosely(String label) {
    // The sign and the point of a number matter.
    if (Numbers.isNumber(label) && !Numbers.isCount(label)) {
      return "";
    }
    String normal = new ColumnName(label).normal();
    return (label.startsWith("X") || label.startsWith("V"))
            && normal.length() > 1
            && Character.isDigit(normal.charAt(1))
        ? normal.substring(1)
        : normal;
  }
}

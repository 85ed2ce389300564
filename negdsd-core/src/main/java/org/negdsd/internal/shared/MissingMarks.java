package org.negdsd.internal.shared;

import com.google.common.collect.ImmutableSet;
import java.util.Set;

/**
 * What R, pandas, SQL, spreadsheets and people write for "no value". Case matters: Na is sodium.
 */
public final class MissingMarks {
  private static final ImmutableSet<String> ALL =
      ImmutableSet.of(
          "NA",
          "N/A",
          "n/a",
          "#N/A",
          "<NA>",
          "NaN",
          "nan",
          "NULL",
          "null",
          "None",
          "\\N",
          "-",
          "?",
          "#DIV/0!",
          "#VALUE!",
          "#REF!",
          "#NAME?",
          "#NUM!",
          "#NULL!",
          "#SPILL!",
          "#CALC!",
          "#NV",
          "#WERT!",
          "#ZAHL!",
          "#BEZUG!",
          "#VALEUR!",
          "#NOMBRE!",
          "#VALOR!",
          "#N/D");

  private MissingMarks() {}

  public static Set<String> all() {
    return ALL;
  }
}

package org.negdsd.internal.advice;

/** The text that stands in a sheet's cell for a formula that was never calculated. */
public final class Formulas {
  public static final String CURE =
      "open the workbook in a spreadsheet program, recalculate it and save it";

  private static final String START = "<the formula in ";

  private Formulas() {}

  public static String withoutResult(String address) {
    return START + address + " has no stored result>";
  }

  public static boolean isIn(String text) {
    return text.contains(START);
  }
}

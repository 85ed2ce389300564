package org.negdsd.examples.report;

import com.google.common.html.HtmlEscapers;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;

/** Builds HTML and SVG. Text goes in only through the arguments, which are always escaped. */
final class Markup {
  private final StringBuilder out = new StringBuilder();

  /** Appends a trusted template, with each %s filled in. Doubles are coordinates, to a tenth. */
  @SuppressWarnings("AnnotateFormatMethod") // The arguments are converted first.
  Markup add(String template, Object... arguments) {
    out.append(
        String.format(Locale.ROOT, template, Arrays.stream(arguments).map(Markup::text).toArray()));
    return this;
  }

  private static String text(Object argument) {
    if (argument instanceof Markup markup) {
      return markup.toString();
    }
    if (argument instanceof Double coordinate) {
      return BigDecimal.valueOf(Math.round(coordinate * 10), 1)
          .stripTrailingZeros()
          .toPlainString();
    }
    return HtmlEscapers.htmlEscaper().escape(argument.toString());
  }

  @Override
  public String toString() {
    return out.toString();
  }
}

package org.negdsd.examples.input;

import java.util.Set;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * What a workbook's XML shows about its formulas, and its reader does not. Programs that write
 * workbooks calculate nothing: openpyxl stores no result, and XlsxWriter a 0.
 */
final class FormulaSurvey {
  private boolean recalculates;
  private boolean lacksResults;
  private boolean hasZero;
  private boolean hasOtherResult;

  // Of the cell at hand.
  private boolean isText;
  private boolean isFormula;
  private boolean inValue;
  private String value = "";

  /** Takes each event of each part. */
  void observe(XMLStreamReader xml) {
    if (xml.isStartElement()) {
      inValue = xml.getLocalName().equals("v");
      switch (xml.getLocalName()) {
        case "calcPr" ->
            recalculates =
                Set.of("1", "true")
                    .contains(String.valueOf(xml.getAttributeValue(null, "fullCalcOnLoad")));
        case "c" -> {
          isText = "str".equals(xml.getAttributeValue(null, "t"));
          isFormula = false;
          value = "";
        }
        case "f" -> isFormula = true;
        default -> {}
      }
    } else if (xml.isCharacters() && inValue && isFormula) {
      value += xml.getText().strip();
    } else if (xml.isEndElement() && xml.getLocalName().equals("c") && isFormula) {
      lacksResults |= value.isEmpty() && !isText;
      hasZero |= value.equals("0");
      hasOtherResult |= !value.isEmpty() && !value.equals("0");
    }
  }

  /** Whether a formula with this stored text was never calculated. An empty text is a result. */
  boolean isNoResult(@Nullable String stored) {
    return stored == null
        || (stored.isEmpty() && lacksResults)
        || (stored.equals("0") && recalculates && !hasOtherResult);
  }

  /** Whether a stored 0 may be a result or a placeholder, since other formulas have results. */
  boolean doubtsZeros() {
    return recalculates && hasZero && hasOtherResult;
  }
}

package org.negdsd.examples.input;

import java.util.HashMap;
import java.util.Map;
import javax.xml.stream.XMLStreamReader;

/**
 * The reading aids that Japanese workbooks keep beside a text. The workbook's reader joins them to
 * it, though no spreadsheet shows them in the cell.
 */
final class Phonetics {
  private final Map<String, String> shownByJoined = new HashMap<>();

  // Of the text at hand.
  private final StringBuilder joined = new StringBuilder();
  private final StringBuilder shown = new StringBuilder();
  private boolean inText;
  private boolean inAid;

  /** Takes each event of each part. */
  void observe(XMLStreamReader xml) {
    if (xml.isCharacters() && inText) {
      joined.append(xml.getText());
      shown.append(inAid ? "" : xml.getText());
    } else if (xml.isStartElement() || xml.isEndElement()) {
      switch (xml.getLocalName()) {
        case "t" -> inText = xml.isStartElement();
        case "rPh" -> inAid = xml.isStartElement();
        case "si", "is", "text" -> finishText();
        default -> {}
      }
    }
  }

  private void finishText() {
    if (shown.length() < joined.length()) {
      shownByJoined.put(joined.toString(), shown.toString());
    }
    joined.setLength(0);
    shown.setLength(0);
  }

  /** The text as the spreadsheet shows it. */
  String without(String read) {
    return shownByJoined.getOrDefault(read, read);
  }
}

package org.negdsd.internal.read.parser;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.document.Scanner;
import org.negdsd.internal.read.text.Numbers;

/** What a file in UCINET's data language says before {@code DATA:}. */
final class DlHeader {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|([^\\s,=;]++)");
  private static final Pattern COMMAND =
      Pattern.compile(
          "(?i)\\s*((((rows?|col|columns?|matrix|level)\\s+)?labels\\s*(:|embedded))|data\\s*:|(n[rcm]?|format|diagonal)\\s*=|diagonal\\s+(ab|pre)sent).*");

  /** The rows, the columns or the matrices. */
  static final class Axis {
    /** -1 where the file does not say. */
    int count = -1;

    boolean embedded;
    final List<String> labels = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();

    /** A line for each label may hold blanks, though the language wants quotes then. */
    private void settle() {
      lines.forEach(line -> labels.addAll(words(line)));
      if (labels.size() != count && lines.size() == count) {
        labels.clear();
        lines.forEach(line -> labels.add(CharMatcher.anyOf("\", \t").trimFrom(line)));
      }
      if (!labels.isEmpty() && count >= 0 && labels.size() != count) {
        throw new Refusal(
            "this UCINET DL file should have " + count + " labels, but has " + labels.size());
      }
    }
  }

  final Axis rows = new Axis();
  final Axis columns = new Axis();
  final Axis matrices = new Axis();
  String format = "fullmatrix";
  boolean diagonal = true;
  boolean twoModes;

  /** What follows {@code DATA:} on its line. */
  String firstData = "";

  private List<Axis> labelled = List.of();

  DlHeader(Scanner in) throws IOException {
    for (boolean done = false; !done; ) {
      if (in.peek() == Scanner.END) {
        throw in.fault("this UCINET DL file has no DATA: line");
      }
      long line = in.line();
      String text = in.readLine().strip();
      if (!labelled.isEmpty() && !COMMAND.matcher(text).matches()) {
        labelled.stream().filter(axis -> !text.isEmpty()).forEach(axis -> axis.lines.add(text));
      } else {
        done = commands(text, line);
      }
    }
    List.of(rows, columns, matrices).forEach(Axis::settle);
    boolean bothNamed = !rows.labels.isEmpty() && !columns.labels.isEmpty();
    twoModes =
        format.endsWith("2")
            || (bothNamed
                ? !Ascii.equalsIgnoreCase(rows.labels.toString(), columns.labels.toString())
                : twoModes);
  }

  static List<String> words(String text) {
    return WORD.matcher(text)
        .results()
        .map(word -> word.group(word.group(1) == null ? 2 : 1))
        .toList();
  }

  /** Returns whether the data start here. */
  private boolean commands(String text, long line) {
    labelled = List.of();
    int colon = text.indexOf(':');
    Iterator<String> words =
        words(Ascii.toLowerCase(colon < 0 ? text : text.substring(0, colon))).iterator();
    List<Axis> meant = List.of(rows, columns);
    while (words.hasNext()) {
      String word = words.next();
      switch (word) {
        case "dl", "present" -> {}
        case "n" -> {
          rows.count = count(words, line);
          columns.count = rows.count;
        }
        case "nr", "nc" -> {
          (word.equals("nr") ? rows : columns).count = count(words, line);
          twoModes = true;
        }
        case "nm" -> matrices.count = count(words, line);
        case "format" -> format = next(words);
        case "diagonal" -> diagonal = !next(words).matches("absent|no");
        case "row", "rows" -> meant = List.of(rows);
        case "col", "column", "columns" -> meant = List.of(columns);
        case "matrix", "level" -> meant = List.of(matrices);
        case "labels" -> labelled = meant;
        case "embedded" -> {
          labelled.forEach(axis -> axis.embedded = true);
          labelled = List.of();
          meant = List.of(rows, columns);
        }
        case "data" -> {
          firstData = colon < 0 ? "" : text.substring(colon + 1);
          return true;
        }
        default ->
            throw new Refusal(
                line,
                "the command "
                    + Quoting.quote(word)
                    + " of UCINET DL is not read; export a full matrix or an edge list");
      }
    }
    String rest = colon < 0 ? "" : text.substring(colon + 1).strip();
    labelled.stream().filter(axis -> !rest.isEmpty()).forEach(axis -> axis.lines.add(rest));
    if (labelled.isEmpty() && !rest.isEmpty()) {
      throw new Refusal(line, "put " + Quoting.quote(rest) + " on a line of its own");
    }
    return false;
  }

  private static String next(Iterator<String> words) {
    return words.hasNext() ? words.next() : "";
  }

  private static int count(Iterator<String> words, long line) {
    String word = next(words);
    if (!Numbers.isCount(word) || Long.parseLong(word) > DlParser.MAX_COUNT) {
      throw new Refusal(
          line, "expected a count of at most a million, but found " + Quoting.quote(word));
    }
    return Integer.parseInt(word);
  }
}

package org.negdsd.internal.read.layout;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.read.Refusal;

/** Formats that are not read. Each is refused by name, with a way to one that is. */
public final class ForeignFormats {
  private static final int LINES = 8;
  private static final int LINE_LENGTH = 400;

  private ForeignFormats() {}

  public static void refuse(Input input) {
    List<String> lines = input.sample().lines();
    String start =
        lines.stream()
            .limit(LINES)
            .map(line -> line.substring(0, Math.min(line.length(), LINE_LENGTH)))
            .collect(Collectors.joining("\n"));
    String what = hasInfomapSection(input) ? null : describe(start);

    if (input.options().plainName().endsWith(".lgl")) {
      what = "an LGL file, which is not read; save it with igraph's write_ncol";
    }
    if (what != null) {
      throw new Refusal("this is " + what);
    }
  }

  /** Infomap's files may start as Pajek's do, and they are read. */
  public static boolean hasInfomapSection(Input input) {
    return input.sample().lines().stream()
        .anyMatch(
            line -> line.startsWith("*") && line.matches("(?i)\\*(intra|multilayer|multiplex)"));
  }

  private static @Nullable String describe(String start) {
    if (start.startsWith("<") && start.matches("(?is)<(\\?xml|!doctype|html).*")) {
      return "XML or HTML, but neither GraphML nor GEXF";
    }
    if (start.contains("graph") && start.matches("(?s)(.*\n)?graph\\s*\\[.*")) {
      return unusual("gml");
    }
    if (start.startsWith("*") && start.matches("(?is)\\*(network|vertices)\\b.*")) {
      return unusual("pajek");
    }
    if (start.contains("graph") && start.matches("(?s)(strict )?(di)?graph( [^\n]*)?\\s*\\{\n.*")) {
      return unusual("dot");
    }
    if (start.contains("':") && start.matches("(?s)(\\[\\s*)?\\{\\s*u?'[^']*':.*")) {
      return "a dictionary as Python prints it, which is no JSON; write it with json.dump, as"
          + " node-link JSON";
    }
    if ((start.startsWith("{") || start.startsWith("["))
        && start.matches("(?s)(\\{\\s*\"|\\[\\s*[\\[{]).*")) {
      return "JSON; the command line reads node-link JSON from a file that it is given by name, and"
          + " a program can pass its edges to EdgeTable.from(header, rows, name)";
    }
    if (start.startsWith("LEDA.GRAPH")
        || start.startsWith("(tlp ")
        || start.startsWith(">>graph6<<")) {
      return "a file of LEDA, Tulip or nauty, which is not read; convert it to GML or GraphML";
    }
    if (start.contains("p ")
        && start.matches("(?s)(c\\b[^\n]*\n)*p (edge|edges|col|sp) +\\d+ +\\d+\\s*\n[ea] .*")) {
      return "a DIMACS file; read it with " + Cure.COMMENTS.is("cp").and(Cure.ends(1, 2));
    }
    return null;
  }

  private static String unusual(String format) {
    return "no table, but a graph document with an unusual start; name it alone, with "
        + Cure.FORMAT.is(format);
  }
}

package org.negdsd.io;

import com.google.common.collect.ImmutableList;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.negdsd.internal.read.Refusal;

/** Rows such as {@code a b {'weight': 1.5}}, whose dictionary keys serve as column names. */
final class NetworkxRows {
  private static final Pattern ROW = Pattern.compile("([^{]*)[ \t,;]\\{('.*)?\\}");
  private static final Pattern ENTRY =
      Pattern.compile(
          "'([^']*+)': *+(?:(?:np|numpy)\\.\\w++\\()?(?:'([^']*+)'|\"([^\"]*+)\"|([^,)]*+))");

  private NetworkxRows() {}

  static boolean matches(String line) {
    return ROW.matcher(line).matches();
  }

  static char delimiter(String line) {
    Matcher row = ROW.matcher(line);
    return row.matches() ? line.charAt(row.end(1)) : ' ';
  }

  static List<String> header(List<String> lines, EdgeTable.Kind kind) {
    Set<String> keys = new LinkedHashSet<>();
    lines.forEach(line -> keys.addAll(entries(line).keySet()));
    if (keys.isEmpty() && kind != EdgeTable.Kind.UNCERTAIN) {
      keys.add("weight"); // Later rows may have one.
    }
    return ImmutableList.<String>builder().add("source", "target").addAll(keys).build();
  }

  static List<Sample.Row> sample(List<String> lines, Layout layout) {
    return lines.stream()
        .map(
            line -> {
              Map<String, String> entries = entries(line);
              return new Sample.Row(
                  layout.header.stream().map(key -> entries.getOrDefault(key, "")).toList(),
                  0,
                  0,
                  0,
                  0);
            })
        .toList();
  }

  /**
   * The row as a line of a table with the layout's header. The bytes of names pass through as they
   * are, one to a character.
   */
  static byte[] asTable(byte[] bytes, int from, int to, Layout layout) {
    String line = new String(bytes, from, to - from, StandardCharsets.ISO_8859_1).trim();
    Matcher row = ROW.matcher(line);
    if (!row.matches()) {
      throw new Refusal("expected two names and a dictionary");
    }
    StringBuilder table = new StringBuilder(row.group(1));
    Map<String, String> entries = entries(line);
    for (String key : layout.header.subList(2, layout.header.size())) {
      // NetworkX takes a missing weight for 1.
      String value = entries.getOrDefault(key, key.equals("weight") ? "1" : "");
      table.append(layout.delimiter).append('"').append(value.replace("\"", "\"\"")).append('"');
    }
    return table.append('\n').toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  private static Map<String, String> entries(String line) {
    Map<String, String> entries = new LinkedHashMap<>();
    int open = line.indexOf('{');
    if (open >= 0 && line.endsWith("}")) {
      Matcher entry = ENTRY.matcher(line).region(open + 1, line.length() - 1);
      while (entry.find()) {
        entries.put(
            entry.group(1),
            entry.group(2) != null
                ? entry.group(2)
                : entry.group(3) != null ? entry.group(3) : entry.group(4));
      }
    }
    return entries;
  }
}

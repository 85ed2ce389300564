package org.negdsd.internal.read.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.Roles;
import org.negdsd.internal.read.layout.Input;
import org.negdsd.internal.read.layout.Literals;
import org.negdsd.internal.read.layout.TableBuilder;
import org.negdsd.internal.read.layout.TextFormat;
import org.negdsd.internal.read.table.ColumnName;
import org.negdsd.internal.read.table.LineReader;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.table.TextTable;
import org.negdsd.internal.read.text.Cells;
import org.negdsd.internal.read.text.Numbers;
import org.negdsd.internal.read.text.Text;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeTable.Kind;

/** Rows such as {@code a b {'weight': 1.5}}, whose dictionary keys serve as column names. */
public final class NetworkxFormat implements TextFormat {
  private static final String WEIGHT = "weight";

  @Override
  public boolean recognizes(Input input) {
    String line = input.firstLine();
    return dictionaryStart(line) > 0
        && "'\"}".indexOf(line.charAt(dictionaryStart(line) + 1)) >= 0
        && (line.charAt(dictionaryStart(line) + 1) != '"'
            || names(line, delimiter(input)).size() == 2);
  }

  @Override
  public TextTable open(Input input) {
    Set<String> keys = new LinkedHashSet<>();
    input.sample().lines().forEach(line -> keys.addAll(entries(line).keySet()));
    if (!input.sample().isWhole()) {
      // Later rows may have what the user asks for, or a weight.
      input
          .options()
          .columns
          .forEach(
              (role, name) -> {
                if (!Numbers.isCount(name)
                    && role.compareTo(Column.TARGET) > 0
                    && keys.stream().noneMatch(name::equalsIgnoreCase)) {
                  keys.add(name);
                }
              });
    }
    if (input.kind() != Kind.UNCERTAIN && (keys.isEmpty() || !input.sample().isWhole())) {
      keys.add(WEIGHT);
    }
    List<String> header = new ArrayList<>();
    for (Column end : List.of(Column.SOURCE, Column.TARGET)) {
      header.add(keys.contains(Roles.word(end)) ? "" : Roles.word(end));
    }
    header.addAll(keys);
    List<String> rawKeys = input.sample().raw(List.copyOf(keys));
    char delimiter = delimiter(input);
    return new TableBuilder(input, "NetworkX edge list", input.wholeLines())
        .header(header)
        .ends(0, 1)
        .with(Table.Trait.OPTIONAL_WEIGHT)
        .readers(() -> reader(rawKeys, delimiter))
        .build();
  }

  private static LineReader reader(List<String> keys, char delimiter) {
    Cells row = new Cells();
    return (line, sink) -> {
      String text = Text.raw(line, 0);
      if (dictionaryStart(text) < 0) {
        throw new Refusal("expected two names and a dictionary");
      }
      List<String> names = names(text, delimiter);
      if (names.size() != 2) {
        throw new Refusal(
            "expected two names but found "
                + names.size()
                + "; if names hold blanks, write the file with delimiter='\\t'");
      }
      row.clear().addRaw(names.get(0)).addRaw(names.get(1));
      Map<String, String> entries = entries(text);
      for (String key : keys) {
        row.addRaw(Objects.requireNonNullElse(entries.remove(key), ""));
      }
      entries.forEach(
          (key, value) -> {
            ColumnName name = new ColumnName(key);
            if (name.isMeasure() || name.isSign()) {
              sink.warn(
                  "late key",
                  "the key "
                      + Quoting.quote(key)
                      + " comes only after the first rows, and was ignored; choose the weight by"
                      + " its name with "
                      + Cure.column(Column.WEIGHT));
            }
          });
      sink.row(row);
    };
  }

  private static char delimiter(Input input) {
    Character chosen = input.options().delimiter;
    int open = dictionaryStart(input.firstLine());
    return chosen != null ? chosen : open > 0 ? input.firstLine().charAt(open - 1) : ' ';
  }

  /** Where the dictionary at the end of the line opens, or -1. */
  private static int dictionaryStart(String line) {
    int open = line.indexOf('{');
    return open > 0 && line.endsWith("}") && " \t,;|".indexOf(line.charAt(open - 1)) >= 0
        ? open
        : -1;
  }

  /** Tuples such as {@code (0, 1)} are names too, and quotes keep a name whole. */
  private static List<String> names(String line, char delimiter) {
    String start = line.substring(0, dictionaryStart(line) - 1);
    int at = start.indexOf(delimiter);
    if (at > 0 && at == start.lastIndexOf(delimiter) && start.indexOf('"') < 0) {
      return List.of(start.substring(0, at).trim(), start.substring(at + 1).trim());
    }
    return Literals.split(start, delimiter).stream()
        .map(
            name ->
                name.length() > 1 && name.startsWith("\"") && name.endsWith("\"")
                    ? Literals.inside(name).replace("\"\"", "\"")
                    : name)
        .toList();
  }

  /** The entries of the outer dictionary. */
  private static Map<String, String> entries(String line) {
    Map<String, String> entries = new LinkedHashMap<>();
    int open = dictionaryStart(line);
    for (String entry :
        open < 0 ? List.<String>of() : Literals.split(Literals.inside(line.substring(open)), ',')) {
      int colon = entry.indexOf(':', entry.isEmpty() ? 0 : Literals.skip(entry, 0));
      if (colon > 0) {
        entries.put(
            Literals.plain(entry.substring(0, colon).trim()),
            Literals.plain(entry.substring(colon + 1).trim()));
      }
    }
    return entries;
  }
}

package org.negdsd.examples.report;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.negdsd.Result;
import org.negdsd.events.BurstResult;
import org.negdsd.events.EventLog;
import org.negdsd.events.TogetherResult;
import org.negdsd.examples.output.CsvOutput;
import org.negdsd.io.EdgeTable;
import org.negdsd.io.InputRow;
import org.negdsd.io.ReadReport;

/**
 * The input's own rows behind each group, as CSV. A row stands once for each group that it is in.
 */
public final class Evidence {
  /** With a sign in front, only these are safe in a spreadsheet. */
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d[\\d.,]*|[.,]\\d+)([eE][-+]?\\d+)?");

  /** So many characters are seen before the start of the file is written. */
  private static final int HELD_BACK = 1 << 22;

  /** A file, what the first read said of it, and the same table once more. */
  public record Input(String name, ReadReport reading, EdgeTable again) {}

  private record Action(String actor, String object, double time) {}

  private final Map<String, List<Integer>> groupsOf = new HashMap<>();
  private final List<Predicate<InputRow>> tests = new ArrayList<>();
  private final Writer out;
  private final StringBuilder pending = new StringBuilder();
  private boolean begun;

  private Evidence(List<? extends Result<String>> groups, Writer out) {
    this.out = out;
    for (Result<String> group : groups) {
      group
          .vertices()
          .forEach(
              member ->
                  groupsOf.computeIfAbsent(member, unused -> new ArrayList<>()).add(tests.size()));
      tests.add(test(group));
    }
  }

  /** Whether a row of a member is behind the group. */
  private static Predicate<InputRow> test(Result<String> group) {
    if (group instanceof TogetherResult<String> ring) {
      EventLog<String> rows = ring.events();
      Set<Action> joint =
          IntStream.range(0, rows.size())
              .mapToObj(row -> new Action(rows.source(row), rows.target(row), rows.time(row)))
              .collect(Collectors.toSet());
      return row -> joint.contains(new Action(row.source(), row.target(), row.time()));
    }
    Predicate<InputRow> inside = row -> group.vertices().contains(row.target());
    return group instanceof BurstResult<String> burst
        ? inside.and(
            row ->
                row.time() >= burst.from()
                    && row.time() < burst.until()
                    && !row.source().equals(row.target()))
        : inside;
  }

  /** The columns of several files are matched by name, and one more names the file. */
  public static void write(List<? extends Result<String>> groups, List<Input> inputs, Writer out)
      throws IOException {
    List<String> columns = new ArrayList<>();
    List<int[]> places =
        inputs.stream().map(input -> place(input.reading().header(), columns)).toList();
    int width = columns.size();
    for (String added : inputs.size() > 1 ? List.of("file", "group") : List.of("group")) {
      columns.add(
          Stream.iterate(added, name -> "negdsd_" + name)
              .filter(name -> columns.stream().noneMatch(name::equalsIgnoreCase))
              .findFirst()
              .orElseThrow());
    }
    Evidence evidence = new Evidence(groups, out);
    evidence.pending.append(
        columns.stream().map(Evidence::cell).collect(Collectors.joining(",", "", "\r\n")));
    for (int i = 0; i < inputs.size(); i++) {
      Input input = inputs.get(i);
      int[] place = places.get(i);
      String file = inputs.size() > 1 ? cell(input.name()) + "," : "";
      input.reading().forEachRow(input.again(), row -> evidence.write(row, place, width, file));
    }
    evidence.flush();
  }

  private void flush() throws IOException {
    if (!begun && !CharMatcher.ascii().matchesAllOf(pending)) {
      out.write('\ufeff'); // Without it, Excel takes UTF-8 for a legacy code page.
    }
    begun = true;
    out.append(pending);
    pending.setLength(0);
  }

  /** The place of each of a file's columns among all, to which new ones are added. */
  private static int[] place(List<String> header, List<String> columns) {
    List<@Nullable String> free = new ArrayList<>(columns);
    int[] places = new int[header.size()];
    for (int column = 0; column < places.length; column++) {
      places[column] = free.indexOf(header.get(column));
      if (places[column] < 0) {
        places[column] = columns.size();
        columns.add(header.get(column));
      } else {
        free.set(places[column], null);
      }
    }
    return places;
  }

  private void write(InputRow row, int[] places, int width, String file) {
    for (int group : groupsOf.getOrDefault(row.source(), List.of())) {
      if (tests.get(group).test(row)) {
        String[] cells = new String[width];
        Arrays.fill(cells, "");
        List<String> own = row.cells();
        for (int column = 0; column < own.size(); column++) {
          cells[places[column]] = cell(own.get(column));
        }
        pending
            .append(String.join(",", cells))
            .append(',')
            .append(file)
            .append(group + 1)
            .append("\r\n");
        try {
          if (pending.length() > HELD_BACK) {
            flush();
          }
        } catch (IOException failure) {
          throw new UncheckedIOException(failure);
        }
      }
    }
  }

  private static String cell(String text) {
    if (text.isEmpty() || NUMBER.matcher(text).matches()) {
      return text.contains(",") ? '"' + text + '"' : text;
    }
    return CsvOutput.cell(text);
  }
}

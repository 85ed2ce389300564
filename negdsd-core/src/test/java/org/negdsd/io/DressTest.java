package org.negdsd.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.negdsd.testing.Seeds;

/** However a graph is dressed up as a table, it is read as that graph, or the user is told. */
class DressTest {
  private static final List<String> ENDS =
      List.of(
          "source target",
          "from to",
          "node1 node2",
          "geneA geneB",
          "from_team to_team",
          "payer payee",
          "Var1 Var2",
          "account_x account_y",
          "wer wen",
          "foo bar",
          "left right",
          "Person Contact",
          "i j");

  private record Field(String name, List<String> cells) {}

  /** A table, and the rows that it means. */
  private record Dressed(String text, List<String> meant, List<String> vertices) {}

  private static <T> T any(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static Field field(String name, int rows, IntFunction<Object> cell) {
    return new Field(name, IntStream.range(0, rows).mapToObj(cell).map(Object::toString).toList());
  }

  private static IntFunction<Object> names(Random random, int vertices) {
    // Among a few small ids, nothing tells a column of small weights from an end.
    int offset = any(random, vertices < 40 ? List.of(100, 70_000) : List.of(0, 1, 100, 70_000));
    return any(
        random,
        List.<IntFunction<Object>>of(
            v -> v + offset,
            v -> "n" + v,
            v ->
                ""
                    + (char) ('k' + v % 9)
                    + (char) ('a' + v / 9 % 26)
                    + (char) ('a' + v / 234)
                    + "ra"));
  }

  private static Field extra(Random random, int rows, int sort) {
    int start = any(random, List.of(0, 1, 5000));
    return switch (sort) {
      case 0 ->
          field(
              any(random, List.of("id", "edge_id", "index", "X", "lfd")), rows, row -> start + row);
      case 1 -> field(any(random, List.of("ref", "tx_id")), rows, row -> "T" + (900_000 + 7 * row));
      case 2 ->
          field(
              any(random, List.of("time", "timestamp", "zeit")),
              rows,
              row -> 1_500_000_000 + random.nextInt(90_000_000));
      case 3 -> field(any(random, List.of("year", "jahr")), rows, row -> 1995 + random.nextInt(25));
      case 4 ->
          field(
              any(random, List.of("date", "datum")),
              rows,
              row -> "2021-03-" + (10 + random.nextInt(19)));
      default ->
          field(
              any(random, List.of("note", "round", "colour")),
              rows,
              row -> any(random, List.of("red", "green", "blue")));
    };
  }

  private static Dressed dress(Random random, boolean plainly) {
    int vertices = any(random, List.of(7, 12, 40, 400));
    int rows = vertices * (2 + random.nextInt(2)) - 2;
    Set<List<Integer>> pairs = new LinkedHashSet<>();
    while (pairs.size() < rows) {
      int u = random.nextInt(vertices);
      int v = random.nextInt(vertices);
      if (u != v && !pairs.contains(List.of(v, u))) {
        pairs.add(List.of(u, v));
      }
    }
    List<List<Integer>> edges = new ArrayList<>(pairs);
    if (random.nextBoolean()) {
      edges.sort(Comparator.comparing(edge -> edge.get(0)));
    }
    IntFunction<Object> name = names(random, vertices);
    String[] ends = (plainly ? ENDS.get(random.nextInt(7)) : any(random, ENDS)).split(" ");
    Field sources = field(ends[0], rows, row -> name.apply(edges.get(row).get(0)));
    Field targets = field(ends[1], rows, row -> name.apply(edges.get(row).get(1)));
    Field weights =
        field(
            any(random, List.of("weight", "value", "amount", "punkte")),
            rows,
            any(
                random,
                List.<IntFunction<Object>>of(
                    row -> 1 + random.nextInt(4),
                    row -> random.nextInt(-9, 9) * 2 + 1,
                    row -> random.nextInt(-999, 999) / 1000.0 + 0.0005)));
    boolean weighted = random.nextInt(4) > 0;
    List<Field> fields =
        new ArrayList<>(weighted ? List.of(sources, targets, weights) : List.of(sources, targets));
    for (int sort = 0; sort < 6; sort++) {
      Field extra = extra(random, rows, sort);
      if (random.nextInt(4) == 0
          && !(plainly && Set.of("X", "lfd", "zeit", "jahr").contains(extra.name))) {
        fields.add(random.nextBoolean() ? 0 : fields.size(), extra);
      }
    }
    if (random.nextBoolean()) {
      Collections.shuffle(fields, random);
    }
    String delimiter = any(random, List.of(",", "\t", ";", " "));
    StringBuilder text = new StringBuilder();
    if (plainly || random.nextInt(3) > 0) {
      text.append(String.join(delimiter, Lists.transform(fields, Field::name))).append('\n');
    }
    List<String> meant = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      int at = row;
      text.append(String.join(delimiter, Lists.transform(fields, field -> field.cells.get(at))))
          .append('\n');
      meant.add(
          edge(
              sources.cells.get(row),
              targets.cells.get(row),
              weighted ? Double.parseDouble(weights.cells.get(row)) : 1));
    }
    return new Dressed(
        text.toString(),
        meant,
        Stream.concat(sources.cells.stream(), targets.cells.stream()).distinct().sorted().toList());
  }

  private static String edge(String u, String v, double weight) {
    return (u.compareTo(v) < 0 ? u + " " + v : v + " " + u) + " " + weight;
  }

  private static void assertMeant(EdgeRows rows, Dressed dressed) {
    List<String> names = rows.vertices();
    IntToDoubleFunction weights = rows.numbers(Column.WEIGHT).orElse(row -> 1);
    List<String> read =
        IntStream.range(0, rows.size())
            .mapToObj(
                row ->
                    edge(
                        names.get(rows.source(row)),
                        names.get(rows.target(row)),
                        weights.applyAsDouble(row)))
            .toList();
    assertThat(
            read.equals(dressed.meant) && names.stream().sorted().toList().equals(dressed.vertices))
        .as("%s for%n%s", rows.report(), String.join("\n", dressed.text.lines().limit(5).toList()))
        .isTrue();
  }

  @Property(tries = 2500, seed = "12")
  void anyDressGivesTheGraphOrSaysWhatToDo(@ForAll(supplier = Seeds.class) long seed)
      throws IOException {
    Dressed dressed = dress(new Random(seed), false);
    boolean told = true;
    try {
      assertMeant(
          EdgeTableTest.table(dressed.text).strict().readRows(EdgeTable.Kind.SIGNED), dressed);
      told = false;
    } catch (InputException doubt) {
      assertThat(doubt)
          .as(String.join("\n", dressed.text.lines().limit(5).toList()))
          .hasMessageContaining(" --");
    }
    // A reader that doubted everything would pass otherwise.
    Statistics.collect(told);
    Statistics.coverage(coverage -> coverage.check(false).percentage(share -> share > 65));
  }

  @Property(tries = 1000, seed = "13")
  void tellingHeaderGivesTheGraphWithoutWarning(@ForAll(supplier = Seeds.class) long seed)
      throws IOException {
    Dressed dressed = dress(new Random(seed), true);
    EdgeRows rows = EdgeTableTest.table(dressed.text).readRows(EdgeTable.Kind.SIGNED);
    assertMeant(rows, dressed);
    assertThat(rows.report().warnings())
        .as(String.join("\n", dressed.text.lines().limit(5).toList()))
        .isEmpty();
  }
}

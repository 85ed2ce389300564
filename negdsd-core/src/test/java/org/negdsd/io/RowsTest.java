package org.negdsd.io;

import static java.util.Arrays.asList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.negdsd.io.EdgeTableTest.rows;

import com.google.common.base.Joiner;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.negdsd.testing.Seeds;

class RowsTest {
  private static EdgeTable table(List<?>... rows) {
    return EdgeTable.from(List.of("source", "target", "weight"), Stream.of(rows), "ledger");
  }

  @Test
  void equalNumbersOfAnyTypeNameOneVertex() throws IOException {
    assertThat(
            rows(
                table(
                        asList(7, 7.5, 0.1),
                        asList(7.0, "007", new BigDecimal("-2.50")),
                        asList(new BigDecimal("7.00"), Long.MAX_VALUE, 3L),
                        asList("7", Long.MAX_VALUE - 1, Double.NEGATIVE_INFINITY))
                    .strict()))
        .containsExactly(
            "7|7.5|0.1",
            "7|007|-2.5",
            "7|9223372036854775807|3.0",
            "7|9223372036854775806|-Infinity");
  }

  @Test
  void namesStayAsTheyAre() throws IOException {
    assertThat(rows(table(asList(" a,\"b\"\n", "#c", 1), asList("#c", "NA", 2)).strict()))
        .containsExactly(" a,\"b\"\n|#c|1.0", "#c|NA|2.0");
  }

  @Test
  void verticesWithoutEdgesComeLast() throws IOException {
    assertThat(
            table(asList("a", 2, 1))
                .vertices(List.of("z", 2.0))
                .vertices(Set.of(3))
                .readSigned()
                .vertices())
        .containsExactly("a", "2", "z", "3");
    assertThat(table().vertices(List.of("z")).readSigned().vertices()).containsExactly("z");
    assertThatThrownBy(() -> table().vertices(asList("z", null)))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void nullAndNanAreMissing() throws IOException {
    List<?>[] gaps = {
      asList("a", "b", 2), asList("b", "c", null), asList("c", "d", Double.NaN), asList("d", "e")
    };
    assertThatThrownBy(table(gaps)::readSigned)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("ledger, row 2: the weight is missing");
    assertThat(rows(table(gaps).missing(EdgeTable.Missing.SKIP))).containsExactly("a|b|2.0");
    assertThat(rows(table(gaps).missing(EdgeTable.Missing.ONE)))
        .containsExactly("a|b|2.0", "b|c|1.0", "c|d|1.0", "d|e|1.0");
  }

  @Test
  void refusesRowThatIsTooWideAndNameThatIsAnAddress() {
    assertThatThrownBy(table(asList("a", "b", 1, 2))::readSigned)
        .hasMessageContaining("row 1: the header names 3");
    assertThatThrownBy(table(asList("a", new int[1], 1))::readSigned)
        .hasMessageContaining("has no text");
  }

  @Test
  void programMayFillTheSameRowAnew() throws IOException {
    StringBuilder name = new StringBuilder();
    List<Object> row = asList(name, "hub", 1);
    Stream<List<Object>> reused =
        IntStream.range(0, 300)
            .mapToObj(
                i -> {
                  name.replace(0, name.length(), "v" + i);
                  row.set(2, i + 0.5);
                  return row;
                });
    assertThat(rows(EdgeTable.from(List.of("u", "v", "weight"), reused, "x")))
        .isEqualTo(IntStream.range(0, 300).mapToObj(i -> "v" + i + "|hub|" + (i + 0.5)).toList());
  }

  @Test
  void withoutHeaderTheRowsAreReadAsSheet() throws IOException {
    Stream<List<?>> matrix =
        Stream.of(
            asList(null, "a", "b", "c"),
            asList("a", 1, 0.5, null),
            asList("b", 0.5, 1, -2),
            asList("c", null, -2, 1));
    assertThat(rows(EdgeTable.from(List.of(), matrix, "x"))).containsExactly("a|b|0.5", "b|c|-2.0");
  }

  @Property(seed = "17", tries = 100)
  void rowsGetTheColumnsAndWarningsOfTheSameFile(@ForAll(supplier = Seeds.class) long seed)
      throws IOException {
    Random random = new Random(seed);
    List<String> header = new ArrayList<>(List.of("payer", "payee", "amount", "year", "id"));
    Collections.shuffle(header, random);
    List<List<Object>> cells = new ArrayList<>();
    for (int row = random.nextInt(20, seed % 10 == 0 ? 20_000 : 400); row > 0; row--) {
      Map<String, Object> values =
          Map.of(
              "payer",
              random.nextInt(90),
              "payee",
              random.nextInt(90),
              "amount",
              random.nextGaussian(),
              "year",
              1995 + random.nextInt(25),
              "id",
              cells.size());
      cells.add(header.stream().map(values::get).toList());
    }
    String text =
        Stream.concat(Stream.of(header), cells.stream())
            .map(Joiner.on(',')::join)
            .collect(Collectors.joining("\n"));
    assertThat(rows(EdgeTable.from(header, cells.stream(), "x")))
        .isEqualTo(rows(EdgeTableTest.table(text)));
    assertThat(EdgeTable.from(header, cells.stream(), "x").loadSigned().report().warnings())
        .isEqualTo(EdgeTableTest.table(text).loadSigned().report().warnings());
  }
}

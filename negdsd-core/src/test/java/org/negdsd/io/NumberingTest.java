package org.negdsd.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.math.IntMath;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.testing.Seeds;

/** Small numbers get their ids late, which must not show. */
class NumberingTest {
  private static final List<String> ODD_NAMES =
      List.of(
          "007", "0", "x", "33554431", "33554432", "99999999", "123456789", "1e3", "12:3", "1/");

  @Property(tries = 400, seed = "28")
  void verticesComeInTheOrderOfTheirFirstAppearance(@ForAll(supplier = Seeds.class) long seed)
      throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    List<String> ends = new ArrayList<>();
    random
        .ints(2 * random.nextInt(1, 3000), 0, 9)
        .forEach(digits -> ends.add("" + random.nextInt(1 + IntMath.pow(10, digits) / 4)));
    for (int odd = random.nextInt(3); odd > 0; odd--) {
      ends.set(
          random.nextInt(random.nextBoolean() ? 2 : ends.size()),
          ODD_NAMES.get(random.nextInt(ODD_NAMES.size())));
    }
    EdgeRows rows = table("", ends, random).counts(false).readRows(EdgeTable.Kind.SIGNED);
    assertThat(rows.vertices()).containsExactlyElementsOf(new LinkedHashSet<>(ends));
    assertThat(endsOf(rows)).isEqualTo(ends);
  }

  @Property(tries = 200, seed = "28")
  void firstRowOfCountsLeavesNoTrace(@ForAll(supplier = Seeds.class) long seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    int size = random.nextInt(2, 200);
    List<String> ends =
        random
            .ints(2L * (size + random.nextInt(1, 400)), 1, size + 1)
            .mapToObj(Integer::toString)
            .toList();
    // A row that is skipped makes the reader number its names at once.
    boolean skips = random.nextBoolean();
    String head = size + " " + (ends.size() / 2 + (skips ? 1 : 0)) + (skips ? "\n1 NA\n" : "\n");
    EdgeRows rows =
        table(head, ends, random).missing(EdgeTable.Missing.SKIP).readRows(EdgeTable.Kind.SIGNED);
    assertThat(endsOf(rows)).isEqualTo(ends);
    assertThat(rows.vertices())
        .hasSize(size)
        .startsWith(ends.stream().distinct().toArray(String[]::new));
  }

  private static EdgeTable table(String head, List<String> ends, SplittableRandom random) {
    StringBuilder text = new StringBuilder(head);
    for (int i = 0; i < ends.size(); i++) {
      text.append(ends.get(i)).append(i % 2 == 0 ? ' ' : '\n');
    }
    return EdgeTable.from(new ByteArrayInputStream(text.toString().getBytes(UTF_8)), "numbers")
        .format(EdgeTable.Format.TABLE)
        .header(false)
        .repeats(EdgeTable.Repeats.SUM)
        .threads(random.nextInt(1, 4))
        .blockBytes(random.nextInt(100, 5000));
  }

  private static List<String> endsOf(EdgeRows rows) {
    return IntStream.range(0, rows.size())
        .flatMap(row -> IntStream.of(rows.source(row), rows.target(row)))
        .mapToObj(rows.vertices()::get)
        .toList();
  }
}

package org.negdsd.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.negdsd.testing.Seeds;

/** Rows that say the same thing twice, layer by layer. */
class RepeatsTest {
  private static double total(EdgeTable table, EdgeTable.Kind kind) throws IOException {
    EdgeRows rows = table.strict().readRows(kind);
    return IntStream.range(0, rows.size())
        .mapToDouble(rows.numbers(Column.WEIGHT).orElse(row -> 1))
        .sum();
  }

  @Property(tries = 60, seed = "7")
  void eachLayerCountsOnceIfItAloneIsMirrored(@ForAll(supplier = Seeds.class) long seed)
      throws IOException {
    Random random = new Random(seed);
    List<String> lines = new ArrayList<>();
    double meant = 0;
    for (int layer = random.nextInt(4); layer >= 0; layer--) {
      // Large layers are judged from a sample first, which misses the small ones.
      int vertices = random.nextInt(4) == 0 ? 200 : 12;
      boolean mirrored = random.nextBoolean();
      for (int u = 0; u < vertices; u++) {
        for (int v = 0; v < u; v += 1 + random.nextInt(2)) {
          int weight = 3 + random.nextInt(5);
          lines.add(u + "," + v + ",L" + layer + "," + weight);
          boolean answered = !mirrored && random.nextInt(5) == 0;
          if (mirrored || answered) {
            lines.add(v + "," + u + ",L" + layer + "," + (answered ? weight + 1 : weight));
          }
          meant += answered ? 2 * weight + 1 : weight;
        }
      }
    }
    Collections.shuffle(lines, random);
    String text = "from,to,layer,weight\n" + String.join("\n", lines);
    assertThat(total(EdgeTableTest.table(text), EdgeTable.Kind.SIGNED)).isEqualTo(meant);
    assertThat(total(EdgeTableTest.table(text), EdgeTable.Kind.MULTILAYER)).isEqualTo(meant);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          from,to,type/a,b,parent/b,a,child/b,c,parent/c,b,child => 2
          from,to,type/a,b,reply/b,a,reply/a,b,like/b,c,like/c,b,like => 5
          from,to,medium/a,b,mail/b,a,mail/a,b,call/b,a,call/b,c,call/c,b,call => 3
          from,to,weight/a,b,2/b,a,2/b,c,1/c,d,1 => 6
          from,to,relationship,positive_word_count,negative_word_count,weight/a,b,mentions,0,1,1/b,c,replies,1,0,1 => 2
          """)
  void cleanFileKeepsItsWeight(String lines, double total) throws IOException {
    assertThat(total(EdgeTableTest.table(lines.replace('/', '\n')), EdgeTable.Kind.SIGNED))
        .isEqualTo(total);
  }

  @Test
  void firstRowThatIsTieIsKept() throws IOException {
    EdgeTable table =
        EdgeTableTest.table("a b 0\nb a 4\na b 5\nb c 2\nc b 9\nc d 0\n")
            .repeats(EdgeTable.Repeats.FIRST);
    assertThat(total(table, EdgeTable.Kind.SIGNED)).isEqualTo(6);
  }

  @Test
  void streamThatWasReadIsRefusedUnlessItWasRewound() throws IOException {
    ByteArrayInputStream bytes = new ByteArrayInputStream("a b\n".getBytes(UTF_8));
    EdgeTable table = EdgeTable.from(bytes, "bytes");
    assertThat(table.readSigned().edgeCount()).isOne();
    assertThatThrownBy(table::readSigned).hasMessageContaining("read already");
    bytes.reset();
    assertThat(table.readSigned().edgeCount()).isOne();
  }
}

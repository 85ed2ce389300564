package org.negdsd.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.negdsd.io.EdgeTableTest.rows;
import static org.negdsd.io.EdgeTableTest.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.testing.Seeds;

/** A random graph comes back from each format as a plain writer put it there. */
class DocumentRoundTripTest {
  private static final List<String> PIECES =
      List.of("a", "7", "é", "日", "😀", "a b", "&", ",", "#", "--", "[", "]", "'", ";", "=", "*");

  enum Syntax {
    GRAPHML(
        "<graphml><key id='l' for='node' attr.name='label'/><key id='w'"
            + " attr.name='weight'/><graph>\n",
        "<node id='n%d'><data key='l'>%s</data></node>\n",
        "",
        "<edge source='n%d' target='n%d'><data key='w'>%s</data></edge>\n",
        "</graph></graphml>"),
    GEXF(
        "<gexf><graph><nodes>\n",
        "<node id='%d' label=\"%s\"/>\n",
        "</nodes><edges>\n",
        "<edge source='%d' target='%d' weight='%s'/>\n",
        "</edges></graph></gexf>"),
    GML(
        "graph [\n",
        "node [ id %d label \"%s\" ]\n",
        "",
        "edge [ source %d target %d weight %s ]\n",
        "]"),
    DOT("graph {\n", "%d [label=\"%s\"]\n", "", "%d -- %d [weight=\"%s\"]\n", "}"),
    PAJEK("*Vertices %d\n", "%d \"%s\"\n", "*Edges %2$d\n", "%d %d %s\n", "");

    private final List<String> parts;

    Syntax(String... parts) {
      this.parts = List.of(parts);
    }
  }

  private record Written(String text, List<String> names, List<String> rows) {}

  private static Written write(Syntax syntax, Random random) {
    int count = 2 + random.nextInt(30);
    List<String> names =
        IntStream.range(0, count)
            .mapToObj(
                v ->
                    PIECES.get(random.nextInt(PIECES.size()))
                        + "_"
                        + v
                        + PIECES.get(random.nextInt(PIECES.size())))
            .toList();
    // Beyond the 200 rows from which columns are chosen, at times.
    int edges = 1 + random.nextInt(random.nextBoolean() ? 10 : 400);
    StringBuilder text = new StringBuilder(syntax.parts.get(0).formatted(count));
    boolean entities = syntax != Syntax.DOT && syntax != Syntax.PAJEK;
    for (int v = 0; v < count; v++) {
      text.append(
          syntax
              .parts
              .get(1)
              .formatted(v + 1, names.get(v).replace("&", entities ? "&amp;" : "&")));
    }
    text.append(syntax.parts.get(2).formatted(count, edges));
    List<String> rows = new ArrayList<>();
    while (rows.size() < edges) {
      int u = random.nextInt(count);
      int v = random.nextInt(count);
      double weight = random.nextGaussian() * Math.pow(10, random.nextInt(20) - 10);
      text.append(syntax.parts.get(3).formatted(u + 1, v + 1, weight));
      rows.add(names.get(u) + "|" + names.get(v) + "|" + weight);
    }
    return new Written(text + syntax.parts.get(4), names, rows);
  }

  @Property(seed = "17", tries = 300)
  void everyEdgeAndVertexComesBack(@ForAll Syntax syntax, @ForAll(supplier = Seeds.class) long seed)
      throws IOException {
    Written written = write(syntax, new Random(seed));
    byte[] bytes = seed % 3 == 0 ? EdgeTableTest.gzip(written.text) : written.text.getBytes(UTF_8);
    assertThat(rows(table(bytes).strict())).isEqualTo(written.rows);
    assertThat(table(bytes).readSigned().vertices())
        .containsExactlyInAnyOrderElementsOf(written.names);
  }

  /** Pajek's files have no mark at their end. */
  @Property(seed = "17", tries = 300)
  void documentThatIsCutOffIsRefused(
      @ForAll Syntax syntax, @ForAll(supplier = Seeds.class) long seed) {
    Assume.that(syntax != Syntax.PAJEK);
    Random random = new Random(seed);
    byte[] whole = write(syntax, random).text.getBytes(UTF_8);
    byte[] cut = Arrays.copyOf(whole, random.nextInt(10, whole.length));
    assertThatThrownBy(() -> table(cut).readSigned()).isInstanceOf(InputException.class);
  }
}

package org.negdsd.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;
import static org.negdsd.spark.cli.Outcome.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.negdsd.DenseSubgraph;
import org.negdsd.graph.SignedGraph;
import org.negdsd.io.EdgeTable;
import org.negdsd.spark.internal.source.Source;

/** A table in any dress, with its odd row far down, gives the answer of one JVM or says why not. */
class LateRowsTest {
  private static final int ROWS = Source.SAMPLE_ROWS + 30;

  /** The columns after the two ends: their names, their cells in most rows, and in the odd one. */
  private record Dress(String header, String usual, List<String> odd) {}

  private static final List<Dress> DRESSES =
      List.of(
          new Dress(
              "weight", "1", List.of("50", "-50", "", "NA", "5e1", "+50", "50d", "\"50\"", "-inf")),
          new Dress(
              "weight,sign", "1,+", List.of("50,-", "50,negative", "-50,+", "50,", "50,?", "50,0")),
          new Dress("sign,weight", "-1,1", List.of("1,50", "-1,50", "7,50")),
          new Dress("polarity", "friend", List.of("enemy", "foe", "neutral")),
          new Dress("weight,relation", "1,friend", List.of("50,enemy", "50,colleague")),
          new Dress("weight,label", "1,1", List.of("50,-1", "50,2")),
          new Dress("amount", "", List.of("50", "-50", "")),
          new Dress("weight", "", List.of("50")),
          new Dress("note", "x", List.of("\"a,\"\"b\"", "\"see\nu,v,y\"", "\"open", "x,y")));

  private static final List<String> ODD_NAMES =
      List.of("NA", "\"NA\"", "5.0", "1.3E+18", " 7 ", "007", "\"a,b\"", "#tag", "", "é");

  private static <T> T any(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String table(Random random) {
    Dress dress = any(random, DRESSES);
    String prefix = any(random, List.of("", "v"));
    String header =
        any(random, List.of("source,target,", "from,to,", "user_id,item_id,")) + dress.header;
    List<String> lines = new ArrayList<>(List.of(header));
    for (int row = 0; row < ROWS; row++) {
      lines.add(prefix + row % 97 + "," + prefix + (100 + row % 101) + "," + dress.usual);
    }
    String ends = prefix + 3 + "," + prefix + 9000 + ",";
    lines.add(
        ROWS - random.nextInt(10),
        switch (random.nextInt(8)) {
          case 0 -> header;
          case 1 -> prefix + 100 + "," + prefix + 9000 + "," + dress.usual;
          case 2, 3 -> any(random, ODD_NAMES) + "," + prefix + 100 + "," + dress.usual;
          default -> ends + any(random, dress.odd);
        });
    return String.join(any(random, List.of("\n", "\r\n")), lines)
        .replace(",", any(random, List.of(",", ";", "\t")));
  }

  @Property(tries = 40, seed = "26", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void givesTheAnswerOfOneJvmOrSaysWhyNot(@ForAll Random random) throws IOException {
    for (int i = 0; i < Math.max(1, Integer.getInteger("soak", 0)); i++) {
      Path file = Files.writeString(Files.createTempFile("edges", ".csv"), table(random));
      try {
        compare(file, random.nextBoolean());
      } finally {
        Files.delete(file);
      }
    }
    // A command line that doubted everything would pass otherwise.
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 25));
  }

  private static void compare(Path file, boolean negate) throws IOException {
    List<String> lines = Files.readAllLines(file);
    String shown = lines.get(0) + " ... " + lines.subList(lines.size() - 12, lines.size());
    Outcome spark =
        negate ? run("dense", file, "--strict", "--negate") : run("dense", file, "--strict");
    Statistics.collect(spark.code() == 0);
    if (spark.code() != 0) {
      assertThat(spark.refusal()).as(shown).doesNotContain("\tat ");
      return;
    }
    // What passes without a word on Spark must do so in one JVM too.
    assertThatCode(() -> EdgeTable.from(file).strict().readSigned())
        .as(shown)
        .doesNotThrowAnyException();
    SignedGraph<String> graph = EdgeTable.from(file).readSigned();
    assertThat(spark.json().get("graph"))
        .as(shown)
        .hasToString("{\"vertices\":%d,\"edges\":%d}", graph.vertexCount(), graph.edgeCount());
    assertThat(spark.value())
        .as(shown)
        .isCloseTo(DenseSubgraph.of(negate ? graph.negated() : graph).run().value(), within(1e-9));
  }
}

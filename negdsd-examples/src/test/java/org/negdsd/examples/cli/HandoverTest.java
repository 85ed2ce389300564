package org.negdsd.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The commands on a log, the comparison with chance, the evidence and the page, as a user meets
 * them.
 */
class HandoverTest {
  private static final String RING =
      "together samples/shares.csv --within 1m --min-size 3 --connected";

  @TempDir Path folder;

  private Outcome run(String line) {
    return Outcome.of(line, folder);
  }

  private void write(String name, String... lines) throws IOException {
    Files.write(folder.resolve(name), List.of(lines));
  }

  private List<String> evidence(String line) throws IOException {
    Outcome outcome = run(line + " --evidence ~e.csv");
    assertThat(outcome.code()).as(outcome.err()).isZero();
    return Files.readAllLines(folder.resolve("e.csv"));
  }

  private Document page(String line) throws IOException {
    assertThat(run(line + " --report ~r.html").code()).isZero();
    return Jsoup.parse(folder.resolve("r.html").toFile());
  }

  @Test
  void burstHasItsDatesInEveryForm() throws IOException {
    String line = "bursts samples/trades.csv --bin 1d";

    assertThat(run(line + " --output ~o.csv").out())
        .contains("from 2025-03-14 until 2025-03-16 UTC, 2 bins of 1d", "usual weight");
    assertThat(Files.readString(folder.resolve("o.csv")))
        .contains(",from,until\r\n", ",2025-03-14,2025-03-16\r\n");
    assertThat(run(line + " --json --output ~o.graphml").out())
        .contains("\"from\":1741910400,\"until\":1742083200,\"bin\":86400");
    assertThat(Files.readString(folder.resolve("o.graphml")))
        .contains("<key id=\"until\"", "<data key=\"until\">2025-03-16</data>");
    assertThat(page(line + " --top 2").select(".timeline .interval")).hasSize(2);
    assertThat(evidence(line))
        .hasSize(11)
        .filteredOn(row -> row.contains(",10,\"2025-03-1"))
        .hasSize(10);
  }

  @Test
  void emptyLogsGetAnAnswer() throws IOException {
    write("none.csv");
    write("header.csv", "account,url,time");
    for (String file : List.of("~none.csv", "~header.csv")) {
      assertThat(run("bursts " + file + " --chance 3 --report ~r.html --evidence ~e.csv").out())
          .contains("The log has no rows");
      assertThat(run("together " + file + " --within 1m --output ~o.csv").out())
          .contains("no vertices");
    }
  }

  @Test
  void evidenceOfRingGivesTheSameRing() throws IOException {
    assertThat(evidence(RING)).hasSize(32).startsWith("\"account\",\"url\",\"time\",\"group\"");

    assertThat(run("together ~e.csv --within 1m --strict --json").first().get("value"))
        .isEqualTo(run(RING + " --json").first().get("value"));
  }

  @Test
  void evidenceKeepsNumbersAndDisarmsFormulas() throws IOException {
    write(
        "g.csv",
        "from;to;weight;note;group;date",
        "a;b;-0,5;=1+1;x;13/01/2024",
        "b;Zoë;4;\"say \"\"hi\"\"\";;01/02/2024",
        "a;Zoë;9;-1e3;-;02/02/2024",
        "a;far;1;;;02/02/2024",
        "a;b;7;late;;01/03/2024");

    assertThat(evidence("dense ~g.csv --weight-column weight --min-size 3 --until 2024-02-15"))
        .containsExactly(
            "\ufeff\"from\",\"to\",\"weight\",\"note\",\"group\",\"date\",\"negdsd_group\"",
            "\"a\",\"b\",\"-0,5\",\"'=1+1\",\"x\",\"13/01/2024\",1",
            "\"b\",\"Zoë\",4,\"say \"\"hi\"\"\",,\"01/02/2024\",1",
            "\"a\",\"Zoë\",9,-1e3,\"'-\",\"02/02/2024\",1");
  }

  @Test
  void evidenceKnowsCountsSidesAndSeveralFiles() throws IOException {
    write("counted.txt", "3 3", "1 2 5", "2 3 5", "1 3 5");
    assertThat(evidence("dense ~counted.txt"))
        .containsExactly(
            "\"source\",\"target\",\"weight\",\"group\"", "1,2,5,1", "2,3,5,1", "1,3,5,1");

    write("sides.txt", "1 2", "1 3", "2 1");
    assertThat(evidence("dense ~sides.txt --bipartite --top 2").subList(1, 4))
        .containsExactly("1,2,1", "1,3,1", "2,1,2");

    write("work.csv", "source,target,room", "a,b,east");
    write("lunch.csv", "target,source", "c,b", "c,a");
    assertThat(evidence("exclude ~work.csv ~lunch.csv"))
        .hasSize(4)
        .startsWith("\"source\",\"target\",\"room\",\"file\",\"group\"")
        .last()
        .asString()
        .startsWith("\"a\",\"c\",,")
        .endsWith("lunch.csv\",1");
  }

  @ParameterizedTest
  @CsvSource({
    "dense - --evidence ~e.csv,twice",
    "dense ~g.gml --evidence ~e.csv,needs a table",
    "dense ~g.gml --evidence ~g.gml,is the input",
    "dense samples/trust.csv --evidence ~e.csv --output ~e.csv,the same file",
    "dense samples/trust.csv --chance 0,at least 1",
    "dense samples/trust.csv --seed 3,--chance",
    "dense samples/trust.csv --chance 9 --trade-offs,cannot be combined",
    "risk samples/links.csv --chance 9 --frontier,cannot be combined",
    "camps samples/trust.csv --chance 9 --against samples/council.csv,cannot be combined",
    "dense samples/correlations.csv --chance 9,too many pairs",
    "bursts samples/trades.csv --pair-penalty 1,not for bursts",
    "bursts samples/trades.csv --around oak,not for bursts",
    "bursts samples/trades.csv --bin weekly,no length of time",
    "bursts samples/trust.csv,--time-column",
    "together samples/trust.csv --within 1h,--time-column"
  })
  void refusalNamesItsCause(String line, String cause) throws IOException {
    write("g.gml", "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]");
    Outcome outcome = run(line);

    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains(cause);
    assertThat(outcome.out()).isEmpty();
    assertThat(folder.toFile().list()).containsOnly("g.gml");
  }

  @Test
  void listShowsWhereItStopsBeatingChance() throws IOException {
    String line = "bursts samples/trades.csv --top 3 --chance 19";

    assertThat(run(line).out())
        .containsSubsequence(
            "Group 1",
            "More than chance: 19 shuffled copies reached at most",
            "From here on, no group beats chance",
            "Group 2",
            "of 19 shuffled copies did as well",
            "shuffles the times");
    Document page = page(line);
    assertThat(page.select("#chance .copy")).hasSize(19);
    assertThat(page.select("#chance .beats, #overview .note")).hasSize(2);
  }

  @Test
  void everyCommandIsComparedWithChance() throws IOException {
    write(
        "layers.csv", "source,target,layer", "a,b,0", "b,c,1", "c,d,1", "d,e,1", "e,f,1", "f,d,1");
    assertThat(run("dense samples/ratings.csv --discount-hubs 0.75 --chance 5").out())
        .contains("the two sides");
    assertThat(run("camps samples/council.csv --chance 5").out()).contains("p is approximate");
    assertThat(run("camps samples/council.csv --chance 5 --hostility 1").out())
        .contains("(p = ")
        .doesNotContain("approximate");
    assertThat(run("risk samples/links.csv --chance 5").out()).contains("5 shuffled copies");
    assertThat(run("exclude ~layers.csv --exclude 0 --chance 5").out())
        .contains("5 shuffled copies");
    assertThat(run(RING + " --chance 19 --time-limit 0").out())
        .contains("Undecided", "cut short 19 of 19");
    assertThat(
            Stream.of(1, 2, 8)
                .map(
                    threads ->
                        run(RING + " --chance 7 --seed 5 --json --threads " + threads)
                            .json()
                            .get("chance"))
                .distinct())
        .hasSize(1);
  }

  @Test
  void pageSaysWhatWasAskedAndDropsEmptyColumns() throws IOException {
    Document page = page(RING + " --from 2025-04-02");

    assertThat(page.select(".question").text())
        .contains("at most 1m apart", "at least 3 members", "from 2025-04-02");
    assertThat(page.select(".meaning").text()).contains("no allowed group", "--chance");
    assertThat(page.select("th").eachText())
        .contains("positive weight", "object")
        .doesNotContain("negative weight");
    assertThat(
            page("exclude samples/messages.csv --exclude follow --penalty 0.1")
                .select(".ring .avoided path, .ring .layer2 path"))
        .isNotEmpty();
  }

  @Test
  void crowdedGroupLeadsWithLabelledMatrix() throws IOException {
    write(
        "full.csv",
        IntStream.range(0, 400)
            .filter(i -> i / 20 < i % 20)
            .mapToObj(i -> "<v" + i / 20 + ">,<v" + i % 20 + ">,1.234567")
            .toArray(String[]::new));
    Document page = page("dense ~full.csv");

    assertThat(page.select("figure").first().select(".matrix text").eachText()).contains("<v7>");
    assertThat(page.select("dd").eachText()).contains("11.73", "1.235");
  }
}

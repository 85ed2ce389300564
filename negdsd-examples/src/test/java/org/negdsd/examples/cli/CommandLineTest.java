package org.negdsd.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.negdsd.examples.output.AtomicFile;

class CommandLineTest {
  @TempDir Path folder;

  private Outcome run(String line) {
    return Outcome.of(line, folder);
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  @Test
  void printsWhatTheReadmeShows() throws IOException {
    Outcome outcome = run("bursts samples/trades.csv --bin 1d --chance 19");
    assertThat(outcome.out()).contains("value 5.30729, proved optimal");
    assertThat(Files.readAllLines(Path.of("README.md")))
        .containsSequence(outcome.out().lines().toList());
    assertThat(outcome.err().lines())
        .satisfiesExactly(
            line -> assertThat(line).startsWith("Read comma-separated table, 214 rows"),
            line -> assertThat(line).startsWith("First edges: \"yew\" - \"aspen\": weight -2, "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dense samples/trust.csv --negate | 5 | 2",
        "dense samples/trust.csv --c 0.1,1,10 | 10.25 | 4",
        "dense samples/trust.csv --containing hazel,maple --max-size 3 --method exact | 6 | 3",
        "risk samples/links.csv --max-risk 0.5 | 2.5375 | 4",
        "exclude samples/messages.csv --exclude follow | 1.666666667 | 3",
        "exclude samples/messages.csv --exclude follow --penalty 1 --layers reply | 1.25 | 4"
      })
  void answersInJson(String line, double value, int size) {
    JsonObject result = run(line + " --json").first();
    assertThat(result.get("value").getAsDouble()).isCloseTo(value, within(1e-8));
    assertThat(result.get("upperBound").getAsDouble()).isGreaterThanOrEqualTo(value - 1e-8);
    assertThat(result.getAsJsonArray("vertices").size())
        .isEqualTo(result.get("size").getAsInt())
        .isEqualTo(size);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dense ~gone.csv | no such file",
        "exclude samples/trust.csv | no layer column",
        "dense samples/trust.csv --c 0 | C must be positive",
        "dense samples/trust.csv --method exact --c 1 | --c goes with",
        "dense samples/trust.csv --containing yew | yew is not in the graph",
        "dense samples/trust.csv --time-limit -1 | --time-limit",
        "dense samples/trust.csv --output samples/trust.csv | would be overwritten",
        "dense samples/trust.csv --report ~no/r.html | no folder",
        "dense | FILE",
        "densest x | densest",
        "risk samples/trust.csv | line 2",
        "risk samples/links.csv --lambda2 0 | lambda2",
        "risk samples/links.csv --frontier --top 2 | cannot be combined",
        "exclude samples/messages.csv --exclude like | [reply, mention, follow]",
        "exclude samples/messages.csv --penalty 2 | needs --exclude"
      })
  void refusesBadInputWithExitTwo(String line, String message) {
    Outcome outcome = run(line);
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains(message).doesNotContain("\tat ");
  }

  @Test
  void saysWhenNoGroupIsPossible() throws IOException {
    write("empty.csv", "");
    assertThat(run("dense ~empty.csv --report ~r.html").out())
        .contains("the graph has no vertices");
    JsonObject result = run("dense samples/trust.csv --min-size 99 --json").first();
    assertThat(result.get("stopReason").getAsString()).isEqualTo("INFEASIBLE");
    assertThat(result.get("value").isJsonNull()).isTrue();
  }

  @Test
  void readsOneFileForEachLayer() throws IOException {
    write("reply.txt", "a b\nb c\na c\n");
    write("follow.txt", "a c\n");
    assertThat(run("exclude ~reply.txt ~follow.txt --exclude follow").out())
        .contains("density 0.5, proved optimal", "reply 0.5 (1 edge)");
  }

  @Test
  void namesStayTextInEveryOutput() throws IOException {
    write("odd.tsv", "=1+1\t<script>'x'</script>\t2\n=1+1\ta \"b\", c\t2\n");
    Outcome outcome = run("dense ~odd.tsv --json --output ~o.csv --report ~r.html");
    List<String> names = List.of("=1+1", "<script>'x'</script>", "a \"b\", c");
    assertThat(outcome.first().getAsJsonArray("vertices").asList())
        .map(name -> name.getAsString())
        .isEqualTo(names);
    assertThat(Files.readString(folder.resolve("o.csv")))
        .startsWith("Id,Label,group,")
        .contains("\n\"'=1+1\",\"'=1+1\",1,4.0,0.0,", "\n\"a \"\"b\"\", c\",");
    Document page = Jsoup.parse(folder.resolve("r.html").toFile());
    assertThat(page.select("td:first-child").eachText()).isEqualTo(names);
    assertThat(page.select("script, link, [src]")).isEmpty();
    assertThat(folder.toFile().list()).containsOnly("odd.tsv", "o.csv", "r.html");
  }

  @Test
  void failedWriteLeavesTheOldFile() throws IOException {
    write("o.csv", "old");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    folder.resolve("o.csv"),
                    writer -> {
                      writer.write("half");
                      throw new IOException("disk full");
                    }))
        .hasMessage("disk full");
    assertThat(folder.resolve("o.csv")).hasContent("old");
    assertThat(folder.toFile().list()).containsOnly("o.csv");
  }

  @ParameterizedTest
  @CsvSource({
    "dense samples/trust.csv --top 2,Overview",
    "risk samples/links.csv --frontier,Frontier",
    "exclude samples/messages.csv --exclude follow --penalty 0.5,Layers inside the group"
  })
  void reportHasThePartsOfItsCommand(String line, String heading) throws IOException {
    assertThat(run(line + " --report ~r.html").code()).isZero();
    Document page = Jsoup.parse(folder.resolve("r.html").toFile());
    assertThat(page.select("h2, h3").eachText()).contains(heading).doesNotContain("Along the peel");
    assertThat(page.select(".ring g path")).isNotEmpty();
    assertThat(page.select("pre").text()).startsWith("negdsd " + line + " --report ");
    assertThat(page.select(".question").text()).startsWith("Which group");

    assertThat(run(line + " --method charikar --report ~r.html").code()).isZero();
    assertThat(
            Jsoup.parse(folder.resolve("r.html").toFile())
                .select("section:contains(Along the peel) .answer"))
        .isNotEmpty();
  }

  @Test
  void generatesTheSameGraphFromTheSameSeed() throws IOException {
    String text = run("generate --edges 20000 --seed 3").out();
    assertThat(text)
        .startsWith("2000 20000\n")
        .isEqualTo(run("generate --edges 20000 --seed 3").out())
        .isNotEqualTo(run("generate --edges 20000 --seed 4").out());
    List<Double> weights =
        text.lines().skip(1).map(line -> Double.valueOf(line.split(" ")[2])).toList();
    assertThat(weights)
        .allMatch(weight -> Math.abs(weight) >= 0.05 && Math.abs(weight) <= 1)
        .filteredOn(weight -> weight < 0)
        .hasSizeBetween(3800, 4200);
    write("g.txt", text);
    assertThat(run("dense ~g.txt --method charikar --json").json().get("graph"))
        .hasToString("{\"vertices\":2000,\"edges\":20000}");
  }

  @Test
  void everyCommandHasHelp() {
    Stream.of("dense", "risk", "exclude", "generate")
        .forEach(
            command ->
                assertThat(run(command + " --help").out()).startsWith("Usage: negdsd " + command));
    assertThat(run("--version").out()).startsWith("negdsd ");
  }

  @ParameterizedTest
  @CsvSource({
    "dense ../shared/data/signed/soc-sign-bitcoinotc.csv.gz,67.9875",
    "risk ../shared/data/uncertain/gavin-moments.tsv,1.0873122",
    "exclude ../shared/data/multilayer/sanremo.tsv.gz --exclude retweet --penalty 1e12 --method"
        + " exact,12.4565217"
  })
  void provesRealGraphs(String line, double optimum) {
    assumeTrue(
        Files.isDirectory(Path.of("../shared/data")), "the real graphs in ../shared are absent");
    JsonObject result = run(line + " --json").first();
    assertThat(result.get("value").getAsDouble()).isCloseTo(optimum, within(1e-6));
    assertThat(result.get("optimal").getAsBoolean()).isTrue();
  }
}

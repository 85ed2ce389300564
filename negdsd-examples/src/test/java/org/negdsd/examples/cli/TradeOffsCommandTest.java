package org.negdsd.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TradeOffsCommandTest {
  @TempDir Path folder;

  private static Outcome run(String line) {
    return Outcome.of(line.split(" "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "risk samples/interactions.csv",
        "risk samples/links.csv --pair-penalty 0.1 --min-size 3",
        "exclude samples/contacts.csv --exclude dispute",
        "dense samples/correlations.csv"
      })
  void flagOfEachRowGivesItsGroup(String query) {
    JsonObject answer = run(query + " --trade-offs --json").json();
    JsonArray corners = answer.getAsJsonArray("results");
    List<String> flags =
        run(query + " --trade-offs")
            .out()
            .lines()
            .filter(line -> line.contains("proved  --"))
            .map(line -> line.substring(line.indexOf("--")))
            .toList();

    assertThat(answer.get("tradeOffs"))
        .hasToString("{\"complete\":true,\"missedGain\":0.0,\"remarks\":[]}");
    assertThat(flags).hasSize(corners.size()).hasSizeGreaterThan(2);
    for (int row = 0; row < flags.size(); row++) {
      JsonObject corner = corners.get(row).getAsJsonObject();
      assertThat(corner.keySet()).contains("gain", "cost", "rate", "fromRate", "toRate");
      assertThat(run(query + " --json " + flags.get(row)).first().get("vertices"))
          .isEqualTo(corner.get("vertices"));
    }
  }

  @Test
  void shortListSaysWhatItMayMiss() {
    assertThat(run("risk samples/interactions.csv --trade-offs --top 2").out())
        .contains("not complete", "more corners", "No group lies more than");
    assertThat(run("risk samples/interactions.csv --trade-offs --time-limit 0").out())
        .contains("was stopped");
  }

  @ParameterizedTest
  @CsvSource({"--max-size 1, lone vertex", "--min-size 20, No group is possible"})
  void emptyListSaysWhyInEveryForm(String limit, String reason) throws IOException {
    String query = "dense samples/trust.csv --trade-offs " + limit;
    Path page = folder.resolve("page.html");

    assertThat(run(query + " --output " + folder.resolve("members.csv")).out()).contains(reason);
    assertThat(
            run(query + " --json --report " + page + " --output " + folder.resolve("a.graphml"))
                .out())
        .contains("\"results\":[]", reason);
    assertThat(Files.readString(page)).contains(reason);
    assertThat(folder.resolve("members.csv")).content().hasLineCount(1);
    assertThat(folder.resolve("a.graphml")).content().contains("</graphml>");
  }

  @Test
  void pageShowsWhoEntersAndLeavesAsText() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"), "from,to,weight\n<i>,b,4\nc,d,3\nd,e,3\nc,e,3\n");
    Path page = folder.resolve("page.html");
    run("dense " + file + " --trade-offs --report " + page);
    Document html = Jsoup.parse(page.toFile());

    assertThat(html.select("section").first().select("svg circle")).hasSize(2);
    assertThat(html.select("#curve path.bound")).hasSize(1);
    assertThat(html.select("#changes .leave span").eachText()).containsExactly("<i>", "b");
    assertThat(html.select("#changes td:not(.leave) span").eachText())
        .containsExactly("<i>", "b", "c", "d", "e");
  }

  @ParameterizedTest
  @CsvSource({
    "risk samples/links.csv --trade-offs --frontier, leave out",
    "risk samples/links.csv --trade-offs --lambda1 1, leave out",
    "risk samples/links.csv --trade-offs --overlapping, --overlapping",
    "risk samples/links.csv --aversion 1 --risk-weight 1, replaces",
    "risk samples/links.csv --aversion 1 --max-risk 1, neither",
    "risk samples/links.csv --aversion -1, aversion must be",
    "risk samples/links.csv --pair-penalty 1, needs --aversion",
    "exclude samples/contacts.csv --trade-offs, needs --exclude",
    "exclude samples/contacts.csv --trade-offs --exclude dispute --penalty 2, leave out --penalty",
    "dense samples/trust.csv --trade-offs --pair-penalty 1, leave out --pair-penalty",
    "camps samples/council.csv --trade-offs, not for camps"
  })
  void refusesByName(String line, String cause) {
    Outcome outcome = run(line);

    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains(cause);
  }
}

package org.negdsd.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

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

class CampsCommandTest {
  private static final String COUNCIL = "samples/council.csv";

  @TempDir Path folder;

  private String written(String flag, String name, String input) throws IOException {
    Path file = folder.resolve(name);
    assertThat(Outcome.of("camps", input, flag, file.toString()).code()).isZero();
    return Files.readString(file);
  }

  @Test
  void placesVertices() {
    assertThat(Outcome.of("camps", COUNCIL).out())
        .contains("value 4, proved optimal", "hostility 1", "camp 1: ash, birch, cedar");
    assertThat(Outcome.of("camps", COUNCIL, "--opposing", "ash").out())
        .contains("camp 2: ash, birch, cedar");
    assertThat(Outcome.of("camps", COUNCIL, "--around", "oak", "--hostility", "2").out())
        .contains("hostility 2", "camp 2: ash");
  }

  @Test
  void graphAgainstItselfShowsNoSecondCamp() {
    assertThat(Outcome.of("camps", COUNCIL, "--against", COUNCIL).out()).contains("value 0,");
    assertThat(Outcome.of("camps", COUNCIL, "--discount-hubs", "0.5", "--json").out())
        .contains("\"discountHubs\":0.5")
        .doesNotContain("\"value\":4.0");
  }

  @Test
  void filesTellEachMembersCamp() throws IOException {
    List<String> rows = written("--output", "camps.csv", COUNCIL).lines().toList();
    int column = List.of(rows.get(0).split(",")).indexOf("camp");
    assertThat(rows.stream().skip(1).map(row -> row.split(",")[column]))
        .containsExactlyInAnyOrder("1", "1", "1", "2", "2", "2");
    Document graph = Jsoup.parse(written("--output", "camps.graphml", COUNCIL));
    String key = graph.select("key[attr.name=camp]").attr("id");
    assertThat(graph.select("node data[key=" + key + "]").eachText())
        .containsExactlyInAnyOrder("1", "1", "1", "2", "2", "2");
  }

  @Test
  void pageKeepsNamesAsText() throws IOException {
    Path feud =
        Files.writeString(
            folder.resolve("feud.csv"), "from,to,weight\n<i>,b,2\nc,d,2\n<i>,c,-3\nb,d,-3\n");
    Document page = Jsoup.parse(written("--report", "page.html", feud.toString()));
    assertThat(page.select("td").eachText()).contains("<i>");
    assertThat(page.text()).contains("hostility", "between the camps");
  }

  @ParameterizedTest
  @CsvSource({
    "--connected, --connected",
    "--top 2 --overlapping, --overlapping",
    "--pair-penalty 0.1, --pair-penalty",
    "--hostility -1, hostility",
    "--containing ash --opposing ash, both camps",
    "--opposing nobody, nobody"
  })
  void refusesByName(String flags, String cause) {
    Outcome outcome = Outcome.of(("camps " + COUNCIL + " " + flags).split(" "));
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains(cause);
  }
}

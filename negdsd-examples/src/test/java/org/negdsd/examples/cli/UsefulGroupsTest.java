package org.negdsd.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The flags that steer a query toward the group that its user is looking for. */
class UsefulGroupsTest {
  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static JsonObject json(Outcome outcome) {
    return JsonParser.parseString(outcome.out()).getAsJsonObject();
  }

  private static JsonObject first(Outcome outcome) {
    return json(outcome).getAsJsonArray("results").get(0).getAsJsonObject();
  }

  @Test
  void subtractedFileIsReadWithTheSameOptionsAndKeepsItsWarnings() throws IOException {
    String now = file("now.csv", "from,to,x,y\na,b,0,5\nb,c,0,1\n");
    String before = file("before.csv", "from,to,x,y\na,b,0,4.5\nb,c,0,7\nc,NA,0,1\n");
    Outcome rose = Outcome.of("dense", now, "--against", before, "--weight-column", "y", "--json");
    assertThat(first(rose).get("value").getAsDouble()).isEqualTo(0.25);
    assertThat(json(rose).getAsJsonObject("input").getAsJsonArray("warnings"))
        .singleElement()
        .asString()
        .contains("before.csv", "NA");
    Outcome fell =
        Outcome.of("dense", now, "--against", before, "--weight-column", "y", "--negate", "--json");
    assertThat(first(fell).get("value").getAsDouble()).isEqualTo(3);
    assertThat(Outcome.of("dense", now, "--against", before, "--output", before).err())
        .contains("would be overwritten");
  }

  @Test
  void warnsOfGraphsThatShareFewVerticesAndRefusesForbiddenPair() throws IOException {
    String other = file("other.csv", "from,to,weight\nALDER,BIRCH,1\n");
    assertThat(Outcome.of("dense", "samples/trust.csv", "--against", other).out())
        .contains("Warning: the two graphs share few vertices, 0 of 9 and 2");
    assertThat(Outcome.of("dense", "samples/trust.csv", "--against", other, "--strict").code())
        .isEqualTo(2);
    String forbidding = file("never.csv", "from,to,weight\nalder,birch,-inf\n");
    assertThat(Outcome.of("dense", "samples/trust.csv", "--against", forbidding).err())
        .contains("never.csv", "forbidden pair (alder, birch)");
  }

  @ParameterizedTest
  @CsvSource({
    "dense samples/trust.csv --pair-penalty -1, pair penalty",
    "dense samples/trust.csv --pair-penalty NaN, pair penalty",
    "exclude samples/messages.csv --pair-penalty Infinity, pair penalty",
    "dense samples/trust.csv --discount-hubs -1, discounts hubs",
    "dense samples/trust.csv --discount-hubs NaN, discounts hubs",
    "dense samples/trust.csv --against absent.csv, absent.csv",
    "dense - --against -, standard input",
    "risk samples/links.csv --frontier --overlapping, --overlapping"
  })
  void refusesByName(String arguments, String cause) {
    Outcome outcome = Outcome.of(arguments.split(" "));
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains(cause);
  }

  @Test
  void eachGroupTellsHowTightItIsAndWhetherItsWeightsAreDiscounted() throws IOException {
    String path = file("path.csv", "from,to,weight\na,b,3\nb,c,3\nc,c,1\n");
    assertThat(Outcome.of("dense", path, "--pair-penalty", "0.25").out())
        .contains(
            "value 2.08333", "density 2.33333, pairs with a tie 66.6%, mean weight of a pair 2");
    assertThat(Outcome.of("dense", path, "--discount-hubs", "1").out())
        .contains("discounted density 2.33333", "mean discounted weight of a pair 2");
    JsonObject group =
        first(
            Outcome.of("dense", path, "--discount-hubs", "1", "--pair-penalty", "0.25", "--json"));
    assertThat(group.get("tieShare").getAsDouble()).isEqualTo(2 / 3.0);
    assertThat(group.get("meanPairWeight").getAsFloat()).isEqualTo(2);
    assertThat(group.get("discountHubs").getAsDouble()).isEqualTo(1);
    assertThat(group.get("pairPenalty").getAsDouble()).isEqualTo(0.25);
  }

  @Test
  void pageShowsSharedMembersAsText() throws IOException {
    String bowTie =
        file("bow.csv", "from,to,weight\na,b,4\na,<i>,4\nb,<i>,4\nc,d,2\nc,<i>,2\nd,<i>,2\n");
    Path report = folder.resolve("page.html");
    Outcome.of(
        "dense",
        bowTie,
        "--top",
        "5",
        "--overlapping",
        "--pair-penalty",
        "1",
        "--discount-hubs",
        "0.1",
        "--report",
        report.toString());
    Document page = Jsoup.parse(report.toFile());
    assertThat(page.select("#shared td").eachText()).containsExactly("1, 2", "<i>");
    assertThat(page.select("h1").text()).contains("discounted at a power of 0.1", "penalty of 1");
    assertThat(page.select("#group2 dl").text()).contains("pairs with a tie 100%", "discounted");
    assertThat(page.select("#group3")).isEmpty();
  }
}

package org.negdsd.examples.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NodeLinkJsonTest {
  @TempDir Path folder;

  private Outcome run(String json, Charset charset) throws IOException {
    Files.writeString(folder.resolve("g.json"), json.replace('\'', '"'), charset);
    return Outcome.of("dense ~g.json --json --strict", folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          {'graph':{'a':[1]},'nodes':[{'id':2},{'id':0},{'id':1}],'links':[{'source':2,'target':0,'weight':-Infinity},{'source':0,'target':1}]} => 3 => '2' - '0': weight -Infinity; '0' - '1': weight 1
          {'links':[{'source':0,'target':1,'value':3}],'nodes':[{'name':'ash'},{'name':'box'},{'name':'cob'}]} => 3 => 'ash' - 'box': weight 3
          {'nodes':[{'id':'a'},{'id':'b'}],'edges':[{'source':1,'target':0,'key':0}]} => 2 => 'b' - 'a': weight 1
          {'nodes':[{'id':1,'label':'x'},{'id':2,'label':'y'}],'edges':[{'from':1,'to':2}]} => 2 => 'x' - 'y': weight 1
          {'nodes':[{'id':[0,1]},{'id':[1,1]}],'links':[{'source':[0,1],'target':[1,1]}]} => 2 => '[0,1]' - '[1,1]': weight 1
          {'nodes':[{'id':'a'},{'id':'b'}],'links':[{'source':{'id':'a','x':1},'target':{'id':'b'},'index':0}]} => 2 => 'a' - 'b': weight 1
          {'nodes':[{'key':'a'},{'key':'b'}],'edges':[{'source':'a','target':'b','attributes':{'size':9,'weight':-2}}]} => 2 => 'a' - 'b': weight -2
          [{'source':12345678901234567890,'target':12345678901234567891,'amount':1e2}] => 2 => '12345678901234567890' - '12345678901234567891': weight 100
          """)
  void readsWhatItsWritersWrite(String json, int vertices, String edges) throws IOException {
    for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16, StandardCharsets.UTF_16LE)) {
      Outcome outcome = run(json, charset);
      assertThat(outcome.err()).contains("Read node-link JSON");
      assertThat(outcome.err().lines()).contains("First edges: " + edges.replace('\'', '"'));
      assertThat(outcome.json().getAsJsonObject("graph").get("vertices").getAsInt())
          .isEqualTo(vertices);
    }
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of("{'nodes':[{'id':1}],'links':[{'source':1,'tar", "damaged or cut off"),
        Arguments.of("{'nodes':[{'id':1}],'adjacency':[[]]}", "no node-link graph"),
        Arguments.of("{'links':[]}\n{'links':[]}", "no node-link graph"),
        Arguments.of("{'links':[],'edges':[]}", "second list of edges"),
        Arguments.of("{'nodes':[{'id':1},{'id':'1'}],'links':[]}", "two vertices have the id"),
        Arguments.of(
            "{'nodes':[{'id':'a'}],'links':[{'source':'x','target':'y'}]}", "no end of an edge"),
        Arguments.of(
            "{'links':[{'source':1,'target':2},{'source':1}]}", "row 2: the target is missing"),
        Arguments.of(
            "{'links':[{'source':1,'target':2,'weight':1},{'source':1,'target':3,'weight':null}]}",
            "the weight is missing"),
        Arguments.of("{'graph':" + "[".repeat(100_000), "Nesting limit 100"),
        Arguments.of("{'graph':'" + "x".repeat(17 << 20) + "'}", "more than 16 MB"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void namesTheFault(String json, String message) throws IOException {
    Outcome outcome = run(json, UTF_8);
    assertThat(outcome.err()).contains(message);
    assertThat(outcome.code()).isEqualTo(2);
  }

  private String inHeapOf(String size, String json) throws IOException {
    String longList = "[" + "0,".repeat(4 << 20) + "0]";
    Path file =
        Files.writeString(folder.resolve("g.json"), json.replace('\'', '"').replace("*", longList));
    Process process = Outcome.process(List.of("-Xmx" + size), "dense", file.toString()).start();
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'graph':*,'nodes':[{'id':'a','x':*},{'id':'b'}],'links':[{'source':'a','target':'b'}]}",
        "[{'source':{'id':'a','x':*},'target':'b','x':{'y':*}}]"
      })
  void longListThatIsIgnoredTakesLittleMemory(String json) throws IOException {
    assertThat(inHeapOf("32m", json)).contains("density 0.5, proved optimal");
  }

  @Test
  void fullHeapIsNoDamage() throws IOException {
    assertThat(inHeapOf("16m", "[{'source':'*','target':'b'}]"))
        .contains("does not fit in the heap")
        .doesNotContain("damaged");
  }

  @Test
  void longListsThatDifferOnlyAtTheirEndAreDifferentNames() throws IOException {
    String start = "[true,null,{'k':'v'}," + "0,".repeat(50_000);
    Outcome outcome = run("[{'source':%s1],'target':%s2]}]".formatted(start, start), UTF_8);
    assertThat(outcome.first().getAsJsonArray("vertices"))
        .hasSize(2)
        .allMatch(name -> name.getAsString().startsWith("[true,null,{\"k\":\"v\"},0,"));
  }
}

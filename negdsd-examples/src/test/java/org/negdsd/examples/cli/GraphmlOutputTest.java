package org.negdsd.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.nio.graphml.GraphMLImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads what was written with JGraphT, which also checks it against GraphML's schema. */
class GraphmlOutputTest {
  @TempDir Path folder;
  private final Map<String, Map<String, String>> nodes = new LinkedHashMap<>();

  /** Each edge as the sorted labels of its ends, and the named attributes. */
  private List<String> edges(String line, String... attributes) throws IOException {
    Outcome outcome = Outcome.of(line + " --output ~out.graphml", folder);
    assertThat(outcome.code()).as(outcome.err()).isZero();
    DirectedPseudograph<String, DefaultEdge> graph = new DirectedPseudograph<>(DefaultEdge.class);
    Table<DefaultEdge, String, String> data = HashBasedTable.create();
    GraphMLImporter<String, DefaultEdge> importer = new GraphMLImporter<>();
    importer.setVertexFactory(id -> id);
    importer.addVertexAttributeConsumer(
        (key, value) ->
            nodes
                .computeIfAbsent(key.getFirst(), id -> new HashMap<>())
                .put(key.getSecond(), value.getValue()));
    importer.addEdgeAttributeConsumer(
        (key, value) -> data.put(key.getFirst(), key.getSecond(), value.getValue()));
    try (Reader in = Files.newBufferedReader(folder.resolve("out.graphml"))) {
      importer.importGraph(graph, in);
    }
    return graph.edgeSet().stream()
        .map(
            edge ->
                Stream.concat(
                        Stream.of(graph.getEdgeSource(edge), graph.getEdgeTarget(edge))
                            .map(id -> nodes.get(id).get("label"))
                            .sorted(),
                        Stream.of(attributes).map(data.row(edge)::get))
                    .collect(Collectors.joining("|")))
        .toList();
  }

  private void input(String lines) throws IOException {
    Files.writeString(folder.resolve("in.csv"), lines.replace('~', '\n'));
  }

  @Test
  void groupsComeWithTheirEdgesAndFigures() throws IOException {
    input("from,to,weight~a,b,9~b,c,9~a,c,-1~a,b,-2~c,c,0.5~c,d,0.25~d,e,1");
    assertThat(edges("dense ~in.csv --top 2", "weight"))
        .containsExactlyInAnyOrder("a|b|7.0", "b|c|9.0", "a|c|-1.0", "c|c|0.5", "d|e|1.0");
    assertThat(nodes.values())
        .extracting(
            node ->
                Stream.of("label", "group", "positive_weight", "negative_weight", "group_optimal")
                    .map(node::get)
                    .collect(Collectors.joining(" ")))
        .containsExactlyInAnyOrder(
            "a 1 9.0 3.0 true",
            "b 1 18.0 2.0 true",
            "c 1 9.5 1.0 true",
            "d 2 1.0 0.0 true",
            "e 2 1.0 0.0 true");
    assertThat(Outcome.of("dense ~out.graphml --json --strict", folder).first().get("value"))
        .isEqualTo(Outcome.of("dense ~in.csv --json", folder).first().get("value"));
  }

  @Test
  void namesStayText() throws IOException {
    input("from,to~\"</data><node id=\"\"x\"\"/>\",&amp;]]>😀~&amp;]]>😀,bell\33\uffff");
    assertThat(edges("dense ~in.csv"))
        .containsExactlyInAnyOrder(
            "&amp;]]>😀|</data><node id=\"x\"/>", "&amp;]]>😀|bell\\u001b\\uffff");
  }

  @Test
  void uncertainEdgesHaveBothMoments() throws IOException {
    input("from,to,probability,reward~a,b,0.75,1");
    assertThat(edges("risk ~in.csv", "mean", "variance")).containsExactly("a|b|0.75|0.1875");
  }

  @Test
  void layeredEdgesKeepTheirLayersAndOwnWeights() throws IOException {
    input("from,to,layer,weight~a,b,<mail>,5~b,a,call,2~a,b,spam,1~a,b,other,1~b,c,spam,1");
    assertThat(
            edges(
                "exclude ~in.csv --exclude spam --penalty 2 --layers <mail>,call",
                "layer",
                "weight"))
        .containsExactlyInAnyOrder(
            "a|b|<mail>|5.0", "a|b|call|2.0", "a|b|spam|1.0", "a|b|other|1.0");
  }

  @Test
  void emptyAnswerIsAnEmptyGraph() throws IOException {
    input("from,to,weight~a,b,-inf");
    assertThat(edges("dense ~in.csv --min-size 2")).isEmpty();
    assertThat(nodes).isEmpty();
  }
}

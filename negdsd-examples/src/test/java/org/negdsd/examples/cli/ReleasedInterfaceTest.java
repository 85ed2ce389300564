package org.negdsd.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.negdsd.examples.options.Options;

/** The flags and JSON keys that have been released. These lists only ever grow. */
class ReleasedInterfaceTest {
  private static final String QUERY_FLAGS =
      """
      -h --help -V --version --json --output=o.csv --report=r.html
      --method=auto --method=exact --method=charikar --method=heuristic --c=0.1,1
      --time-limit=1.5 --threads=2 --min-size=2 --max-size=3 --containing=a,b --top=2
      --format=table --format=konect --format=matrix_market --format=networkx --format=sif
      --format=multiplex --format=matrix --encoding=UTF-8 --delimiter=tab --decimal-mark=,
      --header --no-header --counts --no-counts --comments=# --skip-lines=1
      --repeats=auto --repeats=sum --repeats=first --drop-loops --ignore-weights
      --source-column=1 --target-column=to
      --strict --bipartite --no-bipartite --quotes --no-quotes --keep-loops
      --missing=skip --missing=one --format=infomap --format=cytoscape_table --format=node_layer
      --format=adjacency_list --format=tuples
      --sheet=a --format=graphml --format=gexf --format=gml --format=dot --format=pajek
      --format=multinet --output=o.graphml
      --around=a,b --hops=2 --without=a,b --connected --overlapping --triangle=lower --triangle=upper --format=gdf --format=tgf
      --format=ucinet_dl
      --time-column=3 --time-format=yyyy --from=1 --until=2
      --chance=19 --seed=2 --evidence=e.csv
      """;

  private static final String QUERY_KEYS =
      """
      graph.vertices:number graph.edges:number
      input.format:string input.rows:number input.firstEdges[].source:string input.firstEdges[].target:string
      input.notes:array input.warnings:array input.assumptions:array
      seconds.read:number seconds.solve:number
      results[].vertices[]:string results[].size:number results[].value:number
      results[].upperBound:number results[].optimal:boolean results[].gap:number
      results[].stopReason:string results[].density:number
      results[].positiveWeight:number results[].negativeWeight:number
      results[].members[].vertex:string results[].members[].positiveWeight:number
      results[].members[].negativeWeight:number
      results[].connected:boolean results[].remarks:array
      results[].tieShare:number results[].meanPairWeight:number
      results[].discountHubs:number results[].pairPenalty:number
      """;

  static Stream<Arguments> flags() {
    return Stream.of(
        Arguments.of(
            "dense",
            QUERY_FLAGS
                + "--negate --weight-column=3 --sign-column=4 --negative-values=a,b --against=b.csv"
                + " --discount-hubs=0.5 --pair-penalty=0.1 --layer-column=3"),
        Arguments.of(
            "together",
            QUERY_FLAGS
                + "--within=30s --coincidences=2 --trade-offs --pair-penalty=0.1"
                + " --discount-hubs=0.5 --negate --against=b.csv"),
        Arguments.of(
            "bursts",
            QUERY_FLAGS
                + "--bin=1d --no-damping --discount-hubs=0.5 --negate --weight-column=3"
                + " --sign-column=4"),
        Arguments.of(
            "camps",
            QUERY_FLAGS
                + "--hostility=2 --opposing=a,b --negate --weight-column=3 --sign-column=4"
                + " --negative-values=a,b --against=b.csv --discount-hubs=0.5 --layer-column=3"),
        Arguments.of(
            "risk",
            QUERY_FLAGS
                + "--lambda1=0.5 --lambda2=0.5 --risk-weight=0.5 --max-risk=0.5 --frontier"
                + " --probability-column=3 --reward-column=4 --mean-column=3 --variance-column=4"),
        Arguments.of(
            "exclude",
            QUERY_FLAGS
                + "--exclude=a,b --penalty=0.5 --layers=a,b --layer-column=3 --weight-column=4"
                + " --pair-penalty=0.1"));
  }

  @ParameterizedTest
  @MethodSource("flags")
  void everyReleasedFlagParses(String command, String flags) {
    for (String flag : flags.strip().split("\\s+")) {
      String[] args = (command + "=file=" + flag).split("=");
      StringWriter out = new StringWriter();
      Commands.PROGRAM
          .parse(args, new PrintWriter(out))
          .ifPresentOrElse(
              parsed ->
                  assertThat(parsed.options().all())
                      .as(flag)
                      .filteredOn(Options.Value::isGiven)
                      .hasSize(2),
              () -> assertThat(out.toString()).as(flag).contains("negdsd"));
    }
  }

  @Test
  void generateKeepsItsFlags() {
    assertThat(Outcome.of("generate", "--edges", "1000", "--seed", "2").out())
        .startsWith("100 1000\n");
  }

  static Stream<Arguments> keys() {
    return Stream.of(
        Arguments.of("dense samples/trust.csv", "input.firstEdges[].weight:string"),
        Arguments.of(
            "together samples/shares.csv --chance 1",
            "results[].from:number results[].until:number results[].objects[].object:string"
                + " results[].objects[].members:number results[].objects[].from:number"
                + " results[].objects[].until:number results[].chance.copies:number"
                + " results[].chance.p:number results[].chance.median:number"
                + " results[].chance.best:number results[].chance.cutShort:number"
                + " chance.seed:number chance.shuffle:string chance.values[]:number"
                + " chance.remarks:array"),
        Arguments.of(
            "bursts samples/trades.csv",
            "results[].from:number results[].until:number results[].bin:number"
                + " results[].weight:number results[].usualWeight:number"),
        Arguments.of(
            "camps samples/council.csv",
            "results[].camps[][]:string results[].hostility:number"
                + " results[].within[].positiveWeight:number"
                + " results[].within[].negativeWeight:number"
                + " results[].between.positiveWeight:number results[].between.negativeWeight:number"
                + " results[].members[].camp:number results[].members[].share:number"),
        Arguments.of(
            "risk samples/links.csv --risk-weight 1000 --max-size 1",
            "results[].averageReward:number results[].averageRisk:number"
                + " results[].densityDeviation:number results[].advice:string"
                + " input.firstEdges[].probability:string input.firstEdges[].reward:string"),
        Arguments.of(
            "exclude samples/messages.csv --exclude follow",
            "results[].layers[].layer:string results[].layers[].edges:number"
                + " results[].layers[].weight:number results[].layers[].density:number"
                + " input.firstEdges[].layer:string"));
  }

  @ParameterizedTest
  @MethodSource("keys")
  void everyReleasedKeyKeepsItsType(String line, String ownKeys) {
    Set<String> found = new HashSet<>();
    collect(Outcome.of((line + " --json").split(" ")).json(), "", found);
    assertThat(found).containsAll(List.of((QUERY_KEYS + ownKeys).strip().split("\\s+")));
  }

  private static void collect(JsonElement element, String path, Set<String> found) {
    if (element.isJsonObject()) {
      element
          .getAsJsonObject()
          .asMap()
          .forEach((key, value) -> collect(value, path.isEmpty() ? key : path + "." + key, found));
    } else if (element.isJsonArray()) {
      found.add(path + ":array");
      element.getAsJsonArray().forEach(value -> collect(value, path + "[]", found));
    } else if (element instanceof JsonPrimitive value) {
      found.add(path + (value.isNumber() ? ":number" : value.isString() ? ":string" : ":boolean"));
    }
  }
}

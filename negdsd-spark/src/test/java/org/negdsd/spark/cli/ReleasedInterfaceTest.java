package org.negdsd.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The flags and JSON keys that have been released on Spark. These lists only ever grow. */
class ReleasedInterfaceTest {
  private static final String QUERY_FLAGS =
      """
      -h --help --json --output=o.csv --output=o.parquet --table=t --format=orc --option=a=b
      --kernel-edges=10 --method=auto --method=exact --method=charikar --method=heuristic
      --c=0.1,1 --time-limit=1.5 --threads=2 --min-size=2 --max-size=3 --containing=a,b
      --around=a,b --hops=2 --without=a,b --connected --top=2 --strict --delimiter=tab --header
      --repeats=auto --repeats=sum --bipartite --no-bipartite --keep-loops --ignore-weights
      --source-column=1 --target-column=to
      """;

  private static final String QUERY_KEYS =
      """
      graph.vertices:number graph.edges:number seconds.read:number seconds.solve:number
      input.format:string input.rows:number input.notes:array input.warnings:array
      input.firstEdges[].source:string input.firstEdges[].target:string
      results[].vertices[]:string results[].size:number results[].value:number
      results[].upperBound:number results[].optimal:boolean results[].gap:number
      results[].stopReason:string results[].connected:boolean results[].remarks:array
      results[].density:number results[].positiveWeight:number results[].negativeWeight:number
      results[].tieShare:number results[].meanPairWeight:number
      results[].discountHubs:number results[].pairPenalty:number
      results[].members[].vertex:string results[].members[].positiveWeight:number
      results[].members[].negativeWeight:number
      """;

  static Stream<Arguments> flags() {
    return Stream.of(
        Arguments.of(
            "dense",
            "--negate --discount-hubs=0.5 --pair-penalty=0.1 --weight-column=3 --layer-column=3"
                + " --sign-column=4 --negative-values=a,b"),
        Arguments.of(
            "risk",
            "--lambda1=0.5 --lambda2=0.5 --risk-weight=0.5 --probability-column=3"
                + " --reward-column=4 --mean-column=3 --variance-column=4"),
        Arguments.of(
            "exclude",
            "--exclude=a,b --penalty=0.5 --layers=a,b --pair-penalty=0.1 --layer-column=3"
                + " --weight-column=4"));
  }

  /** A command line that the parser refuses ends with a pointer to the help. */
  @ParameterizedTest
  @MethodSource("flags")
  void everyReleasedFlagParses(String command, String ownFlags) {
    assertThat(Outcome.run(command, "missing.csv", "--unknown").err()).contains(" --help.");
    for (String flag : (QUERY_FLAGS + ownFlags).strip().split("\\s+")) {
      Outcome outcome = Outcome.run(command, "missing.csv", flag.split("=", 2));
      assertThat(outcome.out() + outcome.err()).as(flag).isNotBlank().doesNotContain(" --help.");
    }
  }

  static Stream<Arguments> keys() {
    return Stream.of(
        Arguments.of("dense", "trust.csv", "--json", "input.firstEdges[].weight:string"),
        Arguments.of(
            "risk",
            "links.csv",
            "--risk-weight 1000 --max-size 1",
            "results[].averageReward:number results[].averageRisk:number"
                + " results[].densityDeviation:number results[].advice:string"
                + " input.firstEdges[].probability:string input.firstEdges[].reward:string"),
        Arguments.of(
            "exclude",
            "messages.csv",
            "--exclude follow",
            "results[].layers[].layer:string results[].layers[].edges:number"
                + " results[].layers[].weight:number results[].layers[].density:number"
                + " input.firstEdges[].layer:string"));
  }

  @ParameterizedTest
  @MethodSource("keys")
  void everyReleasedKeyKeepsItsType(String command, String sample, String flags, String ownKeys) {
    Set<String> found = new HashSet<>();
    collect(Outcome.run(command, "../samples/" + sample, flags.split(" ")).json(), "", found);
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

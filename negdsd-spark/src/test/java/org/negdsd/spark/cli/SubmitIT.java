package org.negdsd.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The shaded jar under spark-submit, with executors in processes of their own and Spark's Guava.
 */
class SubmitIT {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final String QUICK_START = "-XX:TieredStopAtLevel=1";
  private static final Path SPARK_HOME = Path.of("target", "spark-home").toAbsolutePath();

  @TempDir Path folder;

  @Test
  void provesOnAClusterWhatOneJvmProves() throws Exception {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder("source,target,layer,weight\n");
    for (int row = 0; row < 3000; row++) {
      int range = row % 10 == 0 ? 20 : 1500;
      rows.append(
          "v%d,v%d,%s,%s\n"
              .formatted(
                  random.nextInt(range),
                  random.nextInt(range),
                  row % 7 == 0 ? "block" : "call",
                  random.nextInt(1, 99) / 10.0));
    }
    String file = Files.writeString(folder.resolve("edges.csv"), rows).toString();
    String[] query = {
      "exclude", file, "--exclude", "block", "--penalty", "0.7", "--without", "v3", "--json"
    };

    JsonObject cluster = answer(submit("local-cluster[2,1,1024]", query), "--kernel-edges", "400");
    assertThat(Files.readString(folder.resolve("err"))).contains("round 1:");
    assertSame(cluster, answer(oneJvm(query)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dense ../samples/trust.csv --top 2 --discount-hubs 0.5 --pair-penalty 0.25 --json",
        "risk ../samples/links.csv --risk-weight 2 --json"
      })
  void printsTheJsonOfOneJvm(String query) throws Exception {
    assertSame(answer(submit("local[2]", query.split(" "))), answer(oneJvm(query.split(" "))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dense", "risk", "exclude"})
  void spellsItsFlagsAsOneJvmDoes(String command) throws Exception {
    Map<String, String> local = flags(output(oneJvm(command, "--help")));
    StringWriter help = new StringWriter();
    Main.run(new String[] {command, "--help"}, new PrintWriter(help), new PrintWriter(help));
    Map<String, String> spark = flags(help.toString());
    assertThat(spark.keySet().removeAll(Set.of("--kernel-edges", "--table", "--option"))).isTrue();
    assertThat(spark).hasSizeGreaterThan(25);
    assertThat(local).containsAllEntriesOf(spark);
  }

  /** Each flag of a help text, and "=" if it takes a value. */
  private static Map<String, String> flags(String help) {
    return Pattern.compile("(?m)^ {2,6}(?:-\\w, )?(--[-\\w\\[\\]]+)(=?)")
        .matcher(help)
        .results()
        .collect(
            Collectors.toMap(
                flag -> flag.group(1).replace("[no-]", ""),
                flag -> flag.group(2),
                (a, b) -> a,
                HashMap::new));
  }

  @Test
  void takesGuavaGraphsOfAProgramThatRunsBesideTheJar() throws Exception {
    Path program =
        Files.writeString(
            folder.resolve("Program.java"),
            """
            import com.google.common.graph.*;
            public class Program {
              public static void main(String[] args) {
                MutableValueGraph<String, Integer> graph = ValueGraphBuilder.undirected().build();
                graph.putEdgeValue("a", "b", 3);
                System.out.print(org.negdsd.DenseSubgraph.of(org.negdsd.graph.SignedGraphs.from(graph)).run().value());
              }
            }
            """);
    String classes =
        String.join(
            File.pathSeparator,
            SPARK_HOME.resolve("jars") + File.separator + "*",
            System.getProperty("shaded.jar"));
    assertThat(output(List.of(JAVA, QUICK_START, "-cp", classes, program.toString())))
        .isEqualTo("1.5");
  }

  private static List<String> submit(String master, String... query) {
    List<String> command =
        new ArrayList<>(
            List.of(
                JAVA,
                "@jvm.options",
                "-Xmx1g",
                QUICK_START,
                "-Dlog4j2.configurationFile=log4j2.properties",
                "-cp",
                SPARK_HOME.resolve("jars") + File.separator + "*",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                master,
                "--conf",
                "spark.ui.enabled=false",
                "--conf",
                "spark.driver.host=127.0.0.1",
                "--conf",
                "spark.executor.extraJavaOptions=" + QUICK_START,
                System.getProperty("shaded.jar")));
    command.addAll(List.of(query));
    return command;
  }

  private static List<String> oneJvm(String... query) {
    return Stream.concat(
            Stream.of(JAVA, "-jar", "../negdsd-examples/target/negdsd.jar"), Stream.of(query))
        .toList();
  }

  private JsonObject answer(List<String> command, String... more) throws Exception {
    return JsonParser.parseString(output(command, more)).getAsJsonObject();
  }

  private String output(List<String> command, String... more) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(command.stream(), Stream.of(more)).toList())
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_HOME",
                SPARK_HOME.toString(),
                "SPARK_SCALA_VERSION",
                "2.13"));
    Process process = builder.start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("the process has ended").isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
    }
    assertThat(process.exitValue()).as(Files.readString(folder.resolve("err"))).isZero();
    return Files.readString(folder.resolve("out"));
  }

  private static void assertSame(JsonObject spark, JsonObject local) {
    Map<String, JsonElement> found = leaves("", spark, new TreeMap<>());
    Map<String, JsonElement> expected = leaves("", local, new TreeMap<>());
    assertThat(found.keySet()).isEqualTo(expected.keySet());
    expected.forEach(
        (path, leaf) -> {
          if (path.startsWith("/seconds") || path.matches("/input/(format|notes)")) {
            return;
          }
          if (leaf.isJsonPrimitive() && leaf.getAsJsonPrimitive().isNumber()) {
            assertThat(found.get(path).getAsDouble())
                .as(path)
                .isCloseTo(leaf.getAsDouble(), within(1e-7));
          } else {
            assertThat(found.get(path)).as(path).isEqualTo(leaf);
          }
        });
  }

  /** Members and layers go by their names, since a table has no order of first appearance. */
  private static Map<String, JsonElement> leaves(
      String path, JsonElement node, Map<String, JsonElement> leaves) {
    if (node.isJsonObject()) {
      node.getAsJsonObject()
          .asMap()
          .forEach((key, child) -> leaves(path + "/" + key, child, leaves));
    } else if (node.isJsonArray() && !path.equals("/input/notes")) {
      List<JsonElement> children = node.getAsJsonArray().asList();
      for (int i = 0; i < children.size(); i++) {
        JsonElement child = children.get(i);
        JsonElement name =
            child.isJsonObject()
                ? child.getAsJsonObject().asMap().values().iterator().next()
                : child;
        leaves(path + "/" + (path.equals("/results") ? i : name), child, leaves);
      }
    } else {
      leaves.put(path, node);
    }
    return leaves;
  }
}

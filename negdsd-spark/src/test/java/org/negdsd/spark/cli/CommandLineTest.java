package org.negdsd.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.negdsd.spark.cli.Outcome.run;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.negdsd.DenseSubgraph;
import org.negdsd.Result;
import org.negdsd.graph.SignedGraph;
import org.negdsd.io.EdgeTable;
import org.negdsd.io.Loaded;
import org.negdsd.spark.LocalSpark;
import org.negdsd.spark.internal.source.Source;

/** The command line on files of each kind, good and bad. */
class CommandLineTest {
  private final SparkSession spark = LocalSpark.session();

  @TempDir Path folder;

  /** A slash ends a line. */
  private Path file(String name, String lines) throws IOException {
    return Files.writeString(folder.resolve(name), lines.replace('/', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source,target,weight/a,b,2/b,c,-1/b,a,3",
        "\ufeff,Weight,From,To\r/0,2,007,7\r/1,4,7,08\r/",
        "from\tto/a b\tc/c\td",
        "src;dst;weight/\"x;\"\"y\";b;2/ b ;c;1",
        "source,target,weight/a,b,2/b,a,2/b,c,1/c,b,1/d,a,0/a,a,1/a,a,2",
        "source,target,weight/a,b,0.30000001/b,a,0.3/b,c,-inf/c,b,-inf",
        "source,target,weight/a,b,0.300001/b,a,0.3",
        "source,target,weight,sign/a,b,2,-/b,c,1,+",
        "source,target,stimulation,inhibition/a,b,1,0/b,c,0,1/a,c,1,0",
        "source,target/1,2.0/2,3.0/3,1.0",
        "source,target,type/a,b,x/b,a,x/a,b,y/b,a,y/b,c,y/c,b,y",
        "source,target,weight/a,b,3/a,b,3/b,a,3/b,c,1",
        "source,target,weight/a,a,1/a,b,0.5/b,b,1/b,c,0.1/c,c,1/a,c,-0.2"
      })
  void readsTheGraphThatOneJvmReads(String lines) throws IOException {
    Path file = file("edges [1].csv", lines);
    Loaded<SignedGraph<String>> local = EdgeTable.from(file).loadSigned();
    Result<String> best = DenseSubgraph.of(local.graph()).run();
    Outcome outcome = run("dense", file);
    assertThat(outcome.value()).isCloseTo(best.value(), withinPercentage(1e-12));
    assertThat(outcome.best().getAsJsonArray("vertices"))
        .extracting(JsonElement::getAsString)
        .containsExactlyInAnyOrderElementsOf(best.vertices());
    assertThat(outcome.json().get("graph"))
        .hasToString(
            "{\"vertices\":%d,\"edges\":%d}",
            local.graph().vertexCount(), local.graph().edgeCount());
    assertThat(outcome.warnings().equals("[]")).isEqualTo(local.report().warnings().isEmpty());
  }

  @Test
  void readsAFolderOfParquet() {
    Path parts = folder.resolve("parts");
    LocalSpark.table(
            "src long, dst long, layer string, weight float",
            1L,
            2L,
            "a,b",
            4f,
            2L,
            3L,
            "c",
            9f,
            1L,
            2L,
            "c",
            1f)
        .write()
        .partitionBy("layer")
        .parquet(parts.toString());
    Outcome outcome =
        run(
            "exclude",
            parts,
            "--exclude",
            "a,b",
            "--penalty",
            "0.1",
            "--around",
            "1",
            "--kernel-edges",
            "1");
    assertThat(outcome.value()).isCloseTo(0.3, within(1e-15));
    assertThat(outcome.best().get("layers").toString())
        .startsWith("[{\"layer\":\"a,b\",\"edges\":1,\"weight\":4.0,\"density\":2.0}");
  }

  @Test
  void takesTheOptionsForReading() throws IOException {
    Path file = file("edges.txt", "p:q:x:y/1:2:4:-1/2:1:4:-3");
    assertThat(
            run(
                    "dense",
                    file,
                    "--delimiter=:",
                    "--weight-column=y",
                    "--negate",
                    "--source-column=1",
                    "--target-column=q")
                .value())
        .isEqualTo(2);
    assertThat(run("dense", file, "--delimiter=:", "--weight-column=x", "--repeats=sum").value())
        .isEqualTo(4);
    assertThat(
            run(
                    "dense",
                    file,
                    "--delimiter=:",
                    "--ignore-weights",
                    "--bipartite",
                    "--without=source 2")
                .best()
                .get("vertices"))
        .hasToString("[\"source 1\",\"target 2\"]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a,b,NaN | in a later row: the weight \"NaN\" is not a number",
        "a,,1 | the target is missing",
        "a,b,1,5 | a,b,1,5",
        "a,b | a,b",
        "a,b,5d | \"5d\" is not a number",
        "a,b,1 000 | plain reading",
        "source,target,weight | header is repeated",
        "NA,b,1 | may mark a missing one",
        "5.0,b,1 | \"5\" and \"5.0\" are kept apart",
        "a,b,\"1 | quote is not closed",
        "caf\ufffd,b,1 | not all UTF-8",
        "#a,b,1 | may be comments",
        "a,7\u00a0,1 | spaces at their ends"
      })
  void refusesAFaultFarDownTheFile(String row, String message) throws IOException {
    String rows =
        IntStream.range(0, 2 * Source.SAMPLE_ROWS)
            .mapToObj(i -> i + "," + (i + 1) + ",1/")
            .collect(Collectors.joining());
    Outcome outcome =
        run("dense", file("edges.csv", "source,target,weight/" + rows + row), "--strict");
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains(message).doesNotContain("\tat ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dense | 1,2,3/2,3,4 | --json | --header",
        "dense | source,target | --json | no rows",
        "dense | source,target,weight/a,b,1/b,c, | --json | On Spark there is no --missing",
        "dense | source;target;weight/a;b;1,5 | --json | decimal commas",
        "dense | source,target,weight/a,b,5d | --negate | not a number",
        "dense | source,target/a,b | --table=t | neither FILE",
        "dense | source,target/a,b | --format=nothing | DATA_SOURCE_NOT_FOUND",
        "dense | source,target/a,b | --pair-penalty=-1 | penalty",
        "dense | source,target/a,b | --report=x.html | --report",
        "risk | source,target,probability/a,b,1 | --max-risk=1 | --max-risk is not offered",
        "risk | source,target,probability/a,b,1 | --frontier | --frontier is not offered",
        "exclude | source,target,layer/a,b,x | --penalty=2 | --penalty needs --exclude"
      })
  void refusesWhatItWouldMisread(String command, String lines, String option, String message)
      throws IOException {
    Outcome outcome = run(command, file("edges.csv", lines), option);
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).contains(message);
  }

  @Test
  void readsAllPartsOfAFolderOrNone() throws IOException {
    file("part-0.csv", "source,target,weight/1,2,3");
    file("part-1.csv", "weight,source,target/9,2,3");
    assertThat(run("dense", folder).code()).isEqualTo(2);
    file("part-1.csv", "source,target,weight/2,3,9");
    file("part--.csv", "source,target,weight");
    assertThat(run("dense", folder).value()).isEqualTo(4.5);
    Files.createDirectory(folder.resolve("more"));
    file("more/part-2.csv", "source,target,weight/2,3,-9");
    assertThat(run("dense", folder).code()).isEqualTo(2);
    assertThat(spark.sparkContext().getPersistentRDDs().size()).isZero();
  }
}

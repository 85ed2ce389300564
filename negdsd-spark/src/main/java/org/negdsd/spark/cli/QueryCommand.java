package org.negdsd.spark.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.negdsd.examples.process.NativeEncoding;
import org.negdsd.io.EdgeTable;
import org.negdsd.spark.Round;
import org.negdsd.spark.SparkDenseSubgraph;
import org.negdsd.spark.SparkResult;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the three commands do alike: read, solve, and print the answer. */
abstract class QueryCommand implements Callable<Integer> {
  @Mixin final SourceOptions place = new SourceOptions();

  @Mixin final SearchOptions search = new SearchOptions();
  @Mixin final InputOptions input = new InputOptions();

  @Option(names = "--json", description = "Changes nothing: the answer is always JSON.")
  boolean json;

  @Option(
      names = "--output",
      paramLabel = "PATH",
      description = "Write the members to a CSV file, or to a new folder PATH.parquet.")
  @Nullable String output;

  @Spec @Nullable CommandSpec spec;

  abstract EdgeTable.Kind kind();

  /** Refuses bad options before the table is read, which can take an hour. */
  void check(Dataset<Row> noEdges) {
    search.apply(SparkDenseSubgraph.of(noEdges));
  }

  JsonAnswer.Variant variant() {
    return new JsonAnswer.Variant(0, 0);
  }

  abstract List<? extends SparkResult> solve(EdgeList graph, Consumer<Round> progress);

  @Override
  public Integer call() throws IOException {
    CommandLine line = requireNonNull(spec).commandLine();
    NativeEncoding.checkArguments(line.getParseResult().originalArgs().toArray(String[]::new));
    place.check();
    SparkSession spark =
        place
            .configure(SparkSession.builder())
            .appName("negdsd " + line.getCommandName())
            .getOrCreate();
    check(spark.emptyDataFrame());
    try {
      answer(spark, line);
    } finally {
      spark.catalog().clearCache();
    }
    return 0;
  }

  private void answer(SparkSession spark, CommandLine line) throws IOException {

    MemberTable members = output == null ? null : new MemberTable(spark, output);
    long start = System.nanoTime();
    EdgeList graph =
        EdgeList.read(
            spark, place, kind(), input, members == null ? files -> {} : members::checkApartFrom);
    // Any other query counts the graph in passes that it makes anyway.
    boolean countsFirst = !search.around.isEmpty() || Double.isFinite(search.seconds);
    OptionalLong vertices =
        countsFirst ? OptionalLong.of(graph.countVertices()) : OptionalLong.empty();
    OptionalLong edges =
        kind() == EdgeTable.Kind.MULTILAYER
            ? OptionalLong.of(graph.keptRows())
            : Double.isFinite(search.seconds)
                ? OptionalLong.of(graph.countPairs())
                : OptionalLong.empty();
    long read = System.nanoTime();
    Main.say(
        line.getErr(),
        "Read "
            + graph.format()
            + ", "
            + graph.rows()
            + " rows; "
            + String.join("; ", graph.notes()));
    graph
        .warnings()
        .forEach(warning -> Main.say(line.getErr(), "Warning: " + Main.withLimits(warning, line)));
    List<? extends SparkResult> results;
    try (RoundLog log = new RoundLog(spark, line.getErr())) {
      Main.answerOnCtrlC();
      results = solve(graph, log::report);
      // A Ctrl-C has done its work, and must not stop the answer from being written.
      Thread.interrupted();
      log.finish(results);
    }
    line.getOut()
        .println(
            JsonAnswer.of(
                graph,
                new JsonAnswer.Size(
                    vertices.isPresent() ? vertices : results.get(0).graphVertexCount(),
                    edges.isPresent() ? edges : results.get(0).graphEdgeCount()),
                results,
                variant(),
                (read - start) / 1e9,
                (System.nanoTime() - read) / 1e9));
    if (members != null) {
      members.write(results);
    }
  }
}

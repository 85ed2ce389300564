package org.negdsd.spark.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.negdsd.examples.options.Command;
import org.negdsd.examples.options.Options;
import org.negdsd.examples.options.Options.Value;
import org.negdsd.examples.output.Findings;
import org.negdsd.examples.output.JsonAnswer;
import org.negdsd.io.EdgeTable;
import org.negdsd.spark.Round;
import org.negdsd.spark.SparkResult;
import org.negdsd.spark.internal.source.SourceOptions;
import org.negdsd.spark.internal.survey.EdgeList;
import org.negdsd.spark.internal.survey.InputOptions;

/** What the three commands do alike: read, solve, and print the answer. */
abstract class QueryCommand implements Command {
  final Options options = new Options();
  final SearchOptions search = new SearchOptions(options);
  private final SourceFlags source = new SourceFlags(options);
  private final Value<String> output =
      options.text(
          "--output",
          "PATH",
          41,
          "Write the members to a CSV file, or to a new folder PATH.parquet.");
  private final Value<Boolean> tradeOffs =
      options.single("--trade-offs", "", boolean.class, 0, "", Options.Trait.HIDDEN);
  private final InputOptions input;
  private final String name;
  private final EdgeTable.Kind kind;

  QueryCommand(String name, EdgeTable.Kind kind) {
    this.name = name;
    this.kind = kind;
    input = new InputOptions(options, kind);
    options.flag("--json", 40, "Changes nothing: the answer is always JSON.");
  }

  /** Refuses bad options before the table is read, which can take an hour. */
  abstract void check(Dataset<Row> noEdges);

  abstract Findings.Variant variant();

  abstract List<? extends SparkResult> solve(EdgeList graph, Consumer<Round> progress);

  @Override
  public Options options() {
    return options;
  }

  @Override
  public void run(PrintWriter out, PrintWriter err) throws IOException {
    search.flags.check();
    checkArgument(
        !tradeOffs.or(false),
        "--trade-offs is not offered on Spark, where each rate would take a run of its own; use one"
            + " JVM");
    SourceOptions place = source.place();
    SparkSession spark =
        place.configure(SparkSession.builder()).appName("negdsd " + name).getOrCreate();
    check(spark.emptyDataFrame());
    try {
      answer(spark, place, out, err);
    } finally {
      spark.catalog().clearCache();
    }
  }

  private void answer(SparkSession spark, SourceOptions place, PrintWriter out, PrintWriter err)
      throws IOException {
    MemberTable members = output.isGiven() ? new MemberTable(spark, output.get()) : null;
    long start = System.nanoTime();
    EdgeList graph =
        EdgeList.read(
            spark, place, kind, input, members == null ? files -> {} : members::checkApartFrom);
    // Any other query counts the graph in passes that it makes anyway.
    boolean countsFirst = search.flags.around.isGiven() || search.flags.hasTimeLimit();
    OptionalLong vertices =
        countsFirst ? OptionalLong.of(graph.countVertices()) : OptionalLong.empty();
    OptionalLong edges =
        kind == EdgeTable.Kind.MULTILAYER
            ? OptionalLong.of(graph.keptRows())
            : search.flags.hasTimeLimit()
                ? OptionalLong.of(graph.countPairs())
                : OptionalLong.empty();
    long read = System.nanoTime();
    Main.say(
        err,
        "Read "
            + graph.format()
            + ", "
            + graph.rows()
            + " rows; "
            + String.join("; ", graph.notes()));
    graph
        .warnings()
        .forEach(warning -> Main.say(err, "Warning: " + Main.withLimits(warning, options)));
    graph
        .assumptions()
        .forEach(text -> Main.say(err, "Assumed: " + Main.withLimits(text, options)));
    List<? extends SparkResult> results;
    try (RoundLog log = new RoundLog(spark, err)) {
      Main.answerOnCtrlC();
      results = solve(graph, log::report);
      // A Ctrl-C has done its work, and must not stop the answer from being written.
      Thread.interrupted();
      log.finish(results);
    }
    // Listing the layers runs a job, and if that fails, half an answer must not have been printed.
    StringWriter text = new StringWriter();
    JsonAnswer answer = new JsonAnswer(text);
    answer.graph(
        vertices.isPresent() ? vertices : results.get(0).graphVertexCount(),
        edges.isPresent() ? edges : results.get(0).graphEdgeCount());
    AnswerOutput.write(graph, results, variant(), answer);
    answer.end((read - start) / 1e9, (System.nanoTime() - read) / 1e9);
    out.print(text);
    out.flush();
    if (members != null) {
      members.write(results);
    }
  }
}

package org.negdsd.examples.cli;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.negdsd.DenseSubgraph;
import org.negdsd.Progress;
import org.negdsd.Result;
import org.negdsd.examples.output.Findings;
import org.negdsd.examples.output.PeelCurve;
import org.negdsd.graph.SignedGraph;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeTable;
import org.negdsd.io.Loaded;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The densest group of a signed graph. */
final class DenseCommand extends QueryCommand<SignedGraph<String>> {
  @Parameters(
      paramLabel = "FILE",
      description = "Rows of source, target and weight; - for standard input.")
  String file = "";

  @Option(
      names = "--negate",
      order = 1,
      description = "Flip every sign, to find the most hostile group.")
  boolean negate;

  @Option(names = "--weight-column", paramLabel = "COL", order = 70, description = "Likewise.")
  void weightColumn(String choice) {
    input.choose(Column.WEIGHT, choice);
  }

  @Option(
      names = "--sign-column",
      paramLabel = "COL",
      order = 71,
      description = "Likewise; each weight takes its sign from it.")
  @Nullable String signColumn;

  @Option(
      names = "--negative-values",
      split = ",",
      paramLabel = "A,B",
      hideParamSyntax = true,
      order = 72,
      description = "The cells of the sign column that mean negative.")
  String @Nullable [] negativeValues;

  @Override
  List<String> files() {
    return List.of(file);
  }

  @Override
  Loaded<SignedGraph<String>> load(Function<String, EdgeTable> tables) throws IOException {
    EdgeTable table = tables.apply(file);
    table = signColumn == null ? table : table.signColumn(signColumn);
    table = negativeValues == null ? table : table.negativeValues(negativeValues);
    Loaded<SignedGraph<String>> loaded = table.loadSigned();
    return negate ? new Loaded<>(loaded.graph().negated(), loaded.report()) : loaded;
  }

  @Override
  Findings solve(SignedGraph<String> graph, Consumer<Progress> progress) {
    List<Result<String>> results =
        search
            .apply(DenseSubgraph.of(graph), graph.vertices())
            .onProgress(progress)
            .top(search.top);
    return new Findings(
        negate ? "The densest group, with every sign flipped" : "The densest group",
        new Findings.Terms("density", "positive weight", "negative weight"),
        graph.vertexCount(),
        graph.edgeCount(),
        results,
        false,
        () -> PeelCurve.ofDensity(graph));
  }
}

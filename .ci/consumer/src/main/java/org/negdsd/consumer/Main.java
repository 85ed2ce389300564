package org.negdsd.consumer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.Set;
import java.util.stream.IntStream;
import org.negdsd.DenseSubgraph;
import org.negdsd.Result;
import org.negdsd.graph.SignedGraph;
import org.negdsd.graph.WeightingScheme;
import org.negdsd.io.EdgeTable;
import org.negdsd.multilayer.Exclusion;
import org.negdsd.multilayer.MultilayerGraph;
import org.negdsd.peel.Peeler;
import org.negdsd.uncertain.RiskAverse;
import org.negdsd.uncertain.UncertainGraph;

/** Runs each kind of query, and fails on a wrong group or on any output from the library. */
public final class Main {
  private Main() {}

  /** The one argument is {@code back-end} if SLF4J has one. */
  public static void main(String[] args) throws IOException {
    PrintStream err = System.err;
    ByteArrayOutputStream noise = new ByteArrayOutputStream();
    System.setErr(new PrintStream(noise, true, UTF_8));
    try {
      query();
      Logging.check(args[0].equals("back-end"));
    } finally {
      System.setErr(err);
    }
    if (noise.size() > 0) {
      throw new AssertionError("the library printed: " + noise.toString(UTF_8));
    }
    System.out.println(
        "All queries work on the "
            + (Result.class.getModule().isNamed() ? "module" : "class")
            + " path, with "
            + args[0]
            + ".");
  }

  private static void query() throws IOException {
    byte[] table = "c,a,3\na,b,4\nb,c,-9\n".getBytes(UTF_8);
    SignedGraph<String> graph =
        EdgeTable.from(new ByteArrayInputStream(table), "table").readSigned();
    expectPair(DenseSubgraph.of(graph).heuristic(1).run());
    expectPair(DenseSubgraph.of(graph).exact().run());

    Peeler inOrder = any -> IntStream.range(0, any.vertexCount()).toArray();
    expectPair(DenseSubgraph.of(graph).peeler(inOrder).run());

    WeightingScheme<String> tone = WeightingScheme.signed(word -> word.equals("thanks") ? 1 : -1);
    expectPair(
        DenseSubgraph.of(
                SignedGraph.<String>builder()
                    .addEdge("a", "b", "thanks", tone)
                    .addEdge("b", "c", "spam", tone)
                    .build())
            .run());

    expectPair(
        RiskAverse.of(
                UncertainGraph.<String>builder()
                    .addEdge("a", "b", 1, 2)
                    .addEdge("b", "c", 0.5, 9)
                    .build())
            .lambda(1, 1)
            .riskWeight(2)
            .heuristic(1)
            .run());

    MultilayerGraph<String, String> layers =
        MultilayerGraph.<String, String>builder()
            .addEdge("a", "b", "reply", 2)
            .addEdge("b", "c", "reply")
            .addEdge("a", "c", "follow")
            .build();
    expectPair(Exclusion.of(layers).exclude("follow").run());
  }

  private static void expectPair(Result<String> result) {
    if (!result.vertices().equals(Set.of("a", "b"))) {
      throw new AssertionError("expected a and b, but got " + result.vertices());
    }
  }
}

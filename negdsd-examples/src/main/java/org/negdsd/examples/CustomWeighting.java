package org.negdsd.examples;

import java.util.List;
import org.negdsd.DenseSubgraph;
import org.negdsd.Result;
import org.negdsd.graph.SignedGraph;
import org.negdsd.graph.WeightingScheme;

/** Weighs an edge type of your own: trades, of which the disputed part counts against a pair. */
public final class CustomWeighting {
  private record Trade(String buyer, String seller, double amount, double disputed) {}

  private CustomWeighting() {}

  /** Prints the group that trades most, net of disputes. */
  public static void main(String[] args) {
    WeightingScheme<Trade> trust =
        WeightingScheme.of(Trade::amount, trade -> 10 * trade.disputed());
    SignedGraph.Builder<String> graph = SignedGraph.builder();
    for (Trade trade :
        List.of(
            new Trade("a", "b", 90, 0),
            new Trade("b", "c", 60, 1),
            new Trade("a", "c", 70, 0),
            new Trade("c", "d", 200, 50))) {
      graph.addEdge(trade.buyer(), trade.seller(), trade, trust);
    }
    Result<String> result = DenseSubgraph.of(graph.build()).run();
    System.out.println(result.vertices() + ": " + result);
  }
}

package org.negdsd.examples;

import org.negdsd.multilayer.Exclusion;
import org.negdsd.multilayer.ExclusionResult;
import org.negdsd.multilayer.MultilayerGraph;

/** Finds accounts that talk to each other a lot, although none follows another. */
public final class RepliesWithoutFollows {
  private RepliesWithoutFollows() {}

  /** Prints the group, and its share of each layer. */
  public static void main(String[] args) {
    MultilayerGraph<String, String> graph =
        MultilayerGraph.<String, String>builder()
            .addEdge("a", "b", "reply", 3)
            .addEdge("b", "c", "reply", 2)
            .addEdge("a", "c", "reply", 2)
            .addEdge("c", "d", "reply", 4)
            .addEdge("a", "d", "follow")
            .build();
    ExclusionResult<String, String> group = Exclusion.of(graph).exclude("follow").run();
    System.out.println(group.vertices() + ": " + group.layers());
  }
}

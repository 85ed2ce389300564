package org.negdsd.examples;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.negdsd.io.EdgeTable;
import org.negdsd.multilayer.Exclusion;
import org.negdsd.multilayer.ExclusionResult;
import org.negdsd.multilayer.LayerDensity;
import org.negdsd.multilayer.MultilayerGraph;

/**
 * The paper's experiments on two layers of a graph: C against W, and the three exclusion queries.
 */
public final class ExclusionExperiments {
  private ExclusionExperiments() {}

  /** Prints the tables for a file and two of its layers, by default the first two. */
  public static void main(String[] args) throws IOException {
    checkArgument(
        args.length == 1 || args.length == 3, "usage: ExclusionExperiments FILE [LAYER LAYER]");
    MultilayerGraph<String, String> graph = MultilayerGraph.read(EdgeTable.from(Path.of(args[0])));
    checkArgument(
        graph.layers().size() >= 2, "the graph needs two layers, but has %s", graph.layers());
    List<String> pair = args.length == 3 ? List.of(args[1], args[2]) : graph.layers().subList(0, 2);
    Exclusion<String, String> both = Exclusion.of(graph).layersIn(pair);
    String columns = "\tsize\t" + String.join("\t", pair);

    System.out.println("C\tW" + columns);
    for (double c : new double[] {0.1, 1, 10}) {
      for (int penalty : new int[] {1, 5, 200_000}) {
        printRow(c + "\t" + penalty, both.penalize(pair.get(1), penalty).heuristic(c).run(), pair);
      }
    }
    System.out.println();
    System.out.println("query" + columns);
    printRow("[1,1]", both.charikar().run(), pair);
    printRow("[1,0]", both.exclude(pair.get(1)).charikar().run(), pair);
    printRow("[0,1]", both.exclude(pair.get(0)).charikar().run(), pair);
  }

  private static void printRow(
      String label, ExclusionResult<String, String> result, List<String> pair) {
    Map<String, LayerDensity> layers = result.layers();
    System.out.println(
        label
            + "\t"
            + result.size()
            + pair.stream()
                .map(
                    layer ->
                        String.format(
                            Locale.ROOT, "\t%.2f", requireNonNull(layers.get(layer)).density()))
                .collect(Collectors.joining()));
  }
}

package org.negdsd.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.negdsd.Progress;
import org.negdsd.examples.output.Findings;
import org.negdsd.examples.output.PeelCurve;
import org.negdsd.examples.output.Words;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeTable;
import org.negdsd.io.Loaded;
import org.negdsd.multilayer.Exclusion;
import org.negdsd.multilayer.MultilayerGraph;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The densest group of a multilayer graph that avoids some layers. */
final class ExcludeCommand extends QueryCommand<MultilayerGraph<String, String>> {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "Rows of source, target, layer and an optional weight; - for standard input. Or several"
              + " files, one for each layer, named by their stems.")
  List<String> files = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "L1,L2",
      order = 1,
      description = "The layers to avoid.")
  List<String> excluded = new ArrayList<>();

  @Option(
      names = "--penalty",
      paramLabel = "W",
      order = 2,
      description = "An excluded edge costs W times its weight. Without this, none is allowed.")
  @Nullable Double penalty;

  @Option(
      names = "--layers",
      paramLabel = "L1,L2",
      order = 3,
      description = "Ignore all layers but these and the excluded ones.")
  List<String> layers = new ArrayList<>();

  @Option(
      names = "--pair-penalty",
      paramLabel = "A",
      order = 4,
      description = "Every pair of members costs A, joined or not, which favours tight groups.")
  double pairPenalty;

  @Option(names = "--layer-column", paramLabel = "COL", order = 70, description = "Likewise.")
  void layerColumn(String choice) {
    input.choose(Column.LAYER, choice);
  }

  @Option(names = "--weight-column", paramLabel = "COL", order = 71, description = "Likewise.")
  void weightColumn(String choice) {
    input.choose(Column.WEIGHT, choice);
  }

  @Override
  List<String> files() {
    return files;
  }

  @Override
  Loaded<MultilayerGraph<String, String>> load(Function<String, EdgeTable> tables)
      throws IOException {
    checkArgument(penalty == null || !excluded.isEmpty(), "--penalty needs --exclude");
    if (files.size() == 1) {
      return MultilayerGraph.load(tables.apply(files.get(0)));
    }
    Map<String, EdgeTable> byLayer = new LinkedHashMap<>();
    for (String file : files) {
      String layer =
          new File(file)
              .getName()
              .replaceFirst("(?i)\\.gz$", "")
              .replaceFirst("(?<=.)\\.[^.]*$", "");
      checkArgument(
          byLayer.put(layer, tables.apply(file)) == null,
          "two files would both be the layer %s; rename one",
          layer);
    }
    return MultilayerGraph.loadLayers(byLayer);
  }

  @Override
  Findings solve(MultilayerGraph<String, String> graph, Consumer<Progress> progress) {
    List<String> avoided = SearchOptions.names(excluded, graph.layers());
    List<String> counted = SearchOptions.names(layers, graph.layers());
    Exclusion<String, String> weighed =
        counted.isEmpty() ? Exclusion.of(graph) : Exclusion.of(graph).layersIn(counted);
    for (String layer : avoided) {
      weighed = penalty == null ? weighed.exclude(layer) : weighed.penalize(layer, penalty);
    }
    Exclusion<String, String> query =
        search.apply(weighed.pairPenalty(pairPenalty), graph.vertices()).onProgress(progress);
    String question =
        "The densest group"
            + (counted.isEmpty() ? "" : " in " + String.join(", ", counted))
            + (avoided.isEmpty()
                ? ""
                : (penalty == null
                        ? " without "
                        : " at a penalty of " + Words.number(penalty) + " on ")
                    + String.join(", ", avoided));
    Findings.Variant variant = new Findings.Variant(0, pairPenalty, search.overlapping);
    return new Findings(
        question + variant.inWords(),
        variant.terms("allowed weight", "excluded weight"),
        graph.vertexCount(),
        graph.edgeCount(),
        query.top(search.top),
        false,
        () -> PeelCurve.ofDensity(query.weightedGraph()).less(pairPenalty),
        variant);
  }
}

package org.negdsd.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.File;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.negdsd.Progress;
import org.negdsd.examples.cli.Options.Value;
import org.negdsd.examples.output.Findings;
import org.negdsd.examples.output.PeelCurve;
import org.negdsd.examples.output.Words;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeTable;
import org.negdsd.io.Loaded;
import org.negdsd.multilayer.Exclusion;
import org.negdsd.multilayer.MultilayerGraph;

/** The densest group of a multilayer graph that avoids some layers. */
final class ExcludeCommand extends QueryCommand<MultilayerGraph<String, String>> {
  private final Value<String[]> files =
      options.file(
          String[].class,
          "Rows of source, target, layer and an optional weight; - for standard input. Or several"
              + " files, one for each layer, named by their stems.");

  private final Value<List<String>> excluded =
      options.texts("--exclude", "L1,L2", 1, "The layers to avoid.");

  private final Value<Double> penalty =
      options.number(
          "--penalty",
          "W",
          2,
          "An excluded edge costs W times its weight. Without this, none is allowed.");

  private final Value<List<String>> layers =
      options.texts("--layers", "L1,L2", 3, "Ignore all layers but these and the excluded ones.");

  private final Value<Double> pairPenalty =
      options.number(
          "--pair-penalty",
          "A",
          4,
          "Every pair of members costs A, joined or not, which favours tight groups.");

  ExcludeCommand() {
    input.column(Column.LAYER, "--layer-column", 70, "Likewise.");
    input.column(Column.WEIGHT, "--weight-column", 71, "Likewise.");
  }

  @Override
  List<String> files() {
    return List.of(files.get());
  }

  @Override
  Loaded<MultilayerGraph<String, String>> load(Function<String, EdgeTable> tables)
      throws IOException {
    checkArgument(!penalty.isGiven() || excluded.isGiven(), "--penalty needs --exclude");
    if (files().size() == 1) {
      return MultilayerGraph.load(tables.apply(files().get(0)));
    }
    Map<String, EdgeTable> byLayer = new LinkedHashMap<>();
    for (String file : files()) {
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
      weighed = penalty.isGiven() ? weighed.penalize(layer, penalty.get()) : weighed.exclude(layer);
    }
    double perPair = pairPenalty.or(0.0);
    Exclusion<String, String> query =
        search.apply(weighed.pairPenalty(perPair), graph.vertices()).onProgress(progress);
    String question =
        "The densest group"
            + (counted.isEmpty() ? "" : " in " + String.join(", ", counted))
            + (avoided.isEmpty()
                ? ""
                : (penalty.isGiven()
                        ? " at a penalty of " + Words.number(penalty.get()) + " on "
                        : " without ")
                    + String.join(", ", avoided));
    Findings.Variant variant = new Findings.Variant(0, perPair, search.isOverlapping());
    return new Findings(
        question + variant.inWords(),
        variant.terms("allowed weight", "excluded weight"),
        graph.vertexCount(),
        graph.edgeCount(),
        query.top(search.top()),
        false,
        () -> PeelCurve.ofDensity(query.weightedGraph()).less(perPair),
        variant);
  }
}

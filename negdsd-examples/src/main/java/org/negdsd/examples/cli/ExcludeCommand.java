package org.negdsd.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.File;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.negdsd.examples.options.Options.Value;
import org.negdsd.examples.options.QueryFlags;
import org.negdsd.examples.output.Choices;
import org.negdsd.examples.output.Findings;
import org.negdsd.examples.output.PeelCurve;
import org.negdsd.examples.output.ProgressLine;
import org.negdsd.examples.output.Words;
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

  private final QueryFlags.Layers layers = new QueryFlags.Layers(options);
  private final Value<Double> pairPenalty = QueryFlags.pairPenalty(options);
  private final Value<Boolean> tradeOffs = SearchOptions.tradeOffs(options, "--penalty");

  ExcludeCommand() {
    super(EdgeTable.Kind.MULTILAYER);
  }

  @Override
  List<String> files() {
    return List.of(files.get());
  }

  @Override
  Loaded<MultilayerGraph<String, String>> load(Function<String, EdgeTable> tables)
      throws IOException {
    layers.check();
    checkArgument(
        !tradeOffs.or(false) || layers.excluded().isGiven(), "--trade-offs needs --exclude");
    checkArgument(
        !tradeOffs.or(false) || !layers.penalty().isGiven(),
        "--trade-offs tries every penalty, so leave out --penalty");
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
  Findings solve(MultilayerGraph<String, String> graph, ProgressLine progress) {
    List<String> avoided = SearchOptions.names(layers.excluded(), graph.layers());
    List<String> counted = SearchOptions.names(layers.counted(), graph.layers());
    Exclusion<String, String> weighed =
        counted.isEmpty() ? Exclusion.of(graph) : Exclusion.of(graph).layersIn(counted);
    for (String layer : avoided) {
      weighed = weighed.penalize(layer, tradeOffs.or(false) ? 1 : layers.price());
    }
    double perPair = pairPenalty.or(0.0);
    Exclusion<String, String> query =
        search.apply(weighed.pairPenalty(perPair), graph.vertices()).onProgress(progress::solving);
    Findings.Variant variant = new Findings.Variant(0, perPair, search.isOverlapping());
    if (tradeOffs.or(false)) {
      return Findings.ofChoices(
          "What it costs to avoid " + String.join(", ", avoided) + variant.inWords(),
          new Findings.Terms("value", "allowed weight", "excluded weight"),
          graph.vertexCount(),
          graph.edgeCount(),
          variant,
          new Choices(
              query.tradeOffs(search.corners()),
              perPair > 0 ? "allowed density less the pair penalty" : "allowed density",
              "excluded density",
              "--penalty"));
    }
    String question =
        "The densest group"
            + (counted.isEmpty() ? "" : " in " + String.join(", ", counted))
            + (avoided.isEmpty()
                ? ""
                : (layers.penalty().isGiven()
                        ? " at a penalty of " + Words.number(layers.price()) + " on "
                        : " without ")
                    + String.join(", ", avoided));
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

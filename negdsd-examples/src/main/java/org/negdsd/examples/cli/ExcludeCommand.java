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
import org.negdsd.examples.report.Handover;
import org.negdsd.examples.settings.ChanceOptions;
import org.negdsd.examples.settings.DensityOptions;
import org.negdsd.examples.settings.SearchOptions;
import org.negdsd.io.EdgeTable;
import org.negdsd.io.Loaded;
import org.negdsd.io.ReadReport;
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
    chance.refuseCurve(tradeOffs);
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
  List<String> ownFiles() {
    return files();
  }

  @Override
  Handover.Layers layers(MultilayerGraph<String, String> graph) {
    return new Handover.Layers(
        SearchOptions.names(layers.excluded(), graph.layers()),
        SearchOptions.names(layers.counted(), graph.layers()));
  }

  @Override
  Exclusion<String, String> query(MultilayerGraph<String, String> graph) {
    Handover.Layers named = layers(graph);
    Exclusion<String, String> weighed =
        named.counted().isEmpty()
            ? Exclusion.of(graph)
            : Exclusion.of(graph).layersIn(named.counted());
    for (String layer : named.avoided()) {
      weighed = weighed.penalize(layer, tradeOffs.or(false) ? 1 : layers.price());
    }
    return search.apply(weighed.pairPenalty(pairPenalty.or(0.0)), graph.vertices());
  }

  @Override
  String question() {
    String avoided = String.join(", ", layers.excluded().or(List.of()));
    String weight =
        "the most weight"
            + layers.counted().given().map(names -> " in " + String.join(", ", names)).orElse("");
    String asked =
        tradeOffs.or(false)
            ? "Which groups have "
                + weight
                + " per member for their weight in "
                + avoided
                + ", from the cleanest to the densest?"
            : "Which group has "
                + weight
                + " inside it, per member?"
                + (avoided.isEmpty()
                    ? ""
                    : layers.penalty().isGiven()
                        ? " An edge in "
                            + avoided
                            + " costs "
                            + Words.number(layers.price())
                            + " times its weight."
                        : " No two members may have an edge in " + avoided + ".");
    return asked + DensityOptions.penaltyInWords(pairPenalty.or(0.0));
  }

  @Override
  ChanceOptions.Copying<MultilayerGraph<String, String>> copying(
      MultilayerGraph<String, String> graph, ReadReport reading) {
    return ChanceOptions.Copying.<MultilayerGraph<String, String>>rewiring(
            reading, (raw, seed) -> raw.rewired(seed, reading.sourceSide()))
        .triedOn(graph, graph.vertexCount(), graph.edgeCount());
  }

  @Override
  Findings solve(MultilayerGraph<String, String> graph, ProgressLine progress) {
    List<String> avoided = layers(graph).avoided();
    List<String> counted = layers(graph).counted();
    double perPair = pairPenalty.or(0.0);
    Exclusion<String, String> query = query(graph).onProgress(progress::solving);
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

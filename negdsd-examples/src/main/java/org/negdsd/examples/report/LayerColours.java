package org.negdsd.examples.report;

import com.google.common.collect.Iterables;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.negdsd.Result;
import org.negdsd.multilayer.ExclusionResult;
import org.negdsd.multilayer.LayerEdge;

/** A colour for each of the densest layers of a group, and grey for the others. */
final class LayerColours {
  /** As many as the style sheet has. */
  private static final int COLOURS = 6;

  private final Handover.Layers layers;
  private final List<? extends LayerEdge<String, ?>> edges;
  private final List<String> ranked;

  LayerColours(Result<String> group, Handover.Layers layers) {
    this.layers = layers;
    edges =
        group instanceof ExclusionResult<String, ?> layered
            ? layered.edges().stream()
                .filter(edge -> edge.weight() > 0 && layers.playsPart(edge.layer().toString()))
                .toList()
            : List.of();
    Map<String, Double> weights =
        edges.stream()
            .collect(
                Collectors.groupingBy(
                    edge -> edge.layer().toString(),
                    TreeMap::new,
                    Collectors.summingDouble(LayerEdge::weight)));
    // The avoided layers come first, so that none of them is lost in the grey.
    ranked =
        weights.keySet().stream()
            .sorted(
                Comparator.<String, Boolean>comparing(layer -> !layers.avoided().contains(layer))
                    .thenComparingDouble(layer -> -weights.getOrDefault(layer, 0.0)))
            .toList();
  }

  boolean isEmpty() {
    return edges.isEmpty();
  }

  /** The edges that count for or against the group. */
  List<? extends LayerEdge<String, ?>> edges() {
    return edges;
  }

  /** The classes of the style sheet. */
  String style(String layer) {
    int rank = ranked.subList(0, Math.min(COLOURS, ranked.size())).indexOf(layer);
    return "layer" + (rank + 1) + (layers.avoided().contains(layer) ? " avoided" : "");
  }

  Markup legend() {
    Markup legend = new Markup();
    for (String layer : Iterables.limit(ranked, COLOURS)) {
      legend.add(
          "<span><i class='%s'></i>%s%s</span> ",
          style(layer), layer, layers.avoided().contains(layer) ? " (avoided)" : "");
    }
    if (ranked.size() > COLOURS) {
      legend.add("<span><i class='layer0'></i>%s more</span>", ranked.size() - COLOURS);
    }
    return legend.add("<br>");
  }
}

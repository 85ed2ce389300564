package org.negdsd.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.negdsd.examples.input.Contrast;
import org.negdsd.examples.options.Options.Value;
import org.negdsd.examples.options.QueryFlags;
import org.negdsd.graph.SignedGraph;
import org.negdsd.io.EdgeTable;
import org.negdsd.io.Loaded;

/** What the commands on a signed graph share: reading it, and changing its weights. */
abstract class SignedCommand extends QueryCommand<SignedGraph<String>> {
  private final Value<String> file =
      options.file(String.class, "Rows of source, target and weight; - for standard input.");

  private final QueryFlags.Weights weights = new QueryFlags.Weights(options);
  private final Value<String> against =
      options.text(
          "--against", "FILE", 2, "Subtract this graph, which is read with the same options.");

  SignedCommand() {
    super(EdgeTable.Kind.SIGNED);
  }

  double hubPower() {
    return weights.hubPower();
  }

  @Override
  List<String> files() {
    return against.isGiven() ? List.of(file.get(), against.get()) : List.of(file.get());
  }

  @Override
  Loaded<SignedGraph<String>> load(Function<String, EdgeTable> tables) throws IOException {
    checkArgument(
        !files().equals(List.of("-", "-")), "only one of the two graphs can be standard input");
    chance.refuseAgainst(against);
    Loaded<SignedGraph<String>> loaded = tables.apply(file.get()).loadSigned();
    if (against.isGiven()) {
      loaded =
          Contrast.of(
              loaded, tables.apply(against.get()).loadSigned(), against.get(), input.isStrict());
    }
    return loaded;
  }

  SignedGraph<String> weighed(SignedGraph<String> graph) {
    return weighed(graph, weights);
  }

  static SignedGraph<String> weighed(SignedGraph<String> graph, QueryFlags.Weights weights) {
    return (weights.isNegated() ? graph.negated() : graph).discountHubs(weights.hubPower());
  }

  /** The sentences on what was done to the weights, each after a blank. */
  String changesInSentences() {
    return changesInSentences(against, weights);
  }

  static String changesInSentences(Value<String> against, QueryFlags.Weights weights) {
    return against
            .given()
            .map(file -> " The weights of " + new File(file).getName() + " are subtracted.")
            .orElse("")
        + (weights.isNegated()
            ? " Every sign is flipped, so hostile weight counts as positive."
            : "")
        + (weights.hubPower() > 0 ? " The edges of busy vertices count for less." : "");
  }

  /** What was done to the weights, to be appended to the question. */
  String changesInWords() {
    return changesInWords(against, weights);
  }

  static String changesInWords(Value<String> against, QueryFlags.Weights weights) {
    return (against.isGiven() ? " against " + new File(against.get()).getName() : "")
        + (weights.isNegated() ? ", with every sign flipped" : "");
  }
}

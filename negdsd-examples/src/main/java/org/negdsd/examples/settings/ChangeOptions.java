package org.negdsd.examples.settings;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.negdsd.examples.options.Options;
import org.negdsd.examples.options.Options.Value;
import org.negdsd.examples.options.QueryFlags;
import org.negdsd.graph.SignedGraph;

/** The options that change a graph's weights before the search: a second input, signs and hubs. */
public final class ChangeOptions {
  private final QueryFlags.Weights weights;
  private final Value<String> against;

  /** The description says what kind of input is subtracted. */
  public ChangeOptions(Options options, String description) {
    weights = new QueryFlags.Weights(options);
    against = options.text("--against", "FILE", 2, description);
  }

  /** The input to subtract. */
  public Optional<String> against() {
    return against.given();
  }

  public double hubPower() {
    return weights.hubPower();
  }

  /** The first input, and any second one. */
  public List<String> files(String first) {
    return Stream.concat(Stream.of(first), against().stream()).toList();
  }

  /** Refuses what cannot go with a second input, before any is read. */
  public void check(String first, String kinds, ChanceOptions chance) {
    checkArgument(
        !files(first).equals(List.of("-", "-")),
        "only one of the two %s can be standard input",
        kinds);
    chance.refuseAgainst(against);
  }

  /** The changes that follow the subtraction. */
  public SignedGraph<String> weighed(SignedGraph<String> graph) {
    return (weights.isNegated() ? graph.negated() : graph).discountHubs(hubPower());
  }

  /** The sentences on what was done to the weights, each after a blank. */
  public String inSentences() {
    return against()
            .map(file -> " The weights of " + new File(file).getName() + " are subtracted.")
            .orElse("")
        + (weights.isNegated()
            ? " Every sign is flipped, so hostile weight counts as positive."
            : "")
        + (hubPower() > 0 ? " The edges of busy vertices count for less." : "");
  }

  /** What was done to the weights, to be appended to the question. */
  public String inWords() {
    return against().map(file -> " against " + new File(file).getName()).orElse("")
        + (weights.isNegated() ? ", with every sign flipped" : "");
  }
}

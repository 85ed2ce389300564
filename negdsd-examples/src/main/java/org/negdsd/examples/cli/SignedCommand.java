package org.negdsd.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.negdsd.examples.cli.Options.Value;
import org.negdsd.examples.input.Contrast;
import org.negdsd.graph.SignedGraph;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeTable;
import org.negdsd.io.Loaded;

/** What the commands on a signed graph share: reading it, and changing its weights. */
abstract class SignedCommand extends QueryCommand<SignedGraph<String>> {
  private final Value<String> file =
      options.file(String.class, "Rows of source, target and weight; - for standard input.");

  private final Value<Boolean> negate =
      options.flag("--negate", 1, "Flip every sign, to find the most hostile group.");

  private final Value<String> against =
      options.text(
          "--against", "FILE", 2, "Subtract this graph, which is read with the same options.");

  private final Value<Double> discountHubs =
      options.number(
          "--discount-hubs", "P", 3, "Count edges of busy vertices for less; try 0.5 to 0.75.");

  private final Value<String> signColumn =
      options.text("--sign-column", "COL", 71, "Likewise; each weight takes its sign from it.");

  private final Value<String[]> negativeValues =
      options.single(
          "--negative-values",
          "A,B",
          String[].class,
          72,
          "The cells of the sign column that mean negative.",
          Options.Trait.SPLIT,
          Options.Trait.SHOWS_SYNTAX);

  SignedCommand() {
    input.column(Column.WEIGHT, "--weight-column", 70, "Likewise.");
    input.column(
        Column.LAYER,
        "--layer-column",
        73,
        "Layers are added up, but --repeats judges each of them alone.");
  }

  double hubPower() {
    return discountHubs.or(0.0);
  }

  @Override
  List<String> files() {
    return against.isGiven() ? List.of(file.get(), against.get()) : List.of(file.get());
  }

  @Override
  Loaded<SignedGraph<String>> load(Function<String, EdgeTable> tables) throws IOException {
    checkArgument(
        !files().equals(List.of("-", "-")), "only one of the two graphs can be standard input");
    Loaded<SignedGraph<String>> loaded = read(tables.apply(file.get()));
    if (against.isGiven()) {
      loaded =
          Contrast.of(loaded, read(tables.apply(against.get())), against.get(), input.isStrict());
    }
    SignedGraph<String> graph = negate.or(false) ? loaded.graph().negated() : loaded.graph();
    return new Loaded<>(graph.discountHubs(hubPower()), loaded.report());
  }

  private Loaded<SignedGraph<String>> read(EdgeTable plain) throws IOException {
    EdgeTable table = signColumn.isGiven() ? plain.signColumn(signColumn.get()) : plain;
    return (negativeValues.isGiven() ? table.negativeValues(negativeValues.get()) : table)
        .loadSigned();
  }

  /** What was done to the weights, to be appended to the question. */
  String changesInWords() {
    return (against.isGiven() ? " against " + new File(against.get()).getName() : "")
        + (negate.or(false) ? ", with every sign flipped" : "");
  }
}

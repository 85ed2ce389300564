package org.negdsd.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.negdsd.examples.input.Contrast;
import org.negdsd.graph.SignedGraph;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeTable;
import org.negdsd.io.Loaded;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands on a signed graph share: reading it, and changing its weights. */
abstract class SignedCommand extends QueryCommand<SignedGraph<String>> {
  @Parameters(
      paramLabel = "FILE",
      description = "Rows of source, target and weight; - for standard input.")
  String file = "";

  @Option(
      names = "--negate",
      order = 1,
      description = "Flip every sign, to find the most hostile group.")
  boolean negate;

  @Option(
      names = "--against",
      paramLabel = "FILE",
      order = 2,
      description = "Subtract this graph, which is read with the same options.")
  @Nullable String against;

  @Option(
      names = "--discount-hubs",
      paramLabel = "P",
      order = 3,
      description = "Count edges of busy vertices for less; try 0.5 to 0.75.")
  double discountHubs;

  @Option(names = "--weight-column", paramLabel = "COL", order = 70, description = "Likewise.")
  void weightColumn(String choice) {
    input.choose(Column.WEIGHT, choice);
  }

  @Option(
      names = "--layer-column",
      paramLabel = "COL",
      order = 73,
      description = "Layers are added up, but --repeats judges each of them alone.")
  void layerColumn(String choice) {
    input.choose(Column.LAYER, choice);
  }

  @Option(
      names = "--sign-column",
      paramLabel = "COL",
      order = 71,
      description = "Likewise; each weight takes its sign from it.")
  @Nullable String signColumn;

  @Option(
      names = "--negative-values",
      split = ",",
      paramLabel = "A,B",
      hideParamSyntax = true,
      order = 72,
      description = "The cells of the sign column that mean negative.")
  String @Nullable [] negativeValues;

  @Override
  List<String> files() {
    return against == null ? List.of(file) : List.of(file, against);
  }

  @Override
  Loaded<SignedGraph<String>> load(Function<String, EdgeTable> tables) throws IOException {
    checkArgument(
        !(file.equals("-") && file.equals(against)),
        "only one of the two graphs can be standard input");
    Loaded<SignedGraph<String>> loaded = read(tables.apply(file));
    if (against != null) {
      loaded = Contrast.of(loaded, read(tables.apply(against)), against, input.strict);
    }
    SignedGraph<String> graph = negate ? loaded.graph().negated() : loaded.graph();
    return new Loaded<>(graph.discountHubs(discountHubs), loaded.report());
  }

  private Loaded<SignedGraph<String>> read(EdgeTable plain) throws IOException {
    EdgeTable table = signColumn == null ? plain : plain.signColumn(signColumn);
    return (negativeValues == null ? table : table.negativeValues(negativeValues)).loadSigned();
  }

  /** What was done to the weights, to be appended to the question. */
  String changesInWords() {
    return (against == null ? "" : " against " + new File(against).getName())
        + (negate ? ", with every sign flipped" : "");
  }
}

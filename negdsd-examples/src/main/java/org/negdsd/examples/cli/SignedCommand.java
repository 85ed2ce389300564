package org.negdsd.examples.cli;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.negdsd.examples.input.Contrast;
import org.negdsd.examples.options.Options.Value;
import org.negdsd.examples.settings.ChangeOptions;
import org.negdsd.graph.SignedGraph;
import org.negdsd.io.EdgeTable;
import org.negdsd.io.Loaded;

/** What the commands on a signed graph share: reading it, and changing its weights. */
abstract class SignedCommand extends QueryCommand<SignedGraph<String>> {
  private final Value<String> file =
      options.file(String.class, "Rows of source, target and weight; - for standard input.");

  final ChangeOptions changes =
      new ChangeOptions(options, "Subtract this graph, which is read with the same options.");

  SignedCommand() {
    super(EdgeTable.Kind.SIGNED);
  }

  @Override
  List<String> files() {
    return changes.files(file.get());
  }

  @Override
  Loaded<SignedGraph<String>> load(Function<String, EdgeTable> tables) throws IOException {
    changes.check(file.get(), "graphs", chance);
    Loaded<SignedGraph<String>> loaded = tables.apply(file.get()).loadSigned();
    if (changes.against().isEmpty()) {
      return loaded;
    }
    String against = changes.against().get();
    return Contrast.of(loaded, tables.apply(against).loadSigned(), against, input.isStrict());
  }
}

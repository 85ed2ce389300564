package org.negdsd.examples.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Names and describes the commands. */
final class Commands {
  interface Command {
    Options options();

    void run(PrintWriter out, PrintWriter err) throws IOException;
  }

  record Entry(String name, Supplier<Command> maker, String description) {
    Command create() {
      return maker.get();
    }
  }

  static final List<Entry> ALL =
      List.of(
          new Entry(
              "dense", DenseCommand::new, "Finds the group with the most edge weight per vertex."),
          new Entry(
              "risk",
              RiskCommand::new,
              "Finds the group with the greatest f = (reward + lambda1 * size) / (B * risk +"
                  + " lambda2 * size)."),
          new Entry(
              "exclude",
              ExcludeCommand::new,
              "Finds the densest group that avoids the edges of some layers."),
          new Entry(
              "camps",
              CampsCommand::new,
              "Finds two camps that are friendly within and hostile between."),
          new Entry(
              "generate",
              GenerateCommand::new,
              "Writes a seeded power-law signed graph: a line \"n m\", then rows \"u v w\" in"
                  + " random order."));

  private Commands() {}

  static Optional<Entry> named(String name) {
    for (Entry entry : ALL) {
      if (entry.name.equals(name)) {
        return Optional.of(entry);
      }
    }
    return Optional.empty();
  }

  /** As {@link FullParser#parse}. */
  static Optional<Command> parse(String[] args, PrintWriter out) {
    String called = args.length > 0 ? args[0] : "";
    Optional<Command> plain = named(called).map(Entry::create);
    return plain.isPresent()
            && plain.get().options().takePlain(List.of(args).subList(1, args.length))
        ? plain
        : new FullParser(called).parse(args, out);
  }
}

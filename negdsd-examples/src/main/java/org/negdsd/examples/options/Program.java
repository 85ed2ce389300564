package org.negdsd.examples.options;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A command line: its name, its sentence of help, and its commands. */
public record Program(String name, String description, List<Entry> commands) {
  /** A command by its name. */
  public record Entry(String name, Supplier<Command> maker, String description) {
    public Command create() {
      return maker.get();
    }
  }

  Optional<Entry> named(String called) {
    for (Entry entry : commands) {
      if (entry.name.equals(called)) {
        return Optional.of(entry);
      }
    }
    return Optional.empty();
  }

  /** As {@link FullParser#parse}. */
  public Optional<Command> parse(String[] args, PrintWriter out) {
    String called = args.length > 0 ? args[0] : "";
    Optional<Command> plain = named(called).map(Entry::create);
    return plain.isPresent()
            && plain.get().options().takePlain(List.of(args).subList(1, args.length))
        ? plain
        : new FullParser(this, called).parse(args, out);
  }
}

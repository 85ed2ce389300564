package org.negdsd.examples.cli;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Names and describes the commands. */
final class Commands {
  private record Entry(String name, Supplier<Options> command, String description) {}

  private static final List<Entry> ALL =
      List.of(
          new Entry(
              "dense",
              () -> new DenseCommand().options,
              "Finds the group with the most edge weight per vertex."),
          new Entry(
              "risk",
              () -> new RiskCommand().options,
              "Finds the group with the greatest f = (reward + lambda1 * size) / (B * risk +"
                  + " lambda2 * size)."),
          new Entry(
              "exclude",
              () -> new ExcludeCommand().options,
              "Finds the densest group that avoids the edges of some layers."),
          new Entry(
              "camps",
              () -> new CampsCommand().options,
              "Finds two camps that are friendly within and hostile between."),
          new Entry(
              "generate",
              () -> new GenerateCommand().options,
              "Writes a seeded power-law signed graph: a line \"n m\", then rows \"u v w\" in"
                  + " random order."));

  private Commands() {}

  /** Describing a command to picocli is slow, so where one is called the others are left out. */
  static CommandLine parser(String called) {
    CommandSpec main =
        describe(
            CommandSpec.create(),
            "negdsd",
            "Finds dense groups in graphs with negative weights, with a bound on the best.");
    main.usageMessage().synopsisSubcommandLabel("COMMAND");
    CommandLine line = new CommandLine(main);
    boolean known = ALL.stream().anyMatch(entry -> entry.name.equals(called));
    for (Entry entry : ALL) {
      if (!known || entry.name.equals(called)) {
        CommandSpec spec = describe(entry.command.get().spec(), entry.name, entry.description);
        if (spec.userObject() instanceof QueryCommand) {
          spec.usageMessage().sortOptions(false).abbreviateSynopsis(true).width(100);
        }
        line.addSubcommand(entry.name, spec);
      }
    }
    return line;
  }

  private static CommandSpec describe(CommandSpec spec, String name, String description) {
    spec.usageMessage().description(description);
    return spec.name(name)
        .version(
            "negdsd "
                + Objects.requireNonNullElse(
                    Commands.class.getPackage().getImplementationVersion(), "(not packaged)"))
        .addOption(
            OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help message and exit.")
                .build())
        .addOption(
            OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Print version information and exit.")
                .build());
  }
}

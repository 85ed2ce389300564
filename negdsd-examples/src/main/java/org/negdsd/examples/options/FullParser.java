package org.negdsd.examples.options;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.negdsd.examples.options.Options.Trait;
import org.negdsd.examples.options.Options.Value;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Parses any command line with picocli, which also writes the help and explains mistakes. Its
 * annotations are not used: their proxy classes keep the JIT compiler busy for half a second.
 */
public final class FullParser {
  private final CommandLine line;
  private final Map<Value<?>, ArgSpec> specs = new HashMap<>();
  private @Nullable Command chosen;

  /** Describing a command to picocli is slow, so where one is called the others are left out. */
  public FullParser(Program program, String called) {
    CommandSpec main = describe(CommandSpec.create(), program.name(), program.description());
    main.usageMessage().synopsisSubcommandLabel("COMMAND");
    line = new CommandLine(main);
    for (Program.Entry entry : program.named(called).map(List::of).orElse(program.commands())) {
      line.addSubcommand(entry.name(), subcommand(entry));
    }
    line.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
  }

  /**
   * The command with its options set; empty if the help or the version was asked for and printed.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public Optional<Command> parse(String[] args, PrintWriter out) {
    try {
      line.setOut(out).getExecutionStrategy().execute(line.parseArgs(args));
    } catch (CommandLine.ParameterException e) {
      throw new IllegalArgumentException(
          e.getMessage()
              + "\nSee "
              + e.getCommandLine().getCommandSpec().qualifiedName()
              + " --help.",
          e);
    }
    specs.forEach((value, spec) -> value.set(spec.getValue()));
    return Optional.ofNullable(chosen);
  }

  private CommandSpec subcommand(Program.Entry entry) {
    Command command = entry.create();
    Runnable choice = () -> chosen = command;
    CommandSpec spec = CommandSpec.wrapWithoutInspection(choice);
    for (Value<?> value : command.options().all()) {
      specs.put(value, value.traits.contains(Trait.PARAMETER) ? parameter(value) : option(value));
      spec.add(specs.get(value));
    }
    spec.usageMessage().sortOptions(false).abbreviateSynopsis(true).width(100);
    return describe(spec, entry.name(), entry.description());
  }

  private static ArgSpec parameter(Value<?> value) {
    boolean required = value.traits.contains(Trait.REQUIRED);
    return PositionalParamSpec.builder()
        .paramLabel(value.label)
        .type(value.type)
        .index(value.type.isArray() ? "0..*" : "0")
        .arity(value.type.isArray() ? "1..*" : required ? "1" : "0..1")
        .required(required)
        .description(value.description)
        .build();
  }

  private static ArgSpec option(Value<?> value) {
    OptionSpec.Builder option =
        OptionSpec.builder(value.name)
            .paramLabel(value.label)
            .type(value.type)
            .order(value.place)
            .description(value.description)
            .required(value.traits.contains(Trait.REQUIRED))
            .negatable(value.traits.contains(Trait.NEGATABLE))
            .splitRegex(value.traits.contains(Trait.SPLIT) ? "," : "")
            .hideParamSyntax(value.traits.contains(Trait.SHOWS_SYNTAX))
            .hidden(value.traits.contains(Trait.HIDDEN));
    return (value.type == List.class ? option.auxiliaryTypes(String.class) : option).build();
  }

  private static CommandSpec describe(CommandSpec spec, String name, String description) {
    spec.usageMessage().description(description);
    return spec.name(name)
        .version(
            "negdsd "
                + Objects.requireNonNullElse(
                    Program.class.getPackage().getImplementationVersion(), "(not packaged)"))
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

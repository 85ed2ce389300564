package org.negdsd.examples.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableMap;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.negdsd.examples.output.Terminal;
import org.negdsd.io.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line: exit 0 for an answer, 2 for bad input or usage, and 1 for anything else. */
@Command(
    name = "negdsd",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    description = "Finds dense groups in graphs with negative weights, with a bound on the best.",
    synopsisSubcommandLabel = "COMMAND")
public final class Main {
  private static final int BAD_INPUT = 2;
  private static final int FAILURE = 1;
  private static final ImmutableMap<String, Supplier<Object>> COMMANDS =
      ImmutableMap.of(
          "dense",
          DenseCommand::new,
          "risk",
          RiskCommand::new,
          "exclude",
          ExcludeCommand::new,
          "generate",
          GenerateCommand::new);

  private Main() {}

  /** Runs one command and exits. */
  public static void main(String[] args) {
    if (args.length > 1 && !args[0].equals("generate")) {
      Preloader.start();
    }
    // Else picocli searches the class path for Groovy.
    System.setProperty("picocli.disable.closures", "true");
    CtrlC ctrlC = CtrlC.install();
    int code = FAILURE;
    try {
      code = run(args, writer(FileDescriptor.out), writer(FileDescriptor.err));
    } finally {
      ctrlC.finish(code);
    }
    System.exit(code);
  }

  private static PrintWriter writer(FileDescriptor descriptor) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(descriptor), UTF_8)), true);
  }

  static int run(String[] args, PrintWriter out, PrintWriter err) {
    CommandLine line = new CommandLine(new Main());
    // Describing a command to picocli is slow, so only the one that is called is described.
    boolean called = args.length > 0 && COMMANDS.containsKey(args[0]);
    COMMANDS.forEach(
        (name, command) -> {
          if (!called || name.equals(args[0])) {
            line.addSubcommand(name, command.get());
          }
        });
    line.setOut(out).setErr(err).setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
    line.setParameterExceptionHandler(
        (e, given) ->
            fail(
                err,
                BAD_INPUT,
                e.getMessage()
                    + "\nSee "
                    + e.getCommandLine().getCommandSpec().qualifiedName()
                    + " --help."));
    line.setExecutionExceptionHandler((e, command, parsed) -> explain(e, err));
    try {
      int code = line.execute(args);
      return out.checkError() ? fail(err, FAILURE, "could not write to standard output") : code;
    } catch (OutOfMemoryError e) {
      return fail(
          err,
          FAILURE,
          "the graph does not fit in the heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB; allow about 50 bytes an edge with -Xmx, as in java -Xmx8g -jar negdsd.jar or"
              + " NEGDSD_OPTS=-Xmx8g");
    } finally {
      err.flush();
    }
  }

  private static int explain(Exception e, PrintWriter err) throws Exception {
    if (e instanceof InputException || e instanceof IllegalArgumentException) {
      return fail(err, BAD_INPUT, e.getMessage());
    }
    if (e instanceof IOException) {
      return fail(
          err, FAILURE, Thread.interrupted() ? "stopped before there was an answer" : e.toString());
    }
    throw e;
  }

  private static int fail(PrintWriter err, int code, @Nullable String message) {
    err.println(Terminal.lines("negdsd: " + message));
    return code;
  }

  /** Takes the version from the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "negdsd "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
      };
    }
  }
}

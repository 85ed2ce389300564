package org.negdsd.spark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.apache.hadoop.util.ShutdownHookManager;
import org.negdsd.examples.process.NativeEncoding;
import org.negdsd.io.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * The job for spark-submit: exit 0 for an answer, 2 for bad input or usage, and 1 for anything
 * else.
 */
@Command(
    name = "negdsd-spark",
    description = "Dense subgraphs with true bounds, from tables that do not fit in one JVM.",
    subcommands = {DenseCommand.class, RiskCommand.class, ExcludeCommand.class})
public final class Main {
  private static final int BAD_INPUT = 2;
  private static final int FAILURE = 1;
  private static final int PATIENCE_SECONDS = 120;

  /** Above the hook that stops Spark, so that the answer can still run its last job. */
  private static final int HOOK_PRIORITY = 100;

  private static final Pattern FLAG =
      Pattern.compile("(?<= )(--format (matrix|table|adjacency_list)|--(?!packages)[a-z][a-z-]+)");
  private static final Pattern STEERING = Pattern.compile("[\\p{Cc}\\p{Cf}&&[^\\n]]");

  private static volatile boolean solving;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Main() {}

  /** Runs one command. */
  public static void main(String[] args) {
    Thread main = Thread.currentThread();
    CountDownLatch answered = new CountDownLatch(1);
    ShutdownHookManager.get()
        .addShutdownHook(
            () -> {
              if (solving && answered.getCount() > 0) {
                main.interrupt();
                if (!Uninterruptibles.awaitUninterruptibly(
                    answered, Duration.ofSeconds(PATIENCE_SECONDS))) {
                  say(writer(FileDescriptor.err), "negdsd: stopped before the answer was written");
                }
              }
            },
            HOOK_PRIORITY,
            2L * PATIENCE_SECONDS,
            TimeUnit.SECONDS);
    int code;
    try {
      code = run(args, writer(FileDescriptor.out), writer(FileDescriptor.err));
    } finally {
      answered.countDown();
    }
    // A cluster manager takes any call of exit for a failure, and stops Spark by itself.
    if (code != 0) {
      System.exit(code);
    }
  }

  /** From here on, Ctrl-C interrupts the query and waits for its answer. */
  static void answerOnCtrlC() {
    solving = true;
  }

  private static PrintWriter writer(FileDescriptor descriptor) {
    return new PrintWriter(new FileOutputStream(descriptor), true, UTF_8);
  }

  static int run(String[] args, PrintWriter out, PrintWriter err) {
    int code =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler(
                (e, given) -> {
                  say(
                      err,
                      "negdsd: "
                          + e.getMessage()
                          + "\nSee "
                          + e.getCommandLine().getCommandSpec().qualifiedName()
                          + " --help.");
                  return BAD_INPUT;
                })
            .setExecutionExceptionHandler((e, command, parsed) -> explain(e, command))
            .execute(args);
    if (out.checkError()) {
      say(err, "negdsd: could not write to standard output");
      return FAILURE;
    }
    return code;
  }

  private static int explain(Exception e, CommandLine command) throws Exception {
    PrintWriter err = command.getErr();
    if (e instanceof InputException || e instanceof IllegalArgumentException) {
      say(
          err,
          "negdsd: "
              + NativeEncoding.withCause(withLimits(String.valueOf(e.getMessage()), command)));
      return BAD_INPUT;
    }
    Failures.Account account = Failures.explain(e).orElseThrow(() -> e);
    say(err, "negdsd: " + NativeEncoding.withCause(account.message()));
    return account.isBadInput() ? BAD_INPUT : FAILURE;
  }

  /** The library's reader may advise a flag that only the command line for one JVM has. */
  static String withLimits(String advice, CommandLine command) {
    List<String> lacking =
        FLAG.matcher(advice)
            .results()
            .map(flag -> flag.group())
            .filter(flag -> !offers(command, flag))
            .distinct()
            .toList();
    return lacking.isEmpty()
        ? advice
        : advice
            + "\nOn Spark there is no "
            + String.join(" or ", lacking)
            + ": change the table instead.";
  }

  /** Spark's own --format names a data source, and none of the library's formats. */
  private static boolean offers(CommandLine command, String flag) {
    return !flag.startsWith("--format ")
        && command.getCommandSpec().findOption(flag.replace("--no-bipartite", "--bipartite"))
            != null;
  }

  /** Text from a table must not steer the terminal that shows it. */
  static void say(PrintWriter err, String text) {
    err.println(STEERING.matcher(text).replaceAll("?"));
  }
}

package org.negdsd.spark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.apache.hadoop.util.ShutdownHookManager;
import org.negdsd.examples.options.Command;
import org.negdsd.examples.options.Options;
import org.negdsd.examples.options.Program;
import org.negdsd.examples.process.NativeEncoding;
import org.negdsd.io.InputException;

/**
 * The job for spark-submit: exit 0 for an answer, 2 for bad input or usage, and 1 for anything
 * else.
 */
public final class Main {
  private static final int BAD_INPUT = 2;
  private static final int FAILURE = 1;
  private static final int PATIENCE_SECONDS = 120;

  /** Above the hook that stops Spark, so that the answer can still run its last job. */
  private static final int HOOK_PRIORITY = 100;

  private static final Pattern FLAG =
      Pattern.compile("(?<= )(--format (matrix|table|adjacency_list)|--(?!packages)[a-z][a-z-]+)");
  private static final Pattern STEERING = Pattern.compile("[\\p{Cc}\\p{Cf}&&[^\\n]]");

  private static final Program PROGRAM =
      new Program(
          "negdsd-spark",
          "Dense subgraphs with true bounds, from tables that do not fit in one JVM.",
          List.of(
              new Program.Entry("dense", DenseCommand::new, "The densest group of a signed graph."),
              new Program.Entry(
                  "risk",
                  RiskCommand::new,
                  "The group of an uncertain graph with high reward at low risk."),
              new Program.Entry(
                  "exclude",
                  ExcludeCommand::new,
                  "The densest group of a multilayer graph that avoids some layers.")));

  private static volatile boolean solving;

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
    Optional<Command> command;
    try {
      NativeEncoding.checkArguments(args);
      command = PROGRAM.parse(args, out);
    } catch (IllegalArgumentException e) {
      return fail(err, BAD_INPUT, String.valueOf(e.getMessage()));
    }
    int code = command.map(chosen -> execute(chosen, out, err)).orElse(0);
    return out.checkError() ? fail(err, FAILURE, "could not write to standard output") : code;
  }

  private static int execute(Command command, PrintWriter out, PrintWriter err) {
    try {
      command.run(out, err);
      return 0;
    } catch (InputException | IllegalArgumentException e) {
      String message = withLimits(String.valueOf(e.getMessage()), command.options());
      return fail(err, BAD_INPUT, NativeEncoding.withCause(message));
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      Failures.Account account = Failures.explain(e).orElse(null);
      return account == null
          ? fail(err, FAILURE, Throwables.getStackTraceAsString(e).replace('\t', ' '))
          : fail(
              err,
              account.isBadInput() ? BAD_INPUT : FAILURE,
              NativeEncoding.withCause(account.message()));
    }
  }

  private static int fail(PrintWriter err, int code, String message) {
    say(err, "negdsd: " + message);
    return code;
  }

  /** The library's reader may advise a flag that only the command line for one JVM has. */
  static String withLimits(String advice, Options options) {
    List<String> lacking =
        FLAG.matcher(advice)
            .results()
            .map(flag -> flag.group())
            .filter(flag -> !offers(options, flag))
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
  private static boolean offers(Options options, String flag) {
    String name = flag.replace("--no-bipartite", "--bipartite");
    return options.all().stream().anyMatch(option -> option.name.equals(name));
  }

  /** Text from a table must not steer the terminal that shows it. */
  static void say(PrintWriter err, String text) {
    err.println(STEERING.matcher(text).replaceAll("?"));
  }
}

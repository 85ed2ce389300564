package org.negdsd.examples.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import com.google.common.collect.Lists;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import org.negdsd.examples.options.Command;
import org.negdsd.examples.output.Terminal;
import org.negdsd.examples.process.CtrlC;
import org.negdsd.examples.process.NativeEncoding;
import org.negdsd.examples.process.Preloader;
import org.negdsd.io.InputException;

/** The command line: exit 0 for an answer, 2 for bad input or usage, and 1 for anything else. */
public final class Main {
  private static final int BAD_INPUT = 2;
  private static final int FAILURE = 1;

  private Main() {}

  /** Runs one command and exits. */
  public static void main(String[] args) {
    if (args.length > 1 && !args[0].equals("generate")) {
      Preloader.start(List.of(args));
    }
    // Else picocli searches the class path for Groovy, and loads converters that no option needs.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*|java.time.*");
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
    try {
      NativeEncoding.checkArguments(args);
      Optional<Command> command = Commands.PROGRAM.parse(args, out);
      if (command.isPresent()) {
        if (command.get() instanceof QueryCommand<?> query) {
          query.typedAs(Lists.asList("negdsd", args));
        }
        command.get().run(out, err);
      }
      return out.checkError() ? fail(err, FAILURE, "could not write to standard output") : 0;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      return explain(e, err);
    } finally {
      err.flush();
    }
  }

  private static int explain(Throwable fault, PrintWriter err) {
    // A parser may wrap a full heap in its own exception, which would pass for a damaged file.
    if (Throwables.getCausalChain(fault).stream().anyMatch(OutOfMemoryError.class::isInstance)) {
      return fail(
          err,
          FAILURE,
          "the graph does not fit in the heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB; allow about 50 bytes an edge, or for camps with --exact or --work-limit"
              + " 1,000, with -Xmx, as in java -Xmx8g -jar negdsd.jar or NEGDSD_OPTS=-Xmx8g");
    }
    if (fault instanceof InputException || fault instanceof IllegalArgumentException) {
      return fail(err, BAD_INPUT, NativeEncoding.withCause(String.valueOf(fault.getMessage())));
    }
    if (fault instanceof IOException) {
      return fail(
          err,
          FAILURE,
          Thread.interrupted() ? "stopped before there was an answer" : fault.toString());
    }
    err.print(Throwables.getStackTraceAsString(fault));
    return FAILURE;
  }

  private static int fail(PrintWriter err, int code, String message) {
    err.println(Terminal.lines("negdsd: " + message));
    return code;
  }
}

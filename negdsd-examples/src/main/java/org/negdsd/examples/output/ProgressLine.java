package org.negdsd.examples.output;

import com.google.common.base.Suppliers;
import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import org.negdsd.Progress;

/** One line of progress that rewrites itself on a terminal. In a pipe it prints nothing. */
public final class ProgressLine implements AutoCloseable {
  private static final long QUIET_NANOS = 500_000_000;
  private static final long INTERVAL_NANOS = 150_000_000;

  private final PrintWriter err;
  private final long started = System.nanoTime();
  private final Supplier<Boolean> onTerminal = Suppliers.memoize(ProgressLine::errorIsTerminal);
  private long next = started + QUIET_NANOS;
  private int width;

  public ProgressLine(PrintWriter err) {
    this.err = err;
  }

  private static boolean errorIsTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return hasConsole();
    }
  }

  /** Some releases from Java 22 on have a console even in a pipe, and a method to tell. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  public void reading(long rows) {
    if (isDue()) {
      show(String.format(Locale.ROOT, "reading: %,d rows", rows));
    }
  }

  public void solving(Progress progress) {
    // Before its first bound, a run may still be making its graph.
    if (progress.upperBound() < Double.POSITIVE_INFINITY && isDue()) {
      show(
          progress.phase().name().toLowerCase(Locale.ROOT)
              + ": best "
              + Words.number(progress.value())
              + ", bound "
              + Words.number(progress.upperBound())
              + " (Ctrl-C to stop)");
    }
  }

  public void copying(int done, int all) {
    if (isDue()) {
      show("shuffled copies: " + done + " of " + all + " (Ctrl-C to stop)");
    }
  }

  public void counting(double share) {
    if (isDue()) {
      show("counting pairs: " + (int) (100 * share) + "% (Ctrl-C to stop)");
    }
  }

  private boolean isDue() {
    return System.nanoTime() - next >= 0 && onTerminal.get();
  }

  private void show(String text) {
    next = System.nanoTime() + INTERVAL_NANOS;
    String line = (System.nanoTime() - started) / 1_000_000_000 + " s, " + text;
    err.print("\r" + line + " ".repeat(Math.max(0, width - line.length())));
    err.flush();
    width = line.length();
  }

  @Override
  public void close() {
    if (width > 0) {
      err.print("\r" + " ".repeat(width + 2) + "\r");
      err.flush();
    }
  }
}

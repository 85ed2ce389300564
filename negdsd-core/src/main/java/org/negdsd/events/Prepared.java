package org.negdsd.events;

import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.run.Halt;
import org.negdsd.internal.run.Resources;

/**
 * What a query makes of its log before it can search. The first run that gets that far keeps it for
 * the later ones, and for the queries that differ only in the shared options.
 */
final class Prepared<T> {
  private volatile @Nullable T made;

  /** Two runs at once may both make it, since neither may wait on the other's limits. */
  T get(Supplier<T> maker) {
    T known = made;
    if (known == null) {
      known = maker.get();
      made = known;
    }
    return known;
  }

  /** Outside a run, where there is no result to say that a limit was met. */
  T get(Resources resources, Function<Control, T> maker) {
    return get(
        () -> {
          try (Control control = new Control(resources, Control.Listener.SILENT)) {
            return maker.apply(control);
          } catch (Halt halt) {
            throw new CancellationException(
                (halt.limit() == Halt.Limit.TIME
                        ? "the time limit was reached"
                        : "the thread was interrupted")
                    + " while the log was being weighed");
          }
        });
  }
}

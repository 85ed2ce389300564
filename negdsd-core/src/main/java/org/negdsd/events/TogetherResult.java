package org.negdsd.events;

import com.google.common.base.Suppliers;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.negdsd.Result;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.shared.ReviewedSolution;

/**
 * A group of actors, with what they did together. The first call of a method below takes one pass
 * over the log. Immutable and safe to share between threads; it keeps the log alive.
 *
 * @param <V> the type of the actors and the objects
 */
public final class TogetherResult<V> extends Result<V> {
  /**
   * An object on which members acted at nearly the same time. Times are NaN in a log without them.
   *
   * @param members how many members took part
   * @param first the time of the first such action
   * @param last the time of the last
   * @param <V> the type of the object
   */
  public record SharedObject<V>(V object, int members, double first, double last) {}

  private final Supplier<EventLog<V>> events;
  private final Supplier<List<SharedObject<V>>> objects = Suppliers.memoize(this::findObjects);

  TogetherResult(SignedGraph<V> graph, ReviewedSolution reviewed, EventLog<V> log, double within) {
    super(graph, reviewed);
    events = Suppliers.memoize(() -> log.jointActions(vertices(), within));
  }

  /** The members' rows that have another member's row on the same object near enough in time. */
  public EventLog<V> events() {
    return events.get();
  }

  /** The objects of those rows: first those with the most members, and of equals the earliest. */
  public List<SharedObject<V>> objects() {
    return objects.get();
  }

  /** The time of the first of those rows; NaN if there is none, or it has no time. */
  public double first() {
    return events().size() == 0 ? Double.NaN : events().time(0);
  }

  /** Likewise, the time of the last. */
  public double last() {
    return events().size() == 0 ? Double.NaN : events().time(events().size() - 1);
  }

  private List<SharedObject<V>> findObjects() {
    EventLog<V> rows = events();
    Map<V, List<Integer>> byObject =
        IntStream.range(0, rows.size())
            .boxed()
            .collect(Collectors.groupingBy(rows::target, LinkedHashMap::new, Collectors.toList()));
    return byObject.entrySet().stream()
        .map(
            entry ->
                new SharedObject<>(
                    entry.getKey(),
                    (int) entry.getValue().stream().map(rows::source).distinct().count(),
                    rows.time(entry.getValue().get(0)),
                    rows.time(Collections.max(entry.getValue()))))
        .sorted(Comparator.comparingInt(shared -> -shared.members()))
        .toList();
  }
}

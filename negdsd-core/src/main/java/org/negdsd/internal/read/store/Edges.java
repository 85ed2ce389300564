package org.negdsd.internal.read.store;

import java.util.List;
import java.util.Optional;
import org.negdsd.internal.shared.Vertices;
import org.negdsd.internal.time.TimeScale;
import org.negdsd.internal.time.TimeStyle;
import org.negdsd.io.Column;

/**
 * All that was read.
 *
 * @param numbers the meanings of the store's values
 * @param listed the number of edges that the input lists, before any were merged or dropped
 * @param timeScale empty unless the store's times were read
 */
public record Edges(
    Vertices<String> vertices,
    Vertices<String> layers,
    RowStore store,
    List<Column> numbers,
    long listed,
    Optional<TimeScale> timeScale) {
  public Optional<TimeStyle> timeStyle() {
    return timeScale.map(TimeScale::style);
  }
}

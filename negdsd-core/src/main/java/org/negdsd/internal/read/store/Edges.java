package org.negdsd.internal.read.store;

import java.util.List;
import org.negdsd.internal.read.Role;
import org.negdsd.internal.shared.Vertices;

/**
 * All that was read.
 *
 * @param numbers the meanings of the store's values
 * @param listed the number of edges that the input lists, before any were merged or dropped
 */
public record Edges(
    Vertices<String> vertices,
    Vertices<String> layers,
    RowStore store,
    List<Role> numbers,
    long listed) {}

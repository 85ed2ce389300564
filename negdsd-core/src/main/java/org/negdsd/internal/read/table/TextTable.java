package org.negdsd.internal.read.table;

import java.util.function.Supplier;
import org.negdsd.internal.read.text.Dialect;
import org.negdsd.internal.read.text.Excerpt;

/**
 * A table in a text, and how to get at all its rows.
 *
 * @param start where the lines begin that are for the reader
 * @param readers makes a reader for each thread
 * @param labels what the ids in the rows stand for
 */
public record TextTable(
    Table table,
    Dialect dialect,
    Excerpt.Position start,
    Supplier<LineReader> readers,
    Labels labels) {}

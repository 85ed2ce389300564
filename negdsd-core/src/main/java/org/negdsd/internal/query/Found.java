package org.negdsd.internal.query;

import org.jspecify.annotations.Nullable;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.method.Answer;
import org.negdsd.internal.run.Halt;

/** An answer, with what is needed to explain it. */
public record Found<V>(
    SignedGraph<V> graph, Answer answer, boolean heuristic, Halt.@Nullable Limit stopped) {}

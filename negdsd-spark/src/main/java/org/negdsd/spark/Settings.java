package org.negdsd.spark;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.negdsd.DenseSubgraph;
import org.negdsd.Query;
import org.negdsd.graph.SignedGraph;

/** The options that all queries share. A query changes only a copy, which it then never changes. */
final class Settings {
  /** From here on, so many steps are more than the default budget of one JVM. */
  private static final long LARGE_GRAPH = 25_000_000;

  private static final long STEPS_PER_EDGE = 20;
  private static final long MAX_STEPS = 10_000_000_000L;

  String source = "src";
  String target = "dst";

  /** Null for the default. */
  @Nullable UnaryOperator<Query<String, ?, ?>> method;

  /** For the hubs, whose best set is only a start and is not worth a proof. */
  UnaryOperator<Query<String, ?, ?>> firstMethod = query -> query.auto();

  Duration timeLimit = Duration.ofNanos(Long.MAX_VALUE);
  int threads = Runtime.getRuntime().availableProcessors();
  @Nullable Executor executor;
  @Nullable Long memoryLimit;
  int minSize = 1;
  int maxSize = Integer.MAX_VALUE;
  Set<String> required = Set.of();
  Set<String> centres = Set.of();
  Set<String> leftOut = Set.of();
  @Nullable Integer hops;
  boolean connected;
  int kernelEdges = 2_000_000;
  int broadcastVertices = 1_000_000;
  Consumer<? super Round> listener = round -> {};

  Settings copy() {
    Settings copy = new Settings();
    copy.source = source;
    copy.target = target;
    copy.method = method;
    copy.firstMethod = firstMethod;
    copy.timeLimit = timeLimit;
    copy.threads = threads;
    copy.executor = executor;
    copy.memoryLimit = memoryLimit;
    copy.minSize = minSize;
    copy.maxSize = maxSize;
    copy.required = required;
    copy.centres = centres;
    copy.leftOut = leftOut;
    copy.hops = hops;
    copy.connected = connected;
    copy.kernelEdges = kernelEdges;
    copy.broadcastVertices = broadcastVertices;
    copy.listener = listener;
    return copy;
  }

  /** By default, a kernel that took minutes to cut out gets more than a few seconds. */
  Query<String, ?, ?> solving(Query<String, ?, ?> query, long graphEdges) {
    if (method != null) {
      return method.apply(query);
    }
    return graphEdges < LARGE_GRAPH
        ? query
        : query.workLimit(Math.min(STEPS_PER_EDGE * graphEdges, MAX_STEPS));
  }

  int reach() {
    return hops == null ? 1 : hops;
  }

  /**
   * The query under the limits that a set still meets when it loses a member that is not required.
   */
  Query<String, ?, ?> relaxed(Query<String, ?, ?> query, Set<String> held, Duration timeLeft) {
    Query<String, ?, ?> hosted = executor == null ? query : query.executor(executor);
    hosted = memoryLimit == null ? hosted : hosted.memoryLimit(memoryLimit);
    return hosted.threads(threads).timeLimit(timeLeft).maxSize(maxSize).containingAll(held);
  }

  /** Adds the other limits on a group. */
  Query<String, ?, ?> tightened(Query<String, ?, ?> relaxed) {
    return connected ? relaxed.minSize(minSize).connected() : relaxed.minSize(minSize);
  }

  /** Whether those can cost anything. Without required vertices, some best set is connected. */
  boolean tighteningBinds(Set<String> held) {
    return minSize > Math.max(1, held.size()) || (connected && !held.isEmpty());
  }

  /** Lets the library refuse what it would refuse in one JVM, in the same words. */
  void check() {
    Query<String, ?, ?> blank = DenseSubgraph.of(SignedGraph.<String>builder().build());
    checkNotNull(solving(tightened(relaxed(blank, Set.of(), timeLimit)), 0).hops(reach()));
    for (String vertex : required) {
      checkArgument(!leftOut.contains(vertex), "vertex %s is both required and left out", vertex);
    }
  }
}

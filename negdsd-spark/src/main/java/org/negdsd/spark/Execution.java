package org.negdsd.spark;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.negdsd.Query;
import org.negdsd.Result;
import org.negdsd.StopReason;
import org.negdsd.spark.internal.Cluster;
import org.negdsd.spark.internal.Kernel;
import org.negdsd.spark.internal.Neighbourhood;
import org.negdsd.spark.internal.Objective;
import org.negdsd.spark.internal.Pairs;
import org.negdsd.spark.internal.Stopped;

/** One call of a query: narrows the table to the graph that was meant, and finds its groups. */
final class Execution {
  private final Cluster cluster;
  private final Settings settings;
  private final Objective objective;
  private final List<Group.Answer> answers = new ArrayList<>();

  /** Of the whole graph, as far as the passes of the query have shown them; else -1. */
  private long graphVertices = -1;

  private long graphEdges = -1;

  Execution(Cluster cluster, Settings settings, Objective objective) {
    this.cluster = cluster;
    this.settings = settings;
    this.objective = objective;
  }

  /** Up to so many disjoint groups, in a list that ends as that of {@link Query#top} does. */
  List<Group.Answer> top(int count, Supplier<Pairs> graph) {
    checkArgument(
        settings.hops == null || !settings.centres.isEmpty(),
        "hops count from a vertex: name one with --around (around)");
    try {
      Pairs whole = graph.get();
      graphEdges = whole.edges();
      Pairs scope = narrow(whole);
      if (reachesRequired(scope)) {
        findGroups(scope, count);
      } else {
        answers.add(Group.Answer.none(Double.NEGATIVE_INFINITY, StopReason.INFEASIBLE));
      }
    } catch (Stopped stopped) {
      answers.add(Group.Answer.none(Double.POSITIVE_INFINITY, stopped.reason()));
    }
    return answers.stream().map(answer -> answer.inGraphOf(graphVertices, graphEdges)).toList();
  }

  private Pairs narrow(Pairs whole) {
    Set<String> named = Sets.union(settings.required, settings.leftOut);
    Set<String> present = whole.verticesAmong(named);
    for (String vertex : named) {
      checkArgument(
          present.contains(vertex),
          "%s vertex %s is not in the graph",
          settings.required.contains(vertex) ? "required" : "left-out",
          vertex);
    }
    return settings.centres.isEmpty()
        ? whole
        : Neighbourhood.of(whole, objective, settings.centres, settings.reach());
  }

  private boolean reachesRequired(Pairs scope) {
    Set<String> others = Sets.difference(settings.required, settings.centres);
    return settings.centres.isEmpty() || scope.verticesAmong(others).containsAll(others);
  }

  private void findGroups(Pairs scope, int count) {
    Set<String> gone = new LinkedHashSet<>(settings.leftOut);
    Set<String> required = settings.required;
    while (answers.size() < count) {
      cluster.keepOnly(scope);
      Pairs rest = scope.without(gone);
      if (rest.size() <= settings.kernelEdges) {
        Kernel kernel = Kernel.whole(rest, required);
        countVertices(kernel.graph().vertexCount());
        solveOnDriver(kernel, required, gone.isEmpty(), count - answers.size());
        return;
      }
      GroupSearch search =
          new GroupSearch(cluster, settings, objective, rest, required, answers.size() + 1);
      Group.Answer answer = search.run();
      countVertices(search.vertexCount());
      add(answer);
      if (answer.group().size() == 0 || answer.wasCutShort()) {
        return;
      }
      gone.addAll(answer.group().subgraph().vertices());
      required = Set.of();
    }
  }

  private void countVertices(long inFirstScope) {
    if (answers.isEmpty() && inFirstScope >= 0 && settings.centres.isEmpty()) {
      graphVertices = inFirstScope + settings.leftOut.size();
    }
  }

  /** With nothing deleted, every option keeps the meaning and the proofs that it has in one JVM. */
  private void solveOnDriver(Kernel kernel, Set<String> required, boolean wholeScope, int count) {
    Kernel.Generous generous = kernel.generous(objective);
    Query<String, ?, ?> query =
        settings.tightened(
            settings.relaxed(objective.query(generous.graph()), required, cluster.timeLeft()));
    if (wholeScope && !settings.centres.isEmpty()) {
      // This allows the same sets, and adds the remarks on the neighbourhood.
      query = query.aroundAll(settings.centres).hops(settings.reach());
    }
    for (Result<String> found : settings.solving(query, generous.graph().edgeCount()).top(count)) {
      Group group = Group.of(found, kernel, objective);
      add(
          new Group.Answer(
              group,
              Math.max(generous.widen(found.upperBound()), group.value()),
              found.isOptimal() ? StopReason.WORK_LIMIT : found.stopReason(),
              group.remarks(),
              List.of(),
              generous.graph().edgeCount()));
    }
  }

  /** An empty group is listed only as the first, or to say that the run was stopped. */
  private void add(Group.Answer answer) {
    if (answers.isEmpty() || answer.group().size() > 0 || cluster.stop().isPresent()) {
      answers.add(answer);
    }
  }
}

package org.negdsd.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.negdsd.Query;
import org.negdsd.Result;
import org.negdsd.StopReason;
import org.negdsd.graph.SignedGraph;
import org.negdsd.spark.internal.Cluster;
import org.negdsd.spark.internal.Degrees;
import org.negdsd.spark.internal.Hubs;
import org.negdsd.spark.internal.Kernel;
import org.negdsd.spark.internal.Objective;
import org.negdsd.spark.internal.Pairs;
import org.negdsd.spark.internal.Stopped;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Finds one group of a graph that does not fit on the driver.
 *
 * <p>A set with a value above the level gains from losing any member whose degree is at most the
 * level's threshold. So the optimum is at most the level, or it is that of the graph that is left.
 * The best set and the bound are true after every step, and a run may stop at any.
 */
final class GroupSearch {
  private static final Logger LOG = LoggerFactory.getLogger(GroupSearch.class);

  /** A level is given up when, at its present pace, the kernel is over so many rounds away. */
  private static final int PATIENCE = 30;

  private static final int MAX_ROUNDS_PER_DESCENT = 60;

  private final Cluster cluster;
  private final Settings settings;
  private final Objective objective;
  private final Pairs scope;
  private final Set<String> required;
  private final int place;
  private final List<Round> rounds = new ArrayList<>();

  private Group best = Group.NONE;
  private double bound = Double.POSITIVE_INFINITY;
  private double level;
  private double lastStall;
  private @Nullable Degrees lastDegrees;
  private StopReason ending = StopReason.WORK_LIMIT;
  private int kernelEdges;
  private long vertexCount = -1;
  private @Nullable String causeOfGap;

  GroupSearch(
      Cluster cluster,
      Settings settings,
      Objective objective,
      Pairs scope,
      Set<String> required,
      int place) {
    this.cluster = cluster;
    this.settings = settings;
    this.objective = objective;
    this.scope = scope;
    this.required = required;
    this.place = place;
    this.level = objective.loneValue();
  }

  Group.Answer run() {
    try {
      startFromHubs();
      if (isOpen()) {
        shrinkAndSolve();
      }
    } catch (Stopped stopped) {
      ending = stopped.reason();
    }
    List<String> remarks = new ArrayList<>(best.remarks());
    if (isOpen() && causeOfGap != null) {
      remarks.add(causeOfGap);
    }
    return new Group.Answer(
        best,
        Math.max(bound, best.value()),
        ending,
        List.copyOf(remarks),
        List.copyOf(rounds),
        kernelEdges);
  }

  /**
   * The vertices that the scope has rows for, or -1 if the run was stopped before they were
   * counted.
   */
  long vertexCount() {
    return vertexCount;
  }

  private void startFromHubs() {
    Degrees degrees = degrees(scope);
    Degrees.Census census = census(degrees);
    vertexCount = census.survivors() + census.doomed().vertices();
    // A centre without a tie has no row, so the census can miss it.
    long vertices = vertexCount + required.size();
    if (settings.minSize > Math.min(vertices, settings.maxSize)) {
      bound = Double.NEGATIVE_INFINITY;
      return;
    }
    Kernel hubs = Hubs.of(scope, degrees, required, settings.minSize, settings.kernelEdges);
    offer(settings.firstMethod.apply(settings.tightened(relaxed(hubs.graph()))).run(), hubs);
    level = Math.max(level, best.value());
  }

  private void shrinkAndSolve() {
    Pairs core = descend(scope, false);
    if (fits(core)) {
      solve(core);
      return;
    }
    if (!isOpen()) {
      return;
    }

    solve(descend(core, true));
    // The set from that kernel may be good enough to make one fit at its own value.
    if (isOpen() && best.value() > lastStall && best.value() < level) {
      level = best.value();
      core = descend(core, false);
      if (fits(core)) {
        solve(core);
      }
    }
  }

  /** Deletes in rounds until the rest fits or, unless the level may rise, until they stall. */
  private Pairs descend(Pairs from, boolean mayRaise) {
    Pairs left = from;
    for (int round = 0; !fits(left); round++) {
      Degrees degrees = degrees(left);
      Degrees.Census census = census(degrees);
      long excess = left.edges() - settings.kernelEdges;
      boolean late = round >= MAX_ROUNDS_PER_DESCENT;
      boolean stalls = late || census.doomed().edges() < (double) excess / PATIENCE;
      if (!mayRaise && (stalls || !isOpen())) {
        break;
      }
      if (stalls && census.canRise()) {
        // Each deletion brings others after it, so a step aims well short of the excess.
        lastStall = level;
        level =
            census.levelDeleting(
                late
                    ? 2 * excess
                    : Math.max(excess / 4, Math.min(excess, settings.kernelEdges / 8)));
        census = census(degrees);
      } else if (census.doomed().vertices() == 0) {
        // Only required vertices are left, and the user has listed those.
        break;
      }
      left = degrees.survivors(census);
      lastDegrees = null;
      cluster.keepOnly(scope, from, left);
      report(census.survivors(), left.edges());
    }
    return left;
  }

  private Degrees degrees(Pairs pairs) {
    if (lastDegrees == null || !lastDegrees.areOf(pairs, level)) {
      lastDegrees = new Degrees(pairs, objective, level, settings.maxSize, required);
    }
    return lastDegrees;
  }

  private Degrees.Census census(Degrees degrees) {
    Degrees.Census census = degrees.census(level);
    limitSurvivors(census.ceiling());
    return census;
  }

  private void solve(Pairs left) {
    Kernel kernel = Kernel.ofEdges(left, required);
    kernelEdges = kernel.graph().edgeCount();
    Kernel.Generous generous = kernel.generous(objective);
    Result<String> found =
        settings.solving(settings.tightened(relaxed(generous.graph())), scope.edges()).run();
    offer(found, kernel);
    // What is left of a best set may be too small, or no longer joined.
    boolean binds = settings.tighteningBinds(required);
    Result<String> proof =
        binds ? settings.solving(relaxed(generous.graph()), scope.edges()).run() : found;
    if (proof.stopReason() == StopReason.INFEASIBLE && !required.isEmpty()) {
      bound = Double.NEGATIVE_INFINITY;
    }
    limitSurvivors(generous.widen(proof.upperBound()));
    ending =
        cluster
            .stop()
            .orElse(
                found.stopReason() == StopReason.PEELED
                    ? StopReason.PEELED
                    : StopReason.WORK_LIMIT);
    causeOfGap = causeOfGap(binds);
  }

  /** What keeps the bound up, unless it is only the work on the kernel. */
  private @Nullable String causeOfGap(boolean tighteningBinds) {
    if (bound < level) {
      return "The bound comes from the degrees alone, since the graph had to be cut at a threshold"
          + " above it. --kernel-edges (kernelEdges) allows a larger kernel.";
    }
    if (!best.isProvedBy(level)) {
      return "The bound cannot fall below "
          + (float) level
          + ", the threshold at which the kernel was cut out. --kernel-edges (kernelEdges) allows"
          + " a larger kernel.";
    }
    return tighteningBinds
        ? "The bound also covers groups that are too small or not connected, since the graph is"
            + " larger than --kernel-edges (kernelEdges)."
        : null;
  }

  private Query<String, ?, ?> relaxed(SignedGraph<String> graph) {
    return settings.relaxed(objective.query(graph), required, cluster.timeLeft());
  }

  private void offer(Result<String> found, Kernel kernel) {
    Group group = Group.of(found, kernel, objective);
    best = group.value() > best.value() ? group : best;
  }

  /** Takes a bound on the sets among the vertices that are left. */
  private void limitSurvivors(double onSurvivors) {
    bound = Math.min(bound, Math.max(level, onSurvivors));
  }

  private boolean isOpen() {
    return bound > Double.NEGATIVE_INFINITY && !best.isProvedBy(bound);
  }

  private boolean fits(Pairs pairs) {
    return pairs.edges() <= settings.kernelEdges;
  }

  private void report(long vertices, long edges) {
    Round round =
        new Round(
            place,
            rounds.size() + 1,
            vertices,
            edges,
            level,
            best.value(),
            Math.max(bound, best.value()));
    rounds.add(round);
    LOG.info("{}", round);
    settings.listener.accept(round);
  }
}

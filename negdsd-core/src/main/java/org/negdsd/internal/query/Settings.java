package org.negdsd.internal.query;

import java.util.OptionalLong;
import java.util.function.Function;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.method.Method;
import org.negdsd.internal.method.Solver;
import org.negdsd.internal.problem.Objective;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.run.Resources;
import org.negdsd.internal.run.Tactics;
import org.negdsd.internal.run.Techniques;
import org.negdsd.internal.run.Thresholds;

/**
 * The options that all queries share.
 *
 * @param method makes the method, given the weighted graph
 * @param workLimit empty for the default budget
 */
public record Settings<V>(
    Function<SignedGraph<V>, Method> method,
    OptionalLong workLimit,
    Resources resources,
    Objective objective,
    Limits<V> limits,
    Control.Listener listener,
    Thresholds thresholds) {

  public static <V> Settings<V> defaults() {
    return new Settings<>(
        graph -> Solver.FULL,
        OptionalLong.empty(),
        Resources.defaults(),
        Objective.DENSITY,
        Limits.none(),
        Control.Listener.SILENT,
        Thresholds.STANDARD);
  }

  public Settings<V> withMethod(
      Function<SignedGraph<V>, Method> newMethod, OptionalLong newWorkLimit) {
    return new Settings<>(
        newMethod, newWorkLimit, resources, objective, limits, listener, thresholds);
  }

  public Settings<V> withResources(Resources newResources) {
    return new Settings<>(method, workLimit, newResources, objective, limits, listener, thresholds);
  }

  public Settings<V> withObjective(Objective newObjective) {
    return new Settings<>(method, workLimit, resources, newObjective, limits, listener, thresholds);
  }

  public Settings<V> withLimits(Limits<V> newLimits) {
    return new Settings<>(method, workLimit, resources, objective, newLimits, listener, thresholds);
  }

  public Settings<V> withListener(Control.Listener newListener) {
    return new Settings<>(method, workLimit, resources, objective, limits, newListener, thresholds);
  }

  public Settings<V> withThresholds(Thresholds newThresholds) {
    return new Settings<>(method, workLimit, resources, objective, limits, listener, newThresholds);
  }

  Tactics tactics() {
    return new Tactics(Techniques.ALL, thresholds, workLimit.isEmpty());
  }
}

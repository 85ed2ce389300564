package org.negdsd.internal.query;

import java.util.OptionalLong;
import java.util.function.Function;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.method.Method;
import org.negdsd.internal.method.Solver;
import org.negdsd.internal.problem.Objective;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.run.Resources;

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
    Control.Listener listener) {

  public static <V> Settings<V> defaults() {
    return new Settings<>(
        graph -> Solver.FULL,
        OptionalLong.empty(),
        Resources.defaults(),
        Objective.DENSITY,
        Limits.none(),
        Control.Listener.SILENT);
  }

  public Settings<V> withMethod(
      Function<SignedGraph<V>, Method> newMethod, OptionalLong newWorkLimit) {
    return new Settings<>(newMethod, newWorkLimit, resources, objective, limits, listener);
  }

  public Settings<V> withResources(Resources newResources) {
    return new Settings<>(method, workLimit, newResources, objective, limits, listener);
  }

  public Settings<V> withObjective(Objective newObjective) {
    return new Settings<>(method, workLimit, resources, newObjective, limits, listener);
  }

  public Settings<V> withLimits(Limits<V> newLimits) {
    return new Settings<>(method, workLimit, resources, objective, newLimits, listener);
  }

  public Settings<V> withListener(Control.Listener newListener) {
    return new Settings<>(method, workLimit, resources, objective, limits, newListener);
  }
}

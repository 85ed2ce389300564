package org.negdsd.internal.query;

import java.util.BitSet;
import java.util.function.Supplier;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.method.Method;
import org.negdsd.internal.method.Solver;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.shared.DensityOracle;

/** One call of a query: its weighted graph, its method and its clock. */
public final class Execution<V> {
  private final Settings<V> settings;
  private final Control control;
  private final SignedGraph<V> graph;
  private final Method method;

  /** The clock starts before the graph is weighed. */
  public Execution(Settings<V> settings, Supplier<SignedGraph<V>> weighing) {
    this.settings = settings;
    this.control = new Control(settings.timeLimitNanos(), settings.threads(), settings.listener());
    this.graph = weighing.get();
    this.method = settings.method().apply(graph);
  }

  public SignedGraph<V> graph() {
    return graph;
  }

  /**
   * The oracle for a group among the vertices that are not taken. The first holds the required
   * ones.
   */
  public DensityOracle oracle(BitSet taken) {
    int[] required =
        taken.isEmpty()
            ? settings.required().stream().mapToInt(graph.vertices()::indexOf).toArray()
            : new int[0];
    return new GroupOracle(
        this,
        method,
        Problem.of(GraphRows.of(graph), settings.sizes(), required, taken),
        budget(1));
  }

  /**
   * A fresh budget for one group: one of so many equal parts of the work limit, if there is one.
   */
  Budget budget(int parts) {
    control.startGroup();
    long limit = settings.workLimit().orElse(Solver.defaultBudget(GraphRows.of(graph)));
    return new Budget(control, limit >= Budget.UNLIMITED ? limit : limit / parts);
  }
}

package org.negdsd.internal.query;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.method.Solver;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.Ties;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.shared.DensityOracle;
import org.negdsd.internal.shared.ReviewedSolution;
import org.negdsd.internal.shared.Solution;

/** One call of a query: its weighted graph and its clock. */
public final class Execution<V> implements AutoCloseable {
  private final Settings<V> settings;
  private final Limits<V> limits;
  private final Ties ties;
  private final Control control;
  private final Scope<V> scope;
  private final Piece<V> whole;
  private final Reviewer<V> reviewer;

  /** The clock starts before the graph is weighed. */
  public Execution(Settings<V> settings, Weighing<V> weighing) {
    this.settings = settings;
    limits = settings.limits();
    ties = weighing.ties();
    control =
        new Control(settings.resources(), settings.listener(), settings.workLimit().isEmpty());
    scope = Scope.of(weighing, limits);
    whole = new Piece<>(scope.graph(), v -> v, scope.removed());
    reviewer = new Reviewer<>(scope.graph(), limits, ties);
  }

  /** The graph whose indices the solutions have. */
  public SignedGraph<V> graph() {
    return scope.graph();
  }

  /** Any number of solutions for the first group. */
  public List<ReviewedSolution> alternatives(Function<DensityOracle, List<Solution>> finder) {
    return review(finder.apply(oracle(whole, scope.required())));
  }

  /**
   * Up to so many disjoint groups. The first holds the required vertices.
   *
   * @param splits whether, sizes aside, a union of groups is never better than the best of them
   */
  public List<ReviewedSolution> top(
      int count, boolean splits, Function<DensityOracle, Solution> finder) {
    Solution last = finder.apply(oracle(whole, scope.required()));
    List<Solution> groups = new ArrayList<>(List.of(last));
    if (count == 1) {
      return review(groups);
    }
    double bound = scope.required().length == 0 ? last.bound() : Double.POSITIVE_INFINITY;
    Remainder<V> remainder =
        new Remainder<>(
            whole,
            new Solution(last.set(), last.value(), bound, last.ending()),
            limits.connected() || (splits && limits.sizes().min() == 1),
            (piece, valueElsewhere, boundElsewhere) -> {
              control.knowElsewhere(valueElsewhere, boundElsewhere);
              return finder.apply(oracle(piece, new int[0]));
            });
    while (groups.size() < count && last.set().length > 0 && control.stopped() == null) {
      control.startGroup();
      last = remainder.next();
      if (last.set().length > 0 || control.stopped() != null) {
        groups.add(last);
      }
    }
    return review(groups);
  }

  @Override
  public void close() {
    control.close();
  }

  private List<ReviewedSolution> review(List<Solution> solutions) {
    return IntStream.range(0, solutions.size())
        .mapToObj(i -> reviewer.review(solutions.get(i), i == 0))
        .toList();
  }

  private DensityOracle oracle(Piece<V> piece, int[] required) {
    Problem problem = piece.problem(limits.sizes(), required);
    return new GroupOracle(
        this,
        settings.method().apply(piece.graph()),
        limits.connected() ? problem.connectedBy(ties) : problem,
        budget(1));
  }

  /** A fresh budget: one of so many equal parts of the work limit, if there is one. */
  Budget budget(int parts) {
    long limit = settings.workLimit().orElse(Solver.defaultBudget(GraphRows.of(graph())));
    return new Budget(control, limit >= Budget.UNLIMITED ? limit : limit / parts);
  }
}

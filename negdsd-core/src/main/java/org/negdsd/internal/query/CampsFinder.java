package org.negdsd.internal.query;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.camps.CampSearch;
import org.negdsd.internal.camps.Camps;
import org.negdsd.internal.method.Method;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.shared.Parts;
import org.negdsd.internal.shared.ReviewedSolution;
import org.negdsd.internal.shared.Solution;

/** Finds the pairs of camps of one call. The first chooses the hostility, if none is given. */
public final class CampsFinder<V> {
  private static final double GREATEST_HOSTILITY = 64;

  private final Settings<V> settings;
  private final Set<V> opposing;
  private final boolean choosesHostility;
  private OptionalDouble hostility;

  /**
   * Serves one call.
   *
   * @param opposing the vertices of the second camp; all others that are required are in the first
   * @param hostility empty to choose one
   */
  public CampsFinder(Settings<V> settings, Set<V> opposing, OptionalDouble hostility) {
    this.settings = settings;
    this.opposing = opposing;
    this.hostility = hostility;
    choosesHostility = hostility.isEmpty();
  }

  /** The hostility of the answers so far. */
  public double hostility() {
    return hostility.orElse(1);
  }

  /** Up to so many disjoint pairs of camps. */
  public <R> List<R> top(Execution<V, R> execution, int count) {
    return execution.top(
        count,
        true,
        new Finder<V>() {
          @Override
          public Solution find(SignedGraph<V> graph, Problem problem) {
            return solve(graph, problem, execution);
          }

          @Override
          public ReviewedSolution review(SignedGraph<V> graph, Solution solution, boolean first) {
            return reviewed(graph, solution, first, execution.budget(1).control());
          }
        });
  }

  private Solution solve(SignedGraph<V> graph, Problem problem, Execution<?, ?> execution) {
    Method method = settings.method().apply(graph);
    Camps placed =
        Camps.of(problem.constraints.required(), v -> opposing.contains(graph.vertices().get(v)));
    CampSearch search;
    if (hostility.isPresent()) {
      search = new CampSearch(problem, placed, hostility(), method);
      search.run(execution.budget(1));
    } else {
      search = withLeastHostility(h -> new CampSearch(problem, placed, h, method), execution);
      hostility = OptionalDouble.of(search.hostility());
    }
    return search.solution(method.ending(execution.budget(1)));
  }

  /**
   * A glance at the hubs decides whether a hostility is worth a whole run, which has the last word.
   */
  private static CampSearch withLeastHostility(
      DoubleFunction<CampSearch> searchAt, Execution<?, ?> execution) {
    CampSearch atOne = searchAt.apply(1);
    boolean finishedAtOne = false;
    for (double h = 1; h <= GREATEST_HOSTILITY; h *= 2) {
      CampSearch search = h == 1 ? atOne : searchAt.apply(h);
      Budget budget = execution.budget(1);
      search.glance(budget);
      if (search.best().isTwoSided()) {
        finishedAtOne |= h == 1;
        if (finish(search, execution.budget(1)).best().isTwoSided()) {
          return search;
        }
      }
      if (budget.control().mustStop() || search.isInfeasible()) {
        break;
      }
    }
    return finishedAtOne ? atOne : finish(atOne, execution.budget(1));
  }

  /** The figures at another hostility say nothing of this one. */
  private static CampSearch finish(CampSearch search, Budget budget) {
    budget.control().startGroup();
    search.run(budget);
    return search;
  }

  private ReviewedSolution reviewed(
      SignedGraph<V> graph, Solution solution, boolean first, Control control) {
    Camps camps = Camps.of(solution.inPlaces());
    Parts parts = new Parts(camps.size());
    boolean[] friendly = new boolean[2];
    QueryGraph.inside(graph, solution.set())
        .forEachEdge(
            (u, v, weight) -> {
              parts.join(u, v);
              friendly[camps.isSecond(u) ? 1 : 0] |=
                  weight > 0 && u != v && camps.isSecond(u) == camps.isSecond(v);
            });
    boolean oneSided = first && choosesHostility && camps.size() > 0 && !camps.isTwoSided();
    return new ReviewedSolution(
        solution,
        parts.count() == 1,
        true,
        remarks(camps, friendly, oneSided, control.ending().isPresent()));
  }

  private static List<String> remarks(
      Camps camps, boolean[] friendly, boolean oneSided, boolean stopped) {
    List<String> remarks = new ArrayList<>();
    if (oneSided) {
      remarks.add(
          stopped
              ? "The run was stopped before a hostility with two camps was found, so this is the"
                  + " answer at 1."
              : "The graph shows no second camp: at no hostility from 1 to 64 has the smaller one a"
                  + " fifth of the members. This is the answer at 1.");
    }
    for (int camp = 0; camp < 2 && camps.size() > 0; camp++) {
      String name = camp == 0 ? "The first camp" : "The second camp";
      if ((camp == 0 ? camps.first() : camps.second()).length == 0) {
        remarks.add(
            name
                + " is empty."
                + (oneSided ? "" : " A greater " + Cure.HOSTILITY + " rewards enemies more."));
      } else if (!friendly[camp]) {
        remarks.add(
            name
                + " has no friendly weight inside, so only its enemies hold it together."
                + (oneSided ? "" : " A smaller " + Cure.HOSTILITY + " asks for more of that."));
      }
    }
    return List.copyOf(remarks);
  }
}

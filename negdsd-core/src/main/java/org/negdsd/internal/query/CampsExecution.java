package org.negdsd.internal.query;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.negdsd.Progress;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.camps.CampSearch;
import org.negdsd.internal.camps.Camps;
import org.negdsd.internal.method.Method;
import org.negdsd.internal.problem.GraphRows;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.run.Halt;
import org.negdsd.internal.run.Thresholds;
import org.negdsd.internal.shared.Parts;
import org.negdsd.internal.shared.ReviewedSolution;
import org.negdsd.internal.shared.Solution;

/**
 * One call of a query for two camps: chooses the hostility, and finds the pairs of camps in turn.
 */
public final class CampsExecution<V> {
  private static final double GREATEST_HOSTILITY = 64;

  /** Two camps in the indices of a graph. The solution has the members of both. */
  public record Answer<V>(
      SignedGraph<V> graph, ReviewedSolution reviewed, Camps camps, double hostility) {}

  private final Settings<V> settings;
  private final Control control;
  private final QueryGraph<V> queried;
  private final Method method;
  private final Camps placed;

  private CampsExecution(
      Settings<V> settings, Set<V> opposing, Control control, QueryGraph<V> queried) {
    this.settings = settings;
    this.control = control;
    this.queried = queried;
    method = settings.method().apply(queried.graph());
    Map<Boolean, List<Integer>> sides =
        Arrays.stream(queried.required())
            .sorted()
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    v -> opposing.contains(queried.graph().vertices().get(v))));
    placed =
        new Camps(
            Ints.toArray(requireNonNull(sides.get(false))),
            Ints.toArray(requireNonNull(sides.get(true))));
  }

  /**
   * Up to so many disjoint pairs of camps.
   *
   * @param opposing the vertices of the second camp; all others that are required are in the first
   * @param hostility empty to choose one
   */
  public static <V> List<Answer<V>> top(
      Settings<V> settings,
      Weighing<V> weighing,
      Set<V> opposing,
      OptionalDouble hostility,
      int count) {
    try (Control control = new Control(settings.resources(), settings.listener())) {
      QueryGraph<V> queried;
      try {
        queried =
            QueryGraph.of(
                weighing, settings.limits().containing(opposing), control.checkpointWithGrace());
      } catch (Halt halt) {
        Solution none = Solution.none(Double.POSITIVE_INFINITY, control.ending().orElseThrow());
        return List.of(
            new Answer<>(
                SignedGraph.<V>builder().build(),
                Reviewer.unweighed(none),
                Camps.NONE,
                hostility.orElse(1)));
      }
      return new CampsExecution<>(settings, opposing, control, queried).top(hostility, count);
    }
  }

  private List<Answer<V>> top(OptionalDouble given, int count) {
    RemainingPart<V> rest = new RemainingPart<>(queried.graph(), queried.removed());
    Problem whole = rest.problem(settings, queried.required());
    CampSearch search =
        given.isPresent()
            ? finish(new CampSearch(whole, placed, given.getAsDouble(), method))
            : withLeastHostility(whole);
    boolean oneSided = given.isEmpty() && search.best().size() > 0 && !search.best().isTwoSided();
    List<Answer<V>> answers = new ArrayList<>(List.of(answer(search, oneSided)));
    while (answers.size() < count && search.best().size() > 0 && !showsStop(search)) {
      rest = rest.without(search.best().members());
      search =
          finish(
              new CampSearch(
                  rest.problem(settings, new int[0]), Camps.NONE, search.hostility(), method));
      if (search.best().size() > 0 || showsStop(search)) {
        answers.add(answer(search, false));
      }
    }
    return answers;
  }

  private boolean showsStop(CampSearch search) {
    return control.mustStop() && !search.isSettled();
  }

  /**
   * A glance at the hubs decides whether a hostility is worth a whole run, which has the last word.
   */
  private CampSearch withLeastHostility(Problem problem) {
    CampSearch atOne = new CampSearch(problem, placed, 1, method);
    boolean finishedAtOne = false;
    for (double hostility = 1; hostility <= GREATEST_HOSTILITY; hostility *= 2) {
      CampSearch search =
          hostility == 1 ? atOne : new CampSearch(problem, placed, hostility, method);
      search.glance(budget());
      if (search.best().isTwoSided()) {
        finishedAtOne |= hostility == 1;
        if (finish(search).best().isTwoSided()) {
          return search;
        }
      }
      if (control.mustStop() || search.bound() == Double.NEGATIVE_INFINITY) {
        break;
      }
    }
    return finishedAtOne ? atOne : finish(atOne);
  }

  private CampSearch finish(CampSearch search) {
    control.startGroup();
    search.run(budget(), control::report);
    control.report(Progress.Phase.SEARCH, search.value(), search.bound());
    return search;
  }

  private Budget budget() {
    return new Budget(
        control,
        settings
            .workLimit()
            .orElse(Thresholds.defaultSteps(GraphRows.of(queried.graph()).entries())));
  }

  /** The answer keeps only the graph on its members. */
  private Answer<V> answer(CampSearch search, boolean oneSided) {
    Camps camps = search.best();
    int[] members = camps.members();
    SignedGraph<V> inside =
        queried
            .graph()
            .subgraph(IntStream.of(members).mapToObj(queried.graph().vertices()::get).toList());
    Camps places = new Camps(placesIn(members, camps.first()), placesIn(members, camps.second()));
    Parts parts = new Parts(members.length);
    boolean[] friendly = new boolean[2];
    inside.forEachEdge(
        (u, v, weight) -> {
          parts.join(u, v);
          friendly[places.isSecond(u) ? 1 : 0] |=
              weight > 0 && u != v && places.isSecond(u) == places.isSecond(v);
        });
    Solution solution =
        new Solution(places.members(), search.value(), search.bound(), method.ending(budget()));
    return new Answer<>(
        inside,
        new ReviewedSolution(
            solution, parts.count() == 1, true, remarks(places, friendly, oneSided)),
        places,
        search.hostility());
  }

  private static int[] placesIn(int[] members, int[] camp) {
    return Arrays.stream(camp).map(v -> Arrays.binarySearch(members, v)).toArray();
  }

  private List<String> remarks(Camps camps, boolean[] friendly, boolean oneSided) {
    List<String> remarks = new ArrayList<>();
    if (oneSided) {
      remarks.add(
          control.ending().isPresent()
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
                + (oneSided
                    ? ""
                    : " A greater --hostility (TwoCamps.hostility) rewards enemies more."));
      } else if (!friendly[camp]) {
        remarks.add(
            name
                + " has no friendly weight inside, so only its enemies hold it together."
                + (oneSided
                    ? ""
                    : " A smaller --hostility (TwoCamps.hostility) asks for more of that."));
      }
    }
    return List.copyOf(remarks);
  }
}

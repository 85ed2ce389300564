package org.negdsd.examples.settings;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.negdsd.Query;
import org.negdsd.Result;
import org.negdsd.TradeOffs;
import org.negdsd.examples.options.Options;
import org.negdsd.examples.options.Options.Value;
import org.negdsd.examples.options.QueryFlags;
import org.negdsd.examples.output.Choices;
import org.negdsd.examples.output.Findings;
import org.negdsd.examples.output.PeelCurve;
import org.negdsd.examples.output.Words;
import org.negdsd.graph.SignedGraph;

/** The options of a query for the densest group, whether its graph is given or made from a log. */
public final class DensityOptions {
  private final SearchOptions search;
  private final Value<Double> pairPenalty;
  private final Value<Boolean> tradeOffs;

  public DensityOptions(Options options, SearchOptions search) {
    this.search = search;
    pairPenalty = QueryFlags.pairPenalty(options);
    tradeOffs = SearchOptions.tradeOffs(options, "--pair-penalty");
  }

  public void check(ChanceOptions chance) {
    chance.refuseCurve(tradeOffs);
  }

  /** The question, for a graph whose weights have been explained. */
  public String question() {
    return tradeOffs.or(false)
        ? "Which groups have the most weight per member for their size, from the tightest to the"
            + " densest?"
        : "Which group has the most weight inside it, per member?" + penaltyInWords(penalty());
  }

  /** A sentence after a blank, or nothing. */
  public static String penaltyInWords(double penalty) {
    return penalty > 0
        ? " Every two members cost " + Words.number(penalty) + ", joined or not."
        : "";
  }

  public double penalty() {
    return pairPenalty.or(0.0);
  }

  /**
   * Runs the query for its groups or its trade-offs.
   *
   * @param graph gives the query's weighted graph, once it has run
   * @param subject what a list of groups is called
   * @param changes what was done to the weights, in words
   */
  public Findings solve(
      Query<String, ?, ?> query,
      IntFunction<TradeOffs<? extends Result<String>>> curve,
      Supplier<SignedGraph<String>> graph,
      double hubPower,
      String subject,
      String changes) {
    Findings.Variant variant = new Findings.Variant(hubPower, penalty(), search.isOverlapping());
    Findings.Terms terms = variant.terms("positive weight", "negative weight");
    if (tradeOffs.or(false)) {
      Choices choices =
          new Choices(
              curve.apply(search.corners()), terms.value(), "pairs per member", "--pair-penalty");
      return Findings.ofChoices(
          "Density against size" + changes + variant.inWords(),
          new Findings.Terms("value", terms.positive(), terms.negative()),
          graph.get().vertexCount(),
          graph.get().edgeCount(),
          variant,
          choices);
    }
    List<? extends Result<String>> results = query.top(search.top());
    return new Findings(
        subject + changes + variant.inWords(),
        terms,
        graph.get().vertexCount(),
        graph.get().edgeCount(),
        results,
        false,
        () -> PeelCurve.ofDensity(graph.get()).less(penalty()),
        variant);
  }
}

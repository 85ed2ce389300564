package org.negdsd.uncertain;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.negdsd.Query;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.shared.DensityOracle;
import org.negdsd.internal.shared.ReviewedSolution;
import org.negdsd.internal.shared.Solution;

/**
 * Finds the set S with the greatest f(S) = (reward(S) + λ1|S|) / (B · risk(S) + λ2|S|), where the
 * reward is the sum of the means inside S and the risk the sum of the variances. By default λ1, λ2
 * and B are 1.
 *
 * <pre>{@code
 * RiskResult<String> group = RiskAverse.of(graph).riskWeight(2).minSize(10).run();
 * RiskResult<String> capped = RiskAverse.of(graph).maxRisk(0.5).run();
 * }</pre>
 *
 * <p>The objective is from Tsourakakis, Chen, Kakimura and Pachocki, "Novel Dense Subgraph
 * Discovery Primitives: Risk Aversion and Exclusion Queries". A run asks a handful of
 * densest-subgraph questions of the same graph, within one budget, and a third more if they stay
 * open. {@link Query} has the shared options and the thread contract.
 *
 * @param <V> the type of the vertices
 */
public final class RiskAverse<V> extends Query<V, RiskResult<V>, RiskAverse<V>> {
  private static final double NO_CAP = Double.POSITIVE_INFINITY;

  private final SignedGraph<V> graph;
  private final RatioSearch.Ratio ratio;
  private final double cap;

  private RiskAverse(
      SignedGraph<V> graph, Options<V> options, RatioSearch.Ratio ratio, double cap) {
    super(graph.vertices(), options);
    this.graph = graph;
    this.ratio = ratio;
    this.cap = cap;
  }

  /** Starts a query on an uncertain graph. */
  public static <V> RiskAverse<V> of(UncertainGraph<V> graph) {
    return of(graph.moments());
  }

  /** Starts a query with the positive weights as rewards and the negative ones as risks. */
  public static <V> RiskAverse<V> of(SignedGraph<V> graph) {
    return new RiskAverse<>(graph, Options.defaults(), new RatioSearch.Ratio(1, 1, 1), NO_CAP);
  }

  /** Sets λ1 (zero or more) and λ2 (positive). A lone vertex scores λ1 / λ2. */
  public RiskAverse<V> lambda(double lambda1, double lambda2) {
    checkArgument(
        lambda1 >= 0 && Double.isFinite(lambda1),
        "lambda1 must be finite and not negative, but is %s",
        lambda1);
    checkArgument(
        lambda2 > 0 && Double.isFinite(lambda2),
        "lambda2 must be positive and finite, but is %s",
        lambda2);
    return new RiskAverse<>(
        graph, options(), new RatioSearch.Ratio(lambda1, lambda2, ratio.weight()), cap);
  }

  /** Sets B, which is positive. The larger it is, the less risk is tolerated. */
  public RiskAverse<V> riskWeight(double weight) {
    checkArgument(
        weight > 0 && Double.isFinite(weight),
        "the risk weight B must be positive and finite, but is %s",
        weight);
    return new RiskAverse<>(
        graph, options(), new RatioSearch.Ratio(ratio.lambda1(), ratio.lambda2(), weight), cap);
  }

  /**
   * Maximises the average expected reward in place of f, among groups whose average risk is at most
   * this. λ and B then play no part.
   */
  public RiskAverse<V> maxRisk(double risk) {
    checkArgument(
        risk >= 0 && Double.isFinite(risk),
        "the maximum risk must be finite and not negative, but is %s",
        risk);
    return new RiskAverse<>(graph, options(), ratio, risk);
  }

  /**
   * The undominated groups from a sweep of up to 25 caps on the risk, from the least risk to the
   * most reward. Each one's value is its average reward, and its bound holds for all groups of no
   * greater risk. The shared options and {@link #maxRisk} apply; λ and B do not. Each cap gets a
   * sixteenth of the work limit. If no group is found, the list holds the one empty result that
   * says why.
   */
  public List<RiskResult<V>> frontier() {
    return alternatives(
        oracle -> Frontier.sweep(oracle, cap),
        (weighted, solution) -> new RiskResult<>(weighted, solution, true));
  }

  /** The means as positive weights and the variances as negative ones. */
  @Override
  public SignedGraph<V> weightedGraph() {
    return graph;
  }

  @Override
  protected Solution solve(DensityOracle oracle) {
    return cap == NO_CAP ? new RatioSearch(oracle, ratio).run() : oracle.richestWithin(cap);
  }

  @Override
  protected boolean netsTies() {
    return false;
  }

  /** Under a cap, a safe set can make up for a risky one. */
  @Override
  protected boolean unionsGainNothing() {
    return cap == NO_CAP;
  }

  @Override
  protected RiskAverse<V> with(Options<V> newOptions) {
    return new RiskAverse<>(graph, newOptions, ratio, cap);
  }

  @Override
  protected RiskResult<V> explain(SignedGraph<V> weighted, ReviewedSolution solution) {
    return new RiskResult<>(weighted, solution, cap != NO_CAP);
  }
}

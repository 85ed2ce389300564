package org.negdsd.uncertain;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.OptionalDouble;
import org.negdsd.DenseSubgraph;
import org.negdsd.Query;
import org.negdsd.TradeOffs;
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
 * TradeOffs<RiskResult<String>> choices = RiskAverse.of(graph).tradeOffs(25);
 * RiskResult<String> chosen = RiskAverse.of(graph).aversion(3).run();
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

  private static final double MAX_AVERSION = 1e100;
  private static final RatioSearch.Ratio PLAIN = new RatioSearch.Ratio(1, 1, 1);

  private final SignedGraph<V> graph;
  private final RatioSearch.Ratio ratio;
  private final double cap;
  private final OptionalDouble aversion;

  private RiskAverse(
      SignedGraph<V> graph,
      Options<V> options,
      RatioSearch.Ratio ratio,
      double cap,
      OptionalDouble aversion) {
    super(graph.vertices(), options);
    this.graph = graph;
    this.ratio = ratio;
    this.cap = cap;
    this.aversion = aversion;
    checkArgument(
        aversion.isEmpty() || (cap == NO_CAP && ratio.equals(PLAIN)),
        "an aversion replaces the lambdas, the risk weight and the maximum risk; set only one of"
            + " these ways");
  }

  /** Starts a query on an uncertain graph. */
  public static <V> RiskAverse<V> of(UncertainGraph<V> graph) {
    return of(graph.moments());
  }

  /** Starts a query with the positive weights as rewards and the negative ones as risks. */
  public static <V> RiskAverse<V> of(SignedGraph<V> graph) {
    return new RiskAverse<>(graph, Options.defaults(), PLAIN, NO_CAP, OptionalDouble.empty());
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
        graph, options(), new RatioSearch.Ratio(lambda1, lambda2, ratio.weight()), cap, aversion);
  }

  /** Sets B, which is positive. The larger it is, the less risk is tolerated. */
  public RiskAverse<V> riskWeight(double weight) {
    checkArgument(
        weight > 0 && Double.isFinite(weight),
        "the risk weight B must be positive and finite, but is %s",
        weight);
    return new RiskAverse<>(
        graph,
        options(),
        new RatioSearch.Ratio(ratio.lambda1(), ratio.lambda2(), weight),
        cap,
        aversion);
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
    return new RiskAverse<>(graph, options(), ratio, risk, aversion);
  }

  /**
   * Maximises the average expected reward less m times the average risk, in place of f. {@link
   * #tradeOffs} shows which group each m gives.
   *
   * @throws IllegalArgumentException if m is negative, NaN or above 1e100, or if λ, B or a maximum
   *     risk has been changed from its default. Changing one later throws too.
   */
  public RiskAverse<V> aversion(double m) {
    checkArgument(
        m >= 0 && m <= MAX_AVERSION, "the aversion must be from 0 to 1e100, but is %s", m);
    return new RiskAverse<>(graph, options(), ratio, cap, OptionalDouble.of(m + 0.0));
  }

  /**
   * Lets every pair of members cost this much reward, as {@link DenseSubgraph#pairPenalty} does. It
   * goes with an {@link #aversion} or with {@link #tradeOffs}, and any other run refuses it.
   *
   * @throws IllegalArgumentException if the penalty is negative, NaN, or above 1e280
   */
  public RiskAverse<V> pairPenalty(double penalty) {
    return chargingPairs(penalty);
  }

  /**
   * Lists up to so many groups that are the best at some {@link #aversion}, from the safest to the
   * richest. The gain is the average expected reward, less any pair penalty, and the cost is the
   * average risk. Each of about two solves for each group has a budget of its own.
   *
   * @throws IllegalArgumentException if the count is below 1, if λ, B, a maximum risk, an aversion
   *     or {@link #overlapping} is set, and as {@link #run} does
   */
  public TradeOffs<RiskResult<V>> tradeOffs(int count) {
    checkArgument(
        aversion.isEmpty() && cap == NO_CAP && ratio.equals(PLAIN),
        "the trade-offs try every aversion, so leave out the aversion, the lambdas, the risk weight"
            + " and the maximum risk");
    return aversion(0).tradeOffsOfNegativeWeight(count);
  }

  private void refusePairPenalty() {
    checkArgument(
        chargeOnPairs() == 0,
        "in a risk query, a pair penalty needs an aversion or the trade-offs");
  }

  /**
   * The undominated groups from a sweep of up to 25 caps on the risk, from the least risk to the
   * most reward. Each one's value is its average reward, and its bound holds for all groups of no
   * greater risk. The shared options and {@link #maxRisk} apply; λ and B do not. The caps start
   * from the sets and bounds of about 25 {@link #tradeOffs}, and each solve gets a sixteenth of the
   * work limit. If no group is found, the list holds the one empty result that says why.
   *
   * @throws IllegalArgumentException if an aversion or a pair penalty is set
   */
  public List<RiskResult<V>> frontier() {
    checkArgument(aversion.isEmpty(), "a frontier sweeps caps on the risk, and takes no aversion");
    refusePairPenalty();
    return alternatives(
        oracle -> Frontier.sweep(oracle, cap),
        (weighted, solution) -> new RiskResult<>(weighted, solution, RiskResult.Goal.CAP));
  }

  /** The means as positive weights and the variances as negative ones. */
  @Override
  public SignedGraph<V> weightedGraph() {
    return graph;
  }

  @Override
  protected Solution solve(DensityOracle oracle) {
    if (aversion.isPresent()) {
      return oracle.densestAt(aversion.getAsDouble());
    }
    refusePairPenalty();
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
    return new RiskAverse<>(graph, newOptions, ratio, cap, aversion);
  }

  @Override
  protected RiskResult<V> explain(SignedGraph<V> weighted, ReviewedSolution solution) {
    return new RiskResult<>(
        weighted,
        solution,
        aversion.isPresent()
            ? RiskResult.Goal.AVERSION
            : cap == NO_CAP ? RiskResult.Goal.RATIO : RiskResult.Goal.CAP);
  }
}

package org.negdsd.spark;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;
import static org.apache.spark.sql.functions.least;
import static org.apache.spark.sql.functions.lit;

import java.util.OptionalDouble;
import java.util.function.Function;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.negdsd.spark.internal.EdgeInput;
import org.negdsd.spark.internal.Objective;
import org.negdsd.spark.internal.Weights;
import org.negdsd.uncertain.RiskAverse;

/**
 * Finds the group with high expected reward at low risk in a Spark table, as {@link RiskAverse}
 * does in one JVM.
 *
 * <pre>{@code
 * SparkRiskResult team = SparkRiskAverse.of(links).bernoulli("confidence", "amount").riskWeight(2).run();
 * }</pre>
 *
 * <p>By default the columns are {@code mean} and {@code variance} if the table has both, and else
 * {@code probability} with a {@code reward} or a {@code weight}. With no further numbers, each
 * reward is 1. A cap on risk is not offered, since a capped group can need members that the rounds
 * delete. {@link SparkQuery} has the shared options and the thread contract.
 */
public final class SparkRiskAverse extends SparkQuery<SparkRiskResult, SparkRiskAverse> {
  private static final String OPTIONS = "bernoulli(probability, reward) or moments(mean, variance)";

  private final Function<EdgeInput, Weights> moments;
  private final Goal goal;

  /** All that has been set about what to maximise. */
  private record Goal(Objective.Ratio ratio, OptionalDouble aversion, double pairPenalty) {}

  private SparkRiskAverse(
      Dataset<Row> edges, Settings settings, Function<EdgeInput, Weights> moments, Goal goal) {
    super(edges, settings);
    this.moments = moments;
    this.goal = goal;
    // Refuses the parameters that one JVM refuses.
    Objective.Ratio ratio = goal.ratio();
    RiskAverse<String> same =
        RiskAverse.of(Group.NONE.subgraph())
            .lambda(ratio.lambda1(), ratio.lambda2())
            .riskWeight(ratio.riskWeight())
            .pairPenalty(goal.pairPenalty());
    goal.aversion().ifPresent(same::aversion);
  }

  /** Starts a query on a table with a row for each uncertain edge. */
  public static SparkRiskAverse of(Dataset<Row> edges) {
    return new SparkRiskAverse(
        edges,
        new Settings(),
        SparkRiskAverse::byDefault,
        new Goal(new Objective.Ratio(1, 1, 1), OptionalDouble.empty(), 0));
  }

  private static Weights byDefault(EdgeInput input) {
    if (input.has("mean") && input.has("variance")) {
      checkArgument(
          !input.has("probability"),
          "the table has a probability beside a mean and a variance; choose with %s",
          OPTIONS);
      return ofMoments(input, input.column("mean", OPTIONS), input.column("variance", OPTIONS));
    }
    Column probability = probability(input, input.column("probability", OPTIONS));
    return ofChance(
        input,
        probability,
        input.has("reward")
            ? input.column("reward", OPTIONS)
            : input.columnOrOne("weight", "bernoulli(col(\"probability\"), %s)"));
  }

  /** Names the columns of each edge's probability, and of what it is worth if it exists. */
  public SparkRiskAverse bernoulli(String probability, String reward) {
    checkNotNull(probability, "probability");
    checkNotNull(reward, "reward");
    return weighing(
        input ->
            ofChance(
                input,
                probability(input, input.column(probability, OPTIONS)),
                input.column(reward, OPTIONS)));
  }

  /** As {@link #bernoulli(String, String)}, from expressions such as {@code lit(1)}. */
  public SparkRiskAverse bernoulli(Column probability, Column reward) {
    checkNotNull(probability, "probability");
    checkNotNull(reward, "reward");
    return weighing(input -> ofChance(input, probability(input, probability), reward));
  }

  /** Names the columns of the mean and the variance of each edge's reward. */
  public SparkRiskAverse moments(String mean, String variance) {
    checkNotNull(mean, "mean");
    checkNotNull(variance, "variance");
    return weighing(
        input -> ofMoments(input, input.column(mean, OPTIONS), input.column(variance, OPTIONS)));
  }

  /** As {@link #moments(String, String)}, from expressions. */
  public SparkRiskAverse moments(Column mean, Column variance) {
    checkNotNull(mean, "mean");
    checkNotNull(variance, "variance");
    return weighing(input -> ofMoments(input, mean, variance));
  }

  private SparkRiskAverse weighing(Function<EdgeInput, Weights> newMoments) {
    return new SparkRiskAverse(edges, settings, newMoments, goal);
  }

  private static Column probability(EdgeInput input, Column value) {
    Column probability = input.number("probability", value);
    input.require(probability.between(0, 1), "probability must be between 0 and 1");
    return probability;
  }

  private static Weights ofChance(EdgeInput input, Column probability, Column value) {
    Column reward = input.size("reward", value);
    Column mean = reward.multiply(probability);
    // An overflow must be refused, and not forbid the pair.
    return new Weights(
        mean,
        least(mean.multiply(reward.multiply(lit(1.0).minus(probability))), lit(Double.MAX_VALUE)));
  }

  private static Weights ofMoments(EdgeInput input, Column mean, Column variance) {
    return new Weights(input.size("mean", mean), input.size("variance", variance));
  }

  /** Sets λ1 (zero or more) and λ2 (positive). A lone vertex scores λ1 / λ2. */
  public SparkRiskAverse lambda(double lambda1, double lambda2) {
    return maximising(new Objective.Ratio(lambda1, lambda2, goal.ratio().riskWeight()));
  }

  /** Sets B, which is positive. The larger it is, the less risk is tolerated. */
  public SparkRiskAverse riskWeight(double weight) {
    return maximising(new Objective.Ratio(goal.ratio().lambda1(), goal.ratio().lambda2(), weight));
  }

  /** Maximises the reward less m times the risk, as {@link RiskAverse#aversion} does. */
  public SparkRiskAverse aversion(double m) {
    return new SparkRiskAverse(
        edges, settings, moments, new Goal(goal.ratio(), OptionalDouble.of(m), goal.pairPenalty()));
  }

  /** Charges every pair of members. A run refuses that without an {@link #aversion}. */
  public SparkRiskAverse pairPenalty(double penalty) {
    return new SparkRiskAverse(
        edges, settings, moments, new Goal(goal.ratio(), goal.aversion(), penalty));
  }

  private SparkRiskAverse maximising(Objective.Ratio ratio) {
    return new SparkRiskAverse(
        edges, settings, moments, new Goal(ratio, goal.aversion(), goal.pairPenalty()));
  }

  @Override
  Reading<SparkRiskResult> read(EdgeInput input) {
    boolean averse = goal.aversion().isPresent();
    checkArgument(
        averse || goal.pairPenalty() == 0, "in a risk query, a pair penalty needs an aversion");
    return new Reading<>(
        moments.apply(input),
        averse
            ? new Objective.Aversion(goal.aversion().getAsDouble(), goal.pairPenalty())
            : goal.ratio(),
        cluster -> {},
        pairs -> pairs,
        answer -> new SparkRiskResult(answer, input, averse));
  }

  @Override
  SparkRiskAverse with(Settings newSettings) {
    return new SparkRiskAverse(edges, newSettings, moments, goal);
  }
}

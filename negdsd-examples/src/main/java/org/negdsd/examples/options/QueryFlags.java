package org.negdsd.examples.options;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.negdsd.examples.options.Options.Value;

/** The flags of each query that both command lines have. */
public final class QueryFlags {
  /** What is done to the weights of a signed graph. */
  public record Weights(Value<Boolean> negate, Value<Double> discountHubs) {
    public Weights(Options options) {
      this(options, "try 0.5 to 0.75");
    }

    /** With what the help says about the power. */
    public Weights(Options options, String powers) {
      this(
          options.flag("--negate", 1, "Flip every sign, to find the most hostile group."),
          options.number(
              "--discount-hubs", "P", 3, "Count edges of busy vertices for less; " + powers + "."));
    }

    public boolean isNegated() {
      return negate.or(false);
    }

    public double hubPower() {
      return discountHubs.or(0.0);
    }
  }

  /** The parameters of the ratio of reward to risk, and the aversion that may replace it. */
  public record Ratio(
      Value<Double> first, Value<Double> second, Value<Double> weight, Value<Double> aversion) {
    public Ratio(Options options) {
      this(
          options.number("--lambda1", "X", 1, "Default: 1."),
          options.number("--lambda2", "X", 2, "Default: 1."),
          options.number(
              "--risk-weight", "B", 3, "The larger, the less risk is tolerated (default: 1)."),
          options.number(
              "--aversion",
              "M",
              0,
              "In place of f: the average reward less M times the average risk."));
    }

    public boolean isGiven() {
      return first.isGiven() || second.isGiven() || weight.isGiven();
    }

    /** Takes whether the command has a pair penalty that only an aversion could go with. */
    public void check(boolean chargesPairs) {
      checkArgument(
          !aversion.isGiven() || !isGiven(),
          "--aversion replaces --lambda1, --lambda2 and --risk-weight; leave those out");
      checkArgument(
          !chargesPairs || aversion.isGiven(), "for risk, --pair-penalty needs --aversion");
    }

    public double lambda1() {
      return first.or(1.0);
    }

    public double lambda2() {
      return second.or(1.0);
    }

    public double riskWeight() {
      return weight.or(1.0);
    }
  }

  /** Which layers count, and which are avoided at what price. */
  public record Layers(
      Value<List<String>> excluded, Value<Double> penalty, Value<List<String>> counted) {
    public Layers(Options options) {
      this(
          options.texts("--exclude", "L1,L2", 1, "The layers to avoid."),
          options.number(
              "--penalty",
              "W",
              2,
              "An excluded edge costs W times its weight. Without this, none is allowed."),
          options.texts(
              "--layers", "L1,L2", 3, "Ignore all layers but these and the excluded ones."));
    }

    /** Infinite if no excluded edge is allowed. */
    public double price() {
      return penalty.or(Double.POSITIVE_INFINITY);
    }

    public void check() {
      checkArgument(
          price() == Double.POSITIVE_INFINITY || excluded.isGiven(), "--penalty needs --exclude");
    }
  }

  private QueryFlags() {}

  public static Value<Double> pairPenalty(Options options) {
    return options.number(
        "--pair-penalty",
        "A",
        4,
        "Every pair of members costs A, joined or not, which favours tight groups.");
  }
}

package org.negdsd.examples.output;

import com.google.common.collect.ImmutableMap;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.negdsd.CampsResult;
import org.negdsd.Member;
import org.negdsd.Result;
import org.negdsd.StopReason;
import org.negdsd.events.BurstResult;
import org.negdsd.multilayer.ExclusionResult;
import org.negdsd.multilayer.LayerDensity;
import org.negdsd.uncertain.RiskResult;

/** The phrases that the text and the page share. */
public final class Words {
  private static final MathContext SHOWN = new MathContext(6);

  private Words() {}

  public static String number(double value) {
    return number(value, SHOWN);
  }

  private static String number(double value, MathContext precision) {
    if (!Double.isFinite(value)) {
      return "none";
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(precision).stripTrailingZeros();
    return Math.abs(value) < 1e12 && Math.abs(value) >= 1e-6
        ? rounded.toPlainString()
        : rounded.toString();
  }

  /** To four digits, or all those before the point. */
  public static String brief(double value) {
    return number(value, briefly(value, RoundingMode.HALF_UP));
  }

  /** Likewise, but rounded up. */
  public static String briefBound(double value) {
    return number(value, briefly(value, RoundingMode.CEILING));
  }

  private static MathContext briefly(double value, RoundingMode rounding) {
    double size = Math.abs(value);
    return new MathContext(size >= 1e4 && size < 1e9 ? (int) Math.log10(size) + 1 : 4, rounding);
  }

  /** To three digits. */
  static String rough(double value) {
    return number(value, new MathContext(3));
  }

  /** Rounded up, so that it is still a bound. */
  public static String bound(double value) {
    return number(value, new MathContext(SHOWN.getPrecision(), RoundingMode.CEILING));
  }

  /** A gap, likewise rounded up. */
  public static String percent(double gap) {
    return Double.isFinite(gap)
        ? number(100 * gap, new MathContext(2, RoundingMode.CEILING)) + "%"
        : "unbounded";
  }

  public static String count(long count, String one, String many) {
    // String.format would load the locale's data, which takes a noticeable part of a short run.
    StringBuilder digits = new StringBuilder(Long.toString(count));
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits + " " + (count == 1 ? one : many);
  }

  /** Either that the group is proved optimal, or how far from the best it can be. */
  public static String verdict(Result<String> result) {
    return verdict(result, Words::bound);
  }

  /** As above, with the bound written in this way. */
  public static String verdict(Result<String> result, DoubleFunction<String> bound) {
    if (result.isOptimal()) {
      return "proved optimal";
    }
    if (result instanceof BurstResult
        && result.stopReason() == StopReason.INFEASIBLE
        && Double.isFinite(result.upperBound())) {
      return "No burst: it is proved that no group ever has more weight than usual.";
    }
    if (result.size() == 0) {
      return result.stopReason() == StopReason.INFEASIBLE
          ? "No group is possible: it is proved that none meets the limits."
          : "No group that meets the limits was found, though one may exist ("
              + reason(result)
              + ").";
    }
    String gap = Double.isFinite(result.gap()) ? ", " + percent(result.gap()) + " more" : "";
    return "the best is at most "
        + bound.apply(result.upperBound())
        + gap
        + " ("
        + reason(result)
        + ")";
  }

  private static String reason(Result<String> result) {
    return switch (result.stopReason()) {
      case PEELED -> "peeled only; --method auto tries for a proof";
      case TIME_LIMIT -> "time limit reached";
      case INTERRUPTED -> "interrupted";
      default -> "work limit reached; --method exact goes on";
    };
  }

  /** The figures of a group beyond its value, by name. */
  public static Map<String, String> figures(Result<String> result, Findings.Terms terms) {
    return figures(result, terms, Words::number);
  }

  /** As above, with numbers written in this way. */
  public static Map<String, String> figures(
      Result<String> result, Findings.Terms terms, DoubleFunction<String> number) {
    Map<String, String> figures = new LinkedHashMap<>();
    if (result instanceof RiskResult<String> risk) {
      figures.put("average reward", number.apply(risk.averageReward()));
      figures.put("average risk", number.apply(risk.averageRisk()));
      figures.put("standard deviation of the density", number.apply(risk.densityDeviation()));
      figures.remove(terms.value());
    } else if (result instanceof CampsResult<String> split) {
      figures.put("camps of", split.camps().get(0).size() + " and " + split.camps().get(1).size());
      figures.put("hostility", number.apply(split.hostility()));
    } else if (result instanceof BurstResult<String> burst) {
      figures.put("weight in the interval", number.apply(burst.weight()));
      figures.put("usual weight", number.apply(burst.usualWeight()));
    } else {
      figures.put(terms.positive(), number.apply(result.positiveWeight()));
      figures.put(terms.negative(), number.apply(result.negativeWeight()));
    }
    return figures;
  }

  /** What helps to choose among groups, and to choose a pair penalty. */
  public static Map<String, String> pairFigures(Result<String> result, Findings.Variant variant) {
    return pairFigures(result, variant, Words::number);
  }

  /** As above, with numbers written in this way. */
  public static Map<String, String> pairFigures(
      Result<String> result, Findings.Variant variant, DoubleFunction<String> number) {
    Map<String, String> figures = new LinkedHashMap<>();
    if (result instanceof CampsResult || result instanceof BurstResult) {
      return figures;
    }
    if (variant.pairPenalty() > 0) {
      figures.put(variant.label("density"), number.apply(result.density()));
    }
    boolean hasPairs = result.size() > 1;
    // Rounded down, so that 100% means every pair. The factor covers the rounding of the share.
    double percent = 100 * result.tieShare() * (1 + 1e-15);
    figures.put(
        "pairs with a tie",
        hasPairs ? number(percent, new MathContext(3, RoundingMode.FLOOR)) + "%" : "none");
    figures.put(
        "mean " + variant.label(result instanceof RiskResult ? "reward" : "weight") + " of a pair",
        hasPairs ? number.apply(result.meanPairWeight()) : "none");
    return figures;
  }

  /** All layers in the graph's order or, without room for all, the group's own by density. */
  public static List<Map.Entry<?, LayerDensity>> layers(Result<String> result, int room) {
    List<Map.Entry<?, LayerDensity>> layers = new ArrayList<>();
    if (result instanceof ExclusionResult<String, ?> exclusion) {
      Map<?, LayerDensity> all = exclusion.layers();
      layers.addAll((all.size() <= room ? all : exclusion.layersInside()).entrySet());
      if (all.size() > room) {
        layers.sort(Comparator.comparingDouble(layer -> -layer.getValue().density()));
      }
    }
    return layers;
  }

  /** 1 or 2. */
  public static int camp(CampsResult<String> split, String member) {
    return split.camps().get(0).contains(member) ? 1 : 2;
  }

  public static double share(CampsResult<String> split, String member) {
    return split.shares().getOrDefault(member, 0.0);
  }

  /** The weights of two camps, by where they lie. */
  public static Map<String, CampsResult.Weights> places(CampsResult<String> split) {
    return ImmutableMap.of(
        "within camp 1",
        split.within(0),
        "within camp 2",
        split.within(1),
        "between the camps",
        split.between());
  }

  /** The members, those that add most first, and camp by camp where there are camps. */
  public static List<Member<String>> ranked(Result<String> result) {
    return result.members().stream()
        .sorted(
            result instanceof CampsResult<String> split
                ? Comparator.<Member<String>>comparingInt(member -> camp(split, member.vertex()))
                    .thenComparingDouble(member -> -share(split, member.vertex()))
                : Comparator.comparingDouble(
                    member -> member.negativeWeight() - member.positiveWeight()))
        .toList();
  }
}

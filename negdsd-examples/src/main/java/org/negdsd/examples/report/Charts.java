package org.negdsd.examples.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.negdsd.Result;
import org.negdsd.TradeOffs;
import org.negdsd.examples.output.Choices;
import org.negdsd.examples.output.PeelCurve;
import org.negdsd.examples.output.Words;

/** The line charts of the report, as inline SVG. */
final class Charts {
  private static final double LEFT = 64;
  private static final double RIGHT = 880;
  private static final double TOP = 26;
  private static final double BOTTOM = 250;
  private static final double SAMPLE_RATIO = 1.01;

  private static final int BOUND_SAMPLES = 300;

  private Charts() {}

  /** A linear axis, widened to round numbers. */
  record Axis(double low, double high, double step) {
    static Axis covering(double least, double most) {
      double span = most > least ? most - least : Math.max(1, Math.abs(most));
      double power = Math.pow(10, Math.floor(Math.log10(span / 4)));
      double step =
          power * (span / power > 25 ? 10 : span / power > 12 ? 5 : span / power > 6 ? 2 : 1);
      return new Axis(Math.floor(least / step) * step, (Math.floor(most / step) + 1) * step, step);
    }

    double share(double value) {
      return Math.max(0, Math.min(1, (value - low) / (high - low)));
    }

    double x(double value) {
      return LEFT + (RIGHT - LEFT) * share(value);
    }

    double y(double value) {
      return BOTTOM - (BOTTOM - TOP) * share(value);
    }

    double[] ticks() {
      return IntStream.rangeClosed(0, (int) Math.min(20, Math.round((high - low) / step)))
          .mapToDouble(i -> (Math.rint(low / step) + i) * step)
          .toArray();
    }
  }

  /** The objective along the peel, from the whole graph on the left to one vertex on the right. */
  static Markup peel(PeelCurve curve, Result<String> answer, String objective) {
    double[] finite =
        IntStream.rangeClosed(1, curve.length())
            .mapToDouble(curve::value)
            .filter(value -> Double.isFinite(value) && !isAbove(value, answer))
            .toArray();
    double most = Math.max(answer.upperBound(), Arrays.stream(finite).max().orElse(answer.value()));
    // A heavy penalty sends the curve far below zero, which would flatten the part that matters.
    double least =
        Math.min(
            answer.value(), Math.max(-Math.abs(most) / 4, Arrays.stream(finite).min().orElse(0)));
    Axis axis = Axis.covering(least, most);
    DoubleUnaryOperator x =
        size -> RIGHT - (RIGHT - LEFT) * Math.log(size) / Math.log(Math.max(2, curve.length()));
    Markup svg = frame(axis, "vertices left in the peel", objective);
    for (long size = 1; size <= curve.length(); size *= 10) {
      tick(svg, x.applyAsDouble((double) size), String.format(Locale.ROOT, "%,d", size));
    }
    Markup path = new Markup();
    boolean drawing = false;
    for (int size = 1;
        size <= curve.length();
        size = (int) Math.max(size + 1, size * SAMPLE_RATIO)) {
      boolean visible = curve.value(size) >= axis.low && !isAbove(curve.value(size), answer);
      if (visible) {
        path.add(drawing ? "L%s %s" : "M%s %s", x.applyAsDouble(size), axis.y(curve.value(size)));
      }
      drawing = visible;
    }
    double bound = axis.y(answer.upperBound());
    double answerX = x.applyAsDouble(answer.size());
    boolean labelLeft = answerX > (LEFT + RIGHT) / 2;
    return svg.add(
            "<path class='curve' d='%s'/><path class='bound' d='M%s %sH%s'/>",
            path, LEFT, bound, RIGHT)
        .add(
            "<text x='%s' y='%s' text-anchor='%s'>bound %s</text>",
            labelLeft ? LEFT + 6 : RIGHT - 6,
            bound - 6,
            labelLeft ? "start" : "end",
            answer.isOptimal()
                ? Words.brief(answer.value())
                : Words.briefBound(answer.upperBound()))
        .add("<circle class='answer' cx='%s' cy='%s' r='5'/>", answerX, axis.y(answer.value()))
        .add(
            "<text class='strong' x='%s' y='%s' text-anchor='%s'>answer %s</text></svg>",
            answerX + (labelLeft ? -8 : 8),
            axis.y(answer.value()) - bound < 24 ? bound - 8 : axis.y(answer.value()) - 8,
            labelLeft ? "end" : "start",
            Words.brief(answer.value()));
  }

  /** Such a set breaks a limit. The curve's own sums are rounded, so there is some slack. */
  private static boolean isAbove(double value, Result<String> answer) {
    return value > answer.upperBound() + 1e-6 * Math.abs(answer.upperBound());
  }

  /** Average reward against average risk, with a bar from each group up to its bound. */
  static Markup frontier(List<? extends Result<String>> groups) {
    ToDoubleFunction<Result<String>> risk = group -> group.negativeWeight() / group.size();
    Axis across = Axis.covering(0, groups.stream().mapToDouble(risk).max().orElse(0));
    Axis up = Axis.covering(0, groups.stream().mapToDouble(Result::upperBound).max().orElse(0));
    Markup svg = frame(up, "average risk", "average reward");
    Arrays.stream(across.ticks()).forEach(value -> tick(svg, across.x(value), Words.number(value)));
    Markup path = new Markup();
    Markup points = new Markup();
    for (int i = 0; i < groups.size(); i++) {
      Result<String> group = groups.get(i);
      double x = across.x(risk.applyAsDouble(group));
      double y = up.y(group.value());
      path.add(i == 0 ? "M%s %s" : "H%sV%s", x, y);
      points
          .add(
              "<path class='bound' d='M%s %sV%s'/><circle class='answer' cx='%s' cy='%s' r='4'/>",
              x, y, up.y(group.upperBound()), x, y)
          .add("<text x='%s' y='%s'>%s</text>", x + 4, y + 15, i + 1);
    }
    return svg.add("<path class='curve' d='%s'/>%s</svg>", path, points);
  }

  /** The gain of the corners against their cost, under the bound that the solved rates give. */
  static Markup tradeOffs(Choices choices) {
    List<? extends TradeOffs.Corner<?>> corners = choices.corners();
    TradeOffs.Corner<?> first = corners.get(0);
    TradeOffs.Corner<?> last = corners.get(corners.size() - 1);
    Axis across = Axis.covering(0, last.cost());
    double top = choices.curve().gainBound(across.high());
    Axis up = Axis.covering(first.gain(), Double.isFinite(top) ? top : last.gain());
    Markup svg = frame(up, choices.cost(), choices.gain());
    Arrays.stream(across.ticks()).forEach(value -> tick(svg, across.x(value), Words.number(value)));
    Markup bound = new Markup();
    for (int step = 0; step <= BOUND_SAMPLES; step++) {
      // The squares crowd toward the cheap end, where the curve bends most.
      double share = Math.pow(step / (double) BOUND_SAMPLES, 2);
      double cost = first.cost() + (across.high() - first.cost()) * share;
      bound.add(
          step == 0 ? "M%s %s" : "L%s %s", across.x(cost), up.y(choices.curve().gainBound(cost)));
    }
    Markup path = new Markup();
    Markup points = new Markup();
    double labelX = Double.NEGATIVE_INFINITY;
    double labelY = 0;
    for (int i = 0; i < corners.size(); i++) {
      double x = across.x(corners.get(i).cost());
      double y = up.y(corners.get(i).gain());
      path.add(i == 0 ? "M%s %s" : "L%s %s", x, y);
      points.add(
          "<circle class='answer' cx='%s' cy='%s' r='3.5'><title>Group %s</title></circle>",
          x, y, i + 1);
      if (x - labelX > 18 || labelY - y > 13) {
        points.add("<text x='%s' y='%s'>%s</text>", x + 5, y + 14, i + 1);
        labelX = x;
        labelY = y;
      }
    }
    return svg.add(
        "<path class='curve' d='%s'/><path class='bound' d='%s'/>%s</svg>", path, bound, points);
  }

  private static Markup frame(Axis axis, String across, String up) {
    Markup svg =
        new Markup()
            .add(
                "<svg class='chart' viewBox='0 0 900 296' role='img' aria-label='%s against %s'>",
                up, across);
    for (double value : axis.ticks()) {
      svg.add(
          "<path class='grid' d='M%s %sH%s'/><text x='%s' y='%s' text-anchor='end'>%s</text>",
          LEFT, axis.y(value), RIGHT, LEFT - 8, axis.y(value) + 4, Words.number(value));
    }
    return svg.add(
        "<text class='below second' x='%s' y='254'>%s</text><text x='%s' y='12'>%s</text>",
        (LEFT + RIGHT) / 2, across, LEFT - 24, up);
  }

  private static void tick(Markup svg, double x, String label) {
    svg.add(
        "<path class='grid' d='M%s %sV%s'/><text class='below' x='%s' y='%s'>%s</text>",
        x, TOP, BOTTOM + 4, x, BOTTOM + 2, label);
  }
}

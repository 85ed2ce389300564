package org.negdsd.examples.report;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.negdsd.events.BurstResult;
import org.negdsd.events.EventLog;
import org.negdsd.examples.output.LogWords;
import org.negdsd.examples.output.Words;
import org.negdsd.internal.time.Lengths;
import org.negdsd.internal.time.TimeStyle;

/** The weight of the rows among a burst's members over the whole log, with its interval marked. */
final class Timeline {
  private static final int MAX_BARS = 200;
  private static final double TOP = 26;
  private static final double BOTTOM = 150;
  private static final double[] UNITS = {Lengths.DAY, 3600, 60, 1};

  private Timeline() {}

  static Markup of(BurstResult<String> burst) {
    EventLog<String> log = burst.log();
    double start = Math.floor(log.time(0) / burst.bin()) * burst.bin();
    double span = log.time(log.size() - 1) - start;
    double width = burst.bin() * Math.ceil((span / burst.bin() + 1) / MAX_BARS);
    int count = (int) (span / width) + 1;
    double[][] bars = new double[2][count];
    EventLog<String> rows = log.among(burst.vertices());
    for (int row = 0; row < rows.size(); row++) {
      if (!rows.source(row).equals(rows.target(row))) {
        bars[rows.weight(row) > 0 ? 0 : 1][Math.max(0, (int) ((rows.time(row) - start) / width))] +=
            rows.weight(row);
      }
    }
    Charts.Axis time = new Charts.Axis(start, start + count * width, width);
    double most = Arrays.stream(bars[0]).max().orElseThrow();
    double least = Arrays.stream(bars[1]).min().orElseThrow();
    DoubleUnaryOperator y =
        weight -> BOTTOM - (BOTTOM - TOP) * (weight - least) / (most > least ? most - least : 1);

    double left = time.x(burst.from());
    double marked = time.x(burst.until()) - left;
    Markup svg =
        new Markup()
            .add(
                "<figure><svg class='chart timeline' viewBox='0 0 900 180' role='img'"
                    + " aria-label='The weight among the members over time'>")
            .add(
                "<rect class='interval' x='%s' y='8' width='%s' height='%s'/>",
                left - 5, marked + 10, BOTTOM - 4);
    for (double weight :
        DoubleStream.of(0, most, least < -most / 5 ? least : 0).distinct().toArray()) {
      svg.add(
          "<path class='grid' d='M64 %sH880'/><text x='56' y='%s' text-anchor='end'>%s</text>",
          y.applyAsDouble(weight), y.applyAsDouble(weight) + 4, Words.brief(weight));
    }
    ticks(svg, time, LogWords.styleOf(log));
    for (int sign = 0; sign < 2; sign++) {
      Markup path = new Markup();
      for (int bar = 0; bar < count; bar++) {
        if (bars[sign][bar] != 0) {
          // However small, a bar stays visible.
          double height =
              Math.max(1.5, Math.abs(y.applyAsDouble(bars[sign][bar]) - y.applyAsDouble(0)));
          path.add(
              "M%s %sv%s",
              time.x(start + (bar + 0.5) * width),
              y.applyAsDouble(0),
              sign == 0 ? -height : height);
        }
      }
      svg.add(
          "<path class='%s' stroke-width='%s' d='%s'/>",
          sign == 0 ? "positive" : "negative",
          0.85 * (time.x(start + width) - time.x(start)),
          path);
    }
    return svg.add(
        "</svg><figcaption>The weight of the rows among the members in each %s, before any damping"
            + " or discount. The interval is shaded.</figcaption></figure>",
        Lengths.show(width));
  }

  /** A few round times, in the greatest unit of which the log has several. */
  private static void ticks(Markup svg, Charts.Axis time, TimeStyle style) {
    double span = time.high() - time.low();
    double unit =
        Arrays.stream(UNITS)
            .filter(length -> style == TimeStyle.DATES && span >= 4 * length)
            .findFirst()
            .orElse(Math.pow(10, Math.floor(Math.log10(span / 4))));
    double step = unit * Math.ceil(span / unit / 4);
    double first = Math.ceil((time.low() + span / 16) / unit);
    for (int i = 0; i < 4 && first * unit + i * step < time.high() - span / 16; i++) {
      double moment = first * unit + i * step;
      svg.add(
          "<path class='grid' d='M%s %sv5'/><text class='below' x='%s' y='%s'>%s</text>",
          time.x(moment),
          BOTTOM,
          time.x(moment),
          BOTTOM + 2,
          unit < 1 && style == TimeStyle.NUMBERS ? Words.number(moment) : style.show(moment));
    }
  }
}

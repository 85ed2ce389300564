package org.negdsd.examples.output;

import java.util.List;
import java.util.function.DoubleFunction;
import org.negdsd.Result;
import org.negdsd.TradeOffs;

/**
 * Trade-offs, with the words that their command has for them.
 *
 * @param gain what the gain is called
 * @param cost what the cost is called
 * @param flag the option that sets the rate
 */
public record Choices(
    TradeOffs<? extends Result<String>> curve, String gain, String cost, String flag) {
  public List<? extends TradeOffs.Corner<? extends Result<String>>> corners() {
    return curve.corners();
  }

  /** The headings of {@link #cells}. */
  public List<String> headings() {
    return List.of("vertices", gain, cost, "best for rates", "gap", "to get it");
  }

  /** One row of the table that the text and the page show. */
  public List<String> cells(TradeOffs.Corner<? extends Result<String>> corner) {
    return cells(corner, Words::number);
  }

  /** As above, with numbers written in this way. */
  public List<String> cells(
      TradeOffs.Corner<? extends Result<String>> corner, DoubleFunction<String> number) {
    Result<String> group = corner.result();
    return List.of(
        Integer.toString(group.size()),
        number.apply(corner.gain()),
        number.apply(corner.cost()),
        Double.isFinite(corner.toRate())
            ? Words.rough(corner.fromRate()) + " to " + Words.rough(corner.toRate())
            : "from " + Words.rough(corner.fromRate()),
        group.isOptimal() ? "proved" : Words.percent(group.gap()),
        flagFor(corner));
  }

  /** Six digits of the rate, unless they would reach the rate of a neighbour. */
  public String flagFor(TradeOffs.Corner<?> corner) {
    // A penalty of 0 is refused, and one this small changes no value.
    double rate = Math.max(corner.rate(), flag.equals("--penalty") ? 1e-30 : 0);
    double shown = Double.parseDouble(Words.number(rate));
    boolean inside = shown == rate || (shown > corner.fromRate() && shown < corner.toRate());
    return flag + " " + (inside ? Words.number(rate) : Double.toString(rate));
  }

  /** Whether the list is complete, and if not, why and by how much. */
  public String verdict() {
    String why = String.join(" ", curve.remarks());
    if (corners().isEmpty()) {
      return why;
    }
    if (curve.isComplete()) {
      return "The list is complete: it is proved that no other group is better at any rate.";
    }
    return "The list is not complete. "
        + why
        + (Double.isFinite(curve.missedGain())
            ? " No group lies more than "
                + Words.briefBound(curve.missedGain())
                + " of "
                + gain
                + " above the line through these."
            : "");
  }
}

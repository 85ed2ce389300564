package org.negdsd.internal.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.negdsd.StopReason;
import org.negdsd.internal.shared.Solution;
import org.negdsd.internal.shared.Tolerance;

/** A curve in a query's own terms: a result for each corner. It keeps no graph of the run alive. */
public record TracedCurve<R>(
    List<R> results,
    List<Curve.Corner> corners,
    boolean complete,
    double missedGain,
    Lines lines,
    List<String> remarks) {
  /** For a run that was stopped before it had a graph to work on. */
  public static <R> TracedCurve<R> none(List<String> remarks) {
    return new TracedCurve<>(
        List.of(), List.of(), false, Double.POSITIVE_INFINITY, new Lines(), remarks);
  }

  /**
   * Explains each corner.
   *
   * @param ending why the work stopped, where it left a gap
   */
  public static <R> TracedCurve<R> of(
      Curve curve, StopReason ending, Function<Solution, R> explainer) {
    List<Curve.Corner> corners = curve.corners();
    List<R> results =
        corners.stream()
            .map(
                corner ->
                    new Solution(corner.point().set(), corner.value(), corner.bound(), ending))
            .map(explainer)
            .toList();
    List<String> remarks = new ArrayList<>();
    if (curve.isInfeasible()) {
      remarks.add("No group is possible: it is proved that none meets the limits.");
    } else if (corners.isEmpty()) {
      remarks.add(
          curve.isComplete()
              ? "No group gains more than a lone vertex, which gains 0."
              : "No group with a gain was found, though one may exist.");
    }
    if (curve.isCut()) {
      remarks.add("The curve has more corners than were asked for.");
    }
    boolean stopped = ending == StopReason.TIME_LIMIT || ending == StopReason.INTERRUPTED;
    boolean open =
        corners.stream().anyMatch(corner -> !Tolerance.proves(corner.bound(), corner.value()));
    if (!curve.isComplete() && (stopped || open || !curve.isCut())) {
      remarks.add(
          stopped
              ? "The run was stopped, so corners may be missing."
              : ending == StopReason.PEELED
                  ? "A peel proves little, so corners may be missing."
                  : "The work limit left a gap at some rate, so corners may be missing.");
    }
    return new TracedCurve<>(
        results,
        corners,
        curve.isComplete(),
        curve.missedGain(),
        curve.lines(),
        List.copyOf(remarks));
  }
}

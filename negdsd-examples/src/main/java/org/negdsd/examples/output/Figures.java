package org.negdsd.examples.output;

import java.util.List;
import java.util.stream.Stream;
import org.negdsd.Member;
import org.negdsd.Result;
import org.negdsd.StopReason;

/** What JSON and CSV say of any group, whether one JVM has found it or Spark. */
public record Figures(
    List<Member<String>> members,
    double value,
    double upperBound,
    double gap,
    StopReason stopReason,
    boolean connected,
    List<String> remarks,
    double density,
    double positiveWeight,
    double negativeWeight,
    double tieShare,
    double meanPairWeight) {
  /** The members are the result's own, in the order in which they are to be written. */
  static Figures of(Result<String> result, List<Member<String>> members) {
    return of(result, members, List.of());
  }

  static Figures of(Result<String> result, List<Member<String>> members, List<String> moreRemarks) {
    return new Figures(
        members,
        result.value(),
        result.upperBound(),
        result.gap(),
        result.stopReason(),
        result.isConnected(),
        Stream.concat(result.remarks().stream(), moreRemarks.stream()).toList(),
        result.density(),
        result.positiveWeight(),
        result.negativeWeight(),
        result.tieShare(),
        result.meanPairWeight());
  }

  boolean isOptimal() {
    return stopReason == StopReason.OPTIMAL;
  }
}

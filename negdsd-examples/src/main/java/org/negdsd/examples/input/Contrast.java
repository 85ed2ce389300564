package org.negdsd.examples.input;

import static com.google.common.base.Preconditions.checkArgument;

import org.negdsd.graph.SignedGraph;
import org.negdsd.io.Loaded;
import org.negdsd.io.ReadReport;

/** One graph less another, with all that the reader said about either. */
public final class Contrast {
  /** Graphs that share less than one in so many of the smaller one's vertices are in doubt. */
  private static final int FEW = 4;

  private Contrast() {}

  public static Loaded<SignedGraph<String>> of(
      Loaded<SignedGraph<String>> first,
      Loaded<SignedGraph<String>> second,
      String secondName,
      boolean strict) {
    SignedGraph<String> difference;
    try {
      difference = first.graph().minus(second.graph());
    } catch (IllegalArgumentException refused) {
      throw new IllegalArgumentException(secondName + ": " + refused.getMessage(), refused);
    }
    int size = first.graph().vertexCount();
    int otherSize = second.graph().vertexCount();
    int shared = size + otherSize - difference.vertexCount();

    ReadReport report =
        first
            .report()
            .withNote(
                "subtracted "
                    + secondName
                    + " ("
                    + second.report().summary().replace("\n", "; ")
                    + "); vertices in both: "
                    + shared);
    for (String warning : second.report().warnings()) {
      report = report.withWarning(secondName + ": " + warning);
    }
    for (String assumption : second.report().assumptions()) {
      report = report.withAssumption(secondName + ": " + assumption);
    }
    if (shared == 0 || (long) FEW * shared < Math.min(size, otherSize)) {
      String doubt =
          "the two graphs share few vertices, "
              + shared
              + " of "
              + size
              + " and "
              + otherSize
              + ", so --against subtracts little from the first; check that both spell the names"
              + " alike";
      checkArgument(!strict, "%s", doubt);
      report = report.withWarning(doubt);
    }
    return new Loaded<>(difference, report);
  }
}

package org.negdsd.examples;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.negdsd.io.EdgeTable;
import org.negdsd.uncertain.RiskAverse;
import org.negdsd.uncertain.RiskResult;
import org.negdsd.uncertain.UncertainGraph;

/** The paper's experiments on an uncertain graph: the effect of B, of (λ1, λ2) and of C. */
public final class RiskExperiments {
  private static final double[] FACTORS = {0.25, 0.5, 1, 2, 3, 4, 5};

  private RiskExperiments() {}

  /** Prints the tables for the file that is the one argument. */
  public static void main(String[] args) throws IOException {
    checkArgument(args.length == 1, "usage: RiskExperiments FILE");
    RiskAverse<String> query = RiskAverse.of(UncertainGraph.read(EdgeTable.from(Path.of(args[0]))));
    System.out.println("B\tlambda1\tlambda2\tC\tsize\treward\trisk\tf\tsolver's f");
    for (double weight : new double[] {0.25, 1, 2}) {
      printRows(query, weight, 1, 1);
    }
    for (double lambda1 : new double[] {0.5, 1, 2}) {
      System.out.println();
      printRows(query, 1, lambda1, FACTORS);
    }
  }

  private static void printRows(
      RiskAverse<String> base, double weight, double lambda1, double... factors) {
    RiskAverse<String> query = base.riskWeight(weight).lambda(lambda1, 1);
    double solved = query.run().value();
    for (double c : factors) {
      RiskResult<String> result = query.heuristic(c).run();
      System.out.printf(
          Locale.ROOT,
          "%s\t%s\t1.0\t%s\t%d\t%.4f\t%.4f\t%.4f\t%.4f%n",
          weight,
          lambda1,
          c,
          result.size(),
          result.averageReward(),
          result.averageRisk(),
          result.value(),
          solved);
    }
  }
}

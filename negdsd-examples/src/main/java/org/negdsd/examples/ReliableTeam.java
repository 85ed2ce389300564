package org.negdsd.examples;

import java.util.List;
import java.util.Locale;
import org.negdsd.uncertain.CoMembership;
import org.negdsd.uncertain.RiskAverse;
import org.negdsd.uncertain.RiskResult;
import org.negdsd.uncertain.UncertainGraph;

/** Finds a team with high reward at low risk, from records of who worked on what. */
public final class ReliableTeam {
  private ReliableTeam() {}

  /** Prints the team, and how likely it is to disappoint. */
  public static void main(String[] args) {
    UncertainGraph<String> graph =
        CoMembership.<String>builder()
            .addGroup(List.of("a", "b", "c"), 7)
            .addGroup(List.of("a", "b", "c"), 6)
            .addGroup(List.of("a", "b", "c", "d"), 5)
            .addGroup(List.of("d", "e"), 10)
            .addGroup(List.of("e", "f"), 9)
            .build();
    RiskResult<String> team = RiskAverse.of(graph).lambda(1, 1).riskWeight(2).run();
    System.out.printf(
        Locale.ROOT,
        "%s: reward %.2f, risk %.2f; below a density of 5 with probability at most %.2f%n",
        team.vertices(),
        team.averageReward(),
        team.averageRisk(),
        team.probabilityBelow(5));
  }
}

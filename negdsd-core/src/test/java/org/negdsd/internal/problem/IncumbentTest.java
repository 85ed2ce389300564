package org.negdsd.internal.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Example;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.run.Control;
import org.negdsd.testing.Problems;

/** What each derived incumbent hands on, and what it must keep to itself. */
class IncumbentTest {
  private static final int[] PAIR = {0, 1};
  private static final int[] TRIANGLE = {0, 1, 2};

  private final List<Double> relayed = new ArrayList<>();
  private final Problem problem =
      Problems.of(
          GraphRows.of(
              SignedGraph.fromArrays(
                  3, new int[] {0, 1, 2}, new int[] {1, 2, 0}, new double[] {2, 2, 2})));
  private final Incumbent incumbent =
      new Incumbent(
          problem, Double.NEGATIVE_INFINITY, Relay.ofBounds(relayed::add), Control.Listener.SILENT);

  @Example
  void relaxedProblemHandsOnItsBoundWithTheOffsetAndNoSet() {
    Incumbent relaxed = incumbent.forRelaxed(problem, 0.5);
    relaxed.offer(TRIANGLE);
    relaxed.limit(3);
    relaxed.limit(4);

    assertThat(relayed).containsExactly(3.5);
    assertThat(incumbent.best()).isEmpty();
  }

  @Example
  void partBoundsTheWholeOnlyTogetherWithTheOtherParts() {
    incumbent.offer(PAIR);
    Incumbent part = incumbent.forPart(5);
    assertThat(part.value()).isEqualTo(1);

    part.limit(7);
    part.offer(TRIANGLE);
    part.limit(2);

    assertThat(relayed).containsExactly(7.0, 5.0);
    assertThat(incumbent.best()).containsExactly(TRIANGLE);
    assertThat(List.of(part.isSettled(), incumbent.isSettled())).containsExactly(true, false);
  }

  @Example
  void branchesAndCopiesHandOnNothingUntilTheyAreMerged() {
    incumbent.forBranch(problem).limit(0);
    Incumbent copy = incumbent.copy();
    copy.offer(PAIR);
    copy.limit(3);
    assertThat(relayed).isEmpty();

    incumbent.merge(copy);

    assertThat(relayed).containsExactly(3.0);
    assertThat(incumbent.best()).containsExactly(PAIR);
  }

  @Example
  void otherShapesAndMultipliersHandOnSetsAndBounds() {
    incumbent.forAnyShape(problem, true).offer(PAIR);
    incumbent.forAnyShape(problem, true).limit(4);
    assertThat(incumbent.value()).isEqualTo(1);
    incumbent.forSameObjective(problem).offer(TRIANGLE);
    incumbent.forSameObjective(problem).limit(3);

    assertThat(incumbent.value()).isEqualTo(2);
    assertThat(relayed).containsExactly(4.0, 3.0);
  }

  @Example
  void boundOnSurvivorsNeverFallsBelowTheFloor() {
    Incumbent asking = new Incumbent(problem, 1.5, Relay.NONE, Control.Listener.SILENT);
    asking.offer(PAIR);
    assertThat(asking.isSettled()).isFalse();

    asking.limitSurvivors(0);

    assertThat(asking.bound()).isEqualTo(1.5);
    assertThat(asking.isSettled()).isTrue();
  }
}

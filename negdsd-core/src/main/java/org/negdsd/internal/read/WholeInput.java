package org.negdsd.internal.read;

import java.util.List;
import org.negdsd.io.Column;

/** What only all the rows can tell. Each answer takes a pass over them, so ask only in doubt. */
public interface WholeInput {
  boolean hasVertex(String name);

  /** Whether the first row's vertices are in no other row, though few rows are like that. */
  boolean startsWithRareLoneEdge();

  /** Whether the first row's vertices are in no other row. */
  boolean startsWithLoneEdge();

  /** The share of the sources whose rows all have the same target. */
  double shareOfSourcesWithOneTarget();

  /** The vertices that are both a source and a target, as a share of the larger of these sets. */
  double overlapOfEnds();

  /** Likewise, for the targets and the weights, as if those were names. */
  double overlapOfTargetsAndWeights();

  /** Whether no two rows have the same source, or no two the same target. */
  boolean anEndNeverRepeats();

  /** Whether each weight above 1 stands on so many rows of its pair, or on a multiple of that. */
  boolean weightsCountTheirRows();

  /** Whether each name of this end has one weight, or each weight one name. */
  boolean weightDescribes(Column end);

  /** Whether these numbers of the first row could count the vertices and edges of the others. */
  boolean couldStartWithCounts(List<Long> numbers);

  boolean hasNegativeWeight();

  boolean hasZeroWeight();

  /**
   * Whether each end fills its own range of numbers, as users and items do, and the two collide.
   */
  boolean endsAreNumberedApart();
}

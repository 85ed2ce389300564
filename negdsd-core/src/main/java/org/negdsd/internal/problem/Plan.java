package org.negdsd.internal.problem;

import java.util.function.LongSupplier;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Tactics;
import org.negdsd.internal.run.Techniques;
import org.negdsd.internal.run.Thresholds;

/**
 * Which reductions hold for a problem, which parts of the solver run on it, and at which sizes.
 * Every step asks here, and none looks at the objective or the constraints to decide that for
 * itself. So a new term or constraint must be weighed against each method of this class.
 */
public final class Plan {
  private final Tactics tactics;
  private final int entries;
  private final boolean isCapped;
  private final boolean chargesPairs;
  private final boolean requiresVertices;

  /** Whether an allowed set stays allowed when it loses free vertices, and is not left empty. */
  private final boolean mayDrop;

  /** Whether it also does when it gains them. */
  private final boolean mayDropAndAdd;

  private final boolean leavesLittleRoom;

  /** Whether some best set is connected, and every connected set of three or more is allowed. */
  private final boolean hasOnlySmallLeastSize;

  Plan(int size, int entries, Objective objective, Constraints constraints, Tactics tactics) {
    this.tactics = tactics;
    this.entries = entries;
    Sizes sizes = constraints.sizes();
    isCapped = objective.isCapped();
    chargesPairs = objective.pairPenalty() > 0;
    requiresVertices = constraints.requiredCount() > 0;
    mayDrop =
        !isCapped && sizes.minIsMetBy(constraints.requiredCount()) && constraints.ties().isEmpty();
    mayDropAndAdd = mayDrop && sizes.max() >= size;
    hasOnlySmallLeastSize =
        !isCapped
            && !requiresVertices
            && objective.scale() == 1
            && sizes.max() >= size
            && sizes.min() <= (constraints.ties().isPresent() ? 3 : 1);
    int room = sizes.max() - constraints.requiredCount();
    leavesLittleRoom = room <= Thresholds.MAX_SMALL_GROUP && room < constraints.freeCount();
  }

  // Which reductions hold. A wrong yes is a false bound.

  /**
   * Whether a vertex or a part that brings less than the price may be ruled out, as the degree rule
   * and the cut do.
   */
  public boolean allowsPruning() {
    return mayDrop;
  }

  /** Whether no set is better than the best of the parts that its positive edges join. */
  public boolean allowsSplitting() {
    return mayDrop && !requiresVertices;
  }

  /** Whether the vertices on which a relaxation is sure may be fixed, in or out. */
  public boolean allowsPersistency() {
    return mayDropAndAdd;
  }

  /**
   * Whether two members pay for being a pair, with or without an edge. A kernel's weights do not
   * show that, so its flows are exact only with all pairs written out.
   */
  public boolean chargesPairs() {
    return chargesPairs;
  }

  // Which parts run

  /** Whether sizes or a cap rule sets out, so that bounds and searches must heed them. */
  public boolean isLimited() {
    return !mayDropAndAdd;
  }

  /** Whether a greatest size leaves room for so few vertices that each size can have a tree. */
  public boolean leavesLittleRoom() {
    return leavesLittleRoom;
  }

  public boolean solvesSmallGroups() {
    return tactics.techniques().solvesSmallGroups() && leavesLittleRoom;
  }

  /** Whether that method has the first turn. It does not know of a cap. */
  public boolean opensWithSmallGroups() {
    return solvesSmallGroups() && !isCapped;
  }

  /** Whether the answer for any size is sought first. Under a cap, the multipliers do that. */
  public boolean opensWithAnySize() {
    return usesFlows() && isLimited() && !isCapped;
  }

  public boolean searches() {
    return tactics.techniques().searches();
  }

  /** Whether peels supply sets. They heed no limit. */
  public boolean peels() {
    return searches() && !isLimited();
  }

  /**
   * Whether a search on a kernel with so many entries may move by flows. They heed no limit or
   * penalty.
   */
  public boolean searchesByFlows(long kernelEntries) {
    return usesFlows()
        && !isLimited()
        && !chargesPairs
        && !thresholds().isSlowToBranch(kernelEntries);
  }

  /** Whether reductions, flows and linear programs run. */
  public boolean usesFlows() {
    return tactics.techniques().usesFlows();
  }

  /** Whether all work goes into a quick proof, and none into the bound that is left without one. */
  public boolean isHasty() {
    return tactics.techniques() == Techniques.HASTY;
  }

  /** Whether the degree rule and the cut run on the whole graph. */
  public boolean reduces() {
    return usesFlows() && allowsPruning();
  }

  /** Whether the parts of a kernel are solved one by one, which saves writing out pairs. */
  public boolean solvesPartByPart() {
    return chargesPairs && usesFlows() && allowsSplitting() && !solvesSmallGroups();
  }

  /** Whether a list of so many groups is found near one another, and not each afresh. */
  public boolean listsLocally(int count) {
    return isLongList(count) && hasOnlySmallLeastSize && chargesPairs;
  }

  /** Whether it is found in rounds, each on what the reductions leave at a floor. */
  public boolean listsUnderFloors(int count) {
    return isLongList(count) && allowsSplitting() && reduces() && !solvesSmallGroups();
  }

  private boolean isLongList(int count) {
    return tactics.hasDefaultBudget()
        && count >= Thresholds.GROUPS_OF_A_LONG_LIST
        && !isSlowToPass();
  }

  // At which sizes

  public Thresholds thresholds() {
    return tactics.thresholds();
  }

  public boolean isSlowToPass() {
    return thresholds().isSlowToPass(entries);
  }

  /** Whether the run may end as soon as more work would gain little. */
  public boolean isThrifty() {
    return tactics.hasDefaultBudget() && entries >= thresholds().entriesBeyondProof();
  }

  /** Whether the rule on common neighbours is worth its time on survivors with so many entries. */
  public boolean countsCommonNeighbours(LongSupplier survivingEntries) {
    return chargesPairs
        && !(isThrifty() && thresholds().isSlowToPass(survivingEntries.getAsLong()));
  }

  /**
   * Whether a search for two camps may double so many vertices, with so many entries among them.
   */
  public boolean mayDouble(int vertices, LongSupplier entriesAmong) {
    return !tactics.hasDefaultBudget()
        || thresholds().isWorthDoubling(entries, vertices, entries)
        || thresholds().isWorthDoubling(entriesAmong.getAsLong(), vertices, entries);
  }

  /** The steps of a default run for one group of a list, counted from 1. */
  public long defaultSteps(int group) {
    return chargesPairs
        ? Thresholds.defaultStepsUnderPenalty(entries, group)
        : Thresholds.defaultSteps(entries);
  }

  /** The steps of a default run, or fewer if the budget lacks them. A first stage takes a part. */
  public long usualSteps(Budget budget) {
    return Math.min(budget.remaining(), defaultSteps(1));
  }
}

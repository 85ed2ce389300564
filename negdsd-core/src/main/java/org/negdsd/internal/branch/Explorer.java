package org.negdsd.internal.branch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.kernel.Quadratic;
import org.negdsd.internal.kernel.RoundedKernel;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.tighten.Relaxation;

/** Works through a part of a tree, depth first on a stack of its own. */
final class Explorer {
  private final RoundedKernel rounded;
  private final Subproblem subproblem;
  private final Deque<Node> stack = new ArrayDeque<>();

  /** The bytes of the relaxations that the pending nodes keep. */
  private long kept;

  private long nodes;

  Explorer(RoundedKernel rounded, Subproblem subproblem) {
    this.rounded = rounded;
    this.subproblem = subproblem;
  }

  int pending() {
    return stack.size();
  }

  long kept() {
    return kept;
  }

  long nodesSolved() {
    return nodes;
  }

  void push(Node node) {
    kept += bytes(node.relaxation());
    stack.push(node);
  }

  /** Hands over the node nearest to the root, which has the most work below it. */
  void giveOldest(Explorer other) {
    Node node = stack.removeLast();
    kept -= bytes(node.relaxation());
    other.push(node);
  }

  /**
   * Searches for about so many steps, or until a set beats the target. Returns false if persistency
   * led to a set that only looked better, since it may have hidden one that is.
   *
   * @param room the most that {@link #kept} may become
   */
  boolean advance(Incumbent incumbent, double target, long steps, long room, Budget budget) {
    long until = budget.spent() + steps;
    while (!stack.isEmpty() && incumbent.threshold() <= target && budget.spent() < until) {
      Node node = stack.pop();
      kept -= bytes(node.relaxation());
      nodes++;
      Subproblem.Outcome outcome = subproblem.solve(node, incumbent, budget);
      if (outcome == Subproblem.Outcome.OPEN) {
        branch(node, room);
      } else if (outcome == Subproblem.Outcome.PROFITABLE && subproblem.usesPersistency()) {
        return false;
      }
    }
    return true;
  }

  private void branch(Node node, long room) {
    Quadratic rest = subproblem.rest();
    if (rest.fixed == 0 && rounded.kernel().problem.plan.allowsSplitting()) {
      List<int[]> parts = Branching.components(rest);
      if (parts.size() > 1) {
        parts.forEach(part -> push(Node.root(part)));
        return;
      }
    }
    int v = subproblem.branchingVertex();
    long multiplier = subproblem.multiplier();
    Relaxation start = subproblem.relaxation();
    Node shared = node.child(subproblem.fixings(), multiplier, null);
    push(shared.child(new int[] {~v}, multiplier, kept + bytes(start) <= room ? start : null));
    push(shared.child(new int[] {v}, multiplier, start));
  }

  private static long bytes(@Nullable Relaxation relaxation) {
    return relaxation == null ? 0 : relaxation.bytes();
  }
}

package org.negdsd.internal.branch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.kernel.Instance;
import org.negdsd.internal.kernel.Quadratic;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.tighten.Relaxation;

/**
 * Decides whether any allowed set of an instance beats a target density, depth first on a stack of
 * its own. It can be paused and resumed.
 */
public final class BranchAndBound {
  /** How a search stands. */
  public enum Verdict {
    /** Nodes are left. */
    OPEN,
    /** No allowed set beats the target. */
    REFUTED,
    /** The threshold has passed the target, so fixings made for the target no longer hold. */
    OUTDATED
  }

  /** The pending nodes keep relaxations whose sweeps cost at most this much: about 150 MB. */
  private static final long KEPT_RELAXATIONS = 10_000_000;

  private final Instance instance;
  private final double target;
  private final Subproblem subproblem;
  private final Deque<Node> stack = new ArrayDeque<>();
  private final int[] given;
  private long kept;

  /** With a relaxation of the instance's function, every node is also tightened. */
  public BranchAndBound(Instance instance, double target, @Nullable Relaxation relaxation) {
    this(instance, target, relaxation, new int[0]);
  }

  /** A tree for the sets that agree with a state of the kernel's vertices. */
  static BranchAndBound within(byte[] state, Instance instance, double target) {
    return new BranchAndBound(
        instance,
        target,
        null,
        IntStream.range(0, state.length)
            .filter(v -> state[v] != Quadratic.FREE)
            .map(v -> state[v] == Quadratic.IN ? v : ~v)
            .toArray());
  }

  private BranchAndBound(
      Instance instance, double target, @Nullable Relaxation relaxation, int[] given) {
    this.given = given;
    this.instance = instance;
    this.target = target;
    this.subproblem = new Subproblem(instance, instance.grid().price(target), relaxation);
    restart();
  }

  private void restart() {
    stack.clear();
    kept = 0;
    stack.push(Node.root(instance.function().vertexId).child(given, 0, null));
  }

  public double target() {
    return target;
  }

  /** Searches for about so many steps. After a {@link Halt} it must not be used again. */
  public Verdict advance(Incumbent incumbent, long steps, Budget budget) {
    long until = budget.spent() + steps;
    while (!stack.isEmpty()) {
      if (incumbent.threshold() > target) {
        return Verdict.OUTDATED;
      }
      if (budget.spent() >= until) {
        return Verdict.OPEN;
      }
      Node node = stack.pop();

      kept -= cost(node.relaxation());
      Subproblem.Outcome outcome = subproblem.solve(node, incumbent, budget);
      if (outcome == Subproblem.Outcome.OPEN) {
        branch(node);
      } else if (outcome == Subproblem.Outcome.PROFITABLE) {
        if (incumbent.threshold() > target) {
          return Verdict.OUTDATED;
        }
        // The set only looked better. If persistency led here, it may have hidden one that is.
        if (subproblem.distrustPersistency()) {
          restart();
        }
      }
    }
    return Verdict.REFUTED;
  }

  private void branch(Node node) {
    Quadratic rest = subproblem.rest();
    if (rest.fixed == 0 && instance.kernel().problem.mayDrop()) {
      List<int[]> parts = Branching.components(rest);
      if (parts.size() > 1) {
        parts.forEach(part -> stack.push(Node.root(part)));
        return;
      }
    }
    int v = subproblem.branchingVertex();
    long multiplier = subproblem.multiplier();
    Relaxation start = subproblem.relaxation();
    Node shared = node.child(subproblem.fixings(), multiplier, null);
    push(
        shared.child(
            new int[] {~v}, multiplier, kept + cost(start) <= KEPT_RELAXATIONS ? start : null));
    push(shared.child(new int[] {v}, multiplier, start));
  }

  private void push(Node node) {
    kept += cost(node.relaxation());
    stack.push(node);
  }

  private static long cost(@Nullable Relaxation relaxation) {
    return relaxation == null ? 0 : relaxation.sweepCost();
  }
}

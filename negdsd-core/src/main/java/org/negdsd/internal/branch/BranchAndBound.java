package org.negdsd.internal.branch;

import com.google.common.primitives.Booleans;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.kernel.Quadratic;
import org.negdsd.internal.kernel.RoundedKernel;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.SideBySide;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.MemoryUse;
import org.negdsd.internal.tighten.Relaxation;

/**
 * Decides whether any allowed set of a kernel beats a target density, depth first. It can be paused
 * and resumed. A large tree is shared out among explorers, whose number depends on the work alone.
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

  private static final int MAX_EXPLORERS = 16;

  /** What an explorer holds while it solves a node: its function, flow network and shares. */
  private static final int EXPLORER_BYTES_PER_EDGE = 150;

  private static final int EXPLORER_BYTES_PER_VERTEX = 170;

  /** A further explorer joins for each so many nodes solved, and gets at least a few in a turn. */
  private static final int NODES_PER_EXPLORER = 64;

  private static final int NODES_PER_TURN = 3;

  private final RoundedKernel rounded;
  private final double target;
  private final @Nullable Relaxation relaxation;
  private final int[] given;
  private final List<Explorer> explorers = new ArrayList<>();

  /** Persistency keeps a best set of the rounded weights, which size limits may not allow. */
  private boolean usePersistency;

  private long spent;

  /** With a relaxation of the kernel's function, every node is also tightened. */
  public BranchAndBound(RoundedKernel rounded, double target, @Nullable Relaxation relaxation) {
    this(rounded, target, relaxation, new int[0]);
  }

  /** A tree for the sets that agree with a state of the kernel's vertices. */
  static BranchAndBound within(byte[] state, RoundedKernel rounded, double target) {
    return new BranchAndBound(
        rounded,
        target,
        null,
        IntStream.range(0, state.length)
            .filter(v -> state[v] != Quadratic.FREE)
            .map(v -> state[v] == Quadratic.IN ? v : ~v)
            .toArray());
  }

  private BranchAndBound(
      RoundedKernel rounded, double target, @Nullable Relaxation relaxation, int[] given) {
    this.given = given;
    this.rounded = rounded;
    this.target = target;
    this.relaxation = relaxation;
    usePersistency = rounded.kernel().problem.plan.allowsPersistency() && rounded.isComplete();
    restart();
  }

  private void restart() {
    explorers.clear();
    spent = 0;
    newExplorer().push(Node.root(rounded.function().vertexId).child(given, 0, null));
  }

  private Explorer newExplorer() {
    Explorer explorer =
        new Explorer(
            rounded,
            new Subproblem(rounded, rounded.grid().price(target), relaxation, usePersistency));
    explorers.add(explorer);
    return explorer;
  }

  public double target() {
    return target;
  }

  /** Searches for about so many steps. After a {@link Halt} it must not be used again. */
  public Verdict advance(Incumbent incumbent, long steps, Budget budget) {
    long until = budget.spent() + steps;
    while (incumbent.threshold() <= target) {
      if (explorers.stream().allMatch(explorer -> explorer.pending() == 0)) {
        return Verdict.REFUTED;
      }
      if (budget.spent() >= until) {
        return Verdict.OPEN;
      }
      if (!takeTurn(incumbent, Math.min(until - budget.spent(), Math.max(spent, 1)), budget)
          && incumbent.threshold() <= target) {
        usePersistency = false;
        restart();
      }
    }
    return Verdict.OUTDATED;
  }

  /** Returns false if an explorer has found that persistency cannot be trusted. */
  private boolean takeTurn(Incumbent incumbent, long steps, Budget budget) {
    List<Explorer> busy = shareOut(Math.min(steps, budget.remaining()), budget);
    long free =
        (MemoryUse.TIGHTENED_STARTS.bytes(budget)
                - explorers.stream().mapToLong(Explorer::kept).sum())
            / busy.size();
    long each = steps / busy.size() + 1;
    boolean[] trusted = new boolean[busy.size()];
    long before = budget.spent();
    SideBySide.run(
        busy.size(),
        each,
        incumbent,
        budget,
        (i, own, share) ->
            trusted[i] = busy.get(i).advance(own, target, each, busy.get(i).kept() + free, share));
    spent += budget.spent() - before;
    return !Booleans.contains(trusted, false);
  }

  private long explorerBytes() {
    Quadratic function = rounded.function();
    return (long) EXPLORER_BYTES_PER_EDGE * function.edges
        + EXPLORER_BYTES_PER_VERTEX * (function.size + 1L)
        + (relaxation == null ? 0 : relaxation.bytes());
  }

  /** The explorers that are to work for so many steps in all. Each has a node. */
  private List<Explorer> shareOut(long steps, Budget budget) {
    long nodes = explorers.stream().mapToLong(Explorer::nodesSolved).sum();
    long stepsPerNode = spent / Math.max(1, nodes) + 1;
    long wanted =
        Longs.min(
            MAX_EXPLORERS,
            1 + MemoryUse.EXPLORERS.bytes(budget) / explorerBytes(),
            1 + nodes / NODES_PER_EXPLORER,
            steps / (NODES_PER_TURN * stepsPerNode));
    List<Explorer> busy =
        new ArrayList<>(
            explorers.stream()
                .filter(explorer -> explorer.pending() > 0)
                .limit(Math.max(1, wanted))
                .toList());
    while (busy.size() < wanted) {
      Explorer fullest = Collections.max(busy, Comparator.comparingInt(Explorer::pending));
      if (fullest.pending() < 2) {
        break;
      }
      Explorer idle =
          explorers.stream()
              .filter(explorer -> explorer.pending() == 0)
              .findFirst()
              .orElseGet(this::newExplorer);
      fullest.giveOldest(idle);
      busy.add(idle);
    }
    return busy;
  }
}

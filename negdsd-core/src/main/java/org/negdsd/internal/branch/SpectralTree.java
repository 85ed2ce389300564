package org.negdsd.internal.branch;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.kernel.Grid;
import org.negdsd.internal.kernel.Quadratic;
import org.negdsd.internal.kernel.RoundedKernel;
import org.negdsd.internal.math.OpenNodes;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Sizes;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.MemoryUse;
import org.negdsd.internal.spectral.LowRankRelaxation;

/**
 * Branches on the eigenvalue bound. The subproblem with the greatest bound is taken first, so an
 * unfinished tree gives a bound too. After a {@link Halt} it must not be used again.
 */
public final class SpectralTree {
  /** The bytes of an open node, beside one for each vertex. */
  private static final int NODE_BYTES = 100;

  private static final int TURNS_PER_ROUNDING = 4;

  /** Some vertices fixed, a bound on the sets that agree, and a relaxation to start from. */
  @SuppressWarnings("ArrayRecordComponent") // These are never compared for equality.
  private record Pending(byte[] state, double bound, @Nullable LowRankRelaxation start) {}

  private final RoundedKernel rounded;
  private final boolean useFlows;
  private final Consumer<int[]> suggestions;
  private final OpenNodes<Pending> pending;
  private final long room;
  private @Nullable LowRankRelaxation root;
  private @Nullable SpectralNode node;

  /** The bytes of the relaxations that the pending nodes keep. */
  private long kept;

  /**
   * @param useFlows whether each subproblem first gets a short try on the roof dual
   * @param suggestions takes sets that are worth searching from
   */
  public SpectralTree(
      RoundedKernel rounded, boolean useFlows, Consumer<int[]> suggestions, Budget budget) {
    this.rounded = rounded;
    this.useFlows = useFlows;
    this.suggestions = suggestions;
    byte[] state = new byte[rounded.function().size];
    Arrays.fill(state, Quadratic.FREE);
    pending =
        new OpenNodes<>(
            Pending::bound, MemoryUse.OPEN_NODES.bytes(budget) / (NODE_BYTES + state.length));
    room = MemoryUse.EIGENVALUE_STARTS.bytes(budget);
    push(state, Double.POSITIVE_INFINITY, null);
  }

  /** If the kernel has an allowed set above the last cutoff, its best is no denser than this. */
  public double bound() {
    double bound = node == null ? Double.NEGATIVE_INFINITY : node.bound();
    return rounded.grid().density(Math.max(bound, pending.bound()));
  }

  /** What the bound is about to become. It is not proved, and only guides the schedule. */
  public double outlook() {
    return node == null || pending.added() > 1
        ? bound()
        : Math.min(bound(), rounded.grid().density(node.estimate()));
  }

  public boolean isDone() {
    return node == null && pending.isEmpty();
  }

  /** Does one piece of work on the sets that are denser than the cutoff, which must never fall. */
  public void step(Incumbent incumbent, double cutoff, Budget budget) {
    SpectralNode current = node;
    if (current == null) {
      node = load(pending.remove(), incumbent, cutoff, budget);
      return;
    }
    SpectralNode.Outcome outcome = current.work(rounded.grid().price(cutoff), budget);
    if (outcome == SpectralNode.Outcome.WORKING) {
      if (current.turns() % TURNS_PER_ROUNDING == 1) {
        int[] set = lift(current.state, current.rest, current.relaxation.round(budget));
        incumbent.offer(set, budget);
        suggestions.accept(set);
      }
      return;
    }
    node = null;
    current.relaxation.rest();
    if (outcome == SpectralNode.Outcome.STALLED) {
      int v = current.branchingVertex();
      byte[] without = current.state.clone();
      without[v] = Quadratic.OUT;
      push(without, current.bound(), current.relaxation);
      current.state[v] = Quadratic.IN;
    }
    if (outcome != SpectralNode.Outcome.CLOSED) {
      push(current.state, current.bound(), current.relaxation);
    }
  }

  /** Turns the outlook into a bound, unless that would cost too much beside the work so far. */
  public void secure(double cutoff, boolean atAnyCost, Budget budget) {
    if (node != null) {
      node.secure(rounded.grid().price(cutoff), atAnyCost, budget);
    }
  }

  /** About the steps of the next {@link #step} and {@link #secure}. */
  public long nextCost() {
    return node == null ? 0 : node.relaxation.turnCost() + node.relaxation.certifyCost();
  }

  private void push(byte[] state, double bound, @Nullable LowRankRelaxation start) {
    LowRankRelaxation held = kept + bytes(start) <= room ? start : null;
    kept += bytes(held);
    pending.add(new Pending(state, bound, held));
  }

  private static long bytes(@Nullable LowRankRelaxation relaxation) {
    return relaxation == null ? 0 : relaxation.bytes();
  }

  /** Null if the subproblem is closed without a relaxation. */
  private @Nullable SpectralNode load(
      Pending next, Incumbent incumbent, double cutoff, Budget budget) {
    kept -= bytes(next.start);
    byte[] state = next.state;
    budget.spend(state.length + 1L);
    if (next.bound <= rounded.grid().price(cutoff)) {
      return null;
    }
    Quadratic rest = restrict(state, budget);
    Sizes sizes = rounded.sizes();
    if (sizes.leaveNoChoice(rest.fixed, rest.size)) {
      int taken = rest.fixed < sizes.min() ? rest.size : 0;
      incumbent.offer(lift(state, rest, IntStream.range(0, taken).toArray()), budget);
      return null;
    }
    LowRankRelaxation start = next.start == null ? root : next.start;
    if (start == null) {
      root = LowRankRelaxation.of(rest, sizes, budget);
      return new SpectralNode(state, rest, root, next.bound, true);
    }
    if (useFlows
        && BranchAndBound.within(state, rounded, cutoff)
                .advance(incumbent, start.turnCost(), budget)
            == BranchAndBound.Verdict.REFUTED) {
      return null;
    }
    return new SpectralNode(
        state, rest, start.restrictedTo(rest, state, budget), next.bound, false);
  }

  /** Also rules out the vertices that a fixed one forbids. */
  private Quadratic restrict(byte[] state, Budget budget) {
    Quadratic whole = rounded.function();
    int[] scratch = new int[whole.size];
    Quadratic rest = whole.restrict(whole.vertexId, state, scratch, budget);
    boolean changed = false;
    for (int v = 0; v < rest.size; v++) {
      if (rest.linear[v] < Grid.FORBIDDEN / 2) {
        state[rest.vertexId[v]] = Quadratic.OUT;
        changed = true;
      }
    }
    return changed ? whole.restrict(whole.vertexId, state, scratch, budget) : rest;
  }

  private int[] lift(byte[] state, Quadratic rest, int[] chosen) {
    IntStream in = IntStream.range(0, state.length).filter(v -> state[v] == Quadratic.IN);
    IntStream added =
        Arrays.stream(chosen).map(v -> rest.vertexId[v]).filter(v -> state[v] == Quadratic.FREE);
    return rounded.kernel().lift(IntStream.concat(in, added).toArray());
  }
}

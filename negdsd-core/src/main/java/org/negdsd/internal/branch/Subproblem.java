package org.negdsd.internal.branch;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.bound.RoofDual;
import org.negdsd.internal.bound.RoomBound;
import org.negdsd.internal.bound.SizedDual;
import org.negdsd.internal.kernel.Quadratic;
import org.negdsd.internal.kernel.RoundedKernel;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.tighten.Relaxation;

/** Bounds one node at a time, and fixes as many of its vertices as the bounds allow. */
final class Subproblem {
  enum Outcome {
    /** It holds no profitable set that is needed. */
    CLOSED,
    /** It holds one set, which is profitable in the rounded weights and has been offered. */
    PROFITABLE,
    /** It has to be split. */
    OPEN
  }

  private static final int SWEEPS = 16;
  private static final int MAX_TIGHTENINGS = 6;

  /** Tightening goes on while each turn takes the bound below this share of the last. */
  private static final double PROGRESS = 0.75;

  private final RoundedKernel rounded;
  private final Problem problem;
  private final long price;
  private final @Nullable Relaxation rootRelaxation;
  private final byte[] state;
  private final int[] scratch;
  private final long[] shares;
  private final long[] tightenedShares;
  private final IntArrayList fixings = new IntArrayList();

  private final boolean usePersistency;

  private int[] scope = new int[0];
  private Quadratic rest;
  private long multiplier;
  private @Nullable Relaxation relaxation;

  /** The last relaxed solution, by kernel id. */
  private final double[] relaxed;

  Subproblem(
      RoundedKernel rounded,
      long price,
      @Nullable Relaxation rootRelaxation,
      boolean usePersistency) {
    this.rounded = rounded;
    this.problem = rounded.kernel().problem;
    this.price = price;
    this.rootRelaxation = rootRelaxation;
    rest = rounded.function();
    state = new byte[rest.size];
    scratch = new int[rest.size];
    relaxed = new double[rest.size];
    shares = Arrays.stream(rest.weight).map(weight -> Math.max(0, weight / 2)).toArray();
    tightenedShares = rootRelaxation == null ? new long[0] : shares.clone();
    this.usePersistency = usePersistency;
  }

  boolean usesPersistency() {
    return usePersistency;
  }

  Quadratic rest() {
    return rest;
  }

  int[] fixings() {
    return fixings.toIntArray();
  }

  long multiplier() {
    return multiplier;
  }

  @Nullable Relaxation relaxation() {
    return relaxation;
  }

  int branchingVertex() {
    return rest.vertexId[Branching.vertex(rest, v -> relaxed[rest.vertexId[v]])];
  }

  Outcome solve(Node node, Incumbent incumbent, Budget budget) {
    budget.spend(node.scope().length + 200L);
    node.load(state);
    scope = node.scope();
    multiplier = node.multiplier();
    relaxation = node.relaxation() == null ? rootRelaxation : node.relaxation();
    fixings.clear();
    rest = rounded.function().restrict(scope, state, scratch, budget);
    Outcome outcome = shrink(incumbent, budget);
    node.unload(state);
    return outcome;
  }

  private Outcome shrink(Incumbent incumbent, Budget budget) {
    int before;
    do {
      before = rest.size;
      if (!isDecided() && !boundByRoom(budget)) {
        return Outcome.CLOSED;
      }
      if (!isDecided() && !boundByRoof(incumbent, budget)) {
        return Outcome.CLOSED;
      }
      // Persistent fixings leave the roof dual as it is, so only others call for another turn.
      before = usePersistency ? rest.size : before;
      if (!isDecided() && !boundByWedges(incumbent, budget)) {
        return Outcome.CLOSED;
      }
      if (isDecided()) {
        return leaf(incumbent, budget);
      }
    } while (rest.size < 0.9 * before);
    return Outcome.OPEN;
  }

  /** Whether the size limits, or the lack of free vertices, leave at most one set. */
  private boolean isDecided() {
    return problem.sizes().leaveNoChoice(rest.fixed, rest.size);
  }

  private Outcome leaf(Incumbent incumbent, Budget budget) {
    boolean takeAll = rest.fixed < problem.sizes().min();
    boolean allowed = problem.sizes().allows(rest.fixed + (takeAll ? rest.size : 0));
    return allowed && offerIfProfitable(v -> takeAll, incumbent, budget)
        ? Outcome.PROFITABLE
        : Outcome.CLOSED;
  }

  private boolean offerIfProfitable(IntPredicate chosen, Incumbent incumbent, Budget budget) {
    budget.spend(rest.edges);
    if (rest.profit(chosen, price) <= 0) {
      return false;
    }
    int[] set =
        IntStream.concat(
                Arrays.stream(scope).filter(v -> state[v] == Quadratic.IN),
                IntStream.range(0, rest.size).filter(chosen).map(v -> rest.vertexId[v]))
            .toArray();
    incumbent.offer(rounded.kernel().lift(set), budget);
    return true;
  }

  /** Each of these three returns false if it closes the node. */
  private boolean boundByRoom(Budget budget) {
    if (problem.sizes().max() >= rest.fixed + rest.size
        && (usePersistency || !problem.plan.allowsPruning())) {
      return true;
    }
    RoomBound bound = new RoomBound(rest, problem.sizes(), price, budget);
    if (bound.twiceBound() <= 0) {
      return false;
    }
    fix(
        v ->
            bound.rulesOut(v) || (problem.plan.allowsPruning() && bound.isUseless(v))
                ? Quadratic.OUT
                : Quadratic.FREE,
        budget);
    return true;
  }

  private boolean boundByRoof(Incumbent incumbent, Budget budget) {
    SizedDual bound = dual(rest, shares, budget);
    if (bound.twiceBound() <= 0) {
      return false;
    }
    RoofDual dual = bound.dual();
    for (int v = 0; v < rest.size; v++) {
      relaxed[rest.vertexId[v]] = dual.persistent(v) == Quadratic.FREE ? 0.5 : dual.persistent(v);
    }
    if (usePersistency) {
      fix(dual::persistent, budget);
      return true;
    }
    offerIfProfitable(v -> dual.persistent(v) == Quadratic.IN, incumbent, budget);
    return fixImplied(bound, budget);
  }

  /** The tightened function only bounds the true one, so its persistency would prove nothing. */
  private boolean boundByWedges(Incumbent incumbent, Budget budget) {
    if (relaxation == null) {
      return true;
    }
    Relaxation own = relaxation.restrictedTo(rest, price + multiplier, budget);
    relaxation = own;
    SizedDual bound = dual(own.improve(SWEEPS, budget), tightenedShares, budget);
    for (int turn = 1; turn < MAX_TIGHTENINGS && bound.twiceBound() > 0; turn++) {
      long last = bound.twiceBound();
      bound = dual(own.improve(SWEEPS + turn * SWEEPS / 2, budget), tightenedShares, budget);
      if (bound.twiceBound() > PROGRESS * last) {
        break;
      }
    }

    if (bound.twiceBound() <= 0) {
      return false;
    }
    for (int v = 0; v < rest.size; v++) {
      relaxed[rest.vertexId[v]] = own.value(v);
    }
    offerIfProfitable(v -> own.value(v) > 0.5, incumbent, budget);
    return fixImplied(bound, budget);
  }

  private SizedDual dual(Quadratic function, long[] start, Budget budget) {
    SizedDual bound =
        new SizedDual(
            new RoofDual(function, start, budget), function, rounded, price, multiplier, budget);
    bound.dual().saveShares(start);
    multiplier = bound.multiplier();
    return bound;
  }

  private boolean fixImplied(SizedDual bound, Budget budget) {
    byte[] implied = bound.dual().implied(bound.twiceBound(), budget);
    if (implied != null) {
      fix(v -> implied[v], budget);
    }
    return implied != null;
  }

  private void fix(IntUnaryOperator choice, Budget budget) {
    byte[] local = new byte[rest.size];
    int before = fixings.size();
    for (int v = 0; v < rest.size; v++) {
      local[v] = (byte) choice.applyAsInt(v);
      int id = rest.vertexId[v];
      state[id] = local[v];
      if (local[v] != Quadratic.FREE) {
        fixings.add(local[v] == Quadratic.IN ? id : ~id);
      }
    }
    if (fixings.size() > before) {
      rest = rest.restrict(IntStream.range(0, rest.size).toArray(), local, scratch, budget);
    }
  }
}

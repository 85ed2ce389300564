package org.negdsd.internal.burst;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.negdsd.Progress.Phase;
import org.negdsd.StopReason;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.Halt;
import org.negdsd.internal.run.MemoryUse;
import org.negdsd.internal.run.Thresholds;
import org.negdsd.internal.shared.Solution;
import org.negdsd.internal.shared.Tolerance;

/**
 * Finds one burst after another, best first over boxes of intervals. Weights only fall from one
 * burst to the next, so every bound stays true and the boxes are kept.
 */
public final class BurstSearch {
  private static final int BYTES_PER_NODE = 128;

  /** A value below this share of the greatest activity may be nothing but rounding. */
  private static final double NOISE = 1e-14;

  /** So much other work goes by, for each step of a dive, before the next one. */
  private static final int WORK_PER_DIVE = 8;

  /** A box that is open, and what is known of it. */
  private static final class Node {
    final Box box;
    final long number;
    double bound;

    /** How many bursts had been taken when its loads were last weighed, or -1. */
    int weighedAt = -1;

    /** Whether loads overlook something in it: negative pairs, or a limit. */
    boolean needsSolver;

    /** While no more bursts than this have been taken, the solver has nothing to add. */
    int solvedUntil = -1;

    /** Whether its bound was only pressed down as far as that burst needed. */
    boolean isRough;

    int tries;

    Node(Box box, double bound, long number) {
      this.box = box;
      this.bound = bound;
      this.number = number;
    }
  }

  private final Cells cells;
  private final BoxSolver solver;
  private final double ceiling;
  private final double noise;
  private final boolean isList;

  /** Of equal bounds the newest goes first, since it is nearest to a single interval. */
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(
          Comparator.<Node>comparingDouble(node -> -node.bound)
              .thenComparingLong(node -> -node.number));

  /** The boxes on which nothing more can be done for this burst. */
  private final List<Node> finished = new ArrayList<>();

  private final List<Box> taken = new ArrayList<>();
  private long nodes;
  private Box bestBox;
  private int[] best = new int[0];
  private double value;

  /** The problem has the limits of the first burst, on the log's vertices. */
  public BurstSearch(Cells cells, Problem whole, boolean isList) {
    this.cells = cells;
    this.isList = isList;
    solver = new BoxSolver(cells, whole);
    // Half of each cell at either end, with no fee, in one bin.
    ceiling = Math.nextUp(Math.nextUp(Arrays.stream(cells.activity).max().orElse(0)) / 2);
    noise = NOISE * ceiling;
    bestBox = Box.all(cells.bins);
    open.add(new Node(bestBox, ceiling, nodes++));
  }

  /**
   * The best burst in what the earlier ones leave. It is empty unless its value is above 0, or it
   * is the first and limits rule out lone vertices. After an empty one this must not be called
   * again.
   */
  public Burst next(Budget budget) {
    if (best.length > 0) {
      takeBest();
    }
    best = new int[0];
    value = Double.NEGATIVE_INFINITY;
    open.addAll(finished);
    finished.clear();
    try {
      search(budget);
    } catch (Halt halt) {
      // Every box is back in the queue, with a true bound.
      return found(budget.control().ending().orElse(StopReason.WORK_LIMIT));
    }
    return found(
        best.length == 0 && bound() <= noise ? StopReason.INFEASIBLE : StopReason.WORK_LIMIT);
  }

  private void takeBest() {
    if (solver.requiresVertices()) {
      // The bounds so far hold only for groups with those vertices.
      open.clear();
      finished.clear();
      open.add(new Node(Box.all(cells.bins), ceiling, nodes++));
    }
    solver.take(best, bestBox);
    taken.add(bestBox);
  }

  private Burst found(StopReason ending) {
    Solution solution = new Solution(best, value, bound(), ending);
    return best.length == 0
        ? Burst.none(solution, cells.bins.width())
        : solver.describe(solution, bestBox);
  }

  private void search(Budget budget) {
    long room = MemoryUse.OPEN_NODES.bytes(budget) / BYTES_PER_NODE;
    if (taken.isEmpty()) {
      // Whatever the limit on work, so that there is mostly some answer.
      Budget own = budget.withoutWorkLimit();
      sweep(own);
      budget.absorb(own);
    }
    long nextDive = value > noise ? WORK_PER_DIVE * budget.spent() : 0;
    while (!open.isEmpty() && matters(open.element())) {
      long before = budget.spent();
      boolean dives = before >= nextDive;
      Node node = open.remove();
      boolean done = false;
      try {
        if (open.size() + finished.size() >= room) {
          node.bound = exhaust(node, budget);
          done = true;
        } else if (dives) {
          weigh(node, budget);
          while (matters(node) && !node.box.isSingle()) {
            node = split(node, budget);
          }
          improve(node, budget);
        } else if (!improve(node, budget)) {
          done = node.box.isSingle();
          node = done ? node : split(node, budget);
        }
      } finally {
        keep(node, done ? finished : open);
      }
      nextDive = dives ? budget.spent() + 1 + WORK_PER_DIVE * (budget.spent() - before) : nextDive;
      budget.control().report(Phase.BRANCH, value, Math.max(value, bound()));
    }
  }

  /**
   * Finds a first answer, at which the large boxes can be pruned. It cuts the log into intervals of
   * one length and solves the most promising, and goes on with longer ones while that gains.
   */
  private void sweep(Budget budget) {
    double before = Double.NaN;
    for (long length = 1; length <= cells.bins.count() && value != before; length *= 4) {
      before = value;
      Node promising = new Node(bestBox, Double.NEGATIVE_INFINITY, nodes++);
      for (int place = 0; place < cells.occupied.length; ) {
        long start = cells.occupied[place];
        place = cells.placeFrom(start + length);
        Box interval = new Box(start, start, cells.occupied[place - 1], cells.occupied[place - 1]);
        double bound =
            solver.weigh(interval, Math.max(0, Math.max(value, promising.bound)), true, budget);
        promising =
            bound > promising.bound && !Tolerance.proves(bound, promising.bound)
                ? new Node(interval, bound, nodes++)
                : promising;
      }
      if (promising.bound > value) {
        solve(promising, budget);
      }
    }
  }

  /** Whether a value of 0 or less is of no interest any more. */
  private boolean seeksPositive() {
    return value > noise || !taken.isEmpty() || !solver.rulesOutLoneVertices();
  }

  private boolean matters(Node node) {
    return node.bound > floor() && !Tolerance.proves(node.bound, value);
  }

  private double floor() {
    return seeksPositive() ? noise : Double.NEGATIVE_INFINITY;
  }

  private double bound() {
    double bound =
        Math.max(
            Math.max(value, floor()),
            open.isEmpty() ? Double.NEGATIVE_INFINITY : open.element().bound);
    for (Node node : finished) {
      bound = Math.max(bound, node.bound);
    }
    return bound;
  }

  private void keep(Node node, Collection<Node> place) {
    if (node.bound > floor()) {
      (matters(node) ? place : open).add(node);
    }
  }

  /** Queues the half with the lesser bound, and returns the other. */
  private Node split(Node node, Budget budget) {
    List<Node> halves = halves(node, budget);
    if (halves.size() > 1) {
      keep(halves.get(1), open);
    }
    return halves.isEmpty() ? new Node(node.box, Double.NEGATIVE_INFINITY, nodes++) : halves.get(0);
  }

  /** Weighed, with the greater bound first. */
  private List<Node> halves(Node node, Budget budget) {
    List<Node> halves = new ArrayList<>();
    for (Box half : node.box.halves().toList()) {
      Optional<Box> useful = seeksPositive() ? half.onOccupied(cells) : Optional.of(half);
      if (useful.isPresent()) {
        halves.add(new Node(useful.get(), node.bound, nodes++));
        weigh(halves.get(halves.size() - 1), budget);
      }
    }
    halves.sort(Comparator.comparingDouble(half -> -half.bound));
    return halves;
  }

  /** Depth first, for when the queue is full. Returns the box's bound. */
  private double exhaust(Node node, Budget budget) {
    boolean improved = true;
    while (improved) {
      improved = improve(node, budget);
    }
    if (!matters(node) || node.box.isSingle()) {
      return node.bound;
    }
    double bound = Double.NEGATIVE_INFINITY;
    for (Node half : halves(node, budget)) {
      bound = Math.max(bound, exhaust(half, budget));
    }
    return bound;
  }

  /** Takes the next step on a box short of splitting it. Returns false if there is none. */
  private boolean improve(Node node, Budget budget) {
    if (!matters(node)) {
      return false;
    }
    if (weigh(node, budget)) {
      return true;
    }
    if (node.solvedUntil >= taken.size() || !(node.box.isSingle() || node.needsSolver)) {
      return false;
    }
    solve(node, budget);
    return true;
  }

  /** Returns false if the box's loads have nothing new to tell. */
  private boolean weigh(Node node, Budget budget) {
    boolean fresh =
        node.weighedAt == taken.size()
            || (node.weighedAt >= 0
                && !node.isRough
                && taken.subList(node.weighedAt, taken.size()).stream().noneMatch(node.box::meets));
    if (!fresh) {
      node.bound = Math.min(node.bound, solver.weigh(node.box, wanted(), seeksPositive(), budget));
      node.isRough = Tolerance.proves(node.bound, wanted());
      node.needsSolver = solver.loadsOverlookSomething();
      node.solvedUntil = -1;
      node.tries = 0;
    }
    node.weighedAt = taken.size();
    return !fresh;
  }

  /**
   * The value below which a bound need not be tight. Later bursts will be worth less than this one.
   */
  private double wanted() {
    return seeksPositive()
        ? Math.max(0, value) * (isList ? Thresholds.PRICE_SHARE_OF_LATER_GROUPS : 1)
        : value;
  }

  private void solve(Node node, Budget budget) {
    double wanted = wanted();
    BoxSolver.Answer answer = solver.solve(node.box, wanted, seeksPositive(), node.tries++, budget);
    node.bound = Math.min(node.bound, answer.bound());
    if (!node.box.isSingle()) {
      node.solvedUntil =
          answer.isFinal() && answer.value() <= wanted ? taken.size() : Integer.MAX_VALUE;
    } else {
      node.solvedUntil = answer.isFinal() ? taken.size() : -1;
      if (answer.value() > Math.max(value, floor())) {
        best = answer.set();
        bestBox = node.box;
        value = answer.value();
      }
    }
    budget.control().poll();
  }
}

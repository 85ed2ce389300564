package org.negdsd.internal.connect;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.math.OpenNodes;
import org.negdsd.internal.problem.Incumbent;
import org.negdsd.internal.problem.Paths;
import org.negdsd.internal.problem.Problem;
import org.negdsd.internal.problem.TieGraph;
import org.negdsd.internal.run.Budget;
import org.negdsd.internal.run.MemoryUse;
import org.negdsd.internal.shared.Members;

/**
 * Branch and bound for connected sets of any size. A node is bounded by solving it with sets of any
 * shape. If that answer falls into parts, a vertex on the way between them is required or ruled
 * out. The node with the greatest bound goes first, so the bound falls as the tree grows.
 */
final class ConnectingTree {
  /** A run's passes over the graph that its budget does not count, in steps for each entry. */
  private static final int OVERHEAD = 8;

  /** An open node, with its share of the choices above it. */
  private static final int NODE_BYTES = 200;

  /** A choice is a vertex that is required, or the complement of one that is ruled out. */
  private record Choice(int vertex, @Nullable Choice earlier) {}

  private record Node(@Nullable Choice last, double bound, long allowance) {}

  private final Problem problem;
  private final TieGraph ties;
  private final BiConsumer<Incumbent, Budget> solver;
  private final Consumer<int[]> suggestions;
  private final long passSteps;
  private final OpenNodes<Node> open;

  /** The steps by which earlier turns ran over. */
  private long debt;

  ConnectingTree(
      Problem problem,
      TieGraph ties,
      BiConsumer<Incumbent, Budget> solver,
      Consumer<int[]> suggestions,
      Budget budget) {
    open = new OpenNodes<>(Node::bound, MemoryUse.OPEN_NODES.bytes(budget) / NODE_BYTES);
    this.problem = problem;
    this.ties = ties;
    this.solver = solver;
    this.suggestions = suggestions;
    passSteps = problem.rows.entries() + problem.rows.size + 100L;
  }

  /** Opens the tree with the answer for sets of any shape, which took so many steps. */
  void start(Incumbent root, long steps, Incumbent incumbent) {
    settle(new Node(null, root.bound(), Math.max(2 * steps, 16 * passSteps)), root, incumbent);
  }

  void advance(Incumbent incumbent, long steps, Budget budget) {
    debt -= steps;
    while (debt < 0 && !incumbent.isSettled()) {
      long before = budget.spent();
      budget.spend(OVERHEAD * passSteps);
      if (!open.isEmpty()) {
        solve(open.remove(), incumbent, budget);
      }
      incumbent.limitSurvivors(open.bound());
      debt += budget.spent() - before;
    }
  }

  private void solve(Node node, Incumbent incumbent, Budget budget) {
    IntArrayList in = new IntArrayList();
    BitSet out = new BitSet();
    for (Choice choice = node.last(); choice != null; choice = choice.earlier()) {
      if (choice.vertex() >= 0) {
        in.add(choice.vertex());
      } else {
        out.set(~choice.vertex());
      }
    }
    Optional<Problem> narrowed = Reachability.narrow(problem.narrowed(in.toIntArray(), out), ties);
    if (narrowed.isPresent()) {
      // A node that ended early would come back, and end at the same gap for ever.
      Incumbent own = incumbent.forBranch(narrowed.get().withAnyShape().withoutThrift());
      Budget share = budget.share(node.allowance());
      solver.accept(own, share);
      budget.absorb(share);
      incumbent.offer(own.best());
      settle(node, own, incumbent);
    }
  }

  /** Closes the node, splits it, or leaves it for a longer run. */
  private void settle(Node node, Incumbent own, Incumbent incumbent) {
    double bound = Math.min(node.bound(), own.bound());
    if (bound <= incumbent.threshold()) {
      return;
    }
    List<int[]> parts = problem.constraints.ties().orElseThrow().parts(problem.rows, own.best());
    if (parts.size() > 1 && own.value() > incumbent.threshold()) {
      suggestions.accept(own.best());
      int v = branchingVertex(own.problem(), parts);
      open.add(new Node(new Choice(~v, node.last()), bound, node.allowance()));
      open.add(new Node(new Choice(v, node.last()), bound, node.allowance()));
    } else {
      open.add(new Node(node.last(), bound, Math.min(Budget.UNLIMITED, 3 * node.allowance())));
    }
  }

  /**
   * A free vertex. There is one, since ties join all that reachability leaves to the required ones.
   */
  private int branchingVertex(Problem narrowed, List<int[]> parts) {
    Comparator<Integer> byDegree = Comparator.comparingDouble(problem.rows::positiveDegree);
    if (narrowed.constraints.requiredCount() == 0) {
      return parts.stream().flatMapToInt(Arrays::stream).boxed().max(byDegree).orElseThrow();
    }
    int[] loosest =
        parts.stream()
            .filter(part -> Arrays.stream(part).anyMatch(narrowed.constraints::isRequired))
            .min(
                Comparator.comparingLong(part -> Arrays.stream(part).mapToLong(ties::degree).sum()))
            .orElseThrow();
    Members inside = new Members(loosest);
    Paths fromOthers =
        new Paths(
            narrowed,
            ties,
            parts.stream()
                .flatMapToInt(Arrays::stream)
                .filter(v -> inside.indexOf(v) < 0)
                .toArray());
    return Arrays.stream(loosest)
        .flatMap(v -> Arrays.stream(ties.target, ties.start[v], ties.start[v + 1]))
        .filter(v -> narrowed.constraints.isFree(v) && inside.indexOf(v) < 0)
        .boxed()
        .min(Comparator.comparingInt(fromOthers::depth).thenComparing(byDegree.reversed()))
        .orElseThrow();
  }
}

package org.negdsd.internal.tighten;

import static org.negdsd.internal.linear.Vectors.positivePart;

import java.util.Arrays;
import org.negdsd.internal.kernel.Quadratic;
import org.negdsd.internal.run.Budget;

/**
 * Chooses the amounts θ, by the proximal method of multipliers on a linear program.
 *
 * <p>The program has a value x for each vertex and y for each edge. It asks y ≤ x at both ends of a
 * positive edge, y ≥ x + x′ − 1 for a negative edge, and y(leg) + y(leg) − y(base) ≤ x(centre) for
 * each listed wedge. A sweep adjusts the multiplier of each constraint in turn, and then moves the
 * anchor of the proximal term to the new point.
 *
 * <p>Nothing here has to converge for a bound to be true: bounds come from {@link Wedges#apply}.
 */
public final class Relaxation {
  /** The proximal step, for an edge of average weight. These were tuned on real graphs. */
  private static final double EDGE_STEP = 0.25;

  /** A vertex's step relative to an edge's, over the root of its degree. Larger ones swing. */
  private static final double VERTEX_STEP = 0.3;

  private static final int SWEEPS_PER_SEARCH = 10;

  private final Quadratic function;

  /** The function's units in one unit of a multiplier. */
  private final double units;

  private final WedgeFinder finder;
  private final Wedges wedges = new Wedges();

  /** Anchor plus step times reduced cost. Clipped to its range, this is the variable's value. */
  private final double[] x;

  private final double[] y;
  private final double[] xAnchor;
  private final double[] yAnchor;
  private final double[] step;

  /** The multipliers of each edge's own constraints; a negative edge uses only the first. */
  private final double[] atTail;

  private final double[] atHead;
  private double price;
  private int sweeps;
  private int remembered;

  /** Where positive, the x sum to this and the price floats: the program then bounds density. */
  private double mass;

  /** Whether the x stop at 1. In the program for density that stands for a least size. */
  private boolean boxed = true;

  private Relaxation(Quadratic function, double units) {
    this.function = function;
    this.units = units;
    finder = new WedgeFinder(function);
    x = new double[function.size];
    xAnchor = new double[function.size];
    step = new double[function.size];
    y = new double[function.edges];
    yAnchor = new double[function.edges];
    atTail = new double[function.edges];
    atHead = new double[function.edges];
    for (int e = 0; e < function.edges; e++) {
      if (function.weight[e] > 0) {
        step[function.tail[e]]++;
        step[function.head[e]]++;
      }
    }
    Arrays.setAll(step, v -> VERTEX_STEP / Math.sqrt(step[v] + 1));
  }

  /**
   * The program that bounds the density of sets with at least {@code min} free members, scaled for
   * about {@code size}.
   */
  public static Relaxation ofDensity(
      Quadratic function, long price, int size, int min, Budget budget) {
    budget.spend(8L * function.edges);
    double total = 0;
    int count = 0;
    for (int e = 0; e < function.edges; e++) {
      total += Math.max(0, function.weight[e]);
      count += function.weight[e] > 0 ? 1 : 0;
    }
    Relaxation relaxation =
        new Relaxation(function, Math.max(1, total / Math.max(1, count)) / EDGE_STEP);
    relaxation.boxed = min > 1;
    relaxation.mass = min > 1 ? min : Math.max(Math.max(2, size) / 2.0, function.size / 16.0);
    double start = Math.min(0.5, relaxation.mass / function.size);
    Arrays.fill(relaxation.xAnchor, start);
    for (int e = 0; e < function.edges; e++) {
      if (function.weight[e] > 0) {
        relaxation.yAnchor[e] = start;
        relaxation.atTail[e] = function.weight[e] / relaxation.units / 2;
        relaxation.atHead[e] = relaxation.atTail[e];
      }
    }
    relaxation.load(price);
    return relaxation;
  }

  /** The program that bounds the profit of a restriction of this function, started from here. */
  public Relaxation restrictedTo(Quadratic part, long newPrice, Budget budget) {
    budget.spend(8L * (function.edges + wedges.count + function.size));
    Relaxation child = new Relaxation(part, units);
    int[] vertex = places(function.vertexId, part.vertexId);
    int[] edge = places(function.edgeId, part.edgeId);
    for (int v = 0; v < function.size; v++) {
      if (vertex[v] >= 0) {
        child.xAnchor[vertex[v]] = Math.min(1, xAnchor[v]);
      }
    }
    for (int e = 0; e < function.edges; e++) {
      if (edge[e] >= 0) {
        child.yAnchor[edge[e]] = Math.min(1, yAnchor[e]);
        child.atTail[edge[e]] = atTail[e];
        child.atHead[edge[e]] = atHead[e];
      }
    }
    for (int i = 0; i < wedges.count; i++) {
      int left = edge[wedges.left[i]];
      int right = edge[wedges.right[i]];
      if (left >= 0 && right >= 0 && wedges.amount[i] > 0) {
        child.wedges.add(
            vertex[wedges.centre[i]], left, right, edge[wedges.base[i]], wedges.amount[i]);
      }
    }
    child.load(newPrice);
    return child;
  }

  /** The place of each id in the part, or -1. Both lists ascend. */
  private static int[] places(int[] ids, int[] part) {
    int[] places = new int[ids.length];
    int next = 0;
    for (int i = 0; i < ids.length; i++) {
      while (next < part.length && part[next] < ids[i]) {
        next++;
      }
      places[i] = next < part.length && part[next] == ids[i] ? next : -1;
    }
    return places;
  }

  /** Works x and y out from the anchors and the multipliers. */
  private void load(long newPrice) {
    price = newPrice / units;
    Arrays.setAll(x, v -> function.linear[v] / units - price);
    for (int e = 0; e < function.edges; e++) {
      boolean positive = function.weight[e] > 0;
      x[function.tail[e]] += positive ? atTail[e] : -atTail[e];
      x[function.head[e]] += positive ? atHead[e] : -atTail[e];
      y[e] =
          yAnchor[e] + function.weight[e] / units + (positive ? -atTail[e] - atHead[e] : atTail[e]);
    }
    for (int i = 0; i < wedges.count; i++) {
      x[wedges.centre[i]] += wedges.amount[i];
      y[wedges.left[i]] -= wedges.amount[i];
      y[wedges.right[i]] -= wedges.amount[i];
      y[wedges.base[i]] += wedges.amount[i];
    }
    Arrays.setAll(x, v -> xAnchor[v] + step[v] * x[v]);
  }

  /** Sweeps so many times, and returns the function tightened by the mean of the later amounts. */
  public Quadratic improve(int count, Budget budget) {
    for (int i = 0; i < count; i++) {
      if (i == count / 2) {
        Arrays.fill(wedges.history, 0);
        remembered = 0;
      }
      if (sweeps++ % SWEEPS_PER_SEARCH == 0) {
        wedges.dropIdle();
        finder.addViolated(wedges, x, y, budget);
      }

      sweepEdges();
      sweepWedges();
      if (mass > 0) {
        floatPrice();
      }
      moveAnchors();
      remembered++;
      budget.spend(sweepCost());
    }
    return wedges.apply(function, wedges.history, units / remembered);
  }

  /** About the memory that it holds, with its function. */
  public long bytes() {
    return 68L * function.edges + 48L * function.size + 32L * wedges.centre.length + 500;
  }

  public long sweepCost() {
    return 4L * (function.edges + wedges.count + function.size);
  }

  /** The vertex's value, which only the program for density lets pass 1. */
  public double value(int v) {
    return xAnchor[v];
  }

  public boolean hasWedges() {
    return wedges.count > 0;
  }

  private double clip(double value) {
    return boxed ? 1 - positivePart(1 - positivePart(value)) : positivePart(value);
  }

  private void sweepEdges() {
    for (int e = 0; e < function.edges; e++) {
      int u = function.tail[e];
      int v = function.head[e];
      if (function.weight[e] > 0) {
        double first =
            positivePart(atTail[e] + (positivePart(y[e]) - clip(x[u])) / (1 + step[u])) - atTail[e];
        double second =
            positivePart(atHead[e] + (positivePart(y[e] - first) - clip(x[v])) / (1 + step[v]))
                - atHead[e];
        atTail[e] += first;
        atHead[e] += second;
        y[e] -= first + second;
        x[u] += step[u] * first;
        x[v] += step[v] * second;
      } else if (mass == 0) {
        double violation = clip(x[u]) + clip(x[v]) - 1 - positivePart(y[e]);
        double change = positivePart(atTail[e] + violation / (1 + step[u] + step[v])) - atTail[e];
        atTail[e] += change;
        y[e] += change;
        x[u] -= step[u] * change;
        x[v] -= step[v] * change;
      }
    }
  }

  private void sweepWedges() {
    for (int i = 0; i < wedges.count; i++) {
      int u = wedges.centre[i];
      int left = wedges.left[i];
      int right = wedges.right[i];
      int base = wedges.base[i];
      double violation =
          positivePart(y[left]) + positivePart(y[right]) - positivePart(y[base]) - clip(x[u]);
      double amount = positivePart(wedges.amount[i] + violation / (3 + step[u]));
      double change = amount - wedges.amount[i];
      wedges.amount[i] = amount;
      wedges.history[i] += amount;
      y[left] -= change;
      y[right] -= change;
      y[base] += change;
      x[u] += step[u] * change;
    }
  }

  private void floatPrice() {
    double total = 0;
    double stiffness = 0;
    for (int v = 0; v < function.size; v++) {
      total += clip(x[v]);
      stiffness += step[v];
    }
    double rise = (total - mass) / stiffness;
    price += rise;
    for (int v = 0; v < function.size; v++) {
      x[v] -= step[v] * rise;
    }
  }

  private void moveAnchors() {
    for (int v = 0; v < function.size; v++) {
      double move = clip(x[v]) - xAnchor[v];
      xAnchor[v] += move;
      x[v] += move;
    }
    for (int e = 0; e < function.edges; e++) {
      double move = positivePart(y[e]) - yAnchor[e];
      yAnchor[e] += move;
      y[e] += move;
    }
  }
}

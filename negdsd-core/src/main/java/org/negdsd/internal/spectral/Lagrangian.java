package org.negdsd.internal.spectral;

import static org.negdsd.internal.linear.Vectors.positivePart;

import java.util.Arrays;
import org.negdsd.internal.linear.Pattern;
import org.negdsd.internal.linear.Products;
import org.negdsd.internal.run.Workers;
import org.negdsd.internal.shared.Up;

/**
 * The augmented Lagrangian of the relaxation, as a function of a factor V of X = VVᵀ. Each pair has
 * the constraints X(uv) ≥ 0, X(uv) ≤ X(uu) and X(uv) ≤ X(vv), and the cuts add more.
 *
 * <p>Nothing here has to converge for a bound to be true: bounds come from {@link #majorant}.
 */
final class Lagrangian {
  /** What a forbidden pair weighs before its multiplier has moved. */
  private static final double FIRST_WEIGHT = -2;

  /** The share of a vertex's constraints that is taken to bind, in the guess at its curvature. */
  private static final double STIFFNESS = 0.1;

  /** An edge that is so many times heavier than the mean positive one acts as a forbidden pair. */
  private static final double HEAVY = 64;

  final MatrixForm form;
  final Cuts cuts;

  /** The entries of X, at the last point that was weighed. */
  final double[] x;

  private final Pattern pattern;

  /** Each pair's weight plus the multiplier of X(uv) ≥ 0, so that no huge weight has to cancel. */
  private final double[] raised;

  private final double[] atTail;
  private final double[] atHead;
  private final double[] matrix;

  /** For each run of pairs, what its multipliers add to each vertex's own term. */
  private final double[][] vertexTermsByRun;

  private Products products;
  private int rank;
  private double penalty;
  private double trace;
  private double level;

  Lagrangian(MatrixForm form, int rank, int maxCutEntries) {
    cuts = new Cuts(maxCutEntries);
    this.form = form;
    this.rank = rank;
    pattern = form.pattern;
    products = Products.of(pattern, rank);
    x = new double[pattern.terms()];
    matrix = new double[pattern.terms()];
    raised = new double[pattern.pairs];
    Arrays.setAll(raised, p -> form.weight[p] < -HEAVY ? FIRST_WEIGHT : form.weight[p]);
    atTail = new double[pattern.pairs];
    atHead = new double[pattern.pairs];
    vertexTermsByRun = new double[pattern.pairRuns.length - 1][pattern.size];
  }

  long cost() {
    return products.cost()
        + pattern.pairs
        + cuts.entries() / 3
        + (long) pattern.size * rank / 3
        + 50;
  }

  /** The relaxation's value at the last point, with the multipliers' corrections. */
  double level() {
    return level;
  }

  /**
   * Scales the factor so that a typical member's vector has length 1, sets the penalties, and
   * writes a guess at the inverse curvature.
   */
  void prepare(Factor start, double newPenalty, double[] softness) {
    penalty = newPenalty;
    if (start.rank != rank) {
      rank = start.rank;
      products = Products.of(pattern, rank);
    }
    double[] factor = start.entries;
    int n = pattern.size;
    double[] own = new double[n];
    double sum = 0;
    double squares = 0;
    for (int v = 0; v < n; v++) {
      own[v] = square(factor, v);
      sum += form.mass[v] * own[v];
      squares += form.mass[v] * own[v] * own[v];
    }
    double scale = sum / squares;
    trace = sum * scale;
    for (int v = 0; v < n; v++) {
      own[v] *= scale;
    }
    double stretch = Math.sqrt(scale);
    Arrays.setAll(factor, i -> factor[i] * stretch);
    cuts.index(pattern.terms(), penalty);
    guessSoftness(own, softness);
  }

  private void guessSoftness(double[] own, double[] softness) {
    // The matrix is free until the next point is weighed.
    Arrays.fill(matrix, 0);
    cuts.addStiffness(matrix);

    for (int u = 0; u < pattern.size; u++) {
      double stiffness = 4 * matrix[pattern.own(u)] * own[u];
      for (int i = pattern.start[u]; i < pattern.start[u + 1]; i++) {
        int v = pattern.neighbor[i];
        stiffness += (penalty + matrix[pattern.pair[i]]) * (own[u] + own[v]);
      }
      stiffness =
          STIFFNESS * stiffness
              + (1 + Math.abs(level)) * form.mass[u]
              + Math.abs(form.weight[pattern.own(u)]);
      Arrays.fill(softness, u * rank, (u + 1) * rank, 1 / stiffness);
    }
  }

  private double square(double[] factor, int v) {
    double sum = 0;
    for (int i = v * rank; i < (v + 1) * rank; i++) {
      sum += factor[i] * factor[i];
    }
    return sum;
  }

  /** The value, with X scaled to the trace that {@link #prepare} chose. Writes the gradient. */
  double weigh(double[] factor, double[] gradient, Workers workers) {
    int[] runs = pattern.rowRuns;
    double scale =
        trace
            / workers.sum(
                runs.length - 1,
                run -> {
                  double sum = 0;
                  for (int v = runs[run]; v < runs[run + 1]; v++) {
                    x[pattern.own(v)] = square(factor, v);
                    sum += form.mass[v] * x[pattern.own(v)];
                  }
                  return sum;
                });
    double value = 0;
    for (int own = pattern.pairs; own < x.length; own++) {
      x[own] *= scale;
      matrix[own] = form.weight[own];
      value += form.weight[own] * x[own];
    }
    products.gram(factor, scale, x, workers);
    value += workers.sum(vertexTermsByRun.length, run -> weighPairs(run, false));
    for (double[] vertexTerms : vertexTermsByRun) {
      for (int v = 0; v < pattern.size; v++) {
        matrix[pattern.pairs + v] += vertexTerms[v];
      }
    }
    value += cuts.weigh(x, trace, workers);
    cuts.subtractFrom(matrix, workers);
    products.multiply(matrix, factor, gradient, workers);
    level =
        scale / trace / 2 * workers.sum(runs.length - 1, run -> addOwnTerms(run, factor, gradient));
    workers.run(
        runs.length - 1,
        run -> {
          for (int v = runs[run]; v < runs[run + 1]; v++) {
            double radial = 2 * level * form.mass[v];
            for (int i = v * rank; i < (v + 1) * rank; i++) {
              gradient[i] = scale * (gradient[i] - radial * factor[i]);
            }
          }
        });
    return value;
  }

  private double addOwnTerms(int run, double[] factor, double[] gradient) {
    double sum = 0;
    for (int v = pattern.rowRuns[run]; v < pattern.rowRuns[run + 1]; v++) {
      double twice = 2 * matrix[pattern.own(v)];
      for (int i = v * rank; i < (v + 1) * rank; i++) {
        gradient[i] += twice * factor[i];
        sum += gradient[i] * factor[i];
      }
    }
    return sum;
  }

  private double weighPairs(int run, boolean keep) {
    double[] vertexTerms = vertexTermsByRun[run];
    double halfInverse = 0.5 / penalty;
    Arrays.fill(vertexTerms, 0);
    double sum = 0;
    for (int u = pattern.pairRuns[run]; u < pattern.pairRuns[run + 1]; u++) {
      double ownTail = x[pattern.own(u)];

      double toTail = 0;
      for (int p = pattern.firstPair[u], end = pattern.firstPair[u + 1]; p < end; p++) {
        int v = pattern.head[p];

        double weight = Math.max(form.weight[p], raised[p] - penalty * x[p]);
        double tail = atTail[p] + penalty * (x[p] - ownTail);
        // With the anchor, X(uv) = X(uu), so that multiplier may have any sign.
        tail = v == form.anchor ? tail : positivePart(tail);
        double head = positivePart(atHead[p] + penalty * (x[p] - x[pattern.pairs + v]));
        double change = weight - raised[p];
        sum +=
            weight * x[p]
                + (change * change
                        + (atTail[p] - tail) * (atTail[p] + tail)
                        + (atHead[p] - head) * (atHead[p] + head))
                    * halfInverse;
        matrix[p] = weight - tail - head;
        toTail += tail;
        vertexTerms[v] += head;
        if (keep) {
          raised[p] = weight;
          atTail[p] = tail;
          atHead[p] = head;
        }
      }
      vertexTerms[u] += toTail;
    }
    return sum;
  }

  /** Moves the multipliers to where the last point that was weighed sends them. */
  void updateMultipliers(Workers workers) {
    workers.run(vertexTermsByRun.length, run -> weighPairs(run, true));
    cuts.updateMultipliers();
  }

  /**
   * A matrix whose form is at least the form's on every allowed set: the form plus each
   * constraint's slack times its multiplier. No product x(u)·x(v) is negative, so rounding every
   * term up keeps that true.
   */
  double[] majorant() {
    double[] terms = form.weight.clone();
    for (int u = 0; u < pattern.size; u++) {
      for (int p = pattern.firstPair[u]; p < pattern.firstPair[u + 1]; p++) {
        int head = pattern.own(pattern.head[p]);
        terms[p] = Up.add(Up.add(Math.max(terms[p], raised[p]), -atTail[p]), -atHead[p]);
        terms[pattern.own(u)] = Up.add(terms[pattern.own(u)], atTail[p]);
        terms[head] = Up.add(terms[head], atHead[p]);
      }
    }
    double perMember = cuts.addSlacksUpward(terms);
    for (int v = 0; v < pattern.size; v++) {
      terms[pattern.own(v)] = Up.add(terms[pattern.own(v)], Up.multiply(perMember, form.mass[v]));
    }
    return terms;
  }

  /** Starts from the multipliers of a form of which this one's is a restriction. */
  void inherit(Lagrangian parent, Restriction restriction) {
    level = parent.level;
    Pattern old = parent.pattern;
    for (int u = 0; u < old.size; u++) {
      for (int p = old.firstPair[u]; p < old.firstPair[u + 1]; p++) {
        int to = restriction.term(p);
        if (to < 0 || to >= pattern.pairs) {
          continue;
        }
        if (pattern.head[to] != form.anchor) {
          raised[to] = parent.raised[p];
          atTail[to] = parent.atTail[p];
          atHead[to] = parent.atHead[p];
        } else {
          // The weight has become a loop, and the free multiplier moves it back to the pair.
          boolean turned = restriction.vertex(u) == form.anchor;
          double weight = Math.max(parent.form.weight[p], parent.raised[p] - HEAVY);
          raised[to] += parent.raised[p] - weight;
          atTail[to] += (turned ? parent.atHead[p] : parent.atTail[p]) - weight;
          atHead[to] += turned ? parent.atTail[p] : parent.atHead[p];
        }
      }
    }
    restriction.carry(parent.cuts, cuts);
  }
}

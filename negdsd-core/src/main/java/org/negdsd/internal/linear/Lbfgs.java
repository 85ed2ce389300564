package org.negdsd.internal.linear;

import org.negdsd.internal.run.Workers;

/** Climbs a smooth function by the limited-memory BFGS method, with a backtracking line search. */
public final class Lbfgs {
  /** A function to maximise. */
  public interface Smooth {
    /** Returns the value at the point, and writes the gradient. */
    double at(double[] point, double[] gradient);
  }

  private static final int MEMORY = 4;
  private static final int CHUNK = 4096;
  private static final int MAX_BACKTRACKS = 12;
  private static final double SUFFICIENT_RISE = 1e-4;

  private final int length;
  private final int chunks;
  private final double[][] moves;

  /** How the gradient fell along each move. */
  private final double[][] falls;

  private final double[] curvature = new double[MEMORY];
  private final double[] direction;
  private final double[] trial;
  private final double[] trialGradient;
  private final double[] gradient;
  private int remembered;
  private double reach = 1;

  public Lbfgs(int length) {
    this.length = length;
    chunks = (length + CHUNK - 1) / CHUNK;
    moves = new double[MEMORY][length];
    falls = new double[MEMORY][length];
    direction = new double[length];
    trial = new double[length];
    trialGradient = new double[length];
    gradient = new double[length];
  }

  /** The steps of one move, beside the function's own. */
  public long cost() {
    return (long) length * MEMORY / 6;
  }

  /**
   * Moves the point up to so many times. Returns false if it got stuck, and so the last point that
   * the function saw was another.
   *
   * @param softness a guess at the inverse of the curvature in each coordinate
   */
  public boolean climb(
      Smooth function, double[] point, double[] softness, int count, Workers workers) {
    remembered = 0;
    double value = function.at(point, gradient);
    for (int move = 0; move < count; move++) {
      double slope = chooseDirection(softness, workers);
      double step = 1;
      double reached = tryStep(function, point, step, workers);
      for (int tries = 0; !(reached > value + SUFFICIENT_RISE * step * slope); tries++) {
        if (tries == MAX_BACKTRACKS || !(step * slope > 1e-15 * Math.abs(value))) {
          return false;
        }
        double peak = step * slope / (2 * (value + step * slope - reached));
        step *= peak > 0.1 ? Math.min(peak, 0.5) : 0.1;
        reached = tryStep(function, point, step, workers);
      }
      value = reached;
      accept(point, softness, workers);
    }
    return true;
  }

  private double tryStep(Smooth function, double[] point, double step, Workers workers) {
    workers.run(
        chunks,
        chunk -> {
          System.arraycopy(point, from(chunk), trial, from(chunk), from(chunk + 1) - from(chunk));
          Vectors.add(trial, from(chunk), from(chunk + 1), direction, step);
        });
    return function.at(trial, trialGradient);
  }

  private void accept(double[] point, double[] softness, Workers workers) {
    int slot = remembered % MEMORY;
    double[] move = moves[slot];
    double[] fall = falls[slot];
    double norm =
        workers.sum(
            chunks,
            chunk -> {
              int from = from(chunk);
              int to = from(chunk + 1);
              for (int i = from; i < to; i++) {
                move[i] = trial[i] - point[i];
                point[i] = trial[i];
              }
              for (int i = from; i < to; i++) {
                fall[i] = gradient[i] - trialGradient[i];
                gradient[i] = trialGradient[i];
              }
              for (int i = from; i < to; i++) {
                direction[i] = softness[i] * fall[i];
              }
              return Vectors.dot(direction, fall, from, to);
            });
    double bend =
        workers.sum(chunks, chunk -> Vectors.dot(move, fall, from(chunk), from(chunk + 1)));
    if (bend > 0 && norm > 0) {
      curvature[slot] = bend;
      reach = bend / norm;
      remembered++;
    } else {
      // The function is convex along this move, so the next may be longer.
      remembered = 0;
      reach = Math.min(4 * reach, 1e6);
    }
  }

  /** The two-loop recursion. Each pass also takes the inner product that the next one needs. */
  private double chooseDirection(double[] softness, Workers workers) {
    int count = Math.min(remembered, MEMORY);
    double[] amounts = new double[count];
    System.arraycopy(gradient, 0, direction, 0, length);
    double product = count == 0 ? 0 : addThenDot(gradient, 0, moves[slot(0)], workers);
    for (int age = 0; age < count; age++) {
      amounts[age] = product / curvature[slot(age)];
      product = addThenDot(falls[slot(age)], -amounts[age], moves[slot(age + 1)], workers);
    }
    double[] first = count == 0 ? gradient : falls[slot(count - 1)];
    double scale = reach;
    product =
        workers.sum(
            chunks,
            chunk -> {
              for (int i = from(chunk), to = from(chunk + 1); i < to; i++) {
                direction[i] *= scale * softness[i];
              }
              return Vectors.dot(direction, first, from(chunk), from(chunk + 1));
            });
    for (int age = count - 1; age >= 0; age--) {
      double amount = amounts[age] - product / curvature[slot(age)];
      product =
          addThenDot(moves[slot(age)], amount, age == 0 ? gradient : falls[slot(age - 1)], workers);
    }
    return product;
  }

  private double addThenDot(double[] added, double factor, double[] other, Workers workers) {
    return workers.sum(
        chunks,
        chunk -> {
          Vectors.add(direction, from(chunk), from(chunk + 1), added, factor);
          return Vectors.dot(direction, other, from(chunk), from(chunk + 1));
        });
  }

  private int slot(int age) {
    return Math.floorMod(remembered - 1 - age, MEMORY);
  }

  private int from(int chunk) {
    return Math.min(length, chunk * CHUNK);
  }
}

package org.negdsd.graph;

import static com.google.common.base.Preconditions.checkNotNull;

import java.util.function.ToDoubleFunction;

/**
 * Maps an edge of your own type to its positive and its negative weight.
 *
 * <pre>{@code
 * WeightingScheme<Trade> trust = WeightingScheme.of(Trade::amount, t -> 10 * t.disputed());
 * }</pre>
 *
 * <p>A scheme is called only while a graph is built, on the thread that builds it. It must give the
 * same weights whenever it is given the same edge.
 *
 * @param <E> the type of the edges
 */
public interface WeightingScheme<E> {
  /** What the edge adds to a group that holds both its ends: finite, and zero or more. */
  double positive(E edge);

  /** What the edge takes from such a group: zero or more, or positive infinity to forbid it. */
  double negative(E edge);

  /** A scheme with a function for each part. */
  static <E> WeightingScheme<E> of(
      ToDoubleFunction<? super E> positive, ToDoubleFunction<? super E> negative) {
    checkNotNull(positive, "positive");
    checkNotNull(negative, "negative");
    return new WeightingScheme<>() {
      @Override
      public double positive(E edge) {
        return positive.applyAsDouble(edge);
      }

      @Override
      public double negative(E edge) {
        return negative.applyAsDouble(edge);
      }
    };
  }

  /** A scheme from one signed weight. Negative infinity forbids the pair. */
  static <E> WeightingScheme<E> signed(ToDoubleFunction<? super E> weight) {
    checkNotNull(weight, "weight");
    return of(
        e -> Math.max(weight.applyAsDouble(e), 0), e -> Math.max(-weight.applyAsDouble(e), 0));
  }
}

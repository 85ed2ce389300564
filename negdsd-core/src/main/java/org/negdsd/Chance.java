package org.negdsd;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;

import com.google.common.util.concurrent.AtomicDouble;
import it.unimi.dsi.fastutil.HashCommon;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import org.negdsd.internal.run.Control;
import org.negdsd.internal.run.Resources;
import org.negdsd.internal.run.Watch;
import org.negdsd.internal.shared.Shuffleable;

/**
 * Tells whether a group is more than chance, by asking the same question of shuffled copies of the
 * input. Every graph has a densest group, so a proof of optimality says nothing about that.
 *
 * <pre>{@code
 * Function<SignedGraph<String>, Result<String>> question =
 *     any -> DenseSubgraph.of(any.discountHubs(0.5)).run();
 * ChanceResult copies = Chance.of(graph, SignedGraph::rewired).run(question);
 * double p = copies.p(question.apply(graph).value());
 * }</pre>
 *
 * <p>Shuffle the raw data, and let the function do all the weighting, so that each copy is treated
 * as the input was. The function is called from several threads at once.
 *
 * <p>A comparison is immutable and safe to share between threads; each option returns a new one.
 * The same seed gives the same result on any number of threads, unless a time limit or an interrupt
 * cuts it short. Both reach a running copy as an interrupt of its thread, which the library's
 * shuffles and queries heed.
 *
 * @param <D> the type of the input
 */
public final class Chance<D> {
  /** A copy, its shuffle and a run on it take about so many times the bytes of the input. */
  private static final int WORK_PER_BYTE = 6;

  /**
   * Makes a random copy, as {@link org.negdsd.graph.SignedGraph#rewired(long)} does.
   *
   * @param <D> the type of the input
   */
  @FunctionalInterface
  public interface Shuffle<D> {
    /** The copy, which depends on the seed alone. */
    D copy(D input, long seed);
  }

  private final D input;
  private final Shuffle<D> shuffle;
  private final int copies;
  private final long seed;
  private final Resources resources;
  private final IntConsumer listener;

  private Chance(
      D input,
      Shuffle<D> shuffle,
      int copies,
      long seed,
      Resources resources,
      IntConsumer listener) {
    this.input = input;
    this.shuffle = shuffle;
    this.copies = copies;
    this.seed = seed;
    this.resources = resources;
    this.listener = listener;
  }

  /** Starts a comparison with 19 copies, the fewest that can give a p of 0.05, and the seed 1. */
  public static <D> Chance<D> of(D input, Shuffle<D> shuffle) {
    return new Chance<>(
        checkNotNull(input, "input"),
        checkNotNull(shuffle, "shuffle"),
        19,
        1,
        Resources.defaults().withMemoryLimit(Runtime.getRuntime().maxMemory() / 3 * 2),
        done -> {});
  }

  /**
   * Sets the number of copies. The least possible p is 1 / (count + 1).
   *
   * @throws IllegalArgumentException if the count is below 1
   */
  public Chance<D> copies(int count) {
    checkArgument(
        count > 0, "a comparison with chance needs at least 1 copy, but was asked for %s", count);
    return new Chance<>(input, shuffle, count, seed, resources, listener);
  }

  /** Sets the seed from which those of the copies follow. */
  public Chance<D> seed(long newSeed) {
    return new Chance<>(input, shuffle, copies, newSeed, resources, listener);
  }

  /**
   * Stops after this much time, for all copies together.
   *
   * @throws IllegalArgumentException if the limit is negative
   */
  public Chance<D> timeLimit(Duration limit) {
    return with(resources.withTimeLimit(limit));
  }

  /**
   * Works on at most so many copies at once, each on a thread of its own, while the caller's
   * watches the clock. By default that is one for each core.
   *
   * @throws IllegalArgumentException if the count is below 1
   */
  public Chance<D> threads(int count) {
    return with(resources.withThreads(count));
  }

  /**
   * Runs the copies there, and starts no thread. If the executor is full, the caller works on them
   * itself, and then meets the time limit only between two copies.
   */
  public Chance<D> executor(Executor executor) {
    return with(resources.withExecutor(checkNotNull(executor, "executor")));
  }

  /**
   * Sets what the copies that run at once may take together: by default two thirds of the JVM's
   * greatest heap. Each counts as six times the input and a query's default memory limit. One
   * always runs.
   *
   * @throws IllegalArgumentException if the bytes are negative
   */
  public Chance<D> memoryLimit(long bytes) {
    return with(resources.withMemoryLimit(bytes));
  }

  /**
   * Reports how many copies are done, a few times a second and at the end, on the calling thread.
   */
  public Chance<D> onProgress(IntConsumer newListener) {
    return new Chance<>(
        input, shuffle, copies, seed, resources, checkNotNull(newListener, "listener"));
  }

  private Chance<D> with(Resources others) {
    return new Chance<>(input, shuffle, copies, seed, others, listener);
  }

  /**
   * How many copies will run at once. Divide your cores by it for the threads of each copy's query.
   */
  public int copiesAtOnce() {
    long each =
        Resources.defaults().memoryLimit()
            + (input instanceof Shuffleable sized ? WORK_PER_BYTE * sized.estimatedBytes() : 0);
    return (int)
        Math.max(
            1, Math.min(Math.min(copies, resources.threads()), resources.memoryLimit() / each));
  }

  /**
   * Finds the best group of each copy. One that ends at its work limit counts with the value that
   * it found, and one that meets a time limit or an interrupt is cut short. An exception from the
   * shuffle or the question ends the comparison and reaches the caller.
   */
  public ChanceResult run(Function<? super D, ? extends Result<?>> question) {
    checkNotNull(question, "question");
    return compare(
        copy -> {
          Result<?> best = question.apply(copy);
          return best.stopReason() == StopReason.TIME_LIMIT
                  || best.stopReason() == StopReason.INTERRUPTED
              ? Double.NaN
              : best.value();
        });
  }

  /** As {@link #run}, for any figure of which more is more remarkable. NaN counts as cut short. */
  public ChanceResult measure(ToDoubleFunction<? super D> figure) {
    checkNotNull(figure, "figure");
    return compare(
        copy -> {
          double value = figure.applyAsDouble(copy);
          return Thread.currentThread().isInterrupted() ? Double.NaN : value;
        });
  }

  private ChanceResult compare(ToDoubleFunction<D> figure) {
    // By their numbers, since a huge count may never be reached within the time limit.
    Map<Integer, Double> values = new ConcurrentSkipListMap<>();
    AtomicDouble kept = new AtomicDouble();
    try (Control control =
        new Control(resources, (phase, value, bound) -> listener.accept(values.size()))) {
      Watch.run(
          copies,
          copiesAtOnce(),
          resources.executor(),
          control,
          number -> {
            try {
              if (!control.mustStop()) {
                D copy =
                    shuffle.copy(
                        input, HashCommon.murmurHash3(HashCommon.murmurHash3(seed) + number));
                if (number == 0
                    && input instanceof Shuffleable original
                    && copy instanceof Shuffleable shuffled) {
                  kept.set(original.shareKeptIn(shuffled));
                }
                values.put(number, figure.applyAsDouble(copy));
              }
            } catch (CancellationException stopped) {
              values.put(number, Double.NaN);
            }
          });
    }
    listener.accept(values.size());
    return new ChanceResult(
        copies, values.values().stream().filter(value -> !value.isNaN()).toList(), kept.get());
  }
}

package org.negdsd.examples.settings;

import static com.google.common.base.Preconditions.checkArgument;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.negdsd.Chance;
import org.negdsd.Query;
import org.negdsd.examples.chance.Comparison;
import org.negdsd.examples.options.Options;
import org.negdsd.examples.options.Options.Value;
import org.negdsd.examples.output.ProgressLine;
import org.negdsd.io.ReadReport;

/** The options that compare an answer with shuffled copies of the input. */
public final class ChanceOptions {
  /**
   * How a command makes its copies.
   *
   * @param inWords one sentence on what a copy keeps
   */
  public record Copying<G>(Chance.Shuffle<G> shuffle, String inWords) {
    /** For a graph whose pairs swap their ends. */
    public static <G> Copying<G> rewiring(ReadReport reading, Chance.Shuffle<G> shuffle) {
      return new Copying<>(
          shuffle,
          "Each copy keeps every vertex's number of pairs"
              + (reading.sourceSide().isEmpty() ? "" : ", the two sides,")
              + " and each pair's weights, and shuffles who is joined to whom.");
    }

    /** Has a graph that is nearly full refused now, and not after the real run. */
    public Copying<G> triedOn(G graph, int vertices, int edges) {
      if (edges > (long) vertices * vertices / 8) {
        shuffle.copy(graph, 0);
      }
      return this;
    }
  }

  private final SearchOptions search;
  private final Value<Integer> copies;
  private final Value<Long> seed;

  public ChanceOptions(Options options, SearchOptions search) {
    this.search = search;
    copies =
        options.count(
            "--chance",
            "N",
            35,
            "Ask the same of N shuffled copies, to tell whether a group is more than chance; try"
                + " 19.");
    seed = options.single("--seed", "S", long.class, 36, "The seed of those copies (default: 1).");
  }

  public boolean isGiven() {
    return copies.isGiven();
  }

  /** Refuses what is out of range, before any work. */
  public void check() {
    checkArgument(
        copies.or(1) > 0, "--chance needs at least 1 copy, but was given %s", copies.or(1));
    checkArgument(isGiven() || !seed.isGiven(), "--seed goes with --chance");
  }

  /** Refuses a flag with which copies have no sound meaning. */
  public void refuse(Value<?> flag, String reason) {
    checkArgument(
        !isGiven() || !flag.isGiven(), "--chance and %s cannot be combined: %s", flag.name, reason);
  }

  /** Refuses a flag that lists groups which are not the best of one question. */
  public void refuseCurve(Value<?> flag) {
    refuse(
        flag,
        "each of its groups answers another question; choose one, and ask that with --chance");
  }

  /** Refuses a second input. */
  public void refuseAgainst(Value<?> flag) {
    refuse(
        flag,
        "shuffling would undo what the two inputs have in common, and so say nothing about their"
            + " difference");
  }

  /**
   * Runs a query on each copy.
   *
   * @param spent what the real run has taken of the time limit
   */
  public <G> Comparison compare(
      G data,
      Copying<G> copying,
      Function<G, Query<String, ?, ?>> query,
      List<String> caveats,
      Duration spent,
      ProgressLine progress) {
    Duration left = search.flags.timeLimit().minus(spent);
    Chance<G> chance =
        Chance.of(data, copying.shuffle())
            .copies(copies.get())
            .seed(seed.or(1L))
            .threads(search.threads())
            .timeLimit(left.isNegative() ? Duration.ZERO : left)
            .onProgress(done -> progress.copying(done, copies.get()));
    int threads = search.threads() / chance.copiesAtOnce();
    // The share of the heap that Chance reckons with, whatever the threads, so that they change no
    // value.
    long memory = Runtime.getRuntime().maxMemory() / 10;
    return new Comparison(
        chance.run(copy -> query.apply(copy).threads(threads).memoryLimit(memory).run()),
        seed.or(1L),
        copying.inWords(),
        caveats);
  }
}

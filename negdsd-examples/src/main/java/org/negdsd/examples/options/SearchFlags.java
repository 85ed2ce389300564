package org.negdsd.examples.options;

import static com.google.common.base.Preconditions.checkArgument;

import java.time.Duration;
import java.util.List;
import org.negdsd.examples.options.Options.Value;

/** The flags that all queries share. */
public final class SearchFlags {
  /** How a query is solved. */
  public enum Method {
    AUTO,
    CHARIKAR,
    HEURISTIC,
    EXACT
  }

  private final Value<Method> method;

  private final Value<double[]> c;

  private final Value<Double> timeLimit;
  public final Value<Integer> threads;
  public final Value<Integer> minSize;
  public final Value<Integer> maxSize;
  public final Value<List<String>> containing;
  public final Value<List<String>> around;
  public final Value<Integer> hops;
  public final Value<List<String>> without;
  public final Value<Boolean> connected;
  private final Value<Integer> top;

  public SearchFlags(Options options) {
    method =
        options.single(
            "--method",
            "NAME",
            Method.class,
            20,
            "auto (default: the solver on a fixed budget), exact, charikar or heuristic.");
    c =
        options.single(
            "--c",
            "C",
            double[].class,
            21,
            "The values of C for the heuristic (default: 0.1,1,10).",
            Options.Trait.SPLIT);
    timeLimit =
        options.number(
            "--time-limit",
            "SECONDS",
            22,
            "Stop solving after this long, with the best answer so far.");
    threads = options.count("--threads", "N", 23, "Default: all cores.");
    minSize = options.count("--min-size", "K", 24, "The least size of a group.");
    maxSize = options.count("--max-size", "K", 25, "The greatest size of a group.");
    containing =
        options.texts("--containing", "A,B", 26, "Vertices that the (first) group must hold.");
    around =
        options.texts(
            "--around", "A,B", 27, "Look only near these vertices, which the (first) group holds.");
    hops =
        options.count(
            "--hops",
            "H",
            28,
            "How many ties --around reaches (default: 1; take 2 in a bipartite graph).");
    without = options.texts("--without", "A,B", 29, "Vertices that no group may hold.");
    connected =
        options.flag(
            "--connected", 30, "Allow only groups that are joined by the ties inside them.");
    top = options.count("--top", "K", 31, "Find up to K groups, one after another.");
  }

  /** Refuses values that are out of range or do not go together, before any work. */
  public void check() {
    checkArgument(top() > 0, "--top must be at least 1, but is %s", top());
    double seconds = timeLimit.or(0.0);
    checkArgument(seconds >= 0, "--time-limit must be zero or more seconds, but is %s", seconds);
    checkArgument(!c.isGiven() || method() == Method.HEURISTIC, "--c goes with --method heuristic");
  }

  /** For a list that has another length by default. */
  public int topOr(int usual) {
    return top.or(usual);
  }

  public int top() {
    return top.or(1);
  }

  public boolean hasTimeLimit() {
    return Double.isFinite(timeLimit.or(Double.POSITIVE_INFINITY));
  }

  public Duration timeLimit() {
    return Duration.ofNanos((long) (timeLimit.or(Double.POSITIVE_INFINITY) * 1e9));
  }

  public Method method() {
    return method.or(c.isGiven() ? Method.HEURISTIC : Method.AUTO);
  }

  /** The heuristic's values of C. */
  public double[] factors() {
    return c.or(new double[] {0.1, 1, 10});
  }
}

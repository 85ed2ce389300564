package org.negdsd.examples.output;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.negdsd.Result;
import org.negdsd.TradeOffs;
import org.negdsd.events.BurstResult;
import org.negdsd.examples.chance.Comparison;
import org.negdsd.uncertain.RiskResult;

/**
 * The answer of any query, ready to be shown.
 *
 * @param question the query, in words
 * @param frontier whether the results are a frontier, and not the best groups in turn
 * @param peel makes the curve of the objective along a peel
 * @param choices present if the results are the corners of trade-offs
 */
public record Findings(
    String question,
    Terms terms,
    int vertices,
    int edges,
    List<? extends Result<String>> results,
    boolean frontier,
    Supplier<PeelCurve> peel,
    Variant variant,
    Optional<Choices> choices,
    Optional<Comparison> chance) {
  /** For an answer that was not compared with chance. */
  public Findings(
      String question,
      Terms terms,
      int vertices,
      int edges,
      List<? extends Result<String>> results,
      boolean frontier,
      Supplier<PeelCurve> peel,
      Variant variant,
      Optional<Choices> choices) {
    this(
        question,
        terms,
        vertices,
        edges,
        results,
        frontier,
        peel,
        variant,
        choices,
        Optional.empty());
  }

  /** For any answer but trade-offs. */
  public Findings(
      String question,
      Terms terms,
      int vertices,
      int edges,
      List<? extends Result<String>> results,
      boolean frontier,
      Supplier<PeelCurve> peel,
      Variant variant) {
    this(question, terms, vertices, edges, results, frontier, peel, variant, Optional.empty());
  }

  /** For trade-offs, whose groups are the results. */
  public static Findings ofChoices(
      String question, Terms terms, int vertices, int edges, Variant variant, Choices choices) {
    return new Findings(
        question,
        terms,
        vertices,
        edges,
        choices.corners().stream().map(TradeOffs.Corner::result).toList(),
        false,
        () -> {
          throw new IllegalStateException("trade-offs have no one objective to peel by");
        },
        variant,
        Optional.of(choices));
  }

  /** For a query without any of the options of a {@link Variant}. */
  public Findings(
      String question,
      Terms terms,
      int vertices,
      int edges,
      List<? extends Result<String>> results,
      boolean frontier,
      Supplier<PeelCurve> peel) {
    this(question, terms, vertices, edges, results, frontier, peel, new Variant(0, 0, false));
  }

  /** The options that change what a group's figures mean. */
  public record Variant(double discountHubs, double pairPenalty, boolean overlapping) {
    /** To be appended to the question. */
    public String inWords() {
      return (discountHubs > 0
              ? ", with hubs discounted at a power of " + Words.number(discountHubs)
              : "")
          + (pairPenalty > 0
              ? ", at a penalty of " + Words.number(pairPenalty) + " on each pair"
              : "");
    }

    /** The terms of a query for density. */
    public Terms terms(String positive, String negative) {
      return new Terms(
          pairPenalty > 0 ? "value" : label("density"), label(positive), label(negative));
    }

    /** The name of a figure that is made of weights. */
    String label(String name) {
      return discountHubs > 0 ? "discounted " + name : name;
    }
  }

  /** What a command calls its objective and the two signs. */
  public record Terms(String value, String positive, String negative) {}

  /** Whether the query worked on the rows of a log, which are then counted in place of edges. */
  public boolean isOfRows() {
    return results.stream().anyMatch(BurstResult.class::isInstance);
  }

  /** The size of the input, in words. */
  public String extent() {
    return Words.count(vertices, "vertex", "vertices")
        + ", "
        + (isOfRows() ? Words.count(edges, "row", "rows") : Words.count(edges, "edge", "edges"));
  }

  /** This answer with its shuffled copies. */
  public Findings withChance(Comparison comparison) {
    return new Findings(
        question,
        terms,
        vertices,
        edges,
        results,
        frontier,
        peel,
        variant,
        choices,
        Optional.of(comparison));
  }

  /** The place of the first group from which on none beats chance, if an earlier one does. */
  public OptionalInt endOfMoreThanChance() {
    int length = chance.map(copies -> copies.lengthBeatingChance(groups())).orElse(0);
    return length > 0 && length < groups().size() ? OptionalInt.of(length) : OptionalInt.empty();
  }

  /** The results that hold a group. */
  public List<? extends Result<String>> groups() {
    return results.stream().filter(result -> result.size() > 0).toList();
  }

  /** What a reader would not expect of a group. On a frontier, a lone vertex is no surprise. */
  public List<String> remarks(Result<String> result) {
    Optional<String> advice =
        !frontier && result instanceof RiskResult<String> risk ? risk.advice() : Optional.empty();
    return Stream.concat(advice.stream(), result.remarks().stream()).toList();
  }
}

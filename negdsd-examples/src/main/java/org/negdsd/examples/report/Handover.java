package org.negdsd.examples.report;

import java.util.List;
import java.util.stream.Collectors;
import org.negdsd.io.ReadReport;

/**
 * What a colleague needs to know of a run beside its answer.
 *
 * @param source the names of the input's files
 * @param question the question and its limits, in sentences
 * @param command what reproduces the run; empty if that is not known
 * @param peeled whether a peel was the method
 */
public record Handover(
    String source,
    String question,
    String command,
    boolean peeled,
    Reading reading,
    Layers layers) {
  /** What the reader has to say. */
  public record Reading(List<String> warnings, List<String> assumptions, String firstEdges) {
    public static Reading of(ReadReport report) {
      return new Reading(report.warnings(), report.assumptions(), report.firstEdgesInWords());
    }
  }

  /**
   * The layers that a query avoids, and those that it counts. If it names none, it counts all
   * others.
   */
  public record Layers(List<String> avoided, List<String> counted) {
    public static final Layers ALL = new Layers(List.of(), List.of());

    boolean playsPart(String layer) {
      return counted.isEmpty() || counted.contains(layer) || avoided.contains(layer);
    }
  }

  /** The words of a command line, quoted for a POSIX shell. */
  public static String command(List<String> words) {
    return words.stream()
        .map(
            word -> word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}

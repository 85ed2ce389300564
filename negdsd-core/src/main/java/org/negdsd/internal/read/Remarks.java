package org.negdsd.internal.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.advice.Cure;

/**
 * What the reader has to say. A note states what is certain. A warning names a doubt that may
 * change the answer, and the option that settles it. An assumption names a guess against which
 * there is no evidence, and the option that overrules it.
 */
public final class Remarks {
  private record Suspicion(Predicate<WholeInput> confirmed, String warning) {}

  private final List<String> notes = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final List<Suspicion> suspicions = new ArrayList<>();

  private final Map<String, Cure> assumptions = new LinkedHashMap<>();
  private @Nullable String shape;

  public void note(String text) {
    notes.add(text);
  }

  /** Notes a count after its text, unless it is zero. */
  public void note(String what, long count) {
    if (count > 0) {
      note(what + ": " + count);
    }
  }

  public void warn(String text) {
    warnings.add(text);
  }

  /**
   * Warns that the input may be no table of edges. That comes before all doubts about its columns.
   */
  public void doubtShape(String text) {
    shape = text;
  }

  /** States an assumption, unless a warning comes to name the option that it is about. */
  public void assume(Cure topic, String text) {
    assumptions.put(text, topic);
  }

  public List<String> assumptions() {
    List<String> doubts = warnings();
    return assumptions.entrySet().stream()
        .filter(
            stated -> doubts.stream().noneMatch(doubt -> doubt.contains(stated.getValue().flags())))
        .map(Map.Entry::getKey)
        .toList();
  }

  public Optional<String> doubtedShape() {
    return Optional.ofNullable(shape);
  }

  /** For a doubt that the first rows raise, and that the rest may lay to rest. */
  public void warnIf(Predicate<WholeInput> confirmed, String text) {
    suspicions.add(new Suspicion(confirmed, text));
  }

  /** Turns the suspicions that the whole input confirms into warnings. */
  public void settle(WholeInput input) {
    for (Suspicion suspicion : suspicions) {
      if (suspicion.confirmed.test(input)) {
        warn(suspicion.warning);
      }
    }
    suspicions.clear();
  }

  public List<String> notes() {
    return List.copyOf(notes);
  }

  public List<String> warnings() {
    return Stream.concat(doubtedShape().stream(), warnings.stream()).toList();
  }
}

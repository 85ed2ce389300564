package org.negdsd.examples.options;

import com.google.common.base.Ascii;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The options and the parameter of one command. It reads the plainest command lines itself, since
 * loading picocli takes a fifth of a short run. All else is for {@link FullParser}.
 */
public final class Options {
  /** What sets an option apart from the usual. */
  public enum Trait {
    /** It has no name, and stands anywhere among the options. */
    PARAMETER,
    REQUIRED,
    /** It also has a form with "no-". */
    NEGATABLE,
    /** Commas part its values. */
    SPLIT,
    /** Its label already shows how its values are written. */
    SHOWS_SYNTAX,
    HIDDEN
  }

  /** One option or parameter, which has its value once the command line is parsed. */
  public static final class Value<T> {
    public final String name;
    final String label;
    public final Class<?> type;

    /** Orders the help. */
    final int place;

    final String description;
    final List<Trait> traits;
    private @Nullable T value;

    private Value(
        String name, String label, Class<?> type, int place, String description, Trait... traits) {
      this.name = name;
      this.label = label;
      this.type = type;
      this.place = place;
      this.description = description;
      this.traits = List.of(traits);
    }

    @SuppressWarnings("unchecked") // Both parsers convert to the declared type.
    void set(@Nullable Object parsed) {
      value = (T) parsed;
    }

    public Optional<T> given() {
      return Optional.ofNullable(value);
    }

    public T or(T fallback) {
      return given().orElse(fallback);
    }

    public boolean isGiven() {
      return value != null;
    }

    /** For one that is required, or has been seen to be given. */
    public T get() {
      return given().orElseThrow();
    }
  }

  private final Map<String, Value<?>> byName = new LinkedHashMap<>();

  public Collection<Value<?>> all() {
    return byName.values();
  }

  public Value<Boolean> flag(String name, int place, String description) {
    return single(name, "", boolean.class, place, description);
  }

  public Value<Boolean> negatable(String name, int place, String description) {
    return single(name, "", Boolean.class, place, description, Trait.NEGATABLE);
  }

  public Value<String> text(String name, String label, int place, String description) {
    return single(name, label, String.class, place, description);
  }

  public Value<Double> number(String name, String label, int place, String description) {
    return single(name, label, double.class, place, description);
  }

  public Value<Integer> count(String name, String label, int place, String description) {
    return single(name, label, int.class, place, description);
  }

  /** An option that may be repeated. */
  public Value<List<String>> texts(String name, String label, int place, String description) {
    return add(new Value<>(name, label, List.class, place, description));
  }

  public <T> Value<T> single(
      String name, String label, Class<T> type, int place, String description, Trait... traits) {
    return add(new Value<>(name, label, type, place, description, traits));
  }

  /** The parameter FILE. As an array, it may stand several times. */
  public <T> Value<T> file(Class<T> type, String description) {
    return single("", "FILE", type, -1, description, Trait.PARAMETER, Trait.REQUIRED);
  }

  private <T> Value<T> add(Value<T> value) {
    byName.put(value.name, value);
    return value;
  }

  /**
   * Takes one file, and options by their full names, each once and with a value that starts with no
   * dash. Returns false for anything else, and these options are then of no use.
   */
  public boolean takePlain(List<String> arguments) {
    for (Iterator<String> words = arguments.iterator(); words.hasNext(); ) {
      String word = words.next();
      boolean named = word.startsWith("-");
      Value<?> option = byName.get(named ? word : "");
      if (option == null || option.isGiven()) {
        return false;
      }
      if (option.type == boolean.class) {
        option.set(true);
      } else if (!named || words.hasNext()) {
        option.set(convert(named ? words.next() : word, option));
      }
      if (!option.isGiven()) {
        return false;
      }
    }
    for (Value<?> option : all()) {
      if (option.traits.contains(Trait.REQUIRED) && !option.isGiven()) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable Object convert(String word, Value<?> option) {
    Class<?> type = option.type;
    if (word.isEmpty() || word.startsWith("-") || option.traits.contains(Trait.SPLIT)) {
      return null;
    }
    if (type == String.class) {
      return word;
    }
    if (type == String[].class) {
      return new String[] {word};
    }
    if (type == List.class) {
      return List.of(word);
    }
    if (type.isEnum()) {
      for (Object constant : type.getEnumConstants()) {
        if (Ascii.equalsIgnoreCase(((Enum<?>) constant).name(), word)) {
          return constant;
        }
      }
    }
    try {
      if (type == int.class) {
        return Integer.valueOf(word);
      }
      return type == double.class
          ? Double.valueOf(word)
          : type == Path.class ? Path.of(word) : null;
    } catch (IllegalArgumentException toBeExplained) {
      return null;
    }
  }
}

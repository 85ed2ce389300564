package org.negdsd.examples.cli;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Declares one command's arguments to picocli. Its annotations would do that too, but the JDK
 * writes a proxy class for each. That slows every start, and then keeps the JIT compiler busy with
 * the class writer for half a second, while the reader waits.
 */
final class Options {
  /** One option or parameter, which has its value once the command line is parsed. */
  static final class Value<T> {
    private final ArgSpec spec;

    private Value(ArgSpec spec) {
      this.spec = spec;
    }

    Optional<T> given() {
      return Optional.ofNullable(spec.<T>getValue());
    }

    T or(T fallback) {
      return given().orElse(fallback);
    }

    boolean isGiven() {
      return given().isPresent();
    }

    /** For one that is required, or has been seen to be given. */
    T get() {
      return given().orElseThrow();
    }
  }

  private final CommandSpec spec;

  Options(Callable<Integer> command) {
    spec = CommandSpec.wrapWithoutInspection(command);
  }

  CommandSpec spec() {
    return spec;
  }

  /** An option without a value. The place orders the help. */
  Value<Boolean> flag(String name, int place, String description) {
    return add(option(name, place, description).type(boolean.class));
  }

  /** A flag that also has a form with "no-". */
  Value<Boolean> negatable(String name, int place, String description) {
    return add(option(name, place, description).type(Boolean.class).negatable(true));
  }

  <T> Value<T> single(String name, String label, Class<T> type, int place, String description) {
    return add(option(name, place, description).paramLabel(label).type(type));
  }

  Value<String> text(String name, String label, int place, String description) {
    return single(name, label, String.class, place, description);
  }

  Value<Double> number(String name, String label, int place, String description) {
    return single(name, label, double.class, place, description);
  }

  Value<Integer> count(String name, String label, int place, String description) {
    return single(name, label, int.class, place, description);
  }

  /** An option that may be repeated. */
  Value<List<String>> texts(String name, String label, int place, String description) {
    return add(
        option(name, place, description)
            .paramLabel(label)
            .type(List.class)
            .auxiliaryTypes(String.class));
  }

  <T> Value<T> add(OptionSpec.Builder builder) {
    OptionSpec option = builder.build();
    spec.addOption(option);
    return new Value<>(option);
  }

  /** The parameter FILE, which stands as often as the arity says. */
  <T> Value<T> file(Class<T> type, String arity, String description) {
    PositionalParamSpec file =
        PositionalParamSpec.builder()
            .paramLabel("FILE")
            .type(type)
            .index(type.isArray() ? "0..*" : "0")
            .arity(arity)
            .required(!arity.startsWith("0"))
            .description(description)
            .build();
    spec.addPositional(file);
    return new Value<>(file);
  }

  static OptionSpec.Builder option(String name, int place, String description) {
    return OptionSpec.builder(name).order(place).description(description);
  }
}

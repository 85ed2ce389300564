package org.negdsd.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.negdsd.DenseSubgraph;
import org.negdsd.Query;
import org.negdsd.TwoCamps;
import org.negdsd.events.Bursts;
import org.negdsd.events.Together;
import org.negdsd.internal.advice.Cure;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeTable;
import org.negdsd.uncertain.RiskAverse;

/** What messages recommend exists, and is spelled in one place. */
class CureNamesTest {
  private static final Map<String, Class<?>> TYPES =
      Map.of(
          "EdgeTable",
          EdgeTable.class,
          "Query",
          Query.class,
          "TwoCamps",
          TwoCamps.class,
          "DenseSubgraph",
          DenseSubgraph.class,
          "Together",
          Together.class,
          "Bursts",
          Bursts.class,
          "RiskAverse",
          RiskAverse.class);

  @Test
  void eachCureNamesRealFlagAndRealMethod() throws IllegalAccessException {
    List<Cure> cures = new ArrayList<>(Stream.of(Column.values()).map(Cure::column).toList());
    for (Field field : Cure.class.getFields()) {
      if (field.get(null) instanceof Cure cure) {
        cures.add(cure);
      }
    }
    List<String> flags =
        Commands.PROGRAM.commands().stream()
            .flatMap(entry -> entry.create().options().all().stream())
            .map(option -> option.name)
            .toList();

    assertThat(cures)
        .hasSizeGreaterThan(30)
        .allSatisfy(
            cure -> {
              Matcher parts =
                  Pattern.compile("--(?:no-)?(\\S+) .*\\((\\w+)\\.(\\w+)\\)")
                      .matcher(cure.toString());
              assertThat(parts.matches()).isTrue();
              assertThat(flags).contains("--" + parts.group(1));
              assertThat(TYPES.get(parts.group(2)).getMethods())
                  .extracting(Method::getName)
                  .contains(parts.group(3));
            });
  }

  @Test
  void noOtherClassOfTheLibrarySpellsFlag() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("negdsd-core/src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (!file.endsWith("Cure.java")) {
          assertThat(Files.readString(file))
              .as(file.toString())
              .doesNotContainPattern("(?m)^[^\"\n]*\"[^\"\n]*--[a-z]");
        }
      }
    }
  }
}

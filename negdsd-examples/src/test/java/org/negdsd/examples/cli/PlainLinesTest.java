package org.negdsd.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.examples.options.FullParser;
import org.negdsd.examples.options.Options;
import org.negdsd.examples.options.Program;

class PlainLinesTest {
  private static final String[] WORDS = {
    "a.csv",
    "3",
    "0.5",
    "1,2",
    "exact",
    "SUM",
    "table",
    "",
    "-1",
    "-",
    "--",
    "true",
    "1e3",
    "99999999999",
    "@x",
    "a=b",
    "\"q\"",
    "${x}",
    " 2",
    "NaN",
    "dense",
    "--jso",
    "--no-header",
    "--top=2",
    "\0"
  };

  @Property(tries = 2000, seed = "28", maxDiscardRatio = 10)
  void plainLinesMeanWhatTheyMeanToPicocli(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Program.Entry entry =
        Commands.PROGRAM.commands().get(random.nextInt(Commands.PROGRAM.commands().size()));
    Options plain = entry.create().options();
    List<Options.Value<?>> declared = List.copyOf(plain.all());
    List<List<String>> phrases =
        new ArrayList<>(List.of(List.of(WORDS[random.nextInt(2) * random.nextInt(WORDS.length)])));
    for (int count = random.nextInt(3); count > 0; count--) {
      Options.Value<?> option = declared.get(random.nextInt(declared.size()));
      phrases.add(
          random.nextInt(phrases.size() + 1),
          option.type == boolean.class || random.nextInt(10) == 0
              ? List.of(option.name)
              : List.of(option.name, WORDS[random.nextInt(WORDS.length)]));
    }
    List<String> words = phrases.stream().flatMap(List::stream).toList();
    Assume.that(plain.takePlain(words));

    String[] args = Stream.concat(Stream.of(entry.name()), words.stream()).toArray(String[]::new);
    Options full =
        new FullParser(Commands.PROGRAM, entry.name())
            .parse(args, new PrintWriter(Writer.nullWriter()))
            .orElseThrow()
            .options();
    assertThat(valuesOf(plain)).as("%s", words).isEqualTo(valuesOf(full));
  }

  private static Object[] valuesOf(Options options) {
    return options.all().stream().map(value -> value.given().orElse(null)).toArray();
  }
}

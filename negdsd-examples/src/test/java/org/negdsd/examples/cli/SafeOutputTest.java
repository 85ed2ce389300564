package org.negdsd.examples.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Output harms neither the user's files nor their terminal. */
class SafeOutputTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"--output", "--report"})
  void neverOverwritesFileThatIsStandardInput(String flag) throws Exception {
    assumeTrue(Files.exists(Path.of("/dev/stdin")), "standard input has no path here");
    Path file = Files.writeString(folder.resolve("in.csv"), "a,b,1\n");
    Process process =
        Outcome.process(List.of(), "dense", "-", flag, file.toString())
            .redirectInput(file.toFile())
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("would be overwritten");
    assertThat(process.waitFor()).isEqualTo(2);
    assertThat(file).hasContent("a,b,1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "rw-rw-r--", "r--r-----"})
  void replacedFileKeepsItsMode(String mode) throws IOException {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Path file = Files.writeString(folder.resolve("o.csv"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
    assertThat(Outcome.of("dense samples/trust.csv --output ~o.csv", folder).code()).isZero();
    assertThat(Files.readString(file)).contains("birch");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file))).isEqualTo(mode);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " --exclude gone", " --layer-column gone", " --containing \033[2J"})
  void namesCannotSteerTheTerminal(String options) throws IOException {
    Files.writeString(
        folder.resolve("e.csv"), "source,target,layer,\033x\na\u202e,b\u009b,\033[31mred,y\n");
    Outcome outcome = Outcome.of("exclude ~e.csv" + options, folder);
    assertThat(outcome.out() + outcome.err())
        .isNotBlank()
        .doesNotContain("\033", "\u009b", "\u202e");
  }

  @Test
  void manyLayersGiveShortLinesWithTheDensestFirst() throws IOException {
    Files.writeString(
        folder.resolve("many.csv"),
        IntStream.range(0, 5000)
            .mapToObj(i -> "a,b,L" + i + "\n")
            .collect(Collectors.joining("", "source,target,layer\n", "a,b,L4321\n")));
    Outcome outcome = Outcome.of("exclude ~many.csv --report ~r.html", folder);
    assertThat(outcome.out())
        .contains("by layer: L4321 1 (2 edges), L0", "and 4960 more")
        .hasSizeLessThan(2000);
    assertThat(Files.readString(folder.resolve("r.html")))
        .contains("400 densest of 5,000 layers")
        .hasSizeLessThan(100_000);
  }

  @Test
  void neverWritesIntoFolderThatIsTheInput() throws IOException {
    Files.writeString(folder.resolve("part-0.csv"), "a,b,1\n");
    assertThat(Outcome.of("dense ~. --output ~part-0.csv", folder).err())
        .contains("inside the folder");
    assertThat(folder.resolve("part-0.csv")).hasContent("a,b,1");
  }

  @ParameterizedTest
  @CsvSource({"500, 500", "501, 1", "20000, 1"})
  void groupListsOnlyItsOwnLayersWhereThereAreVeryMany(int layers, int listed) throws IOException {
    Files.writeString(
        folder.resolve("many.csv"),
        IntStream.range(0, layers)
            .mapToObj(i -> "a%d,b%d,L%d\n".formatted(i, i, i))
            .collect(Collectors.joining("", "source,target,layer\n", "")));
    Outcome outcome = Outcome.of("exclude ~many.csv --top 20 --json --report ~r.html", folder);
    assertThat(outcome.first().getAsJsonArray("layers")).hasSize(listed);
    assertThat(outcome.first().get("emptyLayersOmitted"))
        .isEqualTo(layers == listed ? null : new JsonPrimitive(layers - listed));
    assertThat(Files.readString(folder.resolve("r.html"))).hasSizeLessThan(100_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "a;=1+1;b", "a; @b", "a\t+1", "a\n-1", "a;\"=1", ";;=1"})
  void noCellIsAFormulaWhereverASpreadsheetSplitsTheLines(String name) throws IOException {
    Files.writeString(
        folder.resolve("e.json"),
        new Gson().toJson(List.of(Map.of("source", "x", "target", name))));
    assertThat(Outcome.of("dense ~e.json --output ~o.csv", folder).code()).isZero();
    String written = Files.readString(folder.resolve("o.csv")).replace("\"", "");
    assertThat(written.replace("'", "")).contains(name.replace("\"", ""));
    assertThat(written.split("[,;\t\r\n]")).noneMatch(cell -> cell.matches(" *[-=+@].*"));
  }
}

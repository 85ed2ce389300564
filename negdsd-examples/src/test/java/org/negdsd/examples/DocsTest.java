package org.negdsd.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles and runs the Java blocks of each page, in order, as one method with assertions on. */
class DocsTest {
  private static final Pattern BLOCK = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
  private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;$");
  private static final String IMPORTS =
      Stream.of(
              "org.negdsd",
              "org.negdsd.graph",
              "org.negdsd.events",
              "java.util.function",
              "org.negdsd.io",
              "org.negdsd.peel",
              "org.negdsd.uncertain",
              "org.negdsd.multilayer",
              "java.util",
              "java.util.concurrent",
              "java.util.stream",
              "java.nio.file",
              "java.time",
              "java.sql",
              "com.google.common.graph")
          .map(name -> "import " + name + ".*;")
          .collect(Collectors.joining());

  static Stream<Path> pagesWithJava() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(Path.of("README.md")));
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      for (Path page : docs.filter(path -> path.toString().endsWith(".md")).sorted().toList()) {
        // The Spark module tests its own page.
        if (!page.endsWith("spark.md") && BLOCK.matcher(Files.readString(page)).find()) {
          pages.add(page);
        }
      }
    }
    return pages.stream();
  }

  @ParameterizedTest
  @MethodSource("pagesWithJava")
  void snippetsCompileAndRun(Path page, @TempDir Path folder) throws Exception {
    String body =
        BLOCK
            .matcher(Files.readString(page))
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining());
    assertThat(body).isNotBlank();
    // A page that shows imports must show all that it needs.
    String shown =
        IMPORT.matcher(body).results().map(MatchResult::group).collect(Collectors.joining());
    Path source =
        Files.writeString(
            folder.resolve("Page.java"),
            (shown.isEmpty() ? IMPORTS : shown)
                + "public class Page { public static void run() throws Exception {\n"
                + IMPORT.matcher(body).replaceAll("")
                + "}}");
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int code =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                errors,
                errors,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString());
    assertThat(code).as(errors.toString(UTF_8)).isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader.setDefaultAssertionStatus(true);
      loader.loadClass("Page").getMethod("run").invoke(null);
    }
  }
}

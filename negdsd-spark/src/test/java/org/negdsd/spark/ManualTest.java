package org.negdsd.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Java of the page on Spark, which the tests of the other pages cannot compile. */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);

  @Test
  void itsExampleRunsAndItsAssertionsHold(@TempDir Path folder) throws Exception {
    String example =
        BLOCK
            .matcher(Files.readString(Path.of("../docs/spark.md")))
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining());
    assertThat(example).isNotBlank();
    Path source =
        Files.writeString(
            folder.resolve("Example.java"),
            """
            import static org.apache.spark.sql.functions.*;
            import java.util.*;
            import org.apache.spark.sql.*;
            import org.negdsd.spark.*;
            public class Example { public static void run(SparkSession spark) { %s } }
            """
                .formatted(example.replace("samples/", "../samples/")));
    String[] arguments = {
      "-proc:none", "-cp", System.getProperty("java.class.path"), source.toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    try (URLClassLoader loader =
        URLClassLoader.newInstance(
            new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader.setClassAssertionStatus("Example", true);
      loader
          .loadClass("Example")
          .getMethod("run", SparkSession.class)
          .invoke(null, LocalSpark.session());
    }
  }
}

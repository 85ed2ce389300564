package org.negdsd.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Java of the page on Spark, which the tests of the other pages cannot compile. */
class ManualTest {
  @Test
  void itsExampleRunsAndItsAssertionsHold(@TempDir Path folder) throws Exception {
    String example =
        Files.readString(Path.of("../docs/spark.md")).split("```java")[1].split("```")[0];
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

package org.negdsd.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.negdsd.spark.cli.Outcome.run;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.negdsd.spark.LocalSpark;
import org.negdsd.spark.SparkDenseSubgraph;

/** Equal numbers are one vertex, whatever the types of the two ends. */
class TypedIdsTest {
  private static final String POSTGRES = "NEGDSD_POSTGRES_URL";

  @TempDir Path folder;

  private static void assertIsTheTriangle(Outcome outcome) {
    assertThat(outcome.value()).isEqualTo(1);
    assertThat(outcome.best().get("vertices")).hasToString("[\"0\",\"10000000\",\"20\"]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "string(a) | double(b)",
        "concat(a, '.0') | float(b)",
        "cast(a AS decimal(30, 10)) | string(b)",
        "double(a) | double(b)",
        "a | cast(b AS decimal(12, 2))"
      })
  void readsWholeNumbersOfAnyType(String source, String target) {
    Dataset<Row> triangle =
        LocalSpark.table("a int, b int", 0, 20, 20, 10_000_000, 10_000_000, 0)
            .selectExpr(source + " src", target + " dst");
    triangle.write().parquet(folder + "/t");
    assertIsTheTriangle(run("dense", folder + "/t"));
    assertThat(SparkDenseSubgraph.of(triangle).run().vertices())
        .containsExactly("0", "10000000", "20");
  }

  @ParameterizedTest
  @CsvSource({"double, 9007199254740993", "float, 16777217"})
  void refusesIdsThatTheirTypeHasRounded(String type, long id) {
    Dataset<Row> path =
        LocalSpark.session()
            .range(0, 1500, 1, 1)
            .selectExpr("id src", "%s(if(id = 1400, %d, id + 1)) dst".formatted(type, id));
    path.write().parquet(folder + "/t");
    assertThat(run("dense", folder + "/t").refusal()).contains("too large");
    assertThatIllegalArgumentException()
        .isThrownBy(SparkDenseSubgraph.of(path)::run)
        .withMessageContaining("too large for a " + type);
  }

  @Test
  @EnabledIfEnvironmentVariable(named = POSTGRES, matches = ".+")
  void readsTextBesideNumericOfPostgres() throws Exception {
    String url = System.getenv(POSTGRES);
    try (Connection connection = DriverManager.getConnection(url);
        Statement statement = connection.createStatement()) {
      statement.execute(
          "DROP TABLE IF EXISTS typed_ids; CREATE TABLE typed_ids (src text, dst numeric);"
              + " INSERT INTO typed_ids VALUES ('0', 20), ('20', 10000000), ('10000000', 0)");
    }
    assertIsTheTriangle(
        run(
            "dense",
            "--format=jdbc",
            "--option=url=" + url,
            "--option=dbtable=typed_ids",
            "--strict"));
  }
}

package org.negdsd.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.negdsd.spark.cli.Outcome.run;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.negdsd.spark.LocalSpark;
import org.negdsd.spark.SparkExclusion;

/** Tables where cluster users keep them, and where the answer goes. */
class PlacesTest {
  private final SparkSession spark = LocalSpark.session();
  private final Dataset<Row> triangle =
      LocalSpark.table(
          "src string, dst string, weight double",
          "a \"x\", \\",
          "=b",
          3.0,
          "=b",
          "c",
          3.0,
          "c",
          "a \"x\", \\",
          3.0);

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private static void assertIsTheTriangle(Outcome outcome) {
    assertThat(outcome.value()).isEqualTo(3);
    assertThat(outcome.best().getAsJsonArray("vertices"))
        .extracting(JsonElement::getAsString)
        .containsExactly("=b", "a \"x\", \\", "c");
  }

  @Test
  void readsWhatSparkWrites() {
    triangle.repartition(2).write().option("header", true).csv(folder + "/csv");
    assertIsTheTriangle(run("dense", folder + "/csv", "--strict"));
    assertIsTheTriangle(run("dense", folder + "/csv", "--format=csv", "--option=header=true"));
    triangle.write().json(folder + "/json");
    assertThat(run("dense", folder + "/json").refusal()).contains("--format json");
    assertIsTheTriangle(run("dense", folder + "/json", "--format=json"));
  }

  @Test
  void readsTableOfTheCatalogWithoutItsPadding() {
    spark.sql(
        "CREATE TABLE ties (src CHAR(3), dst CHAR(5), layer CHAR(6)) USING parquet LOCATION '"
            + folder
            + "'");
    try {
      spark.sql(
          "INSERT INTO ties VALUES ('a', 'b', 'x'), ('b', 'c', 'x'), ('c', 'a', 'x'), ('c', 'd',"
              + " 'y')");
      assertThat(run("exclude", "--table=ties", "--exclude=y").best().get("vertices"))
          .hasToString("[\"a\",\"b\",\"c\"]");
      assertThat(SparkExclusion.of(spark.table("ties")).exclude("y").run().vertices())
          .containsExactly("a", "b", "c");
    } finally {
      spark.sql("DROP TABLE ties");
    }
    assertThat(run("dense", "--table=ties").refusal()).contains("TABLE_OR_VIEW_NOT_FOUND");
  }

  @ParameterizedTest
  @CsvSource({
    "_delta_log/0.json, Delta",
    "metadata/v1.metadata.json, Iceberg",
    ".hoodie/hoodie.properties, Hudi"
  })
  void refusesFilesThatLogRulesOver(String log, String kind) throws IOException {
    triangle.write().parquet(folder + "/t/day=1");
    file("t/" + log, "{}");
    assertThat(run("dense", folder + "/t").refusal()).contains(kind, "class path");
    assertThat(run("dense", folder + "/t/day=1").refusal()).contains(kind, "deleted rows");
    assertThat(run("dense", folder + "/t", "--format=parquet").refusal()).contains(kind);

    triangle.write().parquet(folder + "/t/data/0110/europe");
    Path bare = folder.resolve("t/data/0110/europe");
    Path link = Files.createSymbolicLink(folder.resolve("link"), bare);
    assertThat(
            List.of(
                run("dense", bare),
                run("dense", link),
                run("dense", link + "/*.parquet"),
                run("dense", "--format=parquet", "--option=path=" + link),
                run("dense", "--table=parquet.`" + bare + "`")))
        .allSatisfy(outcome -> assertThat(outcome.refusal()).contains(kind, "deleted rows"));
    assertThat(run("dense", file("t/notes/own.csv", "source,target\na,b\n")).value())
        .isEqualTo(0.5);
  }

  @Test
  void accountsForEveryFile() throws IOException {
    file("part-0.csv", ",source,target\n0,a,b\n");
    file("part-1.csv", ",source,target\n0,b,c\n1,c,a\n");
    assertThat(run("dense", folder, "--strict").value()).isEqualTo(1);
    file("_temporary/0/part-9.csv", "");
    assertThat(run("dense", folder).warnings()).contains("_temporary");
    file("part-2.csv", "");
    file("more/part-3.csv", ",source,target\n0,x,y\n");
    assertThat(run("dense", folder).refusal()).contains("more/part-3.csv");
  }

  @Test
  void followsTheCureForCellsThatSpanLines() throws IOException {
    Path file = file("a.csv", "source,target,weight,note\na,b,4,\"see\nx,y,50,\"\"z\"\"\"\n");
    String[] cure = {
      "--format",
      "csv",
      "--option",
      "header=true",
      "--option",
      "multiLine=true",
      "--option",
      "escape=\""
    };
    assertThat(run("dense", file).refusal().replace("'", "")).contains(String.join(" ", cure));
    assertThat(run("dense", file, cure).value()).isEqualTo(2);
  }

  @Test
  void writesTheMembersButNeverOverTheInput() throws IOException {
    triangle.write().parquet(folder + "/in");
    Path csv = file("out/members.csv", "old");
    assertIsTheTriangle(run("dense", folder + "/in", "--output=" + csv));
    assertThat(Files.readAllLines(csv))
        .hasSize(4)
        .anyMatch(line -> line.startsWith("\"'=b\",\"'=b\",1,6.0,0.0,3.0,"));
    assertThat(csv.getParent().toFile().list()).containsExactly("members.csv");
    assertIsTheTriangle(run("dense", folder + "/in", "--output=" + folder + "/m.parquet"));
    assertThat(
            spark
                .read()
                .parquet(folder + "/m.parquet")
                .where("group = 1 and positive_weight = 6")
                .count())
        .isEqualTo(3);
    assertThat(run("dense", folder + "/in", "--output=" + folder + "/m.parquet").refusal())
        .contains("exists");
    assertThat(run("dense", folder + "/in", "--output=" + folder + "/in/m.csv").refusal())
        .contains("input");
  }

  /** Large enough to be judged from a sample of its pairs, which misses the small layer. */
  @Test
  void findsSmallMirroredLayerInLargeTable() {
    spark
        .range(40_000)
        .selectExpr("id src", "id + 1 dst", "'call' layer")
        .union(
            spark.range(6).selectExpr("-1 - id % 3", "-1 - (id % 3 + 1 + id div 3) % 3", "'kin'"))
        .write()
        .parquet(folder + "/t");
    Outcome outcome = run("dense", folder + "/t", "--kernel-edges=1000", "--max-size=3");
    assertThat(outcome.err()).contains("in 1 of 2 layers");
    assertThat(outcome.value()).isEqualTo(1);
    assertThat(outcome.json().get("graph")).hasToString("{\"vertices\":40004,\"edges\":40003}");
  }
}

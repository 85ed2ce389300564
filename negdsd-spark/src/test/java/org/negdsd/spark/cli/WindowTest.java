package org.negdsd.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.negdsd.spark.cli.Outcome.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.negdsd.spark.LocalSpark;

/** Times mean the same on Spark as in one JVM. */
class WindowTest {
  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("log.csv"), text);
  }

  private static String said(Outcome outcome, String kind) {
    return outcome.json().getAsJsonObject("input").get(kind).toString();
  }

  @Test
  void onlyLateRowTellsThatTheMonthComesFirst() throws IOException {
    String early = "a,b,1,01/06/2014\n".repeat(1100);
    Path log = file("from,to,weight,date\n" + early + "c,d,8,06/01/2014\nd,e,9,06/13/2014\n");
    Outcome june = run("dense", log, "--from", "2014-06-01", "--until", "2014-06-13");
    assertThat(june.value()).isEqualTo(4);
    assertThat(said(june, "notes")).contains("month first", "outside that window: 1101");
    assertThat(
            run("dense", file("from,to,weight,date\n" + early), "--from", "2014-06-01").refusal())
        .contains("--time-format d/M/yyyy");
    assertThat(run("dense", log, "--until", "2014-06-01", "--time-format", "M/d/yyyy").value())
        .isEqualTo(550);
  }

  @Test
  void badLateTimeIsRefusedOnlyForWindow() throws IOException {
    Path log = file("from,to,time\n" + "a,b,1600000000000\n".repeat(1100) + "a,c,soon\n");
    assertThat(run("dense", log, "--from", "2014-06-01").refusal()).contains("\"soon\"");
    assertThat(run("dense", log).value()).isEqualTo(550);
  }

  @Test
  void typedTimesDoNotDependOnTheZoneOfTheSession() {
    SparkSession spark = LocalSpark.session();
    String path = folder.resolve("log.parquet").toString();
    String zone = spark.conf().get("spark.sql.session.timeZone");
    spark.conf().set("spark.sql.session.timeZone", "Asia/Tokyo");
    try {
      spark
          .sql(
              "SELECT * FROM VALUES ('a', 'b', 4, timestamp_seconds(1401580799), TIMESTAMP_NTZ"
                  + " '2014-06-01 00:00:00', 1401580799999), ('c', 'd', 2,"
                  + " timestamp_seconds(1401580800), TIMESTAMP_NTZ '2014-05-31 23:59:59',"
                  + " 1401580800000) AS t(src, dst, weight, created, local, millis)")
          .write()
          .parquet(path);
      Map.of("created", 1.0, "local", 2.0, "millis", 1.0)
          .forEach(
              (column, value) ->
                  assertThat(
                          run("dense", path, "--from", "2014-06-01", "--time-column", column)
                              .value())
                      .as(column)
                      .isEqualTo(value));
    } finally {
      spark.conf().set("spark.sql.session.timeZone", zone);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "payer,payee,value/a,b,3/b,a,3 => 3 => another payment",
        "from,to,weight,time/a,b,3,1/b,a,3,2 => 3 => another time",
        "from,to,lot,time/a,b,3,1/b,a,3,1 => 1.5 => the weight is taken from"
      })
  void reverseRowIsMirrorOrEvent(String lines, double value, String assumption) throws IOException {
    Outcome outcome = run("dense", file(lines.replace('/', '\n')), "--strict");
    assertThat(outcome.value()).isEqualTo(value);
    assertThat(said(outcome, "assumptions")).contains(assumption);
  }
}

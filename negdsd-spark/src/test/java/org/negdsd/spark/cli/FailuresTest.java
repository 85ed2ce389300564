package org.negdsd.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.negdsd.spark.cli.Outcome.run;

import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.execution.LogicalRDD;
import org.junit.jupiter.api.Test;
import org.negdsd.spark.LocalSpark;

/** A failure that the user can cure gets the cure, and no stack trace. */
class FailuresTest {
  @Test
  void namesTheCureForMissingDriver() {
    String[] source = {"--option=url=jdbc:absent:lab", "--option=dbtable=links"};
    assertThat(run("risk", "--format=jdbc", source).refusal())
        .contains("no JDBC driver", "NEGDSD_JARS")
        .hasLineCount(1);
    assertThat(run("risk", "--format=jdbc", source[0], source[1], "--option=driver=a.B").refusal())
        .contains("a.B", "NEGDSD_JARS")
        .hasLineCount(1);
  }

  /** An executor that is lost takes with it the blocks that have no lineage. */
  @Test
  void namesTheCureForLostExecutor() {
    Dataset<?> stored = LocalSpark.table("src string, dst string", "a", "b").localCheckpoint();
    RDD<?> blocks = ((LogicalRDD) stored.queryExecution().analyzed()).rdd();
    blocks.unpersist(true);
    stored.createOrReplaceTempView("lost");
    Outcome outcome = run("dense", "--table=lost");
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.err()).contains("executor was lost", "spark.checkpoint.dir").hasLineCount(1);
  }
}

package org.negdsd.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.negdsd.spark.LocalSpark.signed;
import static org.negdsd.spark.LocalSpark.table;

import java.math.BigDecimal;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.negdsd.Member;
import org.negdsd.StopReason;

/** Which graph a table is, and which tables are refused. */
class TablesTest {
  private static final double NEVER = Double.NEGATIVE_INFINITY;

  @Test
  void addsUpRepeatedPairsAndCountsALoopOnce() {
    Dataset<Row> edges =
        signed(
            "a", "b", 2.0, "b", "a", 3.0, "a", "b", -1.0, "a", "a", 1.0, "b", "c", 9.0, "c", "b",
            NEVER);
    SparkResult best = SparkDenseSubgraph.of(edges).run();
    assertThat(best.value()).isEqualTo(2.5);
    assertThat(best.members()).containsExactly(new Member<>("a", 6, 1), new Member<>("b", 5, 1));
    assertThat(best.membersFrame().collectAsList())
        .containsExactly(RowFactory.create("a", 6.0, 1.0), RowFactory.create("b", 5.0, 1.0));
    assertThat(best.edgesFrame().count()).isEqualTo(4);
  }

  @Test
  void keepsIntegersIntegersAndTextText() {
    SparkDenseSubgraph numbers =
        SparkDenseSubgraph.of(table("src int, dst long", 7, 10L, 8, Long.MAX_VALUE));
    assertThat(numbers.around(7).run().membersFrame().select("id").collectAsList())
        .containsExactly(RowFactory.create(7L), RowFactory.create(10L));
    assertThat(numbers.around("8").run().vertices())
        .containsExactly("8", Long.toString(Long.MAX_VALUE));
    assertThatIllegalArgumentException()
        .isThrownBy(numbers.around("007")::run)
        .withMessage("required vertex 007 is not in the graph");
    assertThat(
            SparkDenseSubgraph.of(table("src string, dst int", "007", 7, "7", 8)).run().vertices())
        .containsExactly("007", "7", "8");
  }

  @Test
  void tellsNamesApartWhateverTheirCollation() {
    Dataset<Row> edges =
        signed("a", "b", 1.0, "A", "B", 3.0)
            .selectExpr(
                "collate(src, 'UTF8_LCASE') src", "collate(dst, 'UTF8_LCASE') dst", "weight");
    assertThat(SparkDenseSubgraph.of(edges).kernelEdges(1).run().value()).isEqualTo(1.5);
  }

  @Test
  void takesColumnsOfAnyNameAndAnExpression() {
    Dataset<Row> edges =
        table(
            "`pay.er` string, id string, amount decimal(9,2), positive int",
            "a",
            "b",
            new BigDecimal("8.50"),
            0,
            "b",
            "c",
            new BigDecimal("20"),
            2);
    SparkDenseSubgraph query = SparkDenseSubgraph.of(edges).ends("pay.er", "ID");
    assertThat(query.weight("amount").run().value()).isEqualTo(10);
    SparkResult custom =
        query.weight(edges.col("amount").minus(col("positive").multiply(10))).run();
    assertThat(custom.value()).isEqualTo(4.25);
    assertThat(custom.edgesFrame().collectAsList()).containsExactly(edges.head());
    assertThatIllegalArgumentException()
        .isThrownBy(query::run)
        .withMessageContainingAll("[amount, positive]", "weight(lit(1))");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "null, 'y', 1d | src is null, as in the row (src = null, dst = y, weight = 1.0)",
        "'x', 'y', null | weight is null, as in the row (src = x, dst = y, weight = null)",
        "'x', 'y', double('NaN') | weight is NaN, as in the row (src = x, dst = y, weight = NaN)",
        "'x', 'y', double('inf') | only negative infinity is allowed",
        "'x', 'y', -1e290 | beyond 1e280",
        "'x', '', 1d | dst is empty",
        "'x', string(X'FF'), 1d | dst is not UTF-8"
      })
  void refusesABadRowAndShowsIt(String row, String message) {
    Dataset<Row> edges =
        signed("a", "b", 1.0, "x", "y", 1.0).union(LocalSpark.session().sql("select " + row));
    assertThatIllegalArgumentException()
        .isThrownBy(SparkDenseSubgraph.of(edges)::run)
        .withMessageContaining(message);
    assertThat(LocalSpark.storedTables()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,5", "5d", "0x1p3", "-1e999", ""})
  void refusesTextThatIsNoPlainNumber(String weight) {
    Dataset<Row> edges =
        table("src string, dst string, weight string", "a", "b", "-inf", "b", "c", weight);
    assertThatIllegalArgumentException()
        .isThrownBy(SparkDenseSubgraph.of(edges)::run)
        .withMessageEndingWith("dst = c, weight = " + weight + ")");
  }

  @Test
  void assumesNoWeightOfOneBesideNumbersInText() {
    String schema = "src string, dst string, other string";
    for (String cell : List.of("-10", "1,5", "$3", "+")) {
      assertThatIllegalArgumentException()
          .isThrownBy(SparkDenseSubgraph.of(table(schema, "a", "b", "NA", "b", "c", cell))::run)
          .withMessageContainingAll("[other]", "weight(lit(1))");
    }
    assertThat(
            SparkDenseSubgraph.of(
                    table(schema, "a", "b", "red", "b", "c", "42", "a", "c", "2025-01-01"))
                .run()
                .value())
        .isEqualTo(1);
  }

  @Test
  void checksTheTextOfAScheme() {
    Dataset<Row> edges =
        table(
            "src string, dst string, layer string, score string",
            "a",
            "b",
            "x",
            "5d",
            "a",
            "c",
            "y",
            "none");
    SparkExclusion query = SparkExclusion.of(edges).exclude("y");
    assertThatIllegalArgumentException()
        .isThrownBy(query.scheme(col("score"))::run)
        .withMessageStartingWith("scheme is not a number");
    assertThat(query.scheme(col("score").substr(1, 1)).run().value()).isEqualTo(2.5);
  }

  @Test
  void refusesColumnsAndOptionsByName() {
    SparkDenseSubgraph query = SparkDenseSubgraph.of(signed("a", "b", 1.0));
    assertThatIllegalArgumentException()
        .isThrownBy(query.ends("from", "dst")::run)
        .withMessageContaining("no column from among [src, dst, weight]");
    assertThatIllegalArgumentException()
        .isThrownBy(SparkDenseSubgraph.of(signed("a", "b", 1.0).withColumn("dst", lit(true)))::run)
        .withMessageContaining("ids must be strings or numbers");
    assertThatIllegalArgumentException()
        .isThrownBy(query.ends("src", "SRC")::run)
        .withMessageContaining("both ends");
    assertThatIllegalArgumentException()
        .isThrownBy(query.weight(lit(true))::run)
        .withMessageContaining("boolean");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> query.memoryLimit(-1))
        .withMessageContaining("memory limit");
    assertThat(query.memoryLimit(0).executor(Runnable::run).run().isOptimal()).isTrue();
    assertThatIllegalArgumentException()
        .isThrownBy(query.hops(2)::run)
        .withMessageContaining("around");
    assertThatIllegalArgumentException()
        .isThrownBy(query.without("z")::run)
        .withMessage("left-out vertex z is not in the graph");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> query.around("a").without("a"))
        .withMessageContaining("both required and left out");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> query.around(List.of("a")))
        .withMessageContaining("aroundAll");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> query.maxSize(0))
        .withMessageContaining("maximum size");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> query.kernelEdges(0))
        .withMessageContaining("kernel");
  }

  @Test
  void findsNoGroupInAnEmptyTable() {
    assertThat(SparkDenseSubgraph.of(signed()).top(2))
        .extracting(SparkResult::stopReason)
        .containsExactly(StopReason.INFEASIBLE);
  }

  @Test
  void readsRiskFromEitherPairOfColumns() {
    Dataset<Row> chances =
        table("src string, dst string, probability double, weight double", "a", "b", 0.75, 2.0);
    Dataset<Row> moments =
        table("src string, dst string, mean double, variance double", "a", "b", 1.5, 0.75);
    for (SparkRiskAverse query :
        List.of(
            SparkRiskAverse.of(chances),
            SparkRiskAverse.of(moments),
            SparkRiskAverse.of(chances).bernoulli(col("probability"), lit(2)),
            SparkRiskAverse.of(chances).moments(lit(1.5), col("probability")))) {
      SparkRiskResult team = query.run();
      assertThat(team.value()).isEqualTo(1.75 / 1.375);
      assertThat(team.averageRisk()).isEqualTo(0.375);
      assertThat(team.advice()).isEmpty();
    }
    assertThat(SparkRiskAverse.of(chances).riskWeight(9).run().advice())
        .hasValueSatisfying(advice -> assertThat(advice).startsWith("No group beats"));
    assertThatIllegalArgumentException()
        .isThrownBy(SparkRiskAverse.of(chances).bernoulli("weight", "probability")::run)
        .withMessageContaining("between 0 and 1");
    assertThatIllegalArgumentException()
        .isThrownBy(SparkRiskAverse.of(chances).bernoulli(lit(0.5), lit(1e200))::run)
        .withMessageContaining("1e280");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SparkRiskAverse.of(chances).lambda(1, 0))
        .withMessageContaining("lambda2");
  }

  @Test
  void weighsLayersAndCountsThemInTheGroup() {
    Dataset<Row> edges =
        table(
            "src string, dst string, kind int, weight double, score double",
            "a",
            "b",
            1,
            4.0,
            1.0,
            "a",
            "b",
            2,
            1.0,
            null,
            "c",
            "d",
            1,
            9.0,
            7.0,
            "c",
            "d",
            3,
            0.0,
            null);
    SparkExclusion query = SparkExclusion.of(edges).layerColumn("kind").penalize(2, 3);
    SparkExclusionResult group = query.exclude(3).run();
    assertThat(group.value()).isEqualTo(0.5);
    assertThat(group.layersFrame().collectAsList())
        .containsExactlyInAnyOrder(
            RowFactory.create("1", 1L, 4.0, 2.0), RowFactory.create("2", 1L, 1.0, 0.5));
    assertThat(query.layers(1).scheme(col("score")).run().value()).isEqualTo(3.5);
    assertThatIllegalArgumentException()
        .isThrownBy(query.scheme(col("score"))::run)
        .withMessageStartingWith("scheme is null");
    assertThatIllegalArgumentException()
        .isThrownBy(query.exclude("4")::run)
        .withMessage("there is no layer 4; the layers are [1, 2, 3]");
  }
}

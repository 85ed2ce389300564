package org.negdsd.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.TimeZone;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.negdsd.DenseSubgraph;
import org.negdsd.graph.SignedGraph;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeRows;
import org.negdsd.io.EdgeTable;
import org.negdsd.io.InputException;
import org.negdsd.multilayer.Exclusion;
import org.negdsd.multilayer.MultilayerGraph;
import org.negdsd.uncertain.RiskAverse;
import org.negdsd.uncertain.UncertainGraph;

/** Result sets of real engines. */
class DatabaseTest {
  private static final String SQLITE = "jdbc:sqlite::memory:";
  private static final String DUCKDB = "jdbc:duckdb:";

  @Test
  void timesAreUtcInAnyZoneAndEqualArraysOneName() throws Exception {
    TimeZone zone = TimeZone.getDefault();
    TimeZone.setDefault(TimeZone.getTimeZone("Europe/Berlin"));
    try (Connection duck = DriverManager.getConnection(DUCKDB);
        Statement sql = duck.createStatement()) {
      // Berlin's clocks skipped that hour.
      Map<String, Double> seconds =
          Map.of(
              "TIMESTAMP '2021-03-28 02:30:00'",
              1_616_898_600.0,
              "TIMESTAMPTZ '2021-03-28 04:30:00+02'",
              1_616_898_600.0,
              "DATE '2021-03-28'",
              1_616_889_600.0);
      for (Map.Entry<String, Double> time : seconds.entrySet()) {
        EdgeRows rows =
            EdgeTable.from(
                    sql.executeQuery(
                        "SELECT [1, 2] AS source, range AS target, "
                            + time.getKey()
                            + " AS paid FROM range(3)"))
                .between(0, Double.POSITIVE_INFINITY)
                .readRows(EdgeTable.Kind.SIGNED);
        assertThat(rows.numbers(Column.TIME).orElseThrow().applyAsDouble(2))
            .as(time.getKey())
            .isEqualTo(time.getValue());
        assertThat(rows.vertices()).hasSize(4);
      }
    } finally {
      TimeZone.setDefault(zone);
    }
  }

  private static Connection open(String url) throws SQLException {
    Connection connection = DriverManager.getConnection(url);
    try (Statement statement = connection.createStatement()) {
      statement.execute(
          "CREATE TABLE ties (id INT, a BIGINT, b VARCHAR, amount DECIMAL(9, 2), p DOUBLE, kind"
              + " VARCHAR)");
      statement.execute(
          """
          INSERT INTO ties VALUES (1, 9007199254740993, '7', 2.5, 0.1, 'pay'), (2, 7, '8', 4, 0.5, 'pay'),
            (3, 8, '9007199254740993', 2.5, 1, 'pay'), (4, 8, '9007199254740992', NULL, 0.25, 'call')
          """);
    }
    return connection;
  }

  @ParameterizedTest
  @ValueSource(strings = {SQLITE, DUCKDB})
  void servesEveryKindOfGraphAndLeavesTheConnectionAlone(String url)
      throws SQLException, IOException {
    try (Connection connection = open(url);
        Statement statement = connection.createStatement()) {
      connection.setAutoCommit(false);
      statement.execute("INSERT INTO ties VALUES (5, 1, '2', -1, 0.5, 'call')");
      ResultSet rows =
          statement.executeQuery("SELECT id, a AS source, b AS target, amount FROM ties");
      SignedGraph<String> signed =
          EdgeTable.from(rows).missing(EdgeTable.Missing.SKIP).strict().readSigned();
      assertThat(signed.vertices())
          .containsExactly("9007199254740993", "7", "8", "9007199254740992", "1", "2");
      assertThat(DenseSubgraph.of(signed).run().density()).isEqualTo(3);

      rows =
          statement.executeQuery("SELECT a AS u, b AS v, p AS probability FROM ties WHERE id = 1");
      assertThat(
              RiskAverse.of(UncertainGraph.read(EdgeTable.from(rows)))
                  .minSize(2)
                  .run()
                  .averageReward())
          .isEqualTo(0.05);

      rows = statement.executeQuery("SELECT a AS u, b AS v, kind AS layer FROM ties");
      assertThat(
              Exclusion.of(MultilayerGraph.read(EdgeTable.from(rows)))
                  .exclude("call")
                  .run()
                  .vertices())
          .containsExactlyInAnyOrder("7", "8", "9007199254740993");

      assertThat(statement.isClosed()).isFalse();
      connection.rollback();
      assertThat(statement.executeQuery("SELECT * FROM ties WHERE id = 5").next()).isFalse();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {SQLITE, DUCKDB})
  void nullIsMissingAndNotZero(String url) throws SQLException {
    try (Connection connection = open(url);
        Statement statement = connection.createStatement()) {
      EdgeTable table =
          EdgeTable.from(
              statement.executeQuery("SELECT a AS u, b AS v, amount AS weight FROM ties"));
      assertThatThrownBy(table::readSigned)
          .isInstanceOf(InputException.class)
          .hasMessageContaining("result set, row 4: the weight is missing");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {SQLITE, DUCKDB})
  void numbersKeepEveryBitFarBeyondTheFirstRows(String url) throws SQLException, IOException {
    try (Connection connection = open(url);
        Statement statement = connection.createStatement()) {
      EdgeRows rows =
          EdgeTable.from(
                  statement.executeQuery(
                      """
                      WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 150)
                      SELECT x.i AS src, y.i + 150 AS dst, CAST(x.i AS DOUBLE) / y.i AS weight FROM n x, n y
                      """))
              .readRows(EdgeTable.Kind.SIGNED);
      assertThat(rows.size()).isEqualTo(22_500);
      IntToDoubleFunction weights = rows.numbers(Column.WEIGHT).orElseThrow();
      for (int row = 0; row < rows.size(); row++) {
        assertThat(weights.applyAsDouble(row))
            .isEqualTo(
                Double.parseDouble(rows.vertices().get(rows.source(row)))
                    / (Integer.parseInt(rows.vertices().get(rows.target(row))) - 150));
      }
    }
  }

  @Test
  void queryThatFailsHalfwayGivesNoGraph() throws SQLException {
    try (Connection connection = open(SQLITE);
        Statement statement = connection.createStatement()) {
      EdgeTable table =
          EdgeTable.from(
              statement.executeQuery(
                  "SELECT a AS u, b AS v, json(iif(id < 3, '1', '{')) AS weight FROM ties"));
      assertThatThrownBy(table::readSigned)
          .isInstanceOf(IOException.class)
          .hasMessageContaining("at row 3")
          .hasCauseInstanceOf(SQLException.class);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {SQLITE, DUCKDB})
  void spentResultSetIsRefusedAndEmptyOneIsNot(String url) throws SQLException, IOException {
    try (Connection connection = open(url);
        Statement statement = connection.createStatement()) {
      assertRefusesOnlySpentRows(statement, "SELECT a AS u, b AS v FROM ties");
    }
  }

  static void assertRefusesOnlySpentRows(Statement statement, String query)
      throws SQLException, IOException {
    ResultSet rows = statement.executeQuery(query);
    EdgeTable table = EdgeTable.from(rows);
    assertThat(table.readSigned().edgeCount()).isPositive();
    assertThatThrownBy(table.strict()::readSigned).hasMessageContaining("read already");
    assertThatThrownBy(EdgeTable.from(rows)::readSigned).hasMessageContaining("read already");
    assertThat(
            EdgeTable.from(statement.executeQuery(query + " LIMIT 0")).readSigned().vertexCount())
        .isZero();
  }
}

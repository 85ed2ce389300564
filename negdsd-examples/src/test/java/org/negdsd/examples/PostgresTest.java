package org.negdsd.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeTable;

/** Against a real server, which {@code .ci/with-postgres} starts. */
@EnabledIfEnvironmentVariable(
    named = PostgresTest.URL,
    matches = ".+",
    disabledReason = "needs a server: run the tests through .ci/with-postgres")
class PostgresTest {
  static final String URL = "NEGDSD_POSTGRES_URL";

  private Connection connection;
  private Statement statement;

  @BeforeEach
  void connect() throws SQLException {
    connection = DriverManager.getConnection(System.getenv(URL));
    statement = connection.createStatement();
  }

  @AfterEach
  void disconnect() throws SQLException {
    connection.close();
  }

  @Test
  void moneyIsWeightOrIgnoredAtAnySize() throws SQLException, IOException {
    String from =
        " FROM (VALUES ('a', 'b', 1234567.5::money), ('b', 'c', (-1000)::money), ('c', 'd',"
            + " 0.25::money)) t(u, v, m)";
    assertThat(
            EdgeTable.from(statement.executeQuery("SELECT u, v, m AS amount" + from))
                .strict()
                .loadSigned()
                .report()
                .firstEdges())
        .map(edge -> edge.get(Column.WEIGHT))
        .containsExactly("1234567.5", "-1000", "0.25");
    assertThat(
            EdgeTable.from(statement.executeQuery("SELECT u, v, 2 AS weight, m" + from))
                .strict()
                .readSigned()
                .edgeCount())
        .isEqualTo(3);
  }

  @Test
  void otherTypesDoNotDisturb() throws SQLException, IOException {
    ResultSet rows =
        statement.executeQuery(
            """
            SELECT 'a'::char(5) AS source, gen_random_uuid() AS target, 2.50::numeric AS weight,
                   'NaN'::numeric AS nan, 'infinity'::timestamptz AS until, ARRAY[1, 2] AS list,
                   '{}'::jsonb AS doc, interval '1 day' AS span, 'x'::bytea AS raw\
            """);
    assertThat(EdgeTable.from(rows).loadSigned().report().firstEdges())
        .singleElement()
        .satisfies(
            edge ->
                assertThat(edge)
                    .containsEntry(Column.SOURCE, "a")
                    .containsEntry(Column.WEIGHT, "2.5"));
  }

  @Test
  void spentResultSetIsRefusedAndRewoundOneIsNot() throws SQLException, IOException {
    String query = "SELECT i AS u, i + 1 AS v FROM generate_series(1, 500) i";
    DatabaseTest.assertRefusesOnlySpentRows(statement, query);
    ResultSet rows =
        connection
            .createStatement(ResultSet.TYPE_SCROLL_INSENSITIVE, ResultSet.CONCUR_READ_ONLY)
            .executeQuery(query);
    EdgeTable table = EdgeTable.from(rows);
    table.readSigned();
    rows.beforeFirst();
    assertThat(table.readSigned().edgeCount()).isEqualTo(500);
  }

  /** A fault in a late row shows when the server is asked for it. */
  @Test
  void fetchSizeStreamsOnlyWithoutAutoCommit() throws SQLException {
    String query = "SELECT i AS u, 1000000 / (5000 - i) AS v FROM generate_series(1, 9000) i";
    statement.setFetchSize(1000);
    assertThatThrownBy(() -> statement.executeQuery(query))
        .hasMessageContaining("division by zero");
    connection.setAutoCommit(false);
    EdgeTable table = EdgeTable.from(statement.executeQuery(query));
    assertThatThrownBy(table::readSigned)
        .hasMessageContaining("at row 4001")
        .hasMessageContaining("division by zero");
  }
}

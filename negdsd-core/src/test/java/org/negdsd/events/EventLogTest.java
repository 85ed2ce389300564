package org.negdsd.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.negdsd.events.RandomLogs.Row;
import org.negdsd.graph.SignedGraph;
import org.negdsd.internal.time.Times;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeTable;
import org.negdsd.io.InputException;
import org.negdsd.io.Loaded;
import org.negdsd.io.ReadReport;

class EventLogTest {
  private static EdgeTable table(String... lines) {
    return EdgeTable.from(
        new ByteArrayInputStream(String.join("\n", lines).getBytes(UTF_8)), "log.csv");
  }

  @Property(tries = 200, seed = "1")
  void viewsHoldTheRowsOfTheirWindowInOrder(@ForAll long seed) {
    Random random = new Random(seed);
    List<Row> rows =
        RandomLogs.rows(random, 12, random.nextInt(2000) / (1 + random.nextInt(50)), 10, true);
    double from = random.nextInt(12) - 8;
    List<Row> kept =
        rows.stream()
            .filter(row -> row.time() >= from + 1 && row.time() < from + 5)
            .sorted(Comparator.comparingDouble(Row::time))
            .toList();
    SignedGraph.Builder<Integer> expected = SignedGraph.builder();
    kept.forEach(row -> expected.addEdge(row.source(), row.target(), row.weight()));

    EventLog<Integer> view =
        RandomLogs.log(rows).between(from, from + 5).between(from + 1, Double.POSITIVE_INFINITY);

    assertThat(RandomLogs.rowsOf(view)).isEqualTo(kept);
    assertThat(RandomLogs.netWeights(view.graph()))
        .isEqualTo(RandomLogs.netWeights(expected.build()));
    assertThat(RandomLogs.netWeights(view.negated().graph()))
        .isEqualTo(RandomLogs.netWeights(expected.build().negated()));
    assertThat(RandomLogs.rowsOf(view.among(List.of(0, 1, 2, 3, 99))))
        .isEqualTo(kept.stream().filter(row -> row.source() < 4 && row.target() < 4).toList());
  }

  @Example
  void everyRowIsAnEvent() throws IOException {
    EventLog<String> log =
        EventLog.read(
            table(
                "source,target,time",
                "b,c,2024-01-02",
                "c,b,2024-01-02",
                "a,b,2024-01-01",
                "b,a,2024-01-01"));

    assertThat(log.graph().positiveWeight("a", "b")).isEqualTo(2);
    assertThat(log.source(0)).isEqualTo("a");
    assertThat(log.hasDates()).isTrue();
    assertThat(log.between(Instant.parse("2024-01-02T00:00:00Z"), Instant.MAX).vertices())
        .containsExactly("b", "c");
  }

  @Example
  void actorAndObjectAreFoundByName() throws IOException {
    Map<String, List<String>> chosen =
        Map.of(
            "url,account,time", List.of("account", "url"),
            "content_id,object_id,account_id", List.of("account_id", "object_id"),
            "source,deviceId,userName", List.of("userName", "deviceId"),
            "target,user,source", List.of("source", "target"),
            "ticket,customer,step", List.of("customer", "ticket"));
    for (Map.Entry<String, List<String>> one : chosen.entrySet()) {
      ReadReport report =
          EventLog.load(table(one.getKey(), "1,2,3", "2,2,3", "3,1,4").actions().strict()).report();

      assertThat(List.of(report.columns().get(Column.SOURCE), report.columns().get(Column.TARGET)))
          .isEqualTo(Lists.transform(one.getValue(), name -> '"' + name + '"'));
    }
  }

  @Example
  void guessedObjectIsStated() throws IOException {
    assertThat(
            EventLog.load(table("user,device,card", "a,d,c", "b,d,c").actions())
                .report()
                .assumptions())
        .singleElement()
        .asString()
        .contains("the object is taken from \"device\"", "--target-column 3");
    assertThat(EventLog.load(table("a,x,1", "b,x,2").actions()).report().assumptions()).isEmpty();
  }

  @Example
  void actionsDoWithoutTimesThatAreAbsentOrUnclear() throws IOException {
    for (String time : List.of("", "01/02/2024", "soon")) {
      Loaded<EventLog<String>> loaded =
          EventLog.load(
              table("user,url,date", "a,x,03/02/2024", "b,x," + time, "c,x,04/02/2024").actions());

      assertThat(loaded.report().notes()).anyMatch(note -> note.startsWith("ignored the times"));
      assertThat(loaded.graph().together(Double.POSITIVE_INFINITY, 0).edgeCount()).isEqualTo(3);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> loaded.graph().together(5, 0))
          .withMessageContaining("needs times");
      assertThatIllegalArgumentException().isThrownBy(() -> loaded.graph().between(0, 1));
      assertThatIllegalArgumentException().isThrownBy(() -> Bursts.of(loaded.graph()));
    }
    assertThatThrownBy(() -> EventLog.read(table("user,url", "a,x")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--time-column");
  }

  @Example
  void daysOfSpreadsheetAreDoubtedAndCured() throws IOException {
    String[] lines = {"source,target,date", "a,b,45658", "b,c,45659.5"};

    assertThat(EventLog.load(table(lines)).report().assumptions())
        .singleElement()
        .asString()
        .contains("--time-format spreadsheet");
    assertThat(EventLog.read(table(lines).timeFormat("spreadsheet")).time(1))
        .isEqualTo(Times.seconds(Instant.parse("2025-01-02T12:00:00Z")));
  }

  @Example
  void badRowsAndWindowsAreRefused() {
    EventLog.Builder<String> builder = EventLog.builder();

    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.add("a", "b", Double.NaN))
        .withMessageContaining("from a to b");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.add("a", "b", 1, Double.NEGATIVE_INFINITY));
    assertThatNullPointerException().isThrownBy(() -> builder.add("a", null, 1));
    assertThat(builder.build().vertices()).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> builder.build().between(2, 1))
        .withMessageContaining("after its end");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EventLog.read(table("source,target,weight,time", "a,b,-inf,1")))
        .withMessageContaining("finite");
  }
}

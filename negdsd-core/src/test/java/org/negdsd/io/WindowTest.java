package org.negdsd.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TimeZone;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** A window gives the graph of a table that has only its rows. */
class WindowTest {
  private static final double JUNE = 1_401_580_800;
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private static EdgeTable table(String text) {
    return EdgeTable.from(new ByteArrayInputStream(text.getBytes(UTF_8)), "log.csv");
  }

  private static List<String> rows(EdgeTable table) throws IOException {
    EdgeRows rows = table.readRows(EdgeTable.Kind.SIGNED);
    return IntStream.range(0, rows.size())
        .mapToObj(
            row ->
                rows.source(row)
                    + rows.vertices().get(rows.source(row))
                    + rows.target(row)
                    + rows.vertices().get(rows.target(row))
                    + rows.numbers(Column.WEIGHT).orElseThrow().applyAsDouble(row))
        .toList();
  }

  private static double[] times(EdgeTable table) throws IOException {
    EdgeRows rows = table.between(-NEVER, NEVER).readRows(EdgeTable.Kind.SIGNED);
    return IntStream.range(0, rows.size())
        .mapToDouble(rows.numbers(Column.TIME).orElseThrow())
        .toArray();
  }

  @Property(tries = 60, seed = "35")
  void keepsTheRowsThatPlainFilterKeeps(@ForAll Random random) throws IOException {
    List<LongFunction<String>> styles =
        new ArrayList<>(
            List.of(time -> "" + time, time -> time + "000", time -> time + "000000000"));
    for (String pattern :
        List.of(
            "yyyy-MM-dd HH:mm:ss",
            "dd/MM/yyyy HH:mm:ss",
            "M/d/yyyy h:mm:ss a",
            "dd.MM.yyyy','HH:mm:ss")) {
      styles.add(
          time ->
              DateTimeFormatter.ofPattern(pattern, Locale.US)
                  .format(Instant.ofEpochSecond(time).atZone(ZoneOffset.UTC)));
    }
    LongFunction<String> style = styles.get(random.nextInt(styles.size()));
    long from = (long) JUNE + 3600L * random.nextInt(100);
    long until = from + 3600L * random.nextInt(1, 200);
    String header = "source,target,weight,date" + (style.apply(0).contains(",") ? ",time\n" : "\n");
    StringBuilder all = new StringBuilder(header);
    StringBuilder kept = new StringBuilder(header);
    int outside = 0;
    for (int row = 0; row < 600; row++) {
      // Only the last row tells the day from the month.
      long time = row == 0 ? from : (long) JUNE + 3600L * (row == 599 ? 500 : random.nextInt(280));
      String line =
          "v"
              + random.nextInt(300)
              + ",v"
              + random.nextInt(300)
              + ","
              + random.nextInt(-3, 9)
              + ","
              + style.apply(time)
              + "\n";
      all.append(line);
      kept.append(time >= from && time < until ? line : "");
      outside += time >= from && time < until ? 0 : 1;
    }
    Supplier<EdgeTable> window =
        () ->
            table(all.toString())
                .blockBytes(512)
                .threads(1 + random.nextInt(3))
                .strict()
                .between(from, until);
    assertThat(rows(window.get())).isEqualTo(rows(table(kept.toString())));
    assertThat(window.get().loadSigned().report().toString())
        .contains("outside that window: " + outside);
  }

  @Test
  void objectsMeanTheSameInAnyZoneAndLocale() throws IOException {
    TimeZone zone = TimeZone.getDefault();
    Locale locale = Locale.getDefault();
    try {
      TimeZone.setDefault(TimeZone.getTimeZone("America/Los_Angeles"));
      Locale.setDefault(Locale.forLanguageTag("th-TH-u-nu-thai"));
      Instant june = Instant.ofEpochSecond((long) JUNE);
      List<Object> cells =
          List.of(
              june,
              june.atZone(ZoneId.of("Asia/Kolkata")),
              june.atOffset(ZoneOffset.ofHours(-3)),
              LocalDate.of(2014, 6, 1),
              LocalDateTime.of(2014, 6, 1, 0, 0),
              java.util.Date.from(june),
              java.sql.Date.valueOf("2014-06-01"),
              java.sql.Timestamp.valueOf("2014-06-01 00:00:00"),
              "1-Jun-14");
      assertThat(
              times(
                  EdgeTable.from(
                      List.of("from", "to", "at"),
                      cells.stream().map(cell -> List.of("a", "b", cell)),
                      "own")))
          .hasSize(cells.size())
          .containsOnly(JUNE);
    } finally {
      TimeZone.setDefault(zone);
      Locale.setDefault(locale);
    }
  }

  @Test
  void badTimeIsErrorWithItsLineOnlyWhereTimesAreNeeded() throws IOException {
    for (String bad : List.of("", "NA", "2014-06-31", "0")) {
      String text = "from,to,date\na,b,2014-06-01\nb,c,2014-06-02\nc,d," + bad + "\n";
      assertThat(table(text).readSigned().edgeCount()).isEqualTo(3);
      assertThatThrownBy(() -> times(table(text)))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("line 4", "--missing skip");
      assertThat(times(table(text).missing(EdgeTable.Missing.SKIP)))
          .containsExactly(JUNE, JUNE + 86_400);
    }
  }

  @Test
  void openOrderOfDayAndMonthNeedsFormat() throws IOException {
    String text = "from,to,date\na,b,01/06/2014 00:01\n";
    assertThatThrownBy(() -> times(table(text)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--time-format d/M/yyyy");
    assertThat(times(table(text).timeFormat("d/M/yyyy"))).containsExactly(JUNE + 60);
    assertThatThrownBy(() -> times(table(text + "a,c,13/06/2014\na,d,06/14/2014\n")))
        .hasMessageContainingAll("13/06/2014", "06/14/2014");
  }

  @Test
  void unitOfNumbersIsNotedOrNamed() throws IOException {
    String text = "from,to,time\na,b,1401580800500\n";
    assertThat(table(text).between(0, NEVER).loadSigned().report().toString())
        .contains("milliseconds");
    assertThat(times(table(text))).containsExactly(JUNE + 0.5);
    assertThat(
            table(text + "a,c,1401580800900\na,d,1401580800\n")
                .between(0, NEVER)
                .loadSigned()
                .report()
                .warnings())
        .singleElement()
        .asString()
        .contains("mix units");
    assertThat(times(table(text).timeFormat("microseconds"))).containsExactly(1_401_580.8005);
    assertThat(times(table("from,to,time\na,b,-3\na,c,2.5\n"))).containsExactly(-3, 2.5);
  }

  @Test
  void uselessWindowIsExplained() throws IOException {
    String text = "from,to,date\na,b,2014-06-01\n";
    assertThat(table(text).between(0, 5e8).loadSigned().report().warnings())
        .singleElement()
        .asString()
        .contains("no row", "2014-06-01");
    assertThat(table(text).between(2014, NEVER).loadSigned().report().warnings())
        .singleElement()
        .asString()
        .contains("taken for seconds");
    assertThatThrownBy(() -> table(text).between(JUNE + 1, JUNE).readSigned())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("after its end");
    assertThatThrownBy(() -> table("from,to\na,b\n").between(0, 1).readSigned())
        .hasMessageContaining("--time-column");
  }
}

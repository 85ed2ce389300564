package org.negdsd.internal.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The grammar reads back what java.time writes. */
class TimesTest {
  private static final List<String> PATTERNS =
      List.of(
          "yyyy-MM-dd",
          "yyyy-MM-dd'T'HH:mm",
          "yyyy-MM-dd HH:mm:ss",
          "yyyy-MM-dd'T'HH:mm:ss.SSSXXX",
          "yyyy-MM-dd HH:mm:ss.SSSSSSxx",
          "yyyy-MM-dd HH:mm:ss,SSSSSSSSS xxx",
          "yyyy/M/d",
          "yyyy/MM/dd H:mm",
          "d-MMM-yy",
          "d MMMM yyyy",
          "MMMM d, yyyy h:mm a",
          "EEE MMM dd HH:mm:ss xx yyyy",
          "EEE, d MMM yyyy HH:mm:ss xx",
          "yyyy-MM-dd HH:mm:ss 'UTC'",
          "yyyy-MM-dd'T'HH:mm:ssXXX'['VV']'");

  @Property(tries = 2000, seed = "35")
  void agreesWithJavaTime(@ForAll Random random) {
    String pattern = PATTERNS.get(random.nextInt(PATTERNS.size()));
    long first = pattern.endsWith("-yy") ? 0 : -4_000_000_000L;
    ZonedDateTime time =
        Instant.ofEpochSecond(
                random.nextLong(first + 90_000, 1_900_000_000L), random.nextInt(1_000_000_000))
            .atZone(ZoneOffset.ofTotalSeconds(900 * random.nextInt(-48, 56)));
    DateTimeFormatter formatter = DateTimeFormatter.ofPattern(pattern, Locale.US);
    String text = formatter.format(time);
    TemporalAccessor parsed = formatter.parse(text);
    LocalTime clock =
        Objects.requireNonNullElse(parsed.query(TemporalQueries.localTime()), LocalTime.MIDNIGHT);
    ZoneOffset offset =
        Objects.requireNonNullElse(parsed.query(TemporalQueries.offset()), ZoneOffset.UTC);
    double expected = Times.seconds(time.toLocalDate().atTime(clock).toInstant(offset));

    Moment moment = new Times(null).read(text);
    assertThat(moment.sort()).as(text).isEqualTo(Moment.Sort.DATE);
    assertThat(moment.seconds()).as(text).isCloseTo(expected, within(2e-6));
    assertThat(new Times(pattern).read(text).seconds()).as(text).isCloseTo(expected, within(2e-6));
  }

  @Property(tries = 300, seed = "35")
  void whatIsShownIsReadBack(@ForAll Random random) {
    double seconds = random.nextLong(-4_000_000_000L, 4_000_000_000L) / 4.0;
    for (TimeStyle style : TimeStyle.values()) {
      assertThat(new Times(null).bound("the start", style.show(seconds))).isEqualTo(seconds);
    }
    assertThat(Lengths.parse(Lengths.show(Math.abs(seconds)))).isEqualTo(Math.abs(seconds));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2021-02-29",
        "2021-13-01",
        "2021-01-01 25:00",
        "2021-01-01T10:61",
        "31-Foo-18",
        "13/13/2014",
        "2021-01-01 10:00 XYZ",
        "2021-01-01x",
        "soon",
        "",
        "NaN",
        "Infinity"
      })
  void givesNoTimeFor(String text) {
    assertThat(new Times(null).read(text).isReadable()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "%Y-%m-%d, strftime",
    "dd/mm/yyyy, minute",
    "YYYY-MM-dd, no year",
    "yyyy-MM-DD, day of the year",
    "yyyy-MM-dd hh:mm, 24 hours"
  })
  void refusesPatternThatJavaWouldMisread(String pattern, String cause) {
    assertThatThrownBy(() -> Times.checkFormat(pattern))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(cause);
  }
}

package org.negdsd.spark.internal.survey;

import static com.google.common.base.Preconditions.checkArgument;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.count_if;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.percentile_approx;
import static org.apache.spark.sql.functions.udf;
import static org.apache.spark.sql.functions.unix_micros;
import static org.apache.spark.sql.functions.xxhash64;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.TimestampType;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.time.Moment;
import org.negdsd.internal.time.TimeScale;
import org.negdsd.internal.time.Times;
import org.negdsd.internal.time.Window;
import org.negdsd.spark.internal.source.Source;

/**
 * The times of a table's rows. For a window the executors read them by the library's own grammar.
 * Otherwise a hash of each is enough to tell a reply from a mirror.
 */
final class RowTimes {
  /** Rows agree in this column if they have the same time. */
  static final String TIME = "time";

  private static final StructType MOMENT =
      new StructType()
          .add("sort", DataTypes.StringType)
          .add("value", DataTypes.DoubleType)
          .add("shift", DataTypes.IntegerType)
          .add("text", DataTypes.StringType);

  private final Dataset<Row> edges;
  private final TimeScale scale;

  /** Each task has its own copy. */
  private static final class Parser implements UDF2<String, String, Row> {
    private static final long serialVersionUID = 1;

    private final @Nullable String format;
    private final boolean hasClock;
    private transient @Nullable Times times;

    Parser(@Nullable String format, boolean hasClock) {
      this.format = format;
      this.hasClock = hasClock;
    }

    @Override
    public Row call(String date, String clock) {
      if (times == null) {
        times = new Times(format);
      }
      Moment moment = times.read(date.strip());
      moment = hasClock ? moment.plus(times.ofDay(clock.strip())) : moment;
      Moment.Sort sort = moment.isReadable() ? moment.sort() : Moment.Sort.UNREADABLE;
      return RowFactory.create(
          sort.name(), moment.seconds(), moment.shiftDays(), hasClock ? date + " " + clock : date);
    }
  }

  /** One pass decides what only all rows can tell. The rows have the column of {@link #parsed}. */
  RowTimes(Dataset<Row> rows, @Nullable String format, String name) {
    List<Row> sorts =
        rows.groupBy("time.sort")
            .agg(min("time.text"), percentile_approx(col("time.value"), lit(0.5), lit(100)))
            .collectAsList();
    Map<Moment.Sort, String> examples = new EnumMap<>(Moment.Sort.class);
    double median = 0;
    for (Row sort : sorts) {
      examples.put(Moment.Sort.valueOf(sort.getString(0)), sort.getString(1));
      median = sort.getDouble(2);
    }
    String bad = examples.get(Moment.Sort.UNREADABLE);
    if (bad != null) {
      throw new IllegalArgumentException(
          name
              + (bad.isBlank()
                  ? ": a time is missing; remove such rows"
                  : ": "
                      + Quoting.quote(bad)
                      + " cannot be read as a time; remove such rows, or say how times are written"
                      + " with --time-format"));
    }
    try {
      scale = TimeScale.of(examples, median, format);
    } catch (IllegalArgumentException undecided) {
      throw new IllegalArgumentException(name + ": " + undecided.getMessage(), undecided);
    }
    edges =
        rows.withColumn(
            TIME,
            col("time.value")
                .divide(scale.unit())
                .plus(col("time.shift").multiply(scale.seconds(0, 1))));
  }

  static Column hashed(List<Integer> positions) {
    return xxhash64(positions.stream().map(Source::cell).toArray(Column[]::new)).as(TIME);
  }

  static Column parsed(Source source, List<Integer> positions, @Nullable String format) {
    boolean hasClock = positions.size() > 1;
    return udf(new Parser(format, hasClock), MOMENT)
        .apply(text(source, positions.get(0)), hasClock ? text(source, positions.get(1)) : lit(""))
        .as(TIME);
  }

  /** An instant's own text would depend on the session's zone. */
  private static Column text(Source source, int position) {
    Column cell = Source.cell(position);
    if (source.rows().schema().fields()[position].dataType() instanceof TimestampType) {
      cell =
          udf(
                  (UDF1<Long, String>)
                      micros ->
                          micros == null
                              ? ""
                              : Instant.EPOCH.plus(micros, ChronoUnit.MICROS).toString(),
                  DataTypes.StringType)
              .apply(unix_micros(cell));
    }
    return coalesce(cell.cast(DataTypes.StringType), lit(""));
  }

  /** The rows, with their times in seconds. */
  Dataset<Row> edges() {
    return edges;
  }

  /** Those of the {@link #edges} that a window keeps, and how many they are. */
  record Kept(Dataset<Row> edges, long rows) {}

  Kept keep(Dataset<Row> rows, Window given, Remarks remarks) {
    Window window = scale.inSeconds(given);
    checkArgument(window.from() <= window.until(), "%s", window.reversal(scale.style()));
    Column inside = col(TIME).geq(window.from()).and(col(TIME).lt(window.until()));
    Row all = rows.agg(count(lit(1)), count_if(inside), min(TIME), max(TIME)).head();
    long kept = all.getLong(1);
    remarks.notes().addAll(scale.notes());
    remarks.notes().add(window.note(scale.style(), all.getLong(0) - kept));
    remarks.assumptions().addAll(scale.assumptions());
    remarks.warnings().addAll(scale.warnings(window, kept, all.getDouble(2), all.getDouble(3)));
    return new Kept(rows.where(inside), kept);
  }
}

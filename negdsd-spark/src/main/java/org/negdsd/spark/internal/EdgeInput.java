package org.negdsd.spark.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static org.apache.spark.sql.functions.abs;
import static org.apache.spark.sql.functions.broadcast;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count_if;
import static org.apache.spark.sql.functions.greatest;
import static org.apache.spark.sql.functions.is_valid_utf8;
import static org.apache.spark.sql.functions.isnan;
import static org.apache.spark.sql.functions.least;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.when;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;

/**
 * The user's table, with the cells that a query reads from it and the rules that they must meet.
 */
public final class EdgeInput {
  /** Leaves room to add up any number of rows. */
  private static final double MAX_WEIGHT = 1e280;

  private static final int MAX_SHOWN = 80;

  private final Dataset<Row> frame;
  private final Column source;
  private final Column target;
  private final Ids ids;
  private final List<String> labels = new ArrayList<>();
  private final List<Column> cells = new ArrayList<>();
  private final Map<String, Column> numbers = new LinkedHashMap<>();
  private final List<Rule> rules = new ArrayList<>();
  private final List<Consumer<Cluster>> checks = new ArrayList<>();
  private final Column sourceCell;
  private final Column targetCell;

  private record Rule(Column holds, String complaint) {}

  public EdgeInput(Dataset<Row> frame, String sourceName, String targetName) {
    checkArgument(
        !frame.isStreaming(), "the edges are a stream, but a query needs a table that ends");
    this.frame = frame;
    Column from = column(sourceName, "ends(source, target)");
    Column to = column(targetName, "ends(source, target)");
    checkArgument(
        !sourceName.equalsIgnoreCase(targetName), "both ends are the column %s", sourceName);
    ids = new Ids(frame.sparkSession(), field(from), field(to));
    source = id(from, to);
    target = id(to, from);
    sourceCell = ids.isNumeric() ? cell(sourceName, source) : text(sourceName, source);
    targetCell = ids.isNumeric() ? cell(targetName, target) : text(targetName, target);
    refuseRounded(sourceName, from);
    refuseRounded(targetName, to);
  }

  private Column id(Column end, Column other) {
    return ids.isNumeric()
        ? end.cast(ids.type())
        : Ids.name(unpadded(end), field(end).dataType(), field(other).dataType());
  }

  private void refuseRounded(String name, Column end) {
    DataType type = field(end).dataType();
    if (Ids.isFloating(type)) {
      require(
          Ids.holdsEveryDigit(cell(name + " as a number", end), type),
          "%s is too large for a %s to tell it from other ids; read ids as strings or integers"
              .formatted(name, type.simpleString()));
    }
  }

  public Ids ids() {
    return ids;
  }

  public SparkSession session() {
    return frame.sparkSession();
  }

  public boolean has(String name) {
    return Arrays.stream(frame.columns()).anyMatch(name::equalsIgnoreCase);
  }

  /** The column of this name, or this path into a struct. The option is the call that names it. */
  public Column column(String name, String option) {
    try {
      return frame.col(has(name) ? "`" + name.replace("`", "``") + "`" : name);
    } catch (Exception e) {
      // Scala throws AnalysisException without declaring it.
      throw new IllegalArgumentException(
          (has(name) ? "cannot tell which column is " : "there is no column ")
              + name
              + " among "
              + Arrays.toString(frame.columns())
              + "; name another with "
              + option,
          e);
    }
  }

  /**
   * The column of this name, or else 1. A table that has other numbers, also as text, is refused,
   * since to pass over its weights would prove an answer to another question.
   *
   * @param option the call that chooses the column, with %s for its argument
   */
  public Column columnOrOne(String name, String option) {
    if (has(name)) {
      return column(name, option.formatted("column"));
    }
    List<String> texts = unread(StringType.class);
    if (!texts.isEmpty()) {
      checks.add(
          cluster -> refuseAsWeights(cluster.call(() -> thoseWithNumbers(texts)), name, option));
    }
    return columnOrUnused(name, option);
  }

  /** As {@link #columnOrOne}, where another expression weighs the rows and may read any text. */
  public Column columnOrUnused(String name, String option) {
    if (has(name)) {
      return column(name, option.formatted("column"));
    }
    refuseAsWeights(unread(NumericType.class), name, option);
    return lit(1);
  }

  private List<String> unread(Class<? extends DataType> type) {
    return Arrays.stream(frame.schema().fields())
        .filter(field -> type.isInstance(field.dataType()))
        .map(StructField::name)
        .filter(unread -> labels.stream().noneMatch(unread::equalsIgnoreCase))
        .toList();
  }

  /** The columns of strings in which at least half of all that is there is numbers or signs. */
  private List<String> thoseWithNumbers(List<String> texts) {
    Column[] verdicts =
        texts.stream()
            .map(
                text -> {
                  Column cell = column(text, "a name of its own");
                  Column numbers = count_if(TextCells.couldWeigh(cell));
                  return numbers
                      .gt(0)
                      .and(numbers.multiply(2).geq(count_if(TextCells.isPresent(cell))));
                })
            .toArray(Column[]::new);
    Row found = frame.select(verdicts).head();
    return IntStream.range(0, texts.size()).filter(found::getBoolean).mapToObj(texts::get).toList();
  }

  private static void refuseAsWeights(List<String> numbers, String name, String option) {
    checkArgument(
        numbers.isEmpty(),
        "there is no column %s, but there are numbers in %s; choose one with %s, or count each row"
            + " as 1 with %s",
        name,
        numbers,
        option.formatted("column"),
        option.formatted("lit(1)"));
  }

  /** Runs the jobs that may refuse the table as a whole. */
  public void check(Cluster cluster) {
    checks.forEach(check -> check.accept(cluster));
  }

  /** A name without the blanks that fill up a {@code CHAR(n)}. */
  public Column unpadded(Column column) {
    return TextCells.unpadded(column, field(column));
  }

  private StructField field(Column column) {
    return frame.select(column).schema().fields()[0];
  }

  /** Each cell is worked out once for a row, so its checks and its use see the same value. */
  private Column cell(String label, Column value) {
    String name = "cell" + cells.size();
    labels.add(label);
    cells.add(value.as(name));
    require(col(name).isNotNull(), label + " is null");
    return col(name);
  }

  /** Reads a cell as text. */
  public Column text(String label, Column value) {
    Column cell = cell(label, value.cast(DataTypes.StringType));
    // Different bad bytes would be one and the same name on the driver.
    require(is_valid_utf8(cell), label + " is not UTF-8");
    require(cell.notEqual(""), label + " is empty");
    return cell;
  }

  /** Reads a cell as a number, which is neither null nor NaN. */
  public Column number(String label, Column value) {
    StructField field = field(value);
    boolean isText = field.dataType() instanceof StringType;
    checkArgument(
        isText || field.dataType() instanceof NumericType,
        "the %s must be a number, but is of type %s",
        label,
        field.dataType().simpleString());
    Column cell = cell(label, value);
    String name = "number" + numbers.size();
    numbers.put(name, cell.try_cast(DataTypes.DoubleType));
    Column number = col(name);
    if (isText) {
      // Spark reads Java's literals, so 5d would be 5.
      require(
          number.isNotNull().and(not(cell.rlike("[0-9.][dDfFxX]"))), label + " is not a number");
      require(
          abs(number).notEqual(Double.POSITIVE_INFINITY).or(cell.rlike("[iI]")),
          label + " is out of range");
    }
    require(not(isnan(number)), label + " is NaN");
    return number;
  }

  /** As {@link #number(String, Column)}, but 0 in the rows that need none. */
  public Column number(String label, Column value, Column needed) {
    // Beside a number, Spark itself would turn a text into one, and by looser rules.
    return number(label, when(needed, value).otherwise(lit(0).cast(field(value).dataType())));
  }

  /** As {@link #number}, for one that is finite and not negative. */
  public Column size(String label, Column value) {
    Column number = number(label, value);
    require(
        number.geq(0).and(number.lt(Double.POSITIVE_INFINITY)),
        label + " must be finite and not negative");
    return number;
  }

  /** Refuses the table if this is not true of a row. */
  public void require(Column holds, String complaint) {
    rules.add(new Rule(holds, complaint));
  }

  /** The table of the cells that have been read. */
  private Dataset<Row> cells() {
    return frame.select(cells.toArray(Column[]::new)).withColumns(numbers);
  }

  /** The two ends and both weights of each row. A row that breaks a rule weighs NaN. */
  Dataset<Row> weighed(Weights weights) {
    return cells()
        .select(
            least(sourceCell, targetCell).as(Pairs.LOW),
            greatest(sourceCell, targetCell).as(Pairs.HIGH),
            when(complaint(weights).isNull(), weights.positive())
                .otherwise(Double.NaN)
                .as(Pairs.POSITIVE),
            weights.negative().as(Pairs.NEGATIVE));
  }

  private Column complaint(Weights weights) {
    Column negative = weights.negative();
    Rule inRange =
        new Rule(
            weights
                .positive()
                .leq(MAX_WEIGHT)
                .and(negative.leq(MAX_WEIGHT).or(negative.equalTo(Double.POSITIVE_INFINITY))),
            "a weight is beyond 1e280 in size; only negative infinity is allowed, to forbid a"
                + " pair");
    Column complaint = lit(null).cast(DataTypes.StringType);
    for (Rule rule : Lists.reverse(Stream.concat(rules.stream(), Stream.of(inRange)).toList())) {
      complaint = when(rule.holds(), complaint).otherwise(rule.complaint());
    }
    return complaint;
  }

  /** Looks for a row that breaks a rule. */
  IllegalArgumentException refusal(Cluster cluster, Weights weights) {
    Dataset<Row> faulty =
        cells().withColumn("complaint", complaint(weights)).where(col("complaint").isNotNull());
    List<Row> found = cluster.call(() -> faulty.takeAsList(1));
    if (found.isEmpty()) {
      return new IllegalArgumentException(
          "a row had a null or a weight out of range, and the table has changed since");
    }
    Row row = found.get(0);
    StringJoiner shown =
        new StringJoiner(", ", row.getString(row.size() - 1) + ", as in the row (", ")");
    for (int i = 0; i < labels.size(); i++) {
      String cell = String.valueOf(row.get(i));
      shown.add(
          labels.get(i)
              + " = "
              + (cell.length() > MAX_SHOWN ? cell.substring(0, MAX_SHOWN) + "..." : cell));
    }
    return new IllegalArgumentException(shown.toString());
  }

  /** The user's rows that have both ends among these vertices. */
  public Dataset<Row> rowsAmong(Collection<String> vertices) {
    return among(frame, source, target, vertices);
  }

  /** As {@link #cells}, for those rows. */
  public Dataset<Row> cellsAmong(Collection<String> vertices) {
    return among(cells(), sourceCell, targetCell, vertices);
  }

  private Dataset<Row> among(
      Dataset<Row> rows, Column from, Column to, Collection<String> vertices) {
    for (Column end : List.of(from, to)) {
      Dataset<Row> members = ids.table(vertices);
      rows = rows.join(broadcast(members), end.equalTo(members.col(Ids.ID)), "left_semi");
    }
    return rows;
  }
}

package org.negdsd.spark.internal;

import static com.google.common.base.Preconditions.checkArgument;
import static org.apache.spark.sql.functions.abs;
import static org.apache.spark.sql.functions.isnan;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.regexp_replace;
import static org.apache.spark.sql.functions.rint;
import static org.apache.spark.sql.functions.when;

import com.google.common.primitives.Longs;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** Vertices as the cluster holds them, in longs or strings, and their names on the driver. */
public final class Ids {
  public static final String ID = "id";

  private static final int LONG_DIGITS = 18;
  private static final List<DataType> INTEGERS =
      List.of(DataTypes.ByteType, DataTypes.ShortType, DataTypes.IntegerType, DataTypes.LongType);

  private final SparkSession session;
  private final boolean numeric;

  /** Unless both ends are integers, each id is taken as its {@link #name}. */
  Ids(SparkSession session, StructField source, StructField target) {
    this.session = session;
    for (StructField end : List.of(source, target)) {
      checkArgument(
          end.dataType() instanceof StringType || end.dataType() instanceof NumericType,
          "the column %s holds %s, but ids must be strings or numbers; cast it",
          end.name(),
          end.dataType().simpleString());
    }
    numeric = fitsLong(source.dataType()) && fitsLong(target.dataType());
  }

  /** Whether Spark writes a whole number of this type with a point, as in 2.0. */
  public static boolean hasPoint(DataType type) {
    return isFloating(type) || (type instanceof DecimalType decimal && decimal.scale() > 0);
  }

  static boolean isFloating(DataType type) {
    return type.equals(DataTypes.DoubleType) || type.equals(DataTypes.FloatType);
  }

  /**
   * The text of an id, which is the same for equal numbers of any type, as it is in one JVM.
   *
   * @param other the type of the other end: beside doubles, the text 2.0 is the number 2 as well
   */
  public static Column name(Column id, DataType type, DataType other) {
    Column text = id.cast(DataTypes.StringType);
    if (isFloating(type)) {
      return when(isnan(id), lit(null))
          .when(not(holdsEveryDigit(id, type)), regexp_replace(text, "E", "E+"))
          .when(id.equalTo(rint(id)), id.cast(DataTypes.LongType).cast(DataTypes.StringType))
          .otherwise(text);
    }
    if (hasPoint(type)) {
      // A plain cast may write 1E-10, depending on the session.
      return regexp_replace(id.try_cast(DataTypes.StringType), "\\.?0*\\z", "");
    }
    return hasPoint(other) ? regexp_replace(text, "^(-?[0-9]+)\\.0+\\z", "$1") : text;
  }

  /** False of a float or double so large that different ids have been rounded to it. */
  public static Column holdsEveryDigit(Column id, DataType type) {
    return isFloating(type)
        ? abs(id).lt(type.equals(DataTypes.FloatType) ? 0x1p24 : 0x1p53)
        : lit(true);
  }

  private static boolean fitsLong(DataType type) {
    return INTEGERS.contains(type)
        || (type instanceof DecimalType decimal
            && decimal.precision() <= LONG_DIGITS
            && decimal.scale() == 0);
  }

  /** Strings lose their collation here, so that Spark and the driver agree on which are equal. */
  public DataType type() {
    return numeric ? DataTypes.LongType : DataTypes.StringType;
  }

  boolean isNumeric() {
    return numeric;
  }

  /** The cell of a vertex that is in the graph. */
  public Object cell(String name) {
    return numeric ? Long.valueOf(name) : name;
  }

  Comparator<String> order() {
    return numeric ? Comparator.comparingLong(Long::parseLong) : Comparator.naturalOrder();
  }

  /** A table of the names that can be ids. Among integers, {@code 007} cannot. */
  Dataset<Row> table(Collection<String> names) {
    List<Row> rows =
        names.stream()
            .filter(name -> !numeric || isLong(name))
            .map(name -> RowFactory.create(cell(name)))
            .toList();
    return session.createDataFrame(rows, new StructType().add(ID, type(), false));
  }

  private static boolean isLong(String name) {
    Long number = Longs.tryParse(name);
    return number != null && number.toString().equals(name);
  }

  static Set<String> names(Dataset<Row> few) {
    return few.collectAsList().stream()
        .map(row -> row.get(0).toString())
        .collect(Collectors.toSet());
  }
}

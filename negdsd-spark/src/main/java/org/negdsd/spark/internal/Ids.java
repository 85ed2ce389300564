package org.negdsd.spark.internal;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Longs;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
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

  /** Beside a column of strings, integers are taken as their digits. */
  Ids(SparkSession session, StructField source, StructField target) {
    this.session = session;
    for (StructField end : List.of(source, target)) {
      checkArgument(
          isExact(end.dataType()),
          "the column %s holds %s, but ids must be strings or integers; cast it",
          end.name(),
          end.dataType().simpleString());
    }
    numeric = fitsLong(source.dataType()) && fitsLong(target.dataType());
  }

  private static boolean isExact(DataType type) {
    return type instanceof StringType
        || INTEGERS.contains(type)
        || (type instanceof DecimalType decimal && decimal.scale() == 0);
  }

  private static boolean fitsLong(DataType type) {
    return INTEGERS.contains(type)
        || (type instanceof DecimalType decimal && decimal.precision() <= LONG_DIGITS);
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

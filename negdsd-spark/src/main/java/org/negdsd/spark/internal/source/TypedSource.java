package org.negdsd.spark.internal.source;

import static org.apache.spark.sql.functions.struct;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;
import org.negdsd.io.EdgeTable;
import org.negdsd.spark.internal.TextCells;

/** A table whose columns have types: Parquet, a table of the catalog, or any source of Spark's. */
final class TypedSource implements Source {
  private final String format;
  private final List<String> header;
  private final Dataset<Row> rows;
  private final List<List<Object>> sample;

  TypedSource(String format, Dataset<Row> table) {
    this.format = format;
    header = List.of(table.columns());
    StructField[] fields = table.schema().fields();
    rows =
        table
            .toDF(IntStream.range(0, fields.length).mapToObj(i -> "c" + i).toArray(String[]::new))
            .select(
                IntStream.range(0, fields.length)
                    .mapToObj(i -> plain(Source.cell(i), fields[i]).as("c" + i))
                    .toArray(Column[]::new));
    sample = rows.select(wholeRow()).takeAsList(SAMPLE_ROWS).stream().map(this::cells).toList();
  }

  /** Strings lose their padding and their collation, so that Spark and the driver agree on them. */
  private static Column plain(Column cell, StructField field) {
    return field.dataType() instanceof StringType
        ? TextCells.unpadded(cell, field).cast(DataTypes.StringType)
        : cell;
  }

  @Override
  public String format() {
    return format;
  }

  @Override
  public List<String> header() {
    return header;
  }

  @Override
  public Dataset<Row> rows() {
    return rows;
  }

  @Override
  public boolean isText(int position) {
    return rows.schema().fields()[position].dataType() instanceof StringType;
  }

  @Override
  public Column wholeRow() {
    return struct(IntStream.range(0, header.size()).mapToObj(Source::cell).toArray(Column[]::new));
  }

  @Override
  public List<Object> cells(Row withWholeRow) {
    Row whole = withWholeRow.getStruct(0);
    return IntStream.range(0, whole.size()).mapToObj(whole::get).toList();
  }

  @Override
  public List<List<Object>> sample() {
    return sample;
  }

  @Override
  public String text(@Nullable Object cell) {
    return Objects.toString(cell, "");
  }

  @Override
  public EdgeTable table(List<List<Object>> some, String name) {
    return EdgeTable.from(header, some.stream(), name);
  }
}

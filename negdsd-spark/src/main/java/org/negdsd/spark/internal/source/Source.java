package org.negdsd.spark.internal.source;

import static org.apache.spark.sql.functions.col;

import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.negdsd.io.EdgeTable;

/** A table as Spark reads it, with its first rows on the driver. */
public sealed interface Source permits TextSource, TypedSource {
  int SAMPLE_ROWS = 1000;

  /** The library's reader chooses the columns from so many of them. */
  int CHOOSING_ROWS = 200;

  /** The column of {@link #rows} that has the cells at this position, from 0. */
  static Column cell(int position) {
    return col("c" + position);
  }

  /** What the table is, in words. */
  String format();

  List<String> header();

  Dataset<Row> rows();

  /** Whether the cells at this position are strings, which may hide a number or a missing value. */
  boolean isText(int position);

  /** A whole row as one value. */
  Column wholeRow();

  /**
   * The cells of a whole row that stands first in the given one, as the library's reader takes
   * them.
   */
  List<Object> cells(Row withWholeRow);

  /** The first rows, as {@link #cells} gives them. */
  List<List<Object>> sample();

  /** The text that {@link #rows} has for one of the {@link #cells}; empty for a null. */
  String text(@Nullable Object cell);

  /** Some rows under the header, for the library's reader. */
  EdgeTable table(List<List<Object>> rows, String name);

  default boolean sampleIsWhole() {
    return sample().size() < SAMPLE_ROWS;
  }
}

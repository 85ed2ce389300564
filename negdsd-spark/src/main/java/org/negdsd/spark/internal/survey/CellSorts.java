package org.negdsd.spark.internal.survey;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.is_valid_utf8;
import static org.apache.spark.sql.functions.isnan;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.lower;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.regexp_replace;
import static org.apache.spark.sql.functions.signum;
import static org.apache.spark.sql.functions.substring;
import static org.apache.spark.sql.functions.when;

import org.apache.spark.sql.Column;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.negdsd.internal.shared.MissingMarks;
import org.negdsd.spark.internal.Ids;
import org.negdsd.spark.internal.TextCells;

/**
 * Sorts the cells of a column by all that the reader could make of them. The cells that the first
 * rows stand for have the sort null. One row of each other sort then stands for all the rest.
 */
final class CellSorts {
  static final String INTEGER = "integer";
  static final String POINT_ZERO = "point zero";
  static final String UNDECODED = "undecoded";
  static final String TOO_LARGE = "too large";
  static final String PADDED = "padded";
  static final String COMMENT = "comment";
  static final String NO_PLAIN_NUMBER = "no plain number";

  private static final String LONG = "^(0|-?[1-9][0-9]{0,17})\\z";
  private static final String PADDING = "^[\\h\\v\\ufeff]|[\\h\\v]\\z";

  /** The reader tells words for signs by their first letters. */
  private static final int TELLING_LETTERS = 10;

  private CellSorts() {}

  static boolean isInteger(String name) {
    return name.matches(LONG);
  }

  /** The name as it is written shows whether it is quoted, and so no mark for a missing one. */
  static Column ofName(Column name, Column written, boolean usuallyInteger) {
    return when(name.rlike(LONG), usuallyInteger ? null : INTEGER)
        .when(name.isNull().or(name.equalTo("")), "empty")
        .when(written.isInCollection(MissingMarks.all()), "missing")
        .when(not(is_valid_utf8(name)).or(name.contains(Character.toString(0xfffd))), UNDECODED)
        .when(name.rlike(PADDING), PADDED)
        .when(name.startsWith("#").or(name.startsWith("%")), COMMENT)
        .when(name.endsWith(".0").and(name.rlike("^[0-9]+\\.0\\z")), POINT_ZERO)
        .when(name.contains("E+").and(TextCells.isPlainNumber(name)), "rounded")
        .otherwise(usuallyInteger ? "text" : null);
  }

  /** A program wrote the names of a typed table, so only its casts can have damaged them. */
  static Column ofTypedName(Column name) {
    return when(name.endsWith(".0").and(name.rlike("^[0-9]+\\.0\\z")), POINT_ZERO);
  }

  static Column ofNumberAsName(Column name, DataType type) {
    return when(isnan(name), "missing").when(not(Ids.holdsEveryDigit(name, type)), TOO_LARGE);
  }

  static Column ofNumber(Column text) {
    return when(not(coalesce(TextCells.isPlainNumber(text), lit(false))), NO_PLAIN_NUMBER);
  }

  /** Each sign stands for itself, and any number for its sign unless the user has listed values. */
  static Column ofSign(Column cell, boolean listed) {
    Column text = coalesce(cell.cast(DataTypes.StringType), lit(""));
    return listed
        ? text
        : when(
                TextCells.isPlainNumber(text),
                signum(text.try_cast(DataTypes.DoubleType)).cast(DataTypes.StringType))
            .otherwise(text);
  }

  /** An ignored column that shows nothing in the first rows may hold signs or weights later. */
  static Column ofIgnored(Column cell, String usual) {
    Column text = coalesce(cell.cast(DataTypes.StringType), lit(""));
    return when(
        text.notEqual(usual),
        regexp_replace(lower(substring(text, 1, TELLING_LETTERS)), "[0-9]+", "1"));
  }
}

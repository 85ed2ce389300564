package org.negdsd.spark.internal;

import static org.apache.spark.sql.functions.abs;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.rtrim;

import org.apache.spark.sql.Column;
import org.apache.spark.sql.catalyst.util.CharVarcharUtils;
import org.apache.spark.sql.types.CharType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.negdsd.internal.shared.MissingMarks;

/** What a column of strings holds. */
public final class TextCells {
  private static final String PLAIN_NUMBER =
      "^[+-]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]+)?\\z";

  private TextCells() {}

  /** Without the blanks that fill up a {@code CHAR(n)}, which Spark hands out as a string. */
  public static Column unpadded(Column cell, StructField field) {
    DataType declared = CharVarcharUtils.getRawType(field.metadata()).getOrElse(field::dataType);
    return declared instanceof CharType ? rtrim(cell.cast(DataTypes.StringType)) : cell;
  }

  /** Whether the text is a finite decimal or negative infinity, which every reader takes alike. */
  public static Column isPlainNumber(Column text) {
    return text.rlike(PLAIN_NUMBER)
        .and(abs(text.try_cast(DataTypes.DoubleType)).lt(Double.POSITIVE_INFINITY))
        .or(text.rlike("^(?i)-inf(inity)?\\z"));
  }

  /** Whether the text is a number in any dress, such as "1,5" or "$3", or a sign. */
  static Column couldWeigh(Column text) {
    return text.rlike(
        "^(?i)\\s*([-+\u2212(]?\\p{Sc}?\\s?-?[0-9.,'"
            + " ]*[0-9]\\.?(e[-+]?[0-9]+)?\\s?[%)\\p{Sc}]?|[-+]?inf(inity)?|\\+|pos(itive)?|neg(ative)?)\\s*\\z");
  }

  /** A lone minus is missing too, unless pluses stand beside it. */
  static Column isPresent(Column text) {
    return text.notEqual("").and(not(text.isInCollection(MissingMarks.all())));
  }
}

package org.negdsd.internal.read.rows;

import com.google.common.base.CharMatcher;
import com.google.common.base.MoreObjects;
import com.google.common.base.Strings;
import com.google.common.collect.MapMaker;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Array;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.sql.Types;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.table.Cursor;
import org.negdsd.internal.read.table.Typed;

/** The rows of a result set. It only ever moves forward, and closes nothing. */
public final class ResultSetCursor implements Cursor {
  /**
   * The result sets that gave rows here and cannot say where they stand, as DuckDB's. Held weakly.
   */
  private static final Set<ResultSet> READ_BLINDLY =
      Collections.newSetFromMap(new MapMaker().weakKeys().makeMap());

  private final ResultSet rows;
  private final List<String> header = new ArrayList<>();

  /** The columns of a fixed width, which the database fills up with blanks. */
  private final BitSet padded = new BitSet();

  /** PostgreSQL's money, which its driver cannot turn into a number from 1,000 on. */
  private final BitSet money = new BitSet();

  /** The timestamps, if times are needed, and whether each column has a zone. */
  private final Map<Integer, Boolean> zoned = new HashMap<>();

  private boolean blind;
  private long place;

  /** With {@code again}, an earlier read has taken rows from it. */
  public ResultSetCursor(ResultSet rows, boolean again, boolean needsTimes) throws IOException {
    this.rows = rows;
    if (isSpent(again)) {
      throw spent();
    }
    try {
      ResultSetMetaData columns = rows.getMetaData();
      for (int column = 1; column <= columns.getColumnCount(); column++) {
        header.add(Strings.nullToEmpty(columns.getColumnLabel(column)));
        int type = columns.getColumnType(column);
        padded.set(column - 1, type == Types.CHAR || type == Types.NCHAR);
        money.set(
            column - 1, "money".equals(columns.getColumnTypeName(column)) && type == Types.DOUBLE);
        if (needsTimes && (type == Types.TIMESTAMP || type == Types.TIMESTAMP_WITH_TIMEZONE)) {
          // PostgreSQL's driver calls both sorts TIMESTAMP.
          zoned.put(
              column - 1,
              type == Types.TIMESTAMP_WITH_TIMEZONE
                  || "timestamptz".equals(columns.getColumnTypeName(column)));
        }
      }
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  private boolean isSpent(boolean again) {
    try {
      return (again && rows.getType() == ResultSet.TYPE_FORWARD_ONLY) || rows.isAfterLast();
    } catch (SQLException unknown) {
      blind = true;
      return again;
    }
  }

  private static Refusal spent() {
    return new Refusal("its rows have been read already; run the query again");
  }

  public List<String> header() {
    return List.copyOf(header);
  }

  @Override
  public boolean next() throws IOException {
    place++;
    try {
      boolean more = rows.next();
      if (blind && place == 1 && more) {
        READ_BLINDLY.add(rows);
      } else if (blind && place == 1 && READ_BLINDLY.contains(rows)) {
        throw spent();
      }
      return more;
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  @Override
  public @Nullable Object cell(int column) throws IOException {
    try {
      Object value = money.get(column) ? amount(rows.getString(column + 1)) : objectOrText(column);
      if (value != null && zoned.containsKey(column) && !(value instanceof TemporalAccessor)) {
        return new Typed.Timed(value, exactTime(column, value));
      }
      if (value instanceof Array array) {
        return contents(array);
      }
      if (value instanceof Blob blob) {
        return blob.getBytes(1, Math.toIntExact(blob.length()));
      }
      if (value instanceof Clob clob) {
        return clob.getSubString(1, Math.toIntExact(clob.length()));
      }
      return value instanceof String text && padded.get(column)
          ? CharMatcher.is(' ').trimTrailingFrom(text)
          : value;
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  /** A {@code Timestamp} has gone through the machine's zone, which skips an hour each spring. */
  private Object exactTime(int column, Object value) {
    boolean hasZone = zoned.getOrDefault(column, false);
    try {
      Class<?> type = hasZone ? OffsetDateTime.class : LocalDateTime.class;
      return MoreObjects.firstNonNull(rows.getObject(column + 1, type), value);
    } catch (SQLException | DateTimeException oldDriver) {
      return hasZone && value instanceof Timestamp stamp ? stamp.toInstant() : value;
    }
  }

  /** Some drivers print an array's elements, and others the number of its object. */
  private static String contents(Array array) throws SQLException {
    String text = array.toString();
    if (text.startsWith("{") || text.startsWith("[")) {
      return text;
    }
    String nested = Arrays.deepToString(new Object[] {array.getArray()});
    return nested.substring(1, nested.length() - 1);
  }

  /** A cell that the driver has no object for must not fail a read that has no use for it. */
  private @Nullable Object objectOrText(int column) throws SQLException {
    try {
      return rows.getObject(column + 1);
    } catch (SQLException noObject) {
      try {
        return rows.getString(column + 1);
      } catch (SQLException noText) {
        noObject.addSuppressed(noText);
        throw noObject;
      }
    }
  }

  /**
   * The server writes money as its locale does: "-$1,234.50", "(1.234,50 €)". One mark before three
   * digits may group thousands or start decimals, so that stays a text, which is no number.
   */
  static @Nullable Object amount(@Nullable String text) {
    if (text == null) {
      return null;
    }
    CharMatcher digit = CharMatcher.inRange('0', '9');
    String number = digit.negate().trimFrom(text);
    String marks = digit.removeFrom(number);
    int last = digit.negate().lastIndexIn(number);
    int after = number.length() - 1 - last;
    if (number.isEmpty() || (marks.length() == 1 && after == 3 && ".,".contains(marks))) {
      return text;
    }
    boolean decimals =
        last >= 0
            && ".,".indexOf(number.charAt(last)) >= 0
            && number.indexOf(number.charAt(last)) == last;
    BigDecimal size =
        new BigDecimal(new BigInteger(digit.retainFrom(number)), decimals ? after : 0);
    return CharMatcher.anyOf("-(−").matchesAnyOf(text) ? size.negate() : size;
  }

  @Override
  public long place() {
    return place;
  }

  private IOException failure(SQLException cause) {
    return new IOException(
        "the result set failed"
            + (place == 0 ? "" : " at row " + place)
            + ": "
            + cause.getMessage(),
        cause);
  }
}

package org.negdsd.internal.read.rows;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import java.io.IOException;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.read.table.Cursor;

/** The rows of a result set. It only ever moves forward, and closes nothing. */
public final class ResultSetCursor implements Cursor {
  private final ResultSet rows;
  private final List<String> header = new ArrayList<>();

  /** The columns of a fixed width, which the database fills up with blanks. */
  private final BitSet padded = new BitSet();

  private long place;

  public ResultSetCursor(ResultSet rows) throws IOException {
    this.rows = rows;
    try {
      ResultSetMetaData columns = rows.getMetaData();
      for (int column = 1; column <= columns.getColumnCount(); column++) {
        header.add(Strings.nullToEmpty(columns.getColumnLabel(column)));
        int type = columns.getColumnType(column);
        padded.set(column - 1, type == Types.CHAR || type == Types.NCHAR);
      }
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  public List<String> header() {
    return List.copyOf(header);
  }

  @Override
  public boolean next() throws IOException {
    place++;
    try {
      return rows.next();
    } catch (SQLException e) {
      throw failure(e);
    }
  }

  @Override
  public @Nullable Object cell(int column) throws IOException {
    try {
      Object value = rows.getObject(column + 1);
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

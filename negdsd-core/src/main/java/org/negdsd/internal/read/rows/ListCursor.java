package org.negdsd.internal.read.rows;

import static com.google.common.base.Preconditions.checkNotNull;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.table.Cursor;

/** Rows that are lists. A short one lacks its last cells. */
public final class ListCursor implements Cursor {
  private final Iterator<? extends List<?>> rows;
  private final int width;
  private List<?> row = List.of();
  private long place;

  public ListCursor(Iterator<? extends List<?>> rows, int width) {
    this.rows = rows;
    this.width = width;
  }

  @Override
  public boolean next() {
    if (!rows.hasNext()) {
      return false;
    }
    place++;
    row = checkNotNull(rows.next(), "row %s is null", place);
    if (row.size() > width) {
      throw new Refusal(
          place, "the header names " + width + " columns, but this row has " + row.size());
    }
    return true;
  }

  @Override
  public @Nullable Object cell(int column) {
    return column < row.size() ? row.get(column) : null;
  }

  @Override
  public long place() {
    return place;
  }
}

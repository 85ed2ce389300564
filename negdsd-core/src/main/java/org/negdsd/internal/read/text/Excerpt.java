package org.negdsd.internal.read.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/**
 * The first rows of the input from some place on, as one dialect splits them.
 *
 * @param start where these rows begin, with any comments above the first
 */
public record Excerpt(Dialect dialect, Position start, List<Row> rows) {
  /** A place in the sample. Lines count from 1. */
  public record Position(int offset, long line) {}

  /** A row that is neither blank nor a comment. */
  public record Row(List<String> cells, Position start, Position next) {
    public int width() {
      return cells.size();
    }

    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    public int filled() {
      return cells.size() - Collections.frequency(cells, "");
    }

    public boolean isAll(Predicate<String> test) {
      return isAllFrom(0, test);
    }

    public boolean isAllFrom(int column, Predicate<String> test) {
      for (int i = column; i < cells.size(); i++) {
        if (!test.test(cells.get(i))) {
          return false;
        }
      }
      return true;
    }
  }

  public int size() {
    return rows.size();
  }

  public Row row(int index) {
    return rows.get(index);
  }

  public boolean all(Predicate<Row> test) {
    return rows.stream().allMatch(test);
  }

  /** What follows the first rows. */
  public Excerpt skip(int count) {
    return count == 0
        ? this
        : new Excerpt(dialect, rows.get(count - 1).next(), rows.subList(count, rows.size()));
  }

  /** The same rows, without the comments above them. */
  public Excerpt skipComments() {
    return rows.isEmpty() ? this : new Excerpt(dialect, rows.get(0).start(), rows);
  }

  public List<String> column(int column) {
    List<String> cells = new ArrayList<>();
    for (Row row : rows) {
      cells.add(row.cell(column));
    }
    return cells;
  }

  /** The commonest width among the rows, the greater of equals; 0 if there are none. */
  public int usualWidth() {
    int[] counts = new int[greatestWidth() + 1];
    for (Row row : rows) {
      counts[row.width()]++;
    }
    int usual = 0;
    for (int width = 1; width < counts.length; width++) {
      usual = counts[width] >= counts[usual] ? width : usual;
    }
    return usual;
  }

  public int greatestWidth() {
    int greatest = 0;
    for (Row row : rows) {
      greatest = Math.max(greatest, row.width());
    }
    return greatest;
  }
}

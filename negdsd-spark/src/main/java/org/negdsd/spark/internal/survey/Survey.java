package org.negdsd.spark.internal.survey;

import static com.google.common.base.Preconditions.checkArgument;
import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat_ws;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.count_if;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.first;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.when;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.storage.StorageLevel;
import org.negdsd.internal.shared.MissingMarks;
import org.negdsd.spark.internal.Ids;
import org.negdsd.spark.internal.source.Source;
import org.negdsd.spark.internal.source.TextSource;

/**
 * Holds all rows to what the first ones suggested. It finds one row of each {@link CellSorts sort}
 * that they lack, for the library's reader to judge.
 */
final class Survey {
  /** The cells of the signs as one text, in the surveyed rows. */
  static final String SIGN = "sign";

  private static final String SORTS = "sorts";
  private static final String WHOLE = "whole";
  private static final String IS_HEADER = "isHeader";

  /** The pseudo-positions of a line's flaw and of the signs, which come before all columns. */
  private static final int FLAW = -2;

  private static final int SIGNS = -1;
  private static final int MAX_WITNESSES = 5000;

  /** A row with an odd cell. */
  record Witness(int position, String sort, List<Object> cells) {}

  private final Source source;
  private final Layout layout;
  private final String name;
  private final boolean integerIds;
  private final Dataset<Row> rows;
  private final List<Witness> witnesses;

  /** The surveyed rows keep these columns. Text is stored, since parsing is most of each pass. */
  Survey(Source source, Layout layout, List<Column> kept, boolean signsAreListed, String name) {
    this.source = source;
    this.layout = layout;
    this.name = name;
    integerIds =
        source instanceof TextSource
            && ends()
                .allMatch(end -> CellSorts.isInteger(source.text(source.sample().get(0).get(end))));
    Map<Integer, Column> sorts = sorts(signsAreListed);
    List<Column> columns = new ArrayList<>(kept);
    if (!layout.signPositions().isEmpty()) {
      columns.add(signs(signsAreListed).as(SIGN));
    }
    if (sorts.isEmpty()) {
      rows = source.rows().select(columns.toArray(Column[]::new));
      witnesses = List.of();
      return;
    }
    Column isOdd =
        coalesce(sorts.keySet().stream().map(Survey::sort).toArray(Column[]::new)).isNotNull();
    columns.add(
        when(
                isOdd,
                array(
                    sorts.keySet().stream()
                        .map(
                            position ->
                                struct(lit(position).as("position"), sort(position).as("sort")))
                        .toArray(Column[]::new)))
            .as(SORTS));
    columns.add(when(isOdd, source.wholeRow()).as(WHOLE));
    Map<String, Column> named = new LinkedHashMap<>();
    sorts.forEach(
        (position, sort) -> named.put("sort" + position, sort.cast(DataTypes.StringType)));
    Dataset<Row> sorted = source.rows().withColumns(named);
    if (source instanceof TextSource text) {
      columns.addAll(List.of(text.isHeader().as(IS_HEADER), col(TextSource.FILE)));
      Dataset<Row> lines =
          sorted.select(columns.toArray(Column[]::new)).persist(StorageLevel.DISK_ONLY());
      checkHeaders(lines);
      sorted = lines.where(not(col(IS_HEADER))).drop(IS_HEADER, TextSource.FILE);
    } else {
      sorted = sorted.select(columns.toArray(Column[]::new));
    }
    witnesses = witnesses(sorted);
    rows = sorted.drop(SORTS, WHOLE);
  }

  private static Column sort(int position) {
    return col("`sort" + position + "`");
  }

  /** The name of the vertex at the end src or dst, as text. */
  static Column id(Dataset<Row> edges, String end) {
    String other = end.equals("src") ? "dst" : "src";
    return Ids.name(
        col(end), edges.schema().apply(end).dataType(), edges.schema().apply(other).dataType());
  }

  private DataType type(int position) {
    return source.rows().schema().fields()[position].dataType();
  }

  private IntStream ends() {
    return IntStream.of(
        layout.position(org.negdsd.io.Column.SOURCE), layout.position(org.negdsd.io.Column.TARGET));
  }

  private Column signs(boolean listed) {
    return concat_ws(
        "\t",
        layout.signPositions().stream()
            .map(
                position ->
                    CellSorts.ofSign(
                        Source.cell(position), listed || layout.signPositions().size() > 1))
            .toArray(Column[]::new));
  }

  private Map<Integer, Column> sorts(boolean signsAreListed) {
    Map<Integer, Column> sorts = new TreeMap<>();
    layout
        .positions()
        .forEach(
            (role, position) -> {
              boolean isName =
                  Set.of(
                          org.negdsd.io.Column.SOURCE,
                          org.negdsd.io.Column.TARGET,
                          org.negdsd.io.Column.LAYER)
                      .contains(role);
              boolean isEnd = isName && role != org.negdsd.io.Column.LAYER;
              if (isName && source instanceof TextSource text) {
                sorts.put(
                    position,
                    isEnd
                        ? CellSorts.ofName(Source.cell(position), text.field(position), integerIds)
                        : CellSorts.ofName(Source.cell(position), lit(""), false));
              } else if (isEnd && source.isText(position)) {
                sorts.put(position, CellSorts.ofTypedName(Source.cell(position)));
              } else if (isEnd && Ids.hasPoint(type(position))) {
                sorts.put(
                    position, CellSorts.ofNumberAsName(Source.cell(position), type(position)));
              } else if (!isName && source.isText(position)) {
                sorts.put(position, CellSorts.ofNumber(Source.cell(position)));
              }
            });
    if (!layout.signPositions().isEmpty()) {
      // The reader also refuses a weight whose own sign contradicts that of its row.
      int weight = layout.position(org.negdsd.io.Column.WEIGHT);
      Column own = weight < 0 ? lit(0.0) : Source.cell(weight).try_cast(DataTypes.DoubleType);
      sorts.put(
          SIGNS,
          concat_ws(
              "\n",
              signs(signsAreListed),
              when(own.equalTo(Double.NEGATIVE_INFINITY), "never")
                  .when(own.lt(0), "negative")
                  .otherwise("")));
    }
    for (int position = 0;
        position < source.header().size() && !source.sampleIsWhole();
        position++) {
      int at = position;
      Set<String> cells =
          source.sample().stream()
              .limit(Source.CHOOSING_ROWS)
              .map(row -> at < row.size() ? source.text(row.get(at)) : "")
              .collect(Collectors.toSet());
      boolean used =
          layout.signPositions().contains(at)
              || layout.positions().entrySet().stream()
                  .anyMatch(
                      taken ->
                          taken.getValue() == at && taken.getKey() != org.negdsd.io.Column.LAYER);
      if (!used
          && cells.stream()
                  .filter(
                      cell ->
                          !cell.isEmpty()
                              && (cell.equals("-") || !MissingMarks.all().contains(cell)))
                  .count()
              <= 1) {
        sorts.merge(
            at,
            CellSorts.ofIgnored(Source.cell(at), cells.iterator().next()),
            (own, ignored) -> coalesce(own, ignored));
      }
    }
    if (source instanceof TextSource text) {
      sorts.put(FLAW, text.flaw());
    }
    return sorts;
  }

  private void checkHeaders(Dataset<Row> lines) {
    List<Row> odd =
        lines
            .groupBy(TextSource.FILE)
            .agg(count_if(col(IS_HEADER)).as("headers"))
            .where(col("headers").notEqual(1))
            .takeAsList(1);
    for (Row file : odd) {
      throw new IllegalArgumentException(
          file.getString(0)
              + (file.getLong(1) > 1
                  ? ": the header is repeated"
                  : ": this part lacks the header that the first has, "
                      + String.join(", ", source.header())));
    }
  }

  /** Where there are too many, those of the ignored columns go, and the rarest of them first. */
  private List<Witness> witnesses(Dataset<Row> sorted) {
    List<Integer> needed =
        Stream.concat(
                Stream.of(FLAW, SIGNS),
                layout.positions().entrySet().stream()
                    .filter(taken -> taken.getKey() != org.negdsd.io.Column.LAYER)
                    .map(Map.Entry::getValue))
            .toList();
    List<Row> found =
        sorted
            .where(col(SORTS).isNotNull())
            .select(col(WHOLE), explode(col(SORTS)).as("odd"))
            .where(col("odd.sort").isNotNull())
            .groupBy("odd.position", "odd.sort")
            .agg(first(WHOLE).as(WHOLE), count(lit(1)).as("rows"))
            .orderBy(
                col("position").isInCollection(needed).desc(),
                col("rows").desc(),
                col("position"),
                col("sort"))
            .select(WHOLE, "position", "sort")
            .takeAsList(MAX_WITNESSES);
    checkArgument(
        found.size() < MAX_WITNESSES || !needed.contains(found.get(MAX_WITNESSES - 1).getInt(1)),
        "%s has thousands of different signs; is --sign-column the right one?",
        name);
    return found.stream()
        .map(row -> new Witness(row.getInt(1), row.getString(2), source.cells(row)))
        .toList();
  }

  /** The rows, with the columns that were kept and any {@link #SIGN}. */
  Dataset<Row> rows() {
    return rows;
  }

  /** Whether every id of a text is an integer that a long writes in the same way. */
  boolean hasOnlyIntegerIds() {
    return integerIds
        && witnesses.stream().noneMatch(witness -> ends().anyMatch(end -> end == witness.position));
  }

  /** The sign of each text that {@link #SIGN} has. */
  Map<String, Double> signValues() throws IOException {
    List<Witness> signs = witnesses.stream().filter(witness -> witness.position == SIGNS).toList();
    double[] values = layout.signs(Lists.transform(signs, Witness::cells));
    Map<String, Double> bySign = new HashMap<>();
    for (int i = 0; i < values.length; i++) {
      String sort = signs.get(i).sort;
      bySign.put(sort.substring(0, sort.lastIndexOf('\n')), values[i]);
    }
    return bySign;
  }

  /** Refuses what cannot be read, and returns the doubts. */
  List<String> verdict() throws IOException {
    for (Witness witness : witnesses) {
      if (witness.position == FLAW && source instanceof TextSource text) {
        throw text.refusal(witness.sort, witness.cells);
      }
      checkArgument(
          !witness.sort.equals(CellSorts.TOO_LARGE),
          "%s has ids that are too large for their floating-point type, so different ids may have"
              + " become one; store them as strings or integers",
          name);
      checkArgument(
          !witness.sort.equals(CellSorts.UNDECODED),
          "%s is not all UTF-8, so different names could be read as one; convert it first",
          name);
    }
    List<List<Object>> later = new ArrayList<>(Lists.transform(witnesses, Witness::cells));
    later.addAll(twins());
    List<String> warnings = new ArrayList<>(layout.warnings(later));
    for (Witness witness : witnesses) {
      String cell = witness.position < 0 ? "" : source.text(witness.cells.get(witness.position));
      checkArgument(
          !witness.sort.equals(CellSorts.NO_PLAIN_NUMBER),
          "%s: \"%s\" needs more than Spark's plain reading, as decimal commas and grouped digits"
              + " do; convert the table, or give the Java API an expression",
          name,
          cell);
      if (witness.sort.equals(CellSorts.COMMENT) && witness.position == 0) {
        warnings.add(
            "rows that may be comments were read as edges, such as one from "
                + cell
                + "; remove them if they are");
      } else if (witness.sort.equals(CellSorts.PADDED)
          && (ends().anyMatch(end -> end == witness.position) || layout.keepsLayers())) {
        warnings.add(
            "names keep the spaces at their ends, as \""
                + cell
                + "\" does, and so differ from those without; trim them if they are the same");
      }
    }
    return warnings;
  }

  /**
   * Two more passes, each only on a suspicion: for a 5 beside a 5.0, and for a user that is an
   * item.
   */
  private List<List<Object>> twins() throws IOException {
    List<List<Object>> made = new ArrayList<>();
    if (source.sampleIsWhole()) {
      return made;
    }
    Column src = id(rows, "src");
    Column dst = id(rows, "dst");
    if (witnesses.stream().anyMatch(witness -> witness.sort.equals(CellSorts.POINT_ZERO))) {
      Dataset<Row> names = rows.select(explode(array(src, dst)).as("name"));
      names
          .where(col("name").rlike("^[0-9]+\\.0\\z"))
          .selectExpr("substring(name, 1, length(name) - 2)")
          .intersect(names)
          .takeAsList(1)
          .forEach(whole -> made.add(rowBetween(whole.getString(0) + ".0", whole.getString(0))));
    }
    if (layout.doubtsSharedNames()) {
      rows.select(src)
          .intersect(rows.select(dst))
          .takeAsList(1)
          .forEach(both -> made.add(rowBetween(both.getString(0), both.getString(0))));
    }
    return made;
  }

  private List<Object> rowBetween(String from, String to) {
    List<Object> row = new ArrayList<>(source.sample().get(0));
    row.set(layout.position(org.negdsd.io.Column.SOURCE), from);
    row.set(layout.position(org.negdsd.io.Column.TARGET), to);
    return row;
  }
}

package org.negdsd.spark.internal.source;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.btrim;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat;
import static org.apache.spark.sql.functions.get;
import static org.apache.spark.sql.functions.length;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.regexp_extract_all;
import static org.apache.spark.sql.functions.regexp_replace;
import static org.apache.spark.sql.functions.replace;
import static org.apache.spark.sql.functions.size;
import static org.apache.spark.sql.functions.split;
import static org.apache.spark.sql.functions.transform;
import static org.apache.spark.sql.functions.when;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Joiner;
import com.google.common.collect.ImmutableMap;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;
import org.negdsd.io.EdgeTable;

/**
 * Delimited text with a header in each file and a row on each line. Spark's CSV reader hides how a
 * cell was written, closes an open quote without a word and drops a repeated header, so the lines
 * are split here. A whole row is its fields as they stand, quotes included.
 */
public final class TextSource implements Source {
  public static final String FILE = "file";

  private static final String FIELDS = "fields";
  private static final String BLANKS = " \t";
  private static final ImmutableMap<String, String> DELIMITERS =
      ImmutableMap.of("\t", "tab", ",", "comma", ";", "semicolon", "|", "bar", " ", "space");

  /**
   * Spark names a file by its task and its job, and puts backslashes before the quotes in a cell.
   */
  private static final String WRITTEN_BY_SPARK =
      "/part-\\d+-(tid-\\d+-)?\\p{XDigit}{8}-[-\\p{XDigit}]{27}[^/]*\\.csv[^/]*$";

  private final String name;
  private final String delimiter;
  private final List<String> ownHeader;
  private final List<Object> headerFields;
  private final List<String> header;
  private final Dataset<Row> rows;
  private final List<List<Object>> sample;

  TextSource(SparkSession spark, TableFiles files, @Nullable String chosen) {
    name = files.name();
    Dataset<Row> firstFile = spark.read().text(files.firstAsPattern()).where(isFilled());
    String line =
        firstFile.takeAsList(1).stream().map(row -> row.getString(0)).findFirst().orElse("");
    checkArgument(!line.isEmpty(), "%s has no header", files.first());
    checkArgument(
        line.indexOf(0) < 0 && line.indexOf(0xfffd) < 0,
        "%s is neither Parquet nor text in UTF-8; name another source of Spark's with --format",
        files.first());
    checkArgument(
        !line.startsWith("{\"") && !line.startsWith("ORC"),
        "%s is JSON or ORC; read it with --format json or --format orc",
        files.first());
    delimiter = chosen != null ? chosen : delimiterOf(line, files.first());

    List<Object> top = firstFile.select(fields(col("_metadata.file_path"))).head().getList(0);
    ownHeader = top.stream().map(this::text).toList();
    Dataset<Row> lines = spark.read().text(files.pattern());
    files.checkAllAreIn(lines);
    List<String> partitions = Arrays.stream(lines.columns()).skip(1).toList();
    header = Stream.concat(ownHeader.stream(), partitions.stream()).toList();
    headerFields = header.stream().<Object>map(TextSource::quoted).toList();

    List<Column> own =
        new ArrayList<>(
            List.of(
                col("_metadata.file_path").as(FILE),
                fields(col("_metadata.file_path")).as(FIELDS)));
    for (int i = 0; i < partitions.size(); i++) {
      own.add(
          col("`" + partitions.get(i).replace("`", "``") + "`")
              .cast(DataTypes.StringType)
              .as("c" + (ownHeader.size() + i)));
    }
    Map<String, Column> cells = new LinkedHashMap<>();
    IntStream.range(0, ownHeader.size()).forEach(i -> cells.put("c" + i, unquoted(field(i))));
    rows =
        lines
            .where(isFilled())
            .where(not(col("value").rlike("^[\\s" + escapedDelimiter() + "]*$")))
            .select(own.toArray(Column[]::new))
            .withColumns(cells);
    List<Row> first =
        rows.where(not(isHeader())).select(wholeRow(), flaw()).takeAsList(SAMPLE_ROWS);
    for (Row row : first) {
      if (!row.isNullAt(1)) {
        throw refusal(row.getString(1), cells(row));
      }
    }
    sample = first.stream().map(this::cells).toList();
  }

  private static Column isFilled() {
    return btrim(col("value"), lit(BLANKS)).notEqual("");
  }

  private static String delimiterOf(String line, String file) {
    return DELIMITERS.keySet().stream()
        .filter(line.replaceAll("\"[^\"]*\"", "")::contains)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the first line of " + file + " has only one column; name the --delimiter"));
  }

  private String escapedDelimiter() {
    return Character.isLetterOrDigit(delimiter.charAt(0)) ? delimiter : "\\" + delimiter;
  }

  /** Few lines have a quote, and a plain split is many times as fast as a pattern. */
  private Column fields(Column file) {
    boolean blanks = delimiter.equals(" ");
    Column line = blanks ? btrim(col("value"), lit(BLANKS)) : col("value");
    Column backslashed =
        transform(
            matches(line, "\"(?:[^\"\\\\]++|\\\\.|\"\")*+\""),
            field ->
                when(
                        btrim(field).startsWith("\""),
                        regexp_replace(
                            regexp_replace(field, "\\\\(\")|(\\\\\\\\)", "$1$1$2"),
                            "\\\\\\\\",
                            "\\\\"))
                    .otherwise(field));
    return when(not(line.contains("\"")), split(line, blanks ? "[ \t]+" : escapedDelimiter(), -1))
        .when(file.rlike(WRITTEN_BY_SPARK), backslashed)
        .otherwise(matches(line, "\"(?:[^\"]++|\"\")*+\""));
  }

  private Column matches(Column line, String quoted) {
    String mark = delimiter.equals(" ") ? " \t" : escapedDelimiter();
    String padding = delimiter.equals(" ") ? "" : " *+";
    // With a delimiter in front, an empty first field is matched as any other is.
    return regexp_extract_all(
        concat(lit(delimiter), line),
        lit(
            "["
                + mark
                + "]"
                + (delimiter.equals(" ") ? "++" : "")
                + "("
                + padding
                + quoted
                + padding
                + "(?=["
                + mark
                + "]|$)|[^"
                + mark
                + "]*+)"),
        lit(1));
  }

  /** A field of the line itself as it is written, without the blanks around it. */
  public Column field(int position) {
    return position < ownHeader.size()
        ? btrim(get(col(FIELDS), lit(position)), lit(BLANKS))
        : Source.cell(position);
  }

  private static Column unquoted(Column field) {
    return when(
            isQuoted(field),
            replace(field.substr(lit(2), length(field).minus(2)), lit("\"\""), lit("\"")))
        .otherwise(field);
  }

  private static Column isQuoted(Column field) {
    return field.startsWith("\"").and(field.rlike("^\"(?:[^\"]++|\"\")*+\"\\z"));
  }

  private static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  public Column isHeader() {
    return IntStream.range(0, ownHeader.size())
        .mapToObj(i -> Source.cell(i).eqNullSafe(ownHeader.get(i)))
        .reduce(size(col(FIELDS)).equalTo(ownHeader.size()), Column::and);
  }

  /** Why a line is no row, or null. */
  public Column flaw() {
    Column open =
        IntStream.range(0, ownHeader.size())
            .mapToObj(i -> field(i).startsWith("\"").and(not(isQuoted(field(i)))))
            .reduce(lit(false), Column::or);
    return when(
            open,
            "a quote is not closed on its line. For cells that span lines, use --format csv"
                + " --option header=true --option multiLine=true --option escape='\"'; for"
                + " backslashes before quotes, --format csv --option header=true")
        .when(
            size(col(FIELDS)).notEqual(ownHeader.size()),
            "the first line must be the header, and every other line a row of as many fields, which"
                + " is "
                + ownHeader.size());
  }

  /** Names a {@link #flaw}, and the line that has it. */
  public IllegalArgumentException refusal(String flaw, List<Object> cells) {
    String line =
        Joiner.on(delimiter)
            .join(cells.subList(0, cells.size() - (header.size() - ownHeader.size())));
    return new IllegalArgumentException(
        name + ": " + flaw + ": " + Ascii.truncate(line, 200, "..."));
  }

  @Override
  public String format() {
    return "table, separated by " + DELIMITERS.getOrDefault(delimiter, delimiter);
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
    return true;
  }

  @Override
  public Column wholeRow() {
    Column[] partitions =
        IntStream.range(ownHeader.size(), header.size())
            .mapToObj(
                i ->
                    concat(
                        lit("\""),
                        replace(coalesce(Source.cell(i), lit("")), lit("\""), lit("\"\"")),
                        lit("\"")))
            .toArray(Column[]::new);
    return partitions.length == 0 ? col(FIELDS) : concat(col(FIELDS), array(partitions));
  }

  @Override
  public List<Object> cells(Row withWholeRow) {
    return List.copyOf(withWholeRow.getList(0));
  }

  @Override
  public List<List<Object>> sample() {
    return sample;
  }

  @Override
  public String text(@Nullable Object cell) {
    String field = CharMatcher.anyOf(BLANKS).trimFrom(Objects.toString(cell, ""));
    return field.length() > 1 && field.startsWith("\"") && field.endsWith("\"")
        ? field.substring(1, field.length() - 1).replace("\"\"", "\"")
        : field;
  }

  /** Tabs separate whatever the file has, and no line is a comment, as none is on the cluster. */
  @Override
  public EdgeTable table(List<List<Object>> some, String name) {
    String text =
        Stream.concat(Stream.of(headerFields), some.stream())
            .map(
                row ->
                    row.stream()
                        .map(cell -> cell.toString().replace('\t', ' '))
                        .collect(Collectors.joining("\t")))
            .collect(Collectors.joining("\n"));
    return EdgeTable.from(new ByteArrayInputStream(text.getBytes(UTF_8)), name)
        .delimiter('\t')
        .comments("")
        .counts(false);
  }
}

package org.negdsd.spark.cli;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * A file, a folder or a pattern, as Spark reads it.
 *
 * @param isText whether it is delimited text, whose cells are all strings, or else Parquet
 * @param header the names of the columns
 * @param rows has the columns {@link #cell}, by position
 * @param sample the first rows
 */
record Source(
    boolean isText,
    String format,
    List<String> header,
    Dataset<Row> rows,
    List<List<Object>> sample) {
  static final int SAMPLE_ROWS = 1000;

  private static final String PARTITIONS = "spark.sql.shuffle.partitions";
  private static final long BYTES_PER_PARTITION = 32 << 20;
  private static final byte[] PARQUET = {'P', 'A', 'R', '1'};
  private static final Map<String, String> DELIMITERS =
      ImmutableMap.of("\t", "tab", ",", "comma", ";", "semicolon", "|", "bar", " ", "space");

  static String cell(int position) {
    return "c" + position;
  }

  static Source open(SparkSession spark, String name, @Nullable String delimiter)
      throws IOException {
    checkArgument(!name.equals("-"), "Spark cannot read standard input: name a file or a folder");
    Configuration hadoop = spark.sparkContext().hadoopConfiguration();
    Path path = new Path(name);
    FileSystem system = path.getFileSystem(hadoop);
    // Spark takes every name as a pattern.
    String pattern = system.exists(path) ? escaped(name) : name;
    List<FileStatus> files = new ArrayList<>();
    collect(system, system.globStatus(new Path(pattern)), files);
    checkArgument(!files.isEmpty(), "%s: there is no such file, or it is empty or hidden", name);
    if (!spark.sparkContext().getConf().contains(PARTITIONS)) {
      long bytes = files.stream().mapToLong(FileStatus::getLen).sum();
      spark
          .conf()
          .set(
              PARTITIONS,
              Math.max(spark.sparkContext().defaultParallelism(), bytes / BYTES_PER_PARTITION));
    }
    Path first = files.get(0).getPath();
    try (InputStream start = system.open(first)) {
      if (Arrays.equals(start.readNBytes(PARQUET.length), PARQUET)) {
        checkArgument(delimiter == null, "%s is Parquet, which has no --delimiter", name);
        return parquet(spark.read().parquet(pattern));
      }
    }
    return text(spark, pattern, escaped(first.toString()), files.size() > 1, delimiter);
  }

  private static String escaped(String name) {
    return name.replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0");
  }

  private static void collect(
      FileSystem system, FileStatus @Nullable [] entries, List<FileStatus> files)
      throws IOException {
    if (entries == null) {
      return;
    }
    for (FileStatus entry : Arrays.stream(entries).sorted().toList()) {
      String name = entry.getPath().getName();
      if (name.startsWith(".") || (name.startsWith("_") && !name.contains("="))) {
        continue;
      }
      if (entry.isDirectory()) {
        collect(system, system.listStatus(entry.getPath()), files);
      } else if (entry.getLen() > 0) {
        files.add(entry);
      }
    }
  }

  private static Source parquet(Dataset<Row> rows) {
    return new Source(
        false,
        "Parquet",
        List.of(rows.columns()),
        byPosition(rows),
        cells(rows.takeAsList(SAMPLE_ROWS)));
  }

  private static Source text(
      SparkSession spark, String pattern, String first, boolean several, @Nullable String chosen) {
    String line =
        spark.read().textFile(first).where("trim(value) != ''").takeAsList(1).stream()
            .findFirst()
            .orElse("");
    checkArgument(!line.isEmpty(), "%s has no header", first);
    checkArgument(
        line.indexOf(0) < 0 && line.indexOf(0xfffd) < 0,
        "%s is neither Parquet nor text in UTF-8",
        first);
    String unquoted = line.replaceAll("\"[^\"]*\"", "");
    String delimiter =
        chosen != null
            ? chosen
            : DELIMITERS.keySet().stream()
                .filter(unquoted::contains)
                .findFirst()
                .orElseThrow(
                    () ->
                        new IllegalArgumentException(
                            "the first line of "
                                + first
                                + " has only one column; name the --delimiter"));
    Supplier<DataFrameReader> reader =
        () ->
            spark
                .read()
                .option("sep", delimiter)
                .option("escape", "\"")
                .option("ignoreLeadingWhiteSpace", true)
                .option("ignoreTrailingWhiteSpace", true)
                .option("unescapedQuoteHandling", "RAISE_ERROR")
                .option("mode", "FAILFAST");
    // Else a row with a field too many or too few is read without a word.
    spark.conf().set("spark.sql.csv.parser.columnPruning.enabled", false);
    List<List<Object>> top = cells(reader.get().csv(first).takeAsList(SAMPLE_ROWS + 1));
    // Without the check of each file's header, one with other columns would be read by position.
    Dataset<Row> rows =
        reader.get().option("header", true).option("enforceSchema", !several).csv(pattern);
    return new Source(
        true,
        "table, separated by " + DELIMITERS.getOrDefault(delimiter, delimiter),
        top.get(0).stream().map(name -> Objects.toString(name, "")).toList(),
        byPosition(rows),
        top.subList(1, top.size()));
  }

  private static Dataset<Row> byPosition(Dataset<Row> rows) {
    return rows.toDF(
        IntStream.range(0, rows.columns().length).mapToObj(Source::cell).toArray(String[]::new));
  }

  private static List<List<Object>> cells(List<Row> rows) {
    return rows.stream()
        .map(row -> IntStream.range(0, row.size()).mapToObj(row::get).toList())
        .toList();
  }
}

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
import java.util.stream.Stream;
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
    // Else a folder layer=007 would be the layer 7.
    spark.conf().set("spark.sql.sources.partitionColumnTypeInference.enabled", false);
    Path first = files.get(0).getPath();
    boolean isText;
    try (InputStream start = system.open(first)) {
      isText = !Arrays.equals(start.readNBytes(PARQUET.length), PARQUET);
    }
    checkArgument(isText || delimiter == null, "%s is Parquet, which has no --delimiter", name);
    Source source =
        isText
            ? text(spark, pattern, first.toString(), files.size() > 1, delimiter)
            : of(
                false,
                "Parquet",
                List.of(),
                spark.read().option("mergeSchema", true).parquet(pattern));
    checkArgument(
        source.rows.inputFiles().length >= files.size(),
        "%s has files in further folders, which Spark would pass over; name them by a pattern, such"
            + " as %s/*",
        name,
        name);
    return source;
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

  private static Source text(
      SparkSession spark, String pattern, String first, boolean several, @Nullable String chosen) {
    String line =
        spark.read().textFile(escaped(first)).where("trim(value) != ''").takeAsList(1).stream()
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
    // Spark would rename a blank or repeated name.
    List<String> header =
        cells(reader.get().csv(escaped(first)).head()).stream()
            .map(name -> Objects.toString(name, ""))
            .toList();
    // Without the check of each file's header, one with other columns would be read by position.
    Dataset<Row> rows =
        reader.get().option("header", true).option("enforceSchema", !several).csv(pattern);
    return of(
        true, "table, separated by " + DELIMITERS.getOrDefault(delimiter, delimiter), header, rows);
  }

  /** The columns past the given names go by Spark's, which those from folders' names have too. */
  private static Source of(boolean isText, String format, List<String> names, Dataset<Row> rows) {
    List<String> header =
        Stream.concat(names.stream(), Arrays.stream(rows.columns()).skip(names.size())).toList();
    String[] positions =
        IntStream.range(0, rows.columns().length).mapToObj(Source::cell).toArray(String[]::new);
    return new Source(
        isText,
        format,
        header,
        rows.toDF(positions),
        rows.takeAsList(SAMPLE_ROWS).stream().map(Source::cells).toList());
  }

  private static List<Object> cells(Row row) {
    return IntStream.range(0, row.size()).mapToObj(row::get).toList();
  }
}

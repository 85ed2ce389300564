package org.negdsd.spark.internal.source;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.Iterables;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.execution.datasources.DataSource;
import org.jspecify.annotations.Nullable;

/** Where the table is, and how Spark opens it. */
public final class SourceOptions {
  private static final String PARTITIONS = "spark.sql.shuffle.partitions";
  private static final String ICEBERG_CATALOG = "spark.sql.catalog.default_iceberg";
  private static final long BYTES_PER_PARTITION = 32 << 20;
  private static final Set<String> FILE_FORMATS =
      Set.of("parquet", "orc", "avro", "csv", "json", "xml");

  /** With these, Spark is meant to pass over some files. */
  private static final Set<String> FILTERS =
      Set.of("pathglobfilter", "modifiedbefore", "modifiedafter");

  private final @Nullable String file;
  private final @Nullable String table;
  private final @Nullable String format;
  private final Map<String, String> options;

  /** Takes a table of the catalog alone, or else a file, a format or both. */
  public SourceOptions(
      @Nullable String file,
      @Nullable String table,
      @Nullable String format,
      Map<String, String> options) {
    this.file = file;
    this.table = table;
    this.format = format;
    this.options = options;
  }

  /** What messages call the table. */
  public String name() {
    return file != null ? file : table != null ? table : "the " + format + " source";
  }

  /** Switches on what the class path offers for this table, unless the user has configured it. */
  public SparkSession.Builder configure(SparkSession.Builder plain) {
    SparkConf given = new SparkConf();
    SparkSession.Builder builder = plain;
    if (isPresent("io.delta.sql.DeltaSparkSessionExtension")
        && !given.contains("spark.sql.extensions")
        && !given.contains("spark.sql.catalog.spark_catalog")) {
      builder =
          builder
              .config("spark.sql.extensions", "io.delta.sql.DeltaSparkSessionExtension")
              .config(
                  "spark.sql.catalog.spark_catalog",
                  "org.apache.spark.sql.delta.catalog.DeltaCatalog");
    }
    boolean hive =
        table != null
            && !given.contains("spark.sql.catalogImplementation")
            && isPresent("org.apache.hadoop.hive.conf.HiveConf")
            && isPresent("org.apache.spark.sql.hive.HiveSessionStateBuilder");
    return hive ? builder.enableHiveSupport() : builder;
  }

  private static boolean isPresent(String className) {
    return Thread.currentThread()
            .getContextClassLoader()
            .getResource(className.replace('.', '/') + ".class")
        != null;
  }

  /** Adds any doubts about the files to the warnings. The guard sees them before a row is read. */
  public Source open(
      SparkSession spark, @Nullable String delimiter, List<String> warnings, InputFiles.Guard guard)
      throws IOException {
    // Else a folder layer=007 would be the layer 7.
    spark.conf().set("spark.sql.sources.partitionColumnTypeInference.enabled", false);
    // Else a row of CSV with a field too many or too few is read without a word.
    spark.conf().set("spark.sql.csv.parser.columnPruning.enabled", false);
    checkArgument(
        delimiter == null || (table == null && format == null),
        "--delimiter is for plain text; give a source of Spark's its own --option");
    Places places = new Places(spark.sparkContext().hadoopConfiguration());
    InputFiles.Guard judge =
        input -> {
          Lakehouse.checkNoneRules(places, input.listed(), name());
          guard.check(input);
        };
    InputFiles input = mentionedFiles(places);
    if (table != null) {
      return typed(
          "table of the catalog", spark.read().options(options).table(table), input, judge);
    }
    boolean readsFiles = format == null || FILE_FORMATS.contains(Ascii.toLowerCase(format));
    String path = file == null && readsFiles ? pathOption() : file;
    if (path == null || !readsFiles) {
      Dataset<Row> rows = path == null ? reader(spark).load() : reader(spark).load(path);
      return typed(format + " source", rows, input, judge);
    }
    TableFiles files = new TableFiles(spark, path);
    Optional<Lakehouse> kind = files.folder().flatMap(folder -> Lakehouse.at(places, folder));
    if (kind.isPresent()) {
      Dataset<Row> rows = throughItsLog(spark, kind.get(), files.folder().orElseThrow());
      return typed(kind.get().title + " table", rows, files.addTo(input), judge);
    }
    files.list();
    judge.check(files.addTo(input));
    warnings.addAll(files.warnings());
    if (!spark.sparkContext().getConf().contains(PARTITIONS)) {
      spark
          .conf()
          .set(
              PARTITIONS,
              Math.max(
                  spark.sparkContext().defaultParallelism(), files.bytes() / BYTES_PER_PARTITION));
    }
    if (format == null && !files.isParquet()) {
      return new TextSource(spark, files, delimiter);
    }
    checkArgument(delimiter == null, "%s is Parquet, which has no --delimiter", file);
    Dataset<Row> rows = file == null ? reader(spark).load() : reader(spark).load(files.pattern());
    if (options.keySet().stream().map(Ascii::toLowerCase).noneMatch(FILTERS::contains)) {
      files.checkAllAreIn(rows);
    }
    return typed(
        format == null ? "Parquet" : format + " source", rows, new InputFiles(places), judge);
  }

  private static Source typed(
      String title, Dataset<Row> rows, InputFiles known, InputFiles.Guard judge)
      throws IOException {
    judge.check(known.withPlanOf(rows));
    return new TypedSource(title, rows);
  }

  private @Nullable String pathOption() {
    return options.entrySet().stream()
        .filter(option -> Ascii.equalsIgnoreCase(option.getKey(), "path"))
        .map(Map.Entry::getValue)
        .findAny()
        .orElse(null);
  }

  /** Local files that only the source knows of, such as that of jdbc:sqlite:links.db. */
  private InputFiles mentionedFiles(Places places) throws IOException {
    InputFiles input = new InputFiles(places);
    for (String value : Iterables.concat(options.values(), List.of(Strings.nullToEmpty(file)))) {
      for (String word : Splitter.on(CharMatcher.anyOf(":?;")).split(value)) {
        if (new File(word).isFile()) {
          input.withRoot(new Path(new File(word).toURI()));
        }
      }
    }
    return input;
  }

  /** Spark's own defaults turn what they cannot read into nulls, and take columns by position. */
  private DataFrameReader reader(SparkSession spark) {
    String source = format == null ? "parquet" : Ascii.toLowerCase(format);
    Map<String, String> careful =
        switch (source) {
          case "parquet", "orc" -> Map.of("mergeSchema", "true");
          case "csv" -> Map.of("mode", "FAILFAST", "enforceSchema", "false");
          case "json", "xml" -> Map.of("mode", "FAILFAST");
          default -> Map.of();
        };
    return spark.read().format(format == null ? source : format).options(careful).options(options);
  }

  private Dataset<Row> throughItsLog(SparkSession spark, Lakehouse kind, Path root) {
    if (format != null) {
      throw kind.refusal(name(), root);
    }
    try {
      DataSource.lookupDataSource(kind.format, spark.sessionState().conf());
    } catch (Exception absent) {
      // Scala throws ClassNotFoundException without declaring it.
      throw new IllegalArgumentException(
          file
              + " is a table of "
              + kind.title
              + ", whose files hold deleted rows too; put "
              + kind.title
              + "'s jars on the class path, with NEGDSD_JARS or spark-submit --packages",
          absent);
    }
    if (kind == Lakehouse.ICEBERG && !spark.conf().contains(ICEBERG_CATALOG)) {
      // Even for a path, Iceberg would otherwise set up a catalog on Hive.
      spark.conf().set(ICEBERG_CATALOG, "org.apache.iceberg.spark.SparkCatalog");
      spark.conf().set(ICEBERG_CATALOG + ".type", "hadoop");
      spark.conf().set(ICEBERG_CATALOG + ".warehouse", root.toString());
    }
    return spark.read().format(kind.format).load(root.toString());
  }
}

package org.negdsd.spark.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static org.apache.spark.sql.functions.lit;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.negdsd.examples.output.CsvOutput;
import org.negdsd.spark.SparkResult;
import org.negdsd.spark.internal.source.InputFiles;

/**
 * Where the members are written: one CSV file with the columns of one JVM, or a folder of Parquet.
 */
final class MemberTable {
  private final Path path;

  /** Null for Parquet. */
  private final @Nullable OutputFile csv;

  /** Refuses a bad place before the work, so that a typing error does not cost its result. */
  MemberTable(SparkSession spark, String name) throws IOException {
    FileSystem system = new Path(name).getFileSystem(spark.sparkContext().hadoopConfiguration());
    path = system.makeQualified(new Path(name));
    String lower = Ascii.toLowerCase(path.getName());
    boolean parquet = lower.endsWith(".parquet");
    checkArgument(
        !lower.endsWith(".graphml"), "--output writes CSV or Parquet on Spark, and no GraphML");
    checkArgument(
        !parquet || !system.exists(path), "%s exists, and only a CSV file is replaced", name);
    csv = parquet ? null : new OutputFile(system, path);
  }

  void checkApartFrom(InputFiles input) throws IOException {
    checkArgument(!input.holds(path), "%s is the input, or inside it", path.toUri().getPath());
  }

  void write(List<? extends SparkResult> groups) throws IOException {
    if (csv != null) {
      csv.write(out -> CsvOutput.write(groups.stream().map(AnswerOutput::figures).toList(), out));
      return;
    }
    IntStream.range(0, groups.size())
        .mapToObj(i -> frame(groups.get(i), i + 1))
        .reduce(Dataset::union)
        .orElseThrow()
        .coalesce(1)
        .write()
        .parquet(path.toString());
  }

  private static Dataset<Row> frame(SparkResult group, int number) {
    return group
        .membersFrame()
        .toDF("id", "positive_weight", "negative_weight")
        .withColumn("group", lit(number))
        .withColumn("group_value", lit(group.value()))
        .withColumn("group_upper_bound", lit(group.upperBound()))
        .withColumn("group_optimal", lit(group.isOptimal()));
  }
}

package org.negdsd.spark.internal.source;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The files that a name stands for: a file, a folder or a pattern. */
final class TableFiles {
  private static final byte[] PARQUET = {'P', 'A', 'R', '1'};

  private final String name;
  private final String pattern;
  private final FileSystem system;
  private final List<FileStatus> named;
  private final List<FileStatus> files = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  TableFiles(SparkSession spark, String name) throws IOException {
    checkArgument(!name.equals("-"), "Spark cannot read standard input: name a file or a folder");
    this.name = name;
    Path path = new Path(name);
    system = path.getFileSystem(spark.sparkContext().hadoopConfiguration());
    pattern = system.exists(path) ? Places.escaped(name) : name;
    named =
        List.of(
            Objects.requireNonNullElse(system.globStatus(new Path(pattern)), new FileStatus[0]));
  }

  /** The folder, if the name stands for just one. */
  Optional<Path> folder() {
    return named.size() == 1 && named.get(0).isDirectory()
        ? Optional.of(named.get(0).getPath())
        : Optional.empty();
  }

  /** Lists the files, and refuses a name that has none. */
  void list() throws IOException {
    collect(named);
    checkArgument(!files.isEmpty(), "%s: there is no such file, or it is empty or hidden", name);
  }

  private void collect(List<FileStatus> entries) throws IOException {
    for (FileStatus entry : entries.stream().sorted().toList()) {
      String own = entry.getPath().getName();
      if (own.equals("_temporary")) {
        warnings.add(
            "the folder holds _temporary, so the job that writes it has not ended; wait for it, or"
                + " remove that");
      }
      checkArgument(
          !own.equals("_delta_log") && !own.equals(".hoodie"),
          "%s holds the Delta or Hudi table %s; name that alone",
          name,
          entry.getPath().getParent());
      if (own.startsWith(".") || (own.startsWith("_") && !own.contains("="))) {
        continue;
      }
      if (entry.isDirectory()) {
        collect(List.of(system.listStatus(entry.getPath())));
      } else if (entry.getLen() > 0) {
        files.add(entry);
      }
    }
  }

  /** Refuses a table for which Spark would pass over some of the files. */
  void checkAllAreIn(Dataset<Row> table) {
    Set<String> read =
        Arrays.stream(table.inputFiles())
            .map(file -> URI.create(file).getPath())
            .collect(Collectors.toSet());
    for (FileStatus file : files) {
      checkArgument(
          read.contains(file.getPath().toUri().getPath()),
          "%s holds %s, which Spark would pass over; move it, or name the files by a pattern, such"
              + " as %s/*",
          name,
          file.getPath().toUri().getPath(),
          name);
    }
  }

  boolean isParquet() throws IOException {
    try (InputStream start = system.open(files.get(0).getPath())) {
      return Arrays.equals(start.readNBytes(PARQUET.length), PARQUET);
    }
  }

  /** Adds what is named, and the files that {@link #list} has found in it. */
  InputFiles addTo(InputFiles input) throws IOException {
    for (FileStatus entry : named) {
      input.withRoot(entry.getPath());
    }
    return input.withListed(files.stream().map(FileStatus::getPath).toList());
  }

  String name() {
    return name;
  }

  String pattern() {
    return pattern;
  }

  String first() {
    return files.get(0).getPath().toString();
  }

  String firstAsPattern() {
    return Places.escaped(first());
  }

  long bytes() {
    return files.stream().mapToLong(FileStatus::getLen).sum();
  }

  List<String> warnings() {
    return warnings;
  }
}

package org.negdsd.spark.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The files that a name stands for: a file, a folder or a pattern. */
final class TableFiles {
  private static final byte[] PARQUET = {'P', 'A', 'R', '1'};

  /** A folder whose log says which of its files hold the rows of today. */
  enum Lakehouse {
    DELTA("Delta", "delta", "_delta_log"),
    ICEBERG("Iceberg", "iceberg", "metadata/*.metadata.json*"),
    HUDI("Hudi", "hudi", ".hoodie");

    final String title;
    final String format;
    private final String mark;

    Lakehouse(String title, String format, String mark) {
      this.title = title;
      this.format = format;
      this.mark = mark;
    }
  }

  /** A table of that kind, which the name is, or is a part of. */
  record Logged(Lakehouse kind, Path root, boolean isWhole) {}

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
    // Spark takes every name as a pattern.
    pattern = system.exists(path) ? escaped(name) : name;
    named =
        List.of(
            Objects.requireNonNullElse(system.globStatus(new Path(pattern)), new FileStatus[0]));
  }

  private static String escaped(String name) {
    return name.replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0");
  }

  /**
   * Looks at what is named and at the folders above it, since a partition holds deleted rows too.
   */
  Optional<Logged> lakehouse() throws IOException {
    Set<Path> seen = new HashSet<>();
    for (FileStatus entry : named) {
      Path folder = entry.isDirectory() ? entry.getPath() : entry.getPath().getParent();
      for (;
          folder != null && seen.add(folder);
          folder = isInsideTable(folder) ? folder.getParent() : null) {
        for (Lakehouse kind : Lakehouse.values()) {
          FileStatus[] marks = system.globStatus(new Path(escaped(folder.toString()), kind.mark));
          if (marks != null && marks.length > 0) {
            return Optional.of(
                new Logged(kind, folder, named.size() == 1 && folder.equals(entry.getPath())));
          }
        }
      }
    }
    return Optional.empty();
  }

  /**
   * A partition, Iceberg's folder of data, or the random prefix that Delta can put before a file.
   */
  private static boolean isInsideTable(Path folder) {
    return folder.getName().matches("(?s).*=.*|data|\\w\\w");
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

  /** Whether the path is one of the named files, or lies in one of the named folders. */
  boolean holds(Path qualified) {
    return Stream.iterate(qualified, Objects::nonNull, Path::getParent)
        .anyMatch(path -> named.stream().anyMatch(entry -> entry.getPath().equals(path)));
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
    return escaped(first());
  }

  long bytes() {
    return files.stream().mapToLong(FileStatus::getLen).sum();
  }

  List<String> warnings() {
    return warnings;
  }
}

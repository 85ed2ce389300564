package org.negdsd.spark.internal.source;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/** A kind of table whose log says which of its files hold the rows of today. */
enum Lakehouse {
  DELTA("Delta", "delta", "_delta_log"),
  ICEBERG("Iceberg", "iceberg", "metadata/{v[0-9]*,[0-9]*-*}.metadata.json*"),
  HUDI("Hudi", "hudi", ".hoodie");

  /** Such tables keep their rows in no other files, so a text beside them is just a text. */
  private static final Pattern DATA_FILE = Pattern.compile("(?s).*\\.(parquet|orc|avro|hfile)");

  final String title;
  final String format;
  private final String mark;

  Lakehouse(String title, String format, String mark) {
    this.title = title;
    this.format = format;
    this.mark = mark;
  }

  /** The kind of table that has its log in this very folder. */
  static Optional<Lakehouse> at(Places places, Path folder) {
    for (Lakehouse kind : values()) {
      if (kind.marks(places, folder)) {
        return Optional.of(kind);
      }
    }
    return Optional.empty();
  }

  private boolean marks(Places places, Path folder) {
    try {
      FileStatus[] marks =
          places.system(folder).globStatus(new Path(Places.escaped(folder.toString()), mark));
      return marks != null && marks.length > 0;
    } catch (IOException closed) {
      // Users may often read a table but not the folders above it.
      return false;
    }
  }

  /** Refuses files that lie anywhere under a log, by their names or after following links. */
  static void checkNoneRules(Places places, List<Path> files, String name) throws IOException {
    Set<Path> seen = new HashSet<>();
    for (Path named : files) {
      for (Path file : List.of(named, places.realIfLocal(named))) {
        Path folder = DATA_FILE.matcher(file.getName()).matches() ? file.getParent() : null;
        for (; folder != null && seen.add(folder); folder = folder.getParent()) {
          Optional<Lakehouse> kind = at(places, folder);
          if (kind.isPresent()) {
            throw kind.get().refusal(name, folder);
          }
        }
      }
    }
  }

  IllegalArgumentException refusal(String name, Path root) {
    return new IllegalArgumentException(
        ("%s: the files of the %s table %s hold deleted rows too; name that folder alone, without"
                + " --format")
            .formatted(name, title, root));
  }
}

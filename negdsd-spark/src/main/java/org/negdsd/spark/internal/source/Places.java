package org.negdsd.spark.internal.source;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** Where a path really leads, on the local disk or on any file system of Hadoop's. */
public final class Places {
  private final Configuration hadoop;

  Places(Configuration hadoop) {
    this.hadoop = hadoop;
  }

  FileSystem system(Path path) throws IOException {
    return path.getFileSystem(hadoop);
  }

  Path qualified(Path path) throws IOException {
    return system(path).makeQualified(path);
  }

  /** The same place for the JDK, if it is on the local disk. */
  public static Optional<java.nio.file.Path> local(Path qualified) {
    return "file".equals(qualified.toUri().getScheme())
        ? Optional.of(java.nio.file.Path.of(qualified.toUri().getPath()))
        : Optional.empty();
  }

  /** The path with its links resolved, as far as it exists. */
  Path real(Path qualified) throws IOException {
    Optional<java.nio.file.Path> local = local(qualified);
    if (local.isPresent() ? Files.exists(local.get()) : system(qualified).exists(qualified)) {
      // Hadoop's local file system does not see links.
      return local.isPresent()
          ? new Path("file", null, local.get().toRealPath().toString())
          : system(qualified).resolvePath(qualified);
    }
    Path folder = qualified.getParent();
    return folder == null ? qualified : child(real(folder), qualified.getName());
  }

  /** As {@link #real} for each of a great many files, where only a local question is cheap. */
  Path realIfLocal(Path qualified) throws IOException {
    return local(qualified).isPresent() ? real(qualified) : qualified;
  }

  /** A colon in the name would otherwise be taken for the end of a scheme. */
  public static Path child(Path folder, String name) {
    return new Path(folder, new Path(null, null, name));
  }

  /** The path itself, and then each folder above it. */
  static Stream<Path> upFrom(@Nullable Path path) {
    return Stream.iterate(path, Objects::nonNull, Path::getParent);
  }

  /**
   * One store can go by several schemes and ports, as hdfs and webhdfs do, so these do not count.
   */
  static boolean areSame(Path one, Path other) throws IOException {
    Optional<java.nio.file.Path> first = local(one).filter(Files::exists);
    Optional<java.nio.file.Path> second = local(other).filter(Files::exists);
    if (first.isPresent() && second.isPresent()) {
      return Files.isSameFile(first.get(), second.get());
    }
    return Objects.equals(one.toUri().getHost(), other.toUri().getHost())
        && one.toUri().getPath().equals(other.toUri().getPath());
  }

  /** Spark takes every name as a pattern. This one matches only the name itself. */
  static String escaped(String name) {
    return name.replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0");
  }
}

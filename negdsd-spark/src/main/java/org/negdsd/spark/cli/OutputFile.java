package org.negdsd.spark.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.util.Optional;
import java.util.UUID;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.permission.FsAction;
import org.apache.hadoop.fs.permission.FsPermission;
import org.negdsd.examples.output.AtomicFile;
import org.negdsd.spark.internal.source.Places;

/** One file on any file system. An old one stays until the new one is whole, and keeps its mode. */
final class OutputFile {
  private final FileSystem system;
  private final Path path;
  private final Optional<java.nio.file.Path> local;

  /** Refuses a place that cannot take a file. Missing folders are made when it is written. */
  OutputFile(FileSystem system, Path path) throws IOException {
    this.system = system;
    this.path = path;
    local = Places.local(path);
    if (local.isPresent()) {
      java.nio.file.Path first = local.get();
      while (first.getParent() != null && Files.notExists(first.getParent())) {
        first = first.getParent();
      }
      AtomicFile.checkTarget(first);
    } else {
      checkArgument(
          !system.exists(path) || system.getFileStatus(path).isFile(),
          "cannot write %s: it is not a regular file",
          path);
    }
  }

  void write(AtomicFile.Content content) throws IOException {
    if (local.isEmpty()) {
      writeRemotely(content);
      return;
    }
    system.mkdirs(path.getParent());
    AtomicFile.write(local.get(), content);
    // Hadoop would refuse the new file for the checksum of the old one.
    Files.deleteIfExists(local.get().resolveSibling("." + path.getName() + ".crc"));
  }

  /** Hadoop's rename does not replace a file, so the old one is first moved aside. */
  private void writeRemotely(AtomicFile.Content content) throws IOException {
    Path draft = Places.child(path.getParent(), ".negdsd-" + UUID.randomUUID() + ".tmp");
    Path aside = draft.suffix(".old");
    boolean replaces = system.exists(path);
    try {
      try (Writer out =
          new BufferedWriter(new OutputStreamWriter(system.create(draft, false), UTF_8))) {
        if (replaces) {
          copyAccess(system.getFileStatus(path), draft);
        }
        content.writeTo(out);
      }
      if (replaces) {
        rename(path, aside);
      }
      try {
        rename(draft, path);
      } catch (IOException failed) {
        if (replaces) {
          // If this fails too, its message says where the old file is.
          rename(aside, path);
        }
        throw failed;
      }
      system.delete(aside, false);
    } finally {
      system.delete(draft, false);
    }
  }

  private void copyAccess(FileStatus old, Path draft) throws IOException {
    FsPermission mode = old.getPermission();
    if (!system.getFileStatus(draft).getGroup().equals(old.getGroup())) {
      try {
        system.setOwner(draft, null, old.getGroup());
      } catch (IOException notPermitted) {
        // What the old group was allowed must not pass to another.
        mode = new FsPermission(mode.getUserAction(), FsAction.NONE, mode.getOtherAction());
      }
    }
    system.setPermission(draft, mode);
  }

  private void rename(Path from, Path to) throws IOException {
    String failure = "could not rename " + from + " to " + to;
    boolean renamed;
    try {
      renamed = system.rename(from, to);
    } catch (IOException cause) {
      throw new IOException(failure + ": " + cause.getMessage(), cause);
    }
    if (!renamed) {
      throw new IOException(failure);
    }
  }
}

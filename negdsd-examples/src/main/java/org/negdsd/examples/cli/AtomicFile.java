package org.negdsd.examples.cli;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Writes a file so that it is there whole or not at all. */
final class AtomicFile {
  interface Content {
    void writeTo(Writer writer) throws IOException;
  }

  private AtomicFile() {}

  static void checkTarget(Path target) {
    Path folder = target.toAbsolutePath().getParent();
    checkArgument(
        !Files.exists(target) || Files.isRegularFile(target),
        "cannot write %s: it is not a regular file",
        target);
    checkArgument(
        folder != null && Files.isDirectory(folder),
        "cannot write %s: there is no folder %s",
        target,
        folder);
    checkArgument(Files.isWritable(folder), "cannot write %s: permission denied", target);
  }

  static void write(Path target, Content content) throws IOException {
    Path real = Files.exists(target) ? target.toRealPath() : target;
    Path draft = real.resolveSibling(".negdsd-" + UUID.randomUUID() + ".tmp");
    draft.toFile().deleteOnExit();
    try {
      try (FileOutputStream stream = new FileOutputStream(draft.toFile());
          Writer writer = new BufferedWriter(new OutputStreamWriter(stream, UTF_8))) {
        content.writeTo(writer);
        writer.flush();
        stream.getFD().sync();
      }
      Files.move(draft, real, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}

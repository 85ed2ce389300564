package org.negdsd.examples.output;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;

/** Writes a file so that it is there whole or not at all. One that is replaced keeps its mode. */
public final class AtomicFile {
  /** What goes into the file. */
  public interface Content {
    void writeTo(Writer writer) throws IOException;
  }

  private AtomicFile() {}

  public static void checkTarget(Path target) throws IOException {
    Path folder = real(target).toAbsolutePath().getParent();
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

  public static void write(Path target, Content content) throws IOException {
    Path real = real(target);
    Path draft = real.resolveSibling(".negdsd-" + UUID.randomUUID() + ".tmp");
    draft.toFile().deleteOnExit();
    try {
      createLike(real, draft);
      try (FileOutputStream stream = new FileOutputStream(draft.toFile());
          Writer writer = new BufferedWriter(new OutputStreamWriter(stream, UTF_8))) {
        copyAccess(real, draft);
        content.writeTo(writer);
        writer.flush();
        stream.getFD().sync();
      }
      Files.move(draft, real, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** The file that is replaced: a link stays, and leads to the new one. */
  private static Path real(Path target) throws IOException {
    return Files.isRegularFile(target) ? target.toRealPath() : target;
  }

  /** The draft of a private file must not be open to others even for a moment. */
  private static void createLike(Path old, Path draft) throws IOException {
    if (hasPosixAccess(old)) {
      Files.createFile(
          draft,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    }
  }

  private static void copyAccess(Path old, Path draft) throws IOException {
    if (!hasPosixAccess(old)) {
      return;
    }
    PosixFileAttributes access = Files.readAttributes(old, PosixFileAttributes.class);
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    Set<PosixFilePermission> permissions = new HashSet<>(access.permissions());
    try {
      view.setGroup(access.group());
      view.setOwner(access.owner());
    } catch (FileSystemException notPermitted) {
      // What the old group was allowed must not pass to another.
      if (!view.readAttributes().group().equals(access.group())) {
        permissions.removeAll(PosixFilePermissions.fromString("---rwx---"));
      }
    }
    view.setPermissions(permissions);
  }

  private static boolean hasPosixAccess(Path file) {
    return Files.exists(file)
        && file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }
}

package org.negdsd.io;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.negdsd.internal.read.text.Decoding;
import org.negdsd.internal.read.text.Text;
import org.negdsd.internal.storage.Vertices;

/** The {@code _layers.txt} and {@code _nodes.txt} beside a multiplex edge list. */
final class LabelFiles {
  private LabelFiles() {}

  static Optional<Path> find(Options options, String kind) {
    Path path = options.path;
    if (path == null || path.getFileName() == null) {
      return Optional.empty();
    }
    String stem = path.getFileName().toString().replaceFirst("(?i)\\.edges(\\.gz)?$", "");
    return Stream.of(stem.replaceFirst("(?i)_multiplex$", ""), stem)
        .map(name -> path.resolveSibling(name + "_" + kind + ".txt"))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** The names with their labels in place of the ids, followed by those that have no edge. */
  static Vertices<String> apply(
      Vertices<String> ids, Options options, String kind, List<String> notes) throws IOException {
    Optional<Path> file = find(options, kind);
    if (file.isEmpty()) {
      return ids;
    }
    Map<String, String> labels = read(file.get());
    Set<String> all = new LinkedHashSet<>(ids);
    all.addAll(labels.keySet());
    List<String> named = all.stream().map(id -> labels.getOrDefault(id, id)).toList();
    boolean distinct = new HashSet<>(named).size() == named.size();
    notes.add(
        distinct
            ? kind + " named by " + file.get().getFileName()
            : "kept the ids of the "
                + kind
                + ", since labels repeat in "
                + file.get().getFileName());
    return Vertices.copyOf(distinct ? named : List.copyOf(all));
  }

  private static Map<String, String> read(Path file) throws IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = Decoding.open(in, null, new ArrayList<>()).stream.readAllBytes();
    }
    Map<String, String> labels = new LinkedHashMap<>();
    // Further columns, such as coordinates, show in the header. Without them a label may hold
    // blanks.
    int columns = 2;
    for (String line :
        Text.of(bytes, 0, bytes.length).lines().filter(text -> !text.isBlank()).toList()) {
      List<String> cells =
          Splitter.on(CharMatcher.whitespace())
              .omitEmptyStrings()
              .limit(columns)
              .splitToList(line.strip());
      if (labels.isEmpty() && !Sample.isCount(cells.get(0))) {
        columns =
            Math.max(
                2,
                Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().splitToList(line).size());
      } else if (labels.put(cells.get(0), cells.get(Math.min(1, cells.size() - 1)).strip())
          != null) {
        throw new InputException(file + ": the id is listed twice: " + InputException.quote(line));
      }
    }
    return labels;
  }
}

package org.negdsd.internal.read.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.Remarks;
import org.negdsd.internal.read.table.ColumnName;
import org.negdsd.internal.read.table.Labels;
import org.negdsd.internal.read.text.Decoding;
import org.negdsd.internal.read.text.Dialect;
import org.negdsd.internal.read.text.Fields;
import org.negdsd.internal.read.text.Numbers;
import org.negdsd.internal.read.text.Text;
import org.negdsd.internal.shared.Vertices;

/** The {@code _layers.txt} and {@code _nodes.txt} beside a multiplex edge list. */
public final class LabelFiles implements Labels {
  private final Input input;

  public LabelFiles(Input input) {
    this.input = input;
  }

  public boolean hasLayers() {
    return find("layers").isPresent();
  }

  private Optional<Path> find(String kind) {
    Path path = input.options().path;
    if (path == null || path.getFileName() == null) {
      return Optional.empty();
    }
    String stem = path.getFileName().toString().replaceFirst("(?i)\\.edges(\\.gz)?$", "");
    return Stream.of(stem.replaceFirst("(?i)_multiplex$", ""), stem)
        .map(name -> path.resolveSibling(name + "_" + kind + ".txt"))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  @Override
  public Vertices<String> apply(Vertices<String> ids, boolean layers) throws IOException {
    String kind = layers ? "layers" : "nodes";
    Optional<Path> file = find(kind);
    if (file.isEmpty()) {
      return ids;
    }
    Map<String, String> labels = read(file.get());
    boolean apart = !layers && input.options().isBipartite();
    Set<String> all = new LinkedHashSet<>(ids);
    all.addAll(apart ? Set.of() : labels.keySet());
    return Labels.ifDistinct(
        all,
        id -> layers || apart ? labelParts(id, labels) : labels.getOrDefault(id, id),
        kind,
        String.valueOf(file.get().getFileName()),
        input.remarks());
  }

  /** Labels the ids in "source 7", and in "1 to 2" for the edges between two layers. */
  private static String labelParts(String name, Map<String, String> labels) {
    return Splitter.on(' ')
        .splitToStream(name)
        .map(part -> labels.getOrDefault(part, part))
        .collect(Collectors.joining(" "));
  }

  private static Map<String, String> read(Path file) throws IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = Decoding.open(in, null, new Remarks()).stream.readAllBytes();
    }
    List<String> lines =
        Text.of(bytes, 0, bytes.length)
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .toList();
    Map<String, String> labels = new LinkedHashMap<>();
    if (lines.isEmpty()) {
      return labels;
    }
    char delimiter = delimiter(lines);
    List<String> top = split(lines.get(0), delimiter);
    List<String> header = Numbers.isCount(top.get(0)) ? List.of() : top;
    int id = Math.max(0, Iterables.indexOf(header, name -> new ColumnName(name).isId()));
    int named =
        Iterables.indexOf(header, name -> new ColumnName(name).normal().matches(".*(label|name)"));
    int label = named >= 0 && named != id ? named : id == 1 ? 0 : 1;
    for (String line : lines.subList(header.isEmpty() ? 0 : 1, lines.size())) {
      List<String> cells = split(line, delimiter);
      // Where blanks separate, the fields beyond the header's count are words of the label.
      int surplus = delimiter == ' ' ? Math.max(0, cells.size() - Math.max(2, header.size())) : 0;
      int place = id > label ? id + surplus : id;
      if (place >= cells.size()) {
        throw new Refusal("a line of " + file.getFileName() + " has no id: " + Quoting.quote(line));
      }
      String text =
          label >= cells.size() ? "" : String.join(" ", cells.subList(label, label + surplus + 1));
      if (labels.put(cells.get(place), text.isEmpty() ? cells.get(place) : text) != null) {
        throw new Refusal(
            "an id is listed twice in " + file.getFileName() + ": " + Quoting.quote(line));
      }
    }
    return labels;
  }

  /** What follows the first field of the first and of the last line. */
  private static char delimiter(List<String> lines) {
    for (char candidate : new char[] {'\t', ';', ','}) {
      if (Stream.of(lines.get(0), lines.get(lines.size() - 1))
          .allMatch(
              line ->
                  line.indexOf(candidate) > 0
                      && (candidate == '\t' || !Numbers.isCount(line.split(" ", 2)[0])))) {
        return candidate;
      }
    }
    return ' ';
  }

  private static List<String> split(String line, char delimiter) {
    byte[] bytes = (line + "\n").getBytes(UTF_8);
    Fields fields = new Fields(new Dialect(delimiter, "", true));
    fields.split(bytes, 0, bytes.length);
    return fields.count() == 0 ? List.of("") : fields.texts();
  }
}

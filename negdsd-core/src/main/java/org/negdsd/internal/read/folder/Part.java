package org.negdsd.internal.read.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.Remarks;

/**
 * One file of a folder.
 *
 * @param name its path inside the folder
 * @param partition the keys and values of the folders that it is in, as in {@code layer=reply}
 */
public record Part(Path path, String name, long bytes, Map<String, String> partition) {
  private static final String NULL_PARTITION = "__HIVE_DEFAULT_PARTITION__";
  private static final int MAX_DEPTH = 16;

  /** The files that hold rows, in the order of their names. */
  public static List<Part> in(Path folder, Remarks remarks) throws IOException {
    List<Part> parts = new ArrayList<>();
    collect(folder, folder, Map.of(), parts, remarks);
    if (parts.isEmpty()) {
      throw new Refusal("this folder holds no part files");
    }
    for (Part part : parts) {
      if (!List.copyOf(part.partition.keySet())
          .equals(List.copyOf(parts.get(0).partition.keySet()))) {
        throw new Refusal(
            Quoting.quote(part.name)
                + " is not partitioned as "
                + Quoting.quote(parts.get(0).name)
                + " is");
      }
    }
    return parts;
  }

  private static void collect(
      Path root, Path folder, Map<String, String> partition, List<Part> parts, Remarks remarks)
      throws IOException {
    List<Path> entries;
    try (Stream<Path> listed = Files.list(folder)) {
      entries = listed.sorted().toList();
    }
    for (Path entry : entries) {
      String file = String.valueOf(entry.getFileName());
      String name = root.relativize(entry).toString();
      int equals = file.indexOf('=');
      if (Files.isDirectory(entry)
          && equals > 0
          && root.relativize(entry).getNameCount() <= MAX_DEPTH
          && !file.startsWith(".")) {
        Map<String, String> inner = new LinkedHashMap<>(partition);
        String value = file.substring(equals + 1);
        inner.put(
            unescape(file.substring(0, equals)),
            value.equals(NULL_PARTITION) ? "" : unescape(value));
        collect(root, entry, inner, parts, remarks);
      } else if (file.equals("_temporary")) {
        remarks.warn(
            "the folder holds _temporary, so the job that writes it has not ended; wait for it, or"
                + " remove that");
      } else if (file.equals("_delta_log")) {
        throw new Refusal("this is a Delta table; " + Cure.THROUGH_DUCKDB);
      } else if (!file.startsWith("_") && !file.startsWith(".") && !file.endsWith("_$folder$")) {
        if (!Files.isRegularFile(entry) || !file.matches("(?s)(part[-_.\\d]|\\d|data_\\d).*")) {
          throw new Refusal(
              "this folder holds "
                  + Quoting.quote(name)
                  + ", which is no part file such as part-00000.csv or 000000_0; name one file, or"
                  + " move that out");
        }
        if (file.matches("(?s).*\\.(snappy|lz4|deflate)")) {
          throw new Refusal(
              Quoting.quote(name)
                  + " is compressed; write the folder with gzip, or with no compression");
        }
        parts.add(new Part(entry, name, Files.size(entry), partition));
      }
    }
  }

  /** Hive writes some characters of a folder's name as %XX. */
  private static String unescape(String text) {
    return Pattern.compile("%(\\p{XDigit}{2})")
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  /** Spark names a file by its task and by the job's id. */
  boolean isSparkCsv() {
    return String.valueOf(path.getFileName())
        .matches("part-\\d+-(tid-\\d+-)?\\p{XDigit}{8}-[-\\p{XDigit}]{27}.*\\.csv(\\.gz)?");
  }
}

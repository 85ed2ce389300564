package org.negdsd.examples.input;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.negdsd.io.ReadReport;

/** Input files that are to be read a second time, and what they were like before the first. */
public final class Rereadable {
  private final List<String> files;
  private final List<String> states;

  /** Refuses files that cannot be read twice, or are no tables by their very kind. */
  public Rereadable(List<String> files) throws IOException {
    this.files = files;
    for (String file : files) {
      Path path = Path.of(file);
      checkArgument(
          !file.equals("-")
              && (!Files.exists(path) || Files.isRegularFile(path) || Files.isDirectory(path)),
          "--evidence reads the input twice, which %s does not allow; save it to a file first",
          file.equals("-") ? "standard input" : file);
    }
    states = states();
  }

  /** Refuses what the first read has found to be no table. */
  public void checkTables(List<ReadReport> reports) {
    for (int i = 0; i < files.size(); i++) {
      checkArgument(
          !reports.get(i).header().isEmpty() && !JsonFile.isJson(Path.of(files.get(i))),
          "--evidence needs a table with a row for each edge, and %s is none (%s); --output"
              + " FILE.graphml writes the edges of the groups",
          files.get(i),
          reports.get(i).format());
    }
  }

  /** Rows of a changed file would be no evidence for the answer. */
  public void checkUnchanged() throws IOException {
    checkArgument(
        states.equals(states()),
        "the input has changed since it was read, so no evidence was written");
  }

  private List<String> states() throws IOException {
    List<String> now = new ArrayList<>();
    for (Path top : files.stream().map(Path::of).filter(Files::exists).toList()) {
      try (Stream<Path> tree = Files.walk(top.toRealPath())) {
        for (Path path : tree.filter(Files::isRegularFile).sorted().toList()) {
          now.add(path + " " + Files.size(path) + " " + Files.getLastModifiedTime(path));
        }
      }
    }
    return now;
  }
}

package org.negdsd.examples.input;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.negdsd.io.EdgeTable;
import org.negdsd.io.Loaded;
import org.negdsd.io.ReadReport;

/**
 * Turns file arguments into tables, and keeps the workbooks and JSON files among them open until
 * they are read.
 */
public final class Sources implements Closeable {
  private static final byte[] ZIP = {'P', 'K', 3, 4};

  private final @Nullable String sheet;
  private final UnaryOperator<EdgeTable> options;
  private final boolean strict;
  private final boolean formatChosen;
  private final List<String> chosenColumns;
  private final List<OpenSource> open = new ArrayList<>();

  public Sources(
      @Nullable String sheet,
      UnaryOperator<EdgeTable> options,
      boolean strict,
      boolean formatChosen) {
    this(sheet, options, strict, formatChosen, List.of());
  }

  /** As above, with the names of the columns that the options choose. */
  public Sources(
      @Nullable String sheet,
      UnaryOperator<EdgeTable> options,
      boolean strict,
      boolean formatChosen,
      List<String> chosenColumns) {
    this.chosenColumns = chosenColumns;
    this.strict = strict;
    this.formatChosen = formatChosen;
    this.sheet = sheet;
    this.options = options;
  }

  /** The table in a file or a folder, or in standard input for "-". */
  public EdgeTable table(String file) {
    if (!file.equals("-") && isZip(Path.of(file)) && ArchiveCheck.isWorkbook(Path.of(file))) {
      Workbook workbook = new Workbook(Path.of(file));
      open.add(workbook);
      return options.apply(workbook.table(sheet));
    }
    checkArgument(
        sheet == null || (!Files.exists(Path.of(file)) && !file.equals("-")),
        "--sheet is for an xlsx workbook, and %s is none",
        file);
    if (!file.equals("-") && !formatChosen && JsonFile.isJson(Path.of(file))) {
      NodeLinkJson json = new NodeLinkJson(Path.of(file), chosenColumns);
      open.add(json);
      return options.apply(json.table());
    }
    return options.apply(
        file.equals("-")
            ? EdgeTable.from(System.in, "standard input")
            : EdgeTable.from(Path.of(file)));
  }

  /** A pipe must not be read here, and the table reader has the words for a file that cannot be. */
  private static boolean isZip(Path path) {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path)) {
      return Arrays.equals(in.readNBytes(ZIP.length), ZIP);
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Adds to the report what the sources know, such as which sheets were read. */
  public <G> Loaded<G> withNotes(Loaded<G> loaded) {
    ReadReport report = loaded.report();
    for (OpenSource source : open) {
      report = source.annotate(report);
    }
    if (strict && !report.warnings().isEmpty()) {
      throw new IllegalArgumentException(report.warnings().get(0));
    }
    return new Loaded<>(loaded.graph(), report);
  }

  @Override
  public void close() throws IOException {
    for (OpenSource source : open) {
      source.close();
    }
  }
}

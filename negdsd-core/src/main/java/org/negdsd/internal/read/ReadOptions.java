package org.negdsd.internal.read;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.time.Window;
import org.negdsd.io.Column;

/** What the user said about one input. Only fresh copies are changed. Null means "detect". */
public final class ReadOptions {
  public final String name;
  public final @Nullable Path path;
  public final Map<Column, String> columns = new EnumMap<>(Column.class);
  public @Nullable String signColumn;
  public @Nullable Charset charset;
  public @Nullable Character delimiter;
  public @Nullable Character decimalMark;
  public @Nullable Boolean header;
  public @Nullable Boolean counts;
  public @Nullable Boolean quotes;
  public @Nullable Boolean bipartite;
  public @Nullable Boolean dropLoops;
  public @Nullable String comments;

  public @Nullable String timeFormat;
  public @Nullable Window window;
  public List<String> negativeValues = List.of();
  public List<String> vertices = List.of();
  public int skipLines;
  public boolean ignoreWeights;
  public boolean skipMissing;
  public boolean missingIsOne;
  public boolean sumRepeats;
  public boolean firstOfRepeats;
  public boolean lowerOnly;
  public boolean upperOnly;
  public boolean strict;

  /** Whether the rows are read as a log, and whether their ends are an actor and an object. */
  public boolean events;

  public boolean actions;

  public @Nullable RowTap tap;

  /** Whether the text was made from rows of cells. */
  public boolean sheet;

  public int threads = Runtime.getRuntime().availableProcessors();
  public @Nullable Executor executor;
  public LongConsumer progress = rows -> {};

  /** Tests make this small, to cut tiny files into many blocks. */
  public int blockBytes = 1 << 18;

  public ReadOptions(String name, @Nullable Path path) {
    this.name = name;
    this.path = path;
  }

  public ReadOptions copy() {
    ReadOptions copy = new ReadOptions(name, path);
    copy.columns.putAll(columns);
    copy.signColumn = signColumn;
    copy.charset = charset;
    copy.delimiter = delimiter;
    copy.decimalMark = decimalMark;
    copy.header = header;
    copy.counts = counts;
    copy.quotes = quotes;
    copy.bipartite = bipartite;
    copy.dropLoops = dropLoops;
    copy.comments = comments;
    copy.timeFormat = timeFormat;
    copy.window = window;
    copy.lowerOnly = lowerOnly;
    copy.upperOnly = upperOnly;
    copy.negativeValues = negativeValues;
    copy.vertices = vertices;
    copy.skipLines = skipLines;
    copy.ignoreWeights = ignoreWeights;
    copy.skipMissing = skipMissing;
    copy.missingIsOne = missingIsOne;
    copy.sumRepeats = sumRepeats;
    copy.firstOfRepeats = firstOfRepeats;
    copy.strict = strict;
    copy.sheet = sheet;
    copy.events = events;
    copy.actions = actions;
    copy.tap = tap;
    copy.threads = threads;
    copy.executor = executor;
    copy.progress = progress;
    copy.blockBytes = blockBytes;
    return copy;
  }

  public String commentMarks() {
    return comments == null ? "#%" : comments;
  }

  /** The names and numbers of all columns that the user has chosen. */
  public List<String> chosenColumns() {
    return Stream.concat(columns.values().stream(), Stream.ofNullable(signColumn)).toList();
  }

  /** Whether the user has said where an end is, which no guess from the shape may overrule. */
  public boolean choosesEnd() {
    return columns.containsKey(Column.SOURCE) || columns.containsKey(Column.TARGET);
  }

  /** Whether the user has said how to split a text into a header and rows. */
  public boolean describesTable() {
    return delimiter != null
        || header != null
        || counts != null
        || quotes != null
        || comments != null;
  }

  /** Only then is a time ever parsed. */
  public boolean needsTimes() {
    return window != null || events;
  }

  /**
   * Whether times that are absent or unreadable are done without, since nobody has asked for them.
   */
  public boolean timesAreOptional() {
    return actions && window == null && timeFormat == null && !columns.containsKey(Column.TIME);
  }

  public boolean isBipartite() {
    return Boolean.TRUE.equals(bipartite);
  }

  /** The name in lower case, without a gzip ending. */
  public String plainName() {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.endsWith(".gz") ? lower.substring(0, lower.length() - 3) : lower;
  }
}

package org.negdsd.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The settings of one {@link EdgeTable}, which changes only fresh copies. Null means "detect". */
final class Options {
  /** Opens the input. */
  interface Source {
    InputStream open() throws IOException;
  }

  final String name;
  final Source source;
  final @Nullable Path path;
  final Map<Column, String> columns = new EnumMap<>(Column.class);
  EdgeTable.@Nullable Format format;
  @Nullable Charset charset;
  @Nullable Character delimiter;
  @Nullable Character decimalMark;
  @Nullable Boolean header;
  @Nullable Boolean counts;
  @Nullable String comments;
  EdgeTable.Repeats repeats = EdgeTable.Repeats.AUTO;
  int skipLines;
  boolean dropLoops;
  boolean ignoreWeights;
  int threads = Runtime.getRuntime().availableProcessors();
  LongConsumer progress = rows -> {};

  /** Tests make this small, to cut tiny files into many blocks. */
  int blockBytes = 1 << 18;

  Options(String name, Source source, @Nullable Path path) {
    this.name = name;
    this.source = source;
    this.path = path;
  }

  Options copy() {
    Options copy = new Options(name, source, path);
    copy.columns.putAll(columns);
    copy.format = format;
    copy.charset = charset;
    copy.delimiter = delimiter;
    copy.decimalMark = decimalMark;
    copy.header = header;
    copy.counts = counts;
    copy.comments = comments;
    copy.repeats = repeats;
    copy.skipLines = skipLines;
    copy.dropLoops = dropLoops;
    copy.ignoreWeights = ignoreWeights;
    copy.threads = threads;
    copy.progress = progress;
    copy.blockBytes = blockBytes;
    return copy;
  }

  String commentMarks() {
    return comments == null ? "#%" : comments;
  }

  /** The name in lower case, without a gzip ending. */
  String plainName() {
    return name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
  }
}

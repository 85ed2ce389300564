package org.negdsd.internal.read.folder;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collection;
import java.util.List;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.table.LineReader;
import org.negdsd.internal.read.table.RowSink;
import org.negdsd.internal.read.text.Cells;

/** Appends the values of a part's partition to each of its rows. */
final class Partitioned implements LineReader {
  private final LineReader lines;
  private final int width;
  private final List<String> raw;
  private final Cells row = new Cells();

  Partitioned(LineReader lines, int width, Collection<String> values) {
    this.lines = lines;
    this.width = width;
    raw = values.stream().map(value -> new String(value.getBytes(UTF_8), ISO_8859_1)).toList();
  }

  @Override
  public void read(Cells line, RowSink sink) {
    lines.read(
        line,
        new RowSink() {
          @Override
          public void row(Cells cells) {
            if (cells.count() > width) {
              throw new Refusal("expected " + width + " fields but found " + cells.count());
            }
            row.clear();
            for (int cell = 0; cell < width; cell++) {
              row.add(cells, cell);
            }
            raw.forEach(row::addRaw);
            sink.row(row);
          }

          @Override
          public void vertex(Cells cells, int cell) {
            sink.vertex(cells, cell);
          }

          @Override
          public void count(String what, int count) {
            sink.count(what, count);
          }

          @Override
          public void warn(String topic, String warning) {
            sink.warn(topic, warning);
          }
        });
  }
}

package org.negdsd.internal.read.format;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.stream.IntStream;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.layout.Header;
import org.negdsd.internal.read.layout.Input;
import org.negdsd.internal.read.layout.LabelFiles;
import org.negdsd.internal.read.layout.TableBuilder;
import org.negdsd.internal.read.layout.TextFormat;
import org.negdsd.internal.read.table.ColumnName;
import org.negdsd.internal.read.table.LineReader;
import org.negdsd.internal.read.table.RowSink;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.table.TextTable;
import org.negdsd.internal.read.table.Values;
import org.negdsd.internal.read.text.Cells;
import org.negdsd.internal.read.text.Excerpt;
import org.negdsd.internal.read.text.Text;
import org.negdsd.io.Column;

/** Rows of node, layer, node, layer and an optional weight, as muxViz and py3plex write them. */
public final class NodeLayerFormat implements TextFormat {
  private static final ImmutableList<String> HEADER =
      ImmutableList.of("source", "layer", "target", "target layer", "weight");

  @Override
  public boolean recognizes(Input input) {

    if (input.options().choosesEnd()
        || input.delimited().usualWidth() < 4
        || input.delimited().usualWidth() > 5) {
      return false;
    }
    Header header = Header.find(input.quietly(), input.delimited());
    if (!header.isAbsent()) {
      List<String> names = header.names();
      return names.size() >= 4
          && names.size() <= 5
          && IntStream.range(0, 4)
              .allMatch(i -> new ColumnName(names.get(i)).has("layer") == (i % 2 == 1))
          && (names.size() == 4 || new ColumnName(names.get(4)).isMagnitude());
    }
    return hasTwoLayerColumns(header.body(), input.options().plainName().contains("multiplex."));
  }

  private static boolean hasTwoLayerColumns(Excerpt rows, boolean calledMultiplex) {
    Values sources = new Values(rows.column(0));
    Values targets = new Values(rows.column(2));
    Values layers = new Values(rows.column(1));
    Values otherLayers = new Values(rows.column(3));
    int layerCount = Math.max(layers.variety(), otherLayers.variety());
    int nodeCount = Math.max(sources.variety(), targets.variety());
    if (rows.size() < 3
        || targets.isMeasurement()
        || targets.variety() < 2
        || layers.isMeasurement()
        || !sources.isOfOneTypeWith(targets)
        || (rows.usualWidth() == 5 && !new Values(rows.column(4)).isNumeric())) {
      return false;
    }
    long within = rows.rows().stream().filter(row -> row.cell(1).equals(row.cell(3))).count();
    if (layerCount == 1) {
      // A multiplex list starts like this too, if its first source is a hub and all weights are 1.
      return within == rows.size()
          && (rows.usualWidth() == 5
              || layers.isText()
              || (sources.overlap(targets) > 0.25 && !calledMultiplex));
    }
    return (within == rows.size()
            && sources.overlap(targets) > 0
            && (nodeCount > layerCount || !layers.isOfOneTypeWith(sources) || rows.size() > 5))
        || (layers.overlap(otherLayers) > 0.6
            && 3 * layerCount <= Math.min(sources.variety(), targets.variety()))
        || (5 * within >= 4L * rows.size() && 2 * layerCount <= nodeCount);
  }

  @Override
  public TextTable open(Input input) {
    Excerpt body = Header.find(input, input.delimited()).body();
    return new TableBuilder(input, "list of node, layer, node, layer", body)
        .header(HEADER.subList(0, body.greatestWidth() > 4 ? 5 : 4))
        .ends(0, 2)
        .fix(Column.LAYER, 1)
        .fix(Column.WEIGHT, 4)
        .labels(new LabelFiles(input))
        .readers(NodeLayerFormat::reader)
        .build();
  }

  private static LineReader reader() {
    Cells row = new Cells();
    return (line, sink) -> {
      if (line.count() < 4) {
        throw new Refusal(
            "expected two nodes with their layers, but found " + line.count() + " fields");
      }
      if (line.isSame(1, 3)) {
        sink.row(line);
      } else if (isCoupling(line, 0, 1)) {
        dropCoupling(line, 0, sink);
      } else {
        addLayer(line, 1, row.clear().add(line, 0), sink);
        for (int cell = 2; cell < line.count(); cell++) {
          row.add(line, cell);
        }
        sink.row(row);
      }
    };
  }

  /** Whether the line only says that a vertex in one layer is that vertex in another. */
  static boolean isCoupling(Cells line, int node, int layer) {
    return line.isSame(node, node + 2) && !line.isSame(layer, layer + 2);
  }

  static void dropCoupling(Cells line, int node, RowSink sink) {
    sink.count(Table.COUPLINGS, 1);
    sink.vertex(line, node);
  }

  /** Appends the layer of a line that names one for each end, two cells apart. */
  static void addLayer(Cells line, int layer, Cells row, RowSink sink) {
    if (line.isSame(layer, layer + 2)) {
      row.add(line, layer);
    } else {
      row.addRaw(Text.raw(line, layer) + " to " + Text.raw(line, layer + 2));
      sink.count(Table.BETWEEN_LAYERS, 1);
    }
  }
}

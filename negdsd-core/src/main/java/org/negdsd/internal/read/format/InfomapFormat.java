package org.negdsd.internal.read.format;

import com.google.common.base.Ascii;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.layout.ForeignFormats;
import org.negdsd.internal.read.layout.Input;
import org.negdsd.internal.read.layout.TableBuilder;
import org.negdsd.internal.read.layout.TextFormat;
import org.negdsd.internal.read.table.Labels;
import org.negdsd.internal.read.table.LineReader;
import org.negdsd.internal.read.table.RowSink;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.table.TextTable;
import org.negdsd.internal.read.text.Cells;
import org.negdsd.io.Column;

/** Infomap's multilayer files, whose sections each have their own columns. */
public final class InfomapFormat implements TextFormat {
  private enum Section {
    VERTICES,
    /** Layer, node, node, weight. */
    INTRA,
    /** Layer, node, layer, weight: a vertex's ties to itself. */
    INTER,
    /** Layer, node, layer, node, weight. */
    MULTILAYER
  }

  @Override
  public boolean recognizes(Input input) {
    return input.firstLine().startsWith("*") && ForeignFormats.hasInfomapSection(input);
  }

  @Override
  public TextTable open(Input input) {
    Map<String, String> labels = new HashMap<>();
    return new TableBuilder(input, "Infomap multilayer file", input.split(' '))
        .header(List.of("source", "target", "layer", "weight"))
        .ends(0, 1)
        .fix(Column.LAYER, 2)
        .fix(Column.WEIGHT, 3)
        .with(Table.Trait.OPTIONAL_WEIGHT)
        .readers(() -> new Reader(labels))
        .labels(
            (ids, layers) ->
                layers || labels.isEmpty()
                    ? ids
                    : Labels.ifDistinct(
                        ids,
                        id -> labels.getOrDefault(id, id),
                        "nodes",
                        "*Vertices",
                        input.remarks()))
        .build();
  }

  private static final class Reader implements LineReader {
    private final Map<String, String> labels;
    private final Cells row = new Cells();
    private Section section = Section.INTRA;

    Reader(Map<String, String> labels) {
      this.labels = labels;
    }

    @Override
    public void read(Cells line, RowSink sink) {
      if (!line.isEmpty(0) && line.bytes()[line.from(0)] == '*') {
        section = section(line.text(0));
        return;
      }
      int ends = section == Section.MULTILAYER ? 4 : 3;
      if (section != Section.VERTICES && (line.count() < ends || line.count() > ends + 1)) {
        throw new Refusal(
            "expected " + ends + " fields and an optional weight, but found " + line.count());
      }
      switch (section) {
        case VERTICES -> {
          sink.vertex(line, 0);
          labels.put(line.text(0), line.text(line.count() > 1 ? 1 : 0));
        }
        case INTRA ->
            sink.row(row.pickFrom(line).pick(line, 1).pick(line, 2).pick(line, 0).pick(line, 3));
        case INTER -> NodeLayerFormat.dropCoupling(line, 1, sink);
        case MULTILAYER -> {
          if (!NodeLayerFormat.isCoupling(line, 1, 0)) {
            NodeLayerFormat.addLayer(line, 0, row.clear().add(line, 1).add(line, 3), sink);
            sink.row(row.add(line, 4));
          } else {
            NodeLayerFormat.dropCoupling(line, 1, sink);
          }
        }
      }
    }

    private static Section section(String heading) {
      return switch (Ascii.toLowerCase(heading)) {
        case "*vertices" -> Section.VERTICES;
        case "*intra" -> Section.INTRA;
        case "*inter" -> Section.INTER;
        case "*multilayer", "*multiplex" -> Section.MULTILAYER;
        default -> throw new Refusal("this section of an Infomap file is not read");
      };
    }

    @Override
    public boolean needsAllLines() {
      return true;
    }
  }
}

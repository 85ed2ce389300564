package org.negdsd.internal.read.format;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.util.List;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.Roles;
import org.negdsd.internal.read.layout.Header;
import org.negdsd.internal.read.layout.Input;
import org.negdsd.internal.read.layout.LabelFiles;
import org.negdsd.internal.read.layout.TableBuilder;
import org.negdsd.internal.read.layout.TextFormat;
import org.negdsd.internal.read.table.ColumnName;
import org.negdsd.internal.read.table.TextTable;
import org.negdsd.internal.read.text.Excerpt;
import org.negdsd.io.Column;

/**
 * Rows of layer, source, target and weight, as in De Domenico's collection, with optional label
 * files beside them.
 */
public final class MultiplexFormat implements TextFormat {
  private static final ImmutableList<Column> ORDER =
      ImmutableList.of(Column.LAYER, Column.SOURCE, Column.TARGET, Column.WEIGHT);

  @Override
  public boolean recognizes(Input input) {
    String name = input.options().plainName();
    return name.endsWith(".edges")
        && (name.contains("multiplex.") || new LabelFiles(input).hasLayers())
        && !input.firstLine().startsWith("*")
        && !new NodeLayerFormat().recognizes(input);
  }

  @Override
  public TextTable open(Input input) {
    Header header = Header.find(input, input.delimited());
    Excerpt body = header.body();
    int width = body.usualWidth();
    if (body.size() > 0 && (width < 3 || width > 4)) {
      throw new Refusal(
          "a multiplex row is a layer, two vertices and an optional weight, but these have "
              + width
              + " fields; choose "
              + Cure.FORMAT.is("node_layer").flags()
              + ", or "
              + Cure.FORMAT.is("table"));
    }
    List<Column> roles =
        ORDER.subList(
            0,
            Math.max(
                3,
                header.isAbsent()
                    ? Math.min(4, body.greatestWidth())
                    : Math.min(4, header.names().size())));
    TableBuilder table =
        new TableBuilder(input, "multiplex edge list", body)
            .header(header.isAbsent() ? Lists.transform(roles, Roles::word) : header.names())
            .labels(new LabelFiles(input));
    if (header.isAbsent() || new ColumnName(header.names().get(0)).has("layer")) {
      roles.forEach(role -> table.fix(role, ORDER.indexOf(role)));
    }
    return table.build();
  }
}

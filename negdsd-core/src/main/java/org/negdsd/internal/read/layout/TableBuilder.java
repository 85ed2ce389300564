package org.negdsd.internal.read.layout;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.table.Declared;
import org.negdsd.internal.read.table.Labels;
import org.negdsd.internal.read.table.LineReader;
import org.negdsd.internal.read.table.RowSink;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.table.TextTable;
import org.negdsd.internal.read.text.Cells;
import org.negdsd.internal.read.text.Excerpt;
import org.negdsd.internal.read.text.Sample;
import org.negdsd.io.Column;

/** Collects what a format knows about its table, and samples the rows through its reader. */
public final class TableBuilder {
  private final Input input;
  private final String description;
  private final Excerpt body;
  private final Map<Column, Integer> fixed = new EnumMap<>(Column.class);
  private final Set<Table.Trait> traits = EnumSet.noneOf(Table.Trait.class);
  private List<String> header = List.of();
  private int width;
  private Declared declared = Declared.NOTHING;
  private List<String> vertices = List.of();
  private Supplier<LineReader> readers = () -> LineReader.AS_THEY_ARE;
  private Labels labels = Labels.NONE;

  /** Starts a table, named in words, whose lines begin where the excerpt does. */
  public TableBuilder(Input input, String description, Excerpt body) {
    this.input = input;
    this.description = description;
    this.body = body;
  }

  public TableBuilder header(List<String> names) {
    header = List.copyOf(names);
    return width(names.size());
  }

  /** Sets the most cells in a row. Without this or a header, it is that of the sampled rows. */
  public TableBuilder width(int cells) {
    width = cells;
    return this;
  }

  public TableBuilder fix(Column role, int column) {
    fixed.put(role, column);
    return this;
  }

  public TableBuilder ends(int source, int target) {
    return fix(Column.SOURCE, source).fix(Column.TARGET, target);
  }

  public TableBuilder with(Table.Trait trait) {
    return with(trait, true);
  }

  public TableBuilder with(Table.Trait trait, boolean applies) {
    if (applies) {
      traits.add(trait);
    }
    return this;
  }

  public TableBuilder declare(Declared counts) {
    declared = counts;
    return this;
  }

  /** Declares distinct vertices, which rows can then name by {@link Cells#addVertex}. */
  public TableBuilder vertices(List<String> names) {
    vertices = names;
    return this;
  }

  public TableBuilder readers(Supplier<LineReader> supplier) {
    readers = supplier;
    return this;
  }

  public TableBuilder labels(Labels source) {
    labels = source;
    return this;
  }

  public TextTable build() {
    List<List<String>> rows = sample(input.sample(), body, readers.get(), vertices);
    with(Table.Trait.WHOLE, input.sample().isWhole() && rows.size() < Sample.ROWS);
    int cells = width > 0 ? width : Math.max(2, rows.stream().mapToInt(List::size).max().orElse(0));
    Table table =
        new Table(
            description,
            header,
            cells,
            rows,
            fixed,
            Set.of(),
            traits,
            declared,
            input.sample().raw(vertices));
    return new TextTable(table, body.dialect(), body.start(), readers, labels);
  }

  /** The rows that a reader makes of the first lines. */
  public static List<List<String>> sample(
      Sample sample, Excerpt body, LineReader reader, List<String> vertices) {
    List<List<String>> rows = new ArrayList<>();
    RowSink collector =
        new RowSink() {
          @Override
          public void row(Cells cells) {
            List<String> row = new ArrayList<>();
            for (int cell = 0; cell < cells.count() && rows.size() < Sample.ROWS; cell++) {
              row.add(
                  cells.vertex(cell) >= 0 ? vertices.get(cells.vertex(cell)) : cells.text(cell));
            }
            if (!row.isEmpty()) {
              rows.add(row);
            }
          }

          @Override
          public void vertex(Cells cells, int cell) {}
        };
    for (int i = 0; i < body.size() && rows.size() < Sample.ROWS; i++) {
      try {
        if (reader.keepsLines()) {
          rows.add(body.row(i).cells());
        } else {
          reader.read(sample.fields(body.row(i), body.dialect()), collector);
        }
      } catch (Refusal faulty) {
        throw new Refusal(
            body.row(i).start().line(),
            faulty.getMessage() + ": " + Quoting.quote(String.join(" ", body.row(i).cells())));
      }
    }
    return rows;
  }
}

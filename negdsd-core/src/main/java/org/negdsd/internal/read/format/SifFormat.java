package org.negdsd.internal.read.format;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.layout.Header;
import org.negdsd.internal.read.layout.Input;
import org.negdsd.internal.read.layout.TableBuilder;
import org.negdsd.internal.read.layout.TextFormat;
import org.negdsd.internal.read.table.LineReader;
import org.negdsd.internal.read.table.RowSink;
import org.negdsd.internal.read.table.TextTable;
import org.negdsd.internal.read.text.Cells;
import org.negdsd.internal.read.text.Excerpt;
import org.negdsd.io.Column;

/** Cytoscape's simple interaction format: a source, an interaction, and any number of targets. */
public final class SifFormat implements TextFormat {
  /** Tables with a header, or with commas, are given this ending too. */
  @Override
  public boolean recognizes(Input input) {
    if (!input.options().plainName().endsWith(".sif")) {
      return false;
    }
    Excerpt rows = rows(input);
    return !hasHeader(input, rows)
        && (rows.greatestWidth() > 2 || input.delimited().greatestWidth() <= 2);
  }

  @Override
  public TextTable open(Input input) {
    Excerpt rows = rows(input);
    Excerpt body = hasHeader(input, rows) ? rows.skip(1) : rows;
    Set<String> interactions = new HashSet<>(body.column(1));
    return new TableBuilder(input, "Cytoscape SIF file", body)
        .header(List.of("source", "interaction", "target"))
        .ends(0, 2)
        .fix(Column.LAYER, 1)
        .readers(() -> new Reader(interactions))
        .build();
  }

  /** Tabs separate if there are any, so that names can hold blanks. */
  private static Excerpt rows(Input input) {
    return input.split(
        input.sample().lines().stream().anyMatch(line -> line.indexOf('\t') >= 0) ? '\t' : ' ');
  }

  /** A header's second cell is no interaction of any other row. */
  private static boolean hasHeader(Input input, Excerpt rows) {
    ReadOptions options = input.options();
    if (options.header != null || rows.size() < 2) {
      return Boolean.TRUE.equals(options.header) && rows.size() > 0;
    }
    Excerpt.Row first = rows.row(0);
    List<String> names = List.of(first.cell(0), first.cell(1), first.cell(2));
    return Header.namesEnds(first.cells(), options)
        && rows.skip(1).all(row -> Collections.disjoint(row.cells(), names));
  }

  private static final class Reader implements LineReader {
    private final Set<String> interactions;
    private final Cells row = new Cells();

    Reader(Set<String> interactions) {
      this.interactions = interactions;
    }

    @Override
    public void read(Cells line, RowSink sink) {
      if (line.count() == 1) {
        sink.vertex(line, 0);
        return;
      }
      if (line.isEmpty(1)) {
        throw new Refusal("the interaction is missing");
      }
      for (int target = 2; target < Math.max(3, line.count()); target++) {
        sink.row(row.pickFrom(line).pick(line, 0).pick(line, 1).pick(line, target));
      }
    }

    /** The format itself has no comments. */
    @Override
    public boolean claims(Cells comment) {
      return comment.count() > 2 && interactions.contains(comment.text(1));
    }
  }
}

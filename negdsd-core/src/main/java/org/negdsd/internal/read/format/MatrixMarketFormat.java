package org.negdsd.internal.read.format;

import com.google.common.base.Ascii;
import java.util.List;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.layout.Input;
import org.negdsd.internal.read.layout.TableBuilder;
import org.negdsd.internal.read.layout.TextFormat;
import org.negdsd.internal.read.table.Declared;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.table.TextTable;
import org.negdsd.internal.read.text.Excerpt;
import org.negdsd.internal.read.text.Numbers;
import org.negdsd.io.EdgeTable.Kind;

/** Matrix Market coordinate files. A matrix that is not square is a bipartite graph. */
public final class MatrixMarketFormat implements TextFormat {
  @Override
  public boolean recognizes(Input input) {
    String banner = Ascii.toLowerCase(input.firstComment());
    return banner.startsWith("%%matrixmarket") || banner.startsWith("%matrixmarket");
  }

  @Override
  public TextTable open(Input input) {
    String banner = Ascii.toLowerCase(input.firstComment());
    for (String kind : List.of("array", "complex", "hermitian", "skew-symmetric")) {
      if (banner.contains(kind)) {
        throw new Refusal(
            "a Matrix Market file of the kind \""
                + kind
                + "\" is not read; save it as coordinate, real or pattern, general or symmetric");
      }
    }
    Excerpt rows = input.split(' ');
    if (rows.size() == 0 || rows.row(0).width() != 3 || !rows.row(0).isAll(Numbers::isCount)) {
      throw new Refusal("a Matrix Market file starts with its counts of rows, columns and entries");
    }
    if (banner.contains("symmetric") && input.options().isBipartite()) {
      throw new Refusal(
          "a symmetric Matrix Market file lists half its entries, so it cannot be read with "
              + Cure.BIPARTITE
              + "; save it as general");
    }
    long[] size = rows.row(0).cells().stream().mapToLong(Long::parseLong).toArray();
    Excerpt body = rows.skip(1);
    return new TableBuilder(input, "Matrix Market file", body)
        .width(Math.max(body.size() == 0 && input.kind() != Kind.SIGNED ? 3 : 2, body.usualWidth()))
        .ends(0, 1)
        .declare(new Declared(Declared.Origin.FORMAT, size[2], size[0], size[1]))
        .with(Table.Trait.ROWS_AND_COLUMNS)
        .with(Table.Trait.BIPARTITE, size[0] != size[1])
        .build();
  }
}

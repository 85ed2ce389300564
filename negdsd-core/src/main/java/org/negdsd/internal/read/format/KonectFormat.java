package org.negdsd.internal.read.format;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.negdsd.internal.read.layout.Input;
import org.negdsd.internal.read.layout.TableBuilder;
import org.negdsd.internal.read.layout.TextFormat;
import org.negdsd.internal.read.table.Declared;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.table.TextTable;
import org.negdsd.internal.read.text.Excerpt;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeTable.Kind;

/** KONECT's {@code out.*} files: two numbers, then optionally a weight and a time. */
public final class KonectFormat implements TextFormat {
  private static final String BANNER = "%\\s*(sym|asym|bip)\\b.*";

  @Override
  public boolean recognizes(Input input) {
    return input.firstComment().startsWith("%") && input.firstComment().matches(BANNER);
  }

  @Override
  public TextTable open(Input input) {
    Excerpt body = input.split(' ').skipComments();
    String banner = input.firstComment();
    boolean bipartite = banner.matches("%\\s*bip\\b.*");
    // A row with a weight stands for so many edges, and may come anywhere among rows without one.
    boolean mayWeigh = !banner.contains("unweighted") && input.kind() == Kind.SIGNED;
    return new TableBuilder(input, "KONECT file", body)
        .width(
            Math.max(
                mayWeigh || (body.size() == 0 && input.kind() != Kind.SIGNED) ? 3 : 2,
                body.greatestWidth()))
        .ends(0, 1)
        .fix(Column.TIME, 3)
        .declare(counts(input, bipartite))
        .with(Table.Trait.OPTIONAL_WEIGHT)
        .with(Table.Trait.ROWS_AND_COLUMNS)
        .with(Table.Trait.BIPARTITE, bipartite)
        .build();
  }

  /** The second line counts the rows, the sources and the targets. */
  private static Declared counts(Input input, boolean bipartite) {
    Pattern pattern = Pattern.compile("%\\s*(\\d{1,18})\\s+(\\d{1,18})\\s+(\\d{1,18})");
    for (String comment :
        input.options().counts == null ? input.sample().comments() : List.<String>of()) {
      Matcher counts = pattern.matcher(comment);
      if (counts.matches()) {
        long sources = Long.parseLong(counts.group(2));
        long targets = Long.parseLong(counts.group(3));
        return new Declared(
            Declared.Origin.COMMENT,
            Long.parseLong(counts.group(1)),
            bipartite ? sources : Math.max(sources, targets),
            bipartite ? targets : Declared.UNKNOWN);
      }
    }
    return Declared.NOTHING;
  }
}

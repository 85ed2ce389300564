package org.negdsd.internal.read.format;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.negdsd.internal.advice.Cure;
import org.negdsd.internal.advice.Quoting;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.layout.Header;
import org.negdsd.internal.read.layout.Input;
import org.negdsd.internal.read.layout.TableBuilder;
import org.negdsd.internal.read.layout.TextFormat;
import org.negdsd.internal.read.table.Declared;
import org.negdsd.internal.read.table.Declared.Origin;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.table.TextTable;
import org.negdsd.internal.read.table.Values;
import org.negdsd.internal.read.text.Excerpt;
import org.negdsd.internal.read.text.Excerpt.Row;
import org.negdsd.internal.read.text.Numbers;
import org.negdsd.io.EdgeTable.Kind;

/** A row for each edge: CSV, TSV, SNAP, Gset, Gephi, STRING and their like. Any text may be one. */
public final class DelimitedFormat implements TextFormat {

  @Override
  public boolean recognizes(Input input) {
    return true;
  }

  @Override
  public TextTable open(Input input) {
    Header header = Header.find(input, input.delimited());
    Excerpt body = header.body();
    Declared counts = header.isAbsent() ? countsInFirstRow(input, body) : Declared.NOTHING;
    if (counts.origin() == Origin.FIRST_ROW) {
      body = body.skip(1);
    }
    if (counts.rows() == Declared.UNKNOWN || counts.origin() == Origin.FIRST_ROW_IN_DOUBT) {
      counts = countsInComments(input).orElse(counts);
    }
    doubtSecondHeader(input, body);
    if (header.isAbsent() && counts.origin() != Origin.FIRST_ROW) {
      doubtCounts(input, body);
    }
    if (header.isAbsent() && !input.formatChosen() && input.options().chosenColumns().isEmpty()) {
      doubtLookAlikes(input, body);
    }
    return new TableBuilder(
            input, input.options().sheet ? "sheet" : describe(body.dialect().delimiter()), body)
        .header(header.names())
        .width(header.isAbsent() ? width(input, body) : header.names().size())
        .declare(counts)
        .with(Table.Trait.FREE_FORM)
        .with(Table.Trait.FORMAT_CHOSEN, input.formatChosen())
        .with(Table.Trait.HEADER_IN_COMMENT, header.inComment())
        .build();
  }

  private static String describe(char delimiter) {
    return switch (delimiter) {
      case ' ' -> "space-separated table";
      case '\t' -> "tab-separated table";
      case ',' -> "comma-separated table";
      case ';' -> "semicolon-separated table";
      default -> "table separated by " + delimiter;
    };
  }

  /** The usual width, with room for a weight if the user has said what to do where it lacks. */
  private static int width(Input input, Excerpt body) {
    ReadOptions options = input.options();
    int unweighted = input.kind() == Kind.MULTILAYER ? 3 : 2;
    int width =
        Math.max(body.size() == 0 && input.kind() != Kind.SIGNED ? 3 : 2, body.usualWidth());
    boolean someWeights = new Values(body.column(unweighted)).isOnlyNumbers();
    return width == unweighted
            && (options.missingIsOne
                || (someWeights && (options.skipMissing || options.ignoreWeights)))
        ? width + 1
        : width;
  }

  private static Declared countsInFirstRow(Input input, Excerpt rows) {
    Boolean chosen = input.options().counts;
    if (rows.size() == 0 || Boolean.FALSE.equals(chosen)) {
      return Declared.NOTHING;
    }
    Row first = rows.row(0);
    if (!first.isAll(Numbers::isCount)
        || first.width() > 3
        || (first.width() == 3 && !first.cell(0).equals(first.cell(1)))) {
      if (chosen != null) {
        throw new Refusal(
            "line "
                + first.start().line()
                + " is no line of counts: "
                + Quoting.quote(String.join(" ", first.cells())));
      }
      return Declared.NOTHING;
    }
    boolean narrower = first.width() < Math.max(2, rows.skip(1).usualWidth());
    return new Declared(
        narrower || chosen != null ? Origin.FIRST_ROW : Origin.FIRST_ROW_IN_DOUBT,
        first.width() > 1 ? Long.parseLong(first.cell(first.width() - 1)) : Declared.UNKNOWN,
        Long.parseLong(first.cell(0)),
        Declared.UNKNOWN);
  }

  /** Counts that the rows do not bear out exactly would pass for an edge. */
  private static void doubtCounts(Input input, Excerpt rows) {
    if (rows.size() == 0 || input.options().counts != null) {
      return;
    }
    Row first = rows.row(0);
    if (first.width() < 2 || first.width() > 3 || !first.isAll(Numbers::isCount)) {
      return;
    }
    List<Long> numbers = first.cells().stream().map(Long::valueOf).toList();
    boolean sides = numbers.size() == 3 && !first.cell(0).equals(first.cell(1));
    input
        .remarks()
        .warnIf(
            whole -> whole.couldStartWithCounts(numbers),
            "the first row, "
                + Quoting.quote(String.join(" ", first.cells()))
                + ", was taken for an edge, but may count the vertices and edges; pass over it with"
                + " "
                + Cure.SKIP_LINES.is(first.start().line())
                + (sides
                    ? " (and add " + Cure.BIPARTITE.flags() + " if it counts two kinds of vertex)"
                    : "")
                + Cure.NO_COUNTS.orConfirm());
  }

  /** SNAP's count of vertices goes unused, since its ids have gaps. */
  private static Optional<Declared> countsInComments(Input input) {
    for (String comment :
        input.options().counts == null ? input.sample().comments() : List.<String>of()) {
      Matcher counts =
          Pattern.compile("#\\s*Nodes:\\s*\\d+\\s+Edges:\\s*(\\d{1,18})").matcher(comment);
      if (counts.matches()) {
        return Optional.of(
            new Declared(
                Origin.COMMENT,
                Long.parseLong(counts.group(1)),
                Declared.UNKNOWN,
                Declared.UNKNOWN));
      }
    }
    return Optional.empty();
  }

  /** Files of other formats that would read as a table without a fault, but wrongly. */
  private static void doubtLookAlikes(Input input, Excerpt rows) {
    int width = rows.usualWidth();
    String table = ", or " + Cure.FORMAT.is("table");
    if (rows.size() > 1 && rows.row(0).width() == 1 && width > 1 && !input.options().skipMissing) {
      throw new Refusal(
          rows.row(0).start().line(),
          Quoting.quote(rows.row(0).cell(0))
              + " is no edge; if it is a title, pass over it with "
              + Cure.SKIP_LINES.is(rows.row(0).start().line()));
    }
    if (width == 1 && rows.size() > 1) {
      boolean colons = rows.row(0).cell(0).contains("::");
      throw new Refusal(
          "no delimiter splits "
              + Quoting.quote(rows.row(0).cell(0))
              + " into two ends; "
              + (colons
                  ? "to split at ::, use " + Cure.DELIMITER.is(":").and(Cure.ends(0, 2))
                  : "name one with " + Cure.DELIMITER));
    }
    if (width == 4
        && input.options().plainName().endsWith(".edges")
        && !new Values(rows.column(3)).suggestsTime()) {
      throw new Refusal(
          "these four columns may start with a layer or with the source; choose "
              + Cure.FORMAT.is("multiplex").flags()
              + table);
    }
  }

  /**
   * VNA, NWB and many home-made files list the vertices first, and then the edges under a header.
   */
  private static void doubtSecondHeader(Input input, Excerpt rows) {
    for (Row row : input.options().header == null ? rows.rows() : List.<Row>of()) {
      if (row.cell(0).length() > 1
          && Header.hasUsualEnds(row.cells(), input.options())
          && rows.all(other -> other.equals(row) || !other.cells().contains(row.cell(0)))) {
        input
            .remarks()
            .doubtShape(
                "line "
                    + row.start().line()
                    + " looks like the header of the edges; pass over what is above it with "
                    + Cure.SKIP_LINES.is(row.start().line() - 1)
                    + Cure.NO_HEADER.orConfirm());
        return;
      }
    }
  }
}

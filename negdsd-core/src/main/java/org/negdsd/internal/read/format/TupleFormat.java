package org.negdsd.internal.read.format;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.layout.Input;
import org.negdsd.internal.read.layout.Literals;
import org.negdsd.internal.read.layout.TableBuilder;
import org.negdsd.internal.read.layout.TextFormat;
import org.negdsd.internal.read.table.LineReader;
import org.negdsd.internal.read.table.Table;
import org.negdsd.internal.read.table.TextTable;
import org.negdsd.internal.read.text.Cells;
import org.negdsd.internal.read.text.Text;

/**
 * Rows as Python and Spark print them: {@code (a, b, 2)}. Also rows whose names are tuples, as in
 * {@code (0, 0) (0, 1) 2}.
 */
public final class TupleFormat implements TextFormat {
  @Override
  public boolean recognizes(Input input) {
    String first = input.firstLine();
    return (first.startsWith("(") || first.startsWith("["))
        && first.contains(",")
        && input.options().delimiter == null
        && input.sample().lines().stream()
            .allMatch(
                line ->
                    line.indexOf('\t') < 0
                        && (Literals.isBracketed(withoutComma(line)) || hasTuplesAsNames(line)));
  }

  private static boolean hasTuplesAsNames(String line) {
    List<String> parts = Literals.split(line, ' ');
    return parts.size() > 1
        && Literals.isBracketed(parts.get(0))
        && Literals.isBracketed(parts.get(1));
  }

  private static String withoutComma(String line) {
    return line.endsWith(",") ? line.substring(0, line.length() - 1) : line;
  }

  @Override
  public TextTable open(Input input) {
    return new TableBuilder(input, "list of tuples", input.wholeLines())
        .with(Table.Trait.FREE_FORM)
        .readers(TupleFormat::reader)
        .build();
  }

  private static LineReader reader() {
    Cells row = new Cells();
    return (line, sink) -> {
      row.clear();
      fields(withoutComma(Text.raw(line, 0))).forEach(row::addRaw);
      sink.row(row);
    };
  }

  private static List<String> fields(String line) {
    if (!Literals.isBracketed(line)) {
      if (!hasTuplesAsNames(line)) {
        throw new Refusal("expected a tuple");
      }
      return Literals.split(line, ' ');
    }
    List<String> fields = new ArrayList<>(Literals.split(Literals.inside(line), ','));
    // Spark prints a key and its value as ((a,b),2).
    if (fields.size() == 2
        && Literals.isBracketed(fields.get(0)) != Literals.isBracketed(fields.get(1))) {
      if (Literals.isBracketed(fields.get(1))) {
        throw new Refusal(
            "a tuple within a tuple may be a name, or a target and its weight; write flat tuples");
      }
      fields.addAll(0, Literals.split(Literals.inside(fields.remove(0)), ','));
    }
    return Lists.transform(
        fields,
        field ->
            field.startsWith("'")
                    || field.startsWith("\"")
                    || field.startsWith("u'")
                    || field.startsWith("np.")
                ? Literals.plain(field)
                : field);
  }
}

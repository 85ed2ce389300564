package org.negdsd.spark.internal.survey;

import org.negdsd.examples.options.Options;
import org.negdsd.examples.options.Options.Value;
import org.negdsd.examples.options.TableFlags;
import org.negdsd.io.Column;
import org.negdsd.io.EdgeTable;

/** The options that say how to read a table. */
public final class InputOptions {
  /** Spark's rows have no order, so none of them is the first. */
  enum Repeats {
    AUTO,
    SUM
  }

  final TableFlags shared;
  private final Value<Boolean> header;
  private final Value<Repeats> repeats;

  public InputOptions(Options options, EdgeTable.Kind kind) {
    shared = new TableFlags(options, kind);
    header = options.flag("--header", 54, "The first line is a header, whatever it looks like.");
    repeats =
        options.single(
            "--repeats",
            "RULE",
            Repeats.class,
            58,
            "Repeated pairs: sum, or auto (default), which sums unless every edge is listed in both"
                + " directions.");
  }

  boolean guessesWeight() {
    return !shared.chooses(Column.WEIGHT);
  }

  boolean judgesRepeats() {
    return repeats.or(Repeats.AUTO) == Repeats.AUTO;
  }

  /** For the reading of the first rows, in which the ends keep their plain names. */
  EdgeTable configure(EdgeTable sample) {
    EdgeTable table = shared.withColumns(header.or(false) ? sample.header(true) : sample);
    return shared.bipartite.isGiven() ? table.bipartite(false) : table;
  }
}

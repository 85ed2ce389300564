package org.negdsd.io;

import com.google.common.base.Ascii;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.negdsd.internal.read.ReadOptions;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.format.AdjacencyListFormat;
import org.negdsd.internal.read.format.CytoscapeTableFormat;
import org.negdsd.internal.read.format.DelimitedFormat;
import org.negdsd.internal.read.format.InfomapFormat;
import org.negdsd.internal.read.format.KonectFormat;
import org.negdsd.internal.read.format.MatrixFormat;
import org.negdsd.internal.read.format.MatrixMarketFormat;
import org.negdsd.internal.read.format.MultiplexFormat;
import org.negdsd.internal.read.format.NetworkxFormat;
import org.negdsd.internal.read.format.NodeLayerFormat;
import org.negdsd.internal.read.format.SifFormat;
import org.negdsd.internal.read.format.TupleFormat;
import org.negdsd.internal.read.layout.ForeignFormats;
import org.negdsd.internal.read.layout.Input;
import org.negdsd.internal.read.layout.TextFormat;
import org.negdsd.internal.read.parser.Documents;
import org.negdsd.internal.read.table.TextTable;

/** Finds the format of a text, and what reads it. */
final class Formats {
  private Formats() {}

  /** The format that was chosen, or that the first bytes show without a look at the rows. */
  static EdgeTable.@Nullable Format known(
      EdgeTable.@Nullable Format chosen, String head, ReadOptions options) {
    EdgeTable.Format format =
        chosen == null ? Documents.formatOf(head, options).orElse(null) : chosen;
    return chosen == null && format == EdgeTable.Format.PAJEK && isInfomap(head)
        ? EdgeTable.Format.INFOMAP
        : format;
  }

  /** Infomap's files start as Pajek's do. */
  private static boolean isInfomap(String head) {
    return Pattern.compile("(?im)^\\*(intra|multilayer|multiplex)\\s*$").matcher(head).find();
  }

  /**
   * Opens the chosen format, or the first that knows the input. Any text may be a table, so that
   * comes last.
   */
  static TextTable open(EdgeTable.@Nullable Format chosen, Input input) {
    if (chosen != null) {
      return reader(chosen)
          .orElseThrow(
              () ->
                  new Refusal(
                      "the format " + Ascii.toLowerCase(chosen.name()) + " is for one file"))
          .open(input);
    }
    ForeignFormats.refuse(input);
    for (EdgeTable.Format candidate : EdgeTable.Format.values()) {
      TextFormat format = reader(candidate).orElse(null);
      if (candidate != EdgeTable.Format.TABLE && format != null && format.recognizes(input)) {
        return format.open(input);
      }
    }
    return new DelimitedFormat().open(input);
  }

  private static Optional<TextFormat> reader(EdgeTable.Format format) {
    return Optional.ofNullable(
        switch (format) {
          case TABLE -> new DelimitedFormat();
          case KONECT -> new KonectFormat();
          case MATRIX_MARKET -> new MatrixMarketFormat();
          case NETWORKX -> new NetworkxFormat();
          case SIF -> new SifFormat();
          case MULTIPLEX -> new MultiplexFormat();
          case MATRIX -> new MatrixFormat();
          case INFOMAP -> new InfomapFormat();
          case TUPLES -> new TupleFormat();
          case CYTOSCAPE_TABLE -> new CytoscapeTableFormat();
          case NODE_LAYER -> new NodeLayerFormat();
          case ADJACENCY_LIST -> new AdjacencyListFormat();
          case GRAPHML, GEXF, GML, DOT, PAJEK, MULTINET, GDF, TGF, UCINET_DL -> null;
        });
  }
}

package org.negdsd.io;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.negdsd.internal.read.Refusal;
import org.negdsd.internal.read.text.Numbers;

/** Works out the format of the input, and where its rows begin. */
final class LayoutDetector {
  private static final String CONVERT =
      "which is not read; convert it to an edge table, for example by exporting the edges from"
          + " Gephi, or with NetworkX: write_weighted_edgelist(";
  private static final ImmutableMap<String, String> FOREIGN =
      ImmutableMap.of(
          "(?s)<.*<graphml.*|<graphml.*",
              "GraphML, " + CONVERT + "read_graphml(file), 'edges.txt')",
          "(?s)<.*<gexf.*|<gexf.*", "GEXF, " + CONVERT + "read_gexf(file), 'edges.txt')",
          "(?is)<(\\?xml|!doctype|html).*", "XML or HTML, not an edge table",
          "(?s)(.*\n)?graph\\s*\\[.*",
              "GML, " + CONVERT + "read_gml(file, label='id'), 'edges.txt')",
          "(?is)\\*(network|vertices)\\b.*", "Pajek, " + CONVERT + "read_pajek(file), 'edges.txt')",
          "(?s)(strict )?(di)?graph( [^\n]*)?\\s*\\{\n.*",
              "Graphviz DOT, " + CONVERT + "nx_pydot.read_dot(file), 'edges.txt')",
          "(?s)(\\{\\s*\"|\\[\\s*[\\[{]).*",
              "JSON, which is not read; write a row of source, target and weight for each edge");
  private static final Pattern KONECT = Pattern.compile("%\\s*(sym|asym|bip)\\b.*");
  private static final Pattern KONECT_COUNTS = Pattern.compile("%\\s*(\\d{1,18})\\s+\\d+\\s+\\d+");
  private static final Pattern SNAP_COUNTS =
      Pattern.compile("#\\s*Nodes:\\s*\\d+\\s+Edges:\\s*(\\d{1,18})");
  private static final int MIN_MATRIX = 5;

  private final Sample sample;
  private final Options options;
  private final Layout layout;

  LayoutDetector(Sample sample, Options options, List<String> notes) {
    this.sample = sample;
    this.options = options;
    this.layout = new Layout(notes);
  }

  Layout detect(EdgeTable.Kind kind) {
    layout.format = options.format == null ? detectFormat() : options.format;
    layout.delimiter = options.delimiter == null ? detectDelimiter() : options.delimiter;
    layout.body = sample.rows(layout.delimiter);
    layout.bodyStart = sample.start;
    layout.bodyLine = sample.firstLine;
    switch (layout.format) {
      case TABLE, MATRIX -> table(kind);
      case KONECT -> konect();
      case MATRIX_MARKET -> matrixMarket();
      case NETWORKX -> layout.header = NetworkxRows.header(sample.lines, kind);
      case SIF -> layout.header = List.of("source", "interaction", "target");
      case MULTIPLEX -> multiplex();
    }
    countsInComments();
    if (layout.format == EdgeTable.Format.NETWORKX) {
      layout.body = NetworkxRows.sample(sample.lines, layout);
    }
    if (layout.format == EdgeTable.Format.MATRIX || layout.format == EdgeTable.Format.SIF) {
      fixedColumns(kind);
    } else {
      int least = layout.body.isEmpty() && kind != EdgeTable.Kind.SIGNED ? 3 : 2;
      layout.width =
          layout.header.isEmpty()
              ? Math.max(least, Sample.usualWidth(layout.body))
              : layout.header.size();
      new ColumnChooser(layout, options).choose(kind);
    }
    return layout;
  }

  private EdgeTable.Format detectFormat() {
    String start =
        sample.lines.stream()
            .limit(8)
            .map(line -> line.substring(0, Math.min(line.length(), 400)))
            .collect(Collectors.joining("\n"));
    FOREIGN.forEach(
        (pattern, what) -> {
          if (start.matches(pattern)) {
            throw new Refusal("this is " + what);
          }
        });
    String name = options.plainName();
    if (Ascii.toLowerCase(firstComment()).startsWith("%%matrixmarket")
        || Ascii.toLowerCase(firstComment()).startsWith("%matrixmarket")) {
      return EdgeTable.Format.MATRIX_MARKET;
    }
    if (KONECT.matcher(firstComment()).matches()) {
      return EdgeTable.Format.KONECT;
    }
    if (name.endsWith(".sif")) {
      return EdgeTable.Format.SIF;
    }
    if (!sample.lines.isEmpty() && NetworkxRows.matches(sample.lines.get(0))) {
      return EdgeTable.Format.NETWORKX;
    }
    if (name.endsWith(".edges")
        && (name.contains("multiplex.") || LabelFiles.find(options, "layers").isPresent())) {
      return EdgeTable.Format.MULTIPLEX;
    }
    return EdgeTable.Format.TABLE;
  }

  private String firstComment() {
    return sample.comments.isEmpty() ? "" : sample.comments.get(0);
  }

  private char detectDelimiter() {
    return switch (layout.format) {
      case TABLE, MATRIX, MULTIPLEX -> Delimiters.detect(sample, options);
      case KONECT, MATRIX_MARKET -> ' ';
      case NETWORKX -> sample.lines.isEmpty() ? ' ' : NetworkxRows.delimiter(sample.lines.get(0));
      case SIF -> sample.lines.stream().anyMatch(line -> line.indexOf('\t') >= 0) ? '\t' : ' ';
    };
  }

  private void table(EdgeTable.Kind kind) {
    if ((options.format == null || options.format == EdgeTable.Format.MATRIX) && labelledMatrix()) {
      return;
    }
    if (options.format == EdgeTable.Format.MATRIX) {
      throw new Refusal(
          "a matrix needs a first row of labels, and the same labels in the same order down its"
              + " first column");
    }
    Headers.detect(layout, sample, options);
    if (layout.header.isEmpty()) {
      countsLine();
      if (options.format == null && options.columns.isEmpty()) {
        refuseLookAlikes(kind);
      }
    }
  }

  private boolean labelledMatrix() {
    List<Sample.Row> rows = layout.body;
    int first = 0;
    while (first < rows.size() - 1 && rows.get(first).filled() == 1) {
      first++;
    }
    if (rows.size() - first < 3) {
      return false;
    }
    List<String> top = rows.get(first).cells();
    List<Sample.Row> below = rows.subList(first + 1, rows.size());
    // The corner cell may be there or not.
    for (int corner = 1; corner >= 0; corner--) {
      List<String> labels = top.subList(corner, top.size());
      boolean cornerIsEmpty = corner == 1 && top.get(0).isEmpty();
      boolean couldBeEdges =
          !cornerIsEmpty
              && (labels.size() < 3
                  ? corner == 0 || top.stream().anyMatch(Numbers::isNumber)
                  : labels.size() == 3 && top.stream().anyMatch(Numbers::isNumber));
      if (below.size() <= labels.size()
          && (!couldBeEdges || options.format != null)
          && new HashSet<>(labels).size() == labels.size()
          && IntStream.range(0, below.size())
              .allMatch(i -> below.get(i).cell(0).equals(labels.get(i)))) {
        layout.format = EdgeTable.Format.MATRIX;
        layout.header = labels;
        layout.skip(first + 1);
        return true;
      }
    }
    if (top.get(0).isEmpty()
        && below.size() == top.size() - 1
        && !Headers.namesBothEnds(top, options)
        && options.format == null
        && below.stream()
            .allMatch(row -> row.cells().stream().skip(1).allMatch(Numbers::isNumber))) {
      throw new Refusal(
          "this looks like a matrix, but its rows and columns do not have the same labels in the"
              + " same order; if it is a table, choose "
              + Refusal.option("format", "format"));
    }
    return false;
  }

  private void countsLine() {
    List<Sample.Row> rows = layout.body;
    if (rows.isEmpty() || Boolean.FALSE.equals(options.counts)) {
      return;
    }
    Sample.Row first = rows.get(0);
    boolean shaped =
        first.isAll(Sample::isCount)
            && (first.width() <= 2 || (first.width() == 3 && first.cell(0).equals(first.cell(1))));
    if (!shaped) {
      if (options.counts != null) {
        throw new Refusal(
            "line "
                + first.line()
                + " is no line of counts: "
                + InputException.quote(String.join(" ", first.cells())));
      }
      return;
    }
    boolean narrower = first.width() < Math.max(2, Sample.usualWidth(rows.subList(1, rows.size())));
    layout.firstRowInDoubt = !narrower && options.counts == null;
    layout.declaredVertices = Long.parseLong(first.cell(0));
    layout.declaredRows =
        first.width() > 1 ? Long.parseLong(first.cell(first.width() - 1)) : Layout.UNKNOWN;
    layout.skip(layout.firstRowInDoubt ? 0 : 1);
  }

  /** Files of other formats that would read as a table without a fault, but wrongly. */
  private void refuseLookAlikes(EdgeTable.Kind kind) {
    List<Sample.Row> rows = layout.body;
    int width = Sample.usualWidth(rows);
    String choose = "; choose with " + Refusal.option("format", "format");
    if (width == 4 && options.plainName().endsWith(".edges")) {
      throw new Refusal(
          "these four columns may start with a layer (multiplex) or with the source (table)"
              + choose);
    }
    if (width >= MIN_MATRIX
        && (rows.size() == width || width > 100)
        && rows.stream().allMatch(row -> row.width() == width && row.isAll(Numbers::isNumber))) {
      throw new Refusal(
          "this looks like a matrix without labels; add a first row and column of names, or if it"
              + " is a table"
              + choose.substring(1));
    }
    if (kind == EdgeTable.Kind.MULTILAYER && width == 3) {
      Set<String> sources = rows.stream().map(row -> row.cell(0)).collect(Collectors.toSet());
      if (rows.stream()
              .noneMatch(row -> sources.contains(row.cell(1)) || Numbers.isNumber(row.cell(1)))
          && rows.stream().anyMatch(row -> sources.contains(row.cell(2)))) {
        throw new Refusal("the layer may be the second column (sif) or the third (table)" + choose);
      }
    }
  }

  private void konect() {
    Matcher kind = KONECT.matcher(firstComment());
    layout.bipartite = kind.matches() && kind.group(1).equals("bip");
  }

  private void multiplex() {
    Headers.detect(layout, sample, options);
    List<Column> order = List.of(Column.LAYER, Column.SOURCE, Column.TARGET, Column.WEIGHT);
    int width = Sample.usualWidth(layout.body);
    if (!layout.body.isEmpty() && (width < 3 || width > 4)) {
      throw new Refusal(
          "a multiplex row is a layer, two vertices and an optional weight, but these have "
              + width
              + " fields");
    }
    if (layout.header.isEmpty()) {
      layout.header = order.subList(0, Math.max(3, width)).stream().map(Headers::word).toList();
    }
  }

  private void matrixMarket() {
    String banner = Ascii.toLowerCase(firstComment());
    for (String kind : List.of("array", "complex", "hermitian", "skew-symmetric")) {
      if (banner.contains(kind)) {
        throw new Refusal(
            "a Matrix Market file of the kind \""
                + kind
                + "\" is not read; save it as coordinate, real or pattern, general or symmetric");
      }
    }
    if (layout.body.isEmpty()
        || layout.body.get(0).width() != 3
        || !layout.body.get(0).isAll(Sample::isCount)) {
      throw new Refusal("a Matrix Market file starts with its counts of rows, columns and entries");
    }
    Sample.Row size = layout.body.get(0);
    layout.bipartite = !size.cell(0).equals(size.cell(1));
    layout.declaredVertices = layout.bipartite ? Layout.UNKNOWN : Long.parseLong(size.cell(0));
    layout.declaredRows = Long.parseLong(size.cell(2));
    layout.skip(1);
  }

  private void countsInComments() {
    for (String comment : sample.comments) {
      Matcher counts =
          (layout.format == EdgeTable.Format.KONECT ? KONECT_COUNTS : SNAP_COUNTS).matcher(comment);
      if (counts.matches()
          && options.counts == null
          && (layout.declaredRows == Layout.UNKNOWN || layout.firstRowInDoubt)) {
        layout.declaredRows = Long.parseLong(counts.group(1));
        layout.declaredVertices = Layout.UNKNOWN;
        layout.firstRowInDoubt = false;
        layout.countsInComment = true;
      }
    }
  }

  /** A matrix and a SIF file have no columns to choose from. */
  private void fixedColumns(EdgeTable.Kind kind) {
    boolean matrix = layout.format == EdgeTable.Format.MATRIX;
    if (kind == (matrix ? EdgeTable.Kind.MULTILAYER : EdgeTable.Kind.UNCERTAIN)
        || !options.columns.isEmpty()) {
      throw new Refusal(
          "a "
              + layout.describe()
              + " has no "
              + (!options.columns.isEmpty()
                  ? "columns to choose"
                  : matrix ? "layers" : "probabilities"));
    }
    if (matrix) {
      layout.columns.put(kind == EdgeTable.Kind.SIGNED ? Column.WEIGHT : Column.PROBABILITY, 1);
      layout.notes.add("ignored the diagonal");
    } else if (kind == EdgeTable.Kind.MULTILAYER) {
      layout.columns.put(Column.LAYER, 1);
    } else {
      layout.notes.add("ignored the interaction types");
    }
  }
}

package org.negdsd.io;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** How the rows of one input are to be read. Detection fills it in; after that it is only read. */
final class Layout {
  static final long UNKNOWN = -1;

  EdgeTable.Format format = EdgeTable.Format.TABLE;
  char delimiter = ' ';

  /** The names of the columns; empty if there is no header. */
  List<String> header = List.of();

  /** The most fields that a row may have. */
  int width;

  /** The columns that are read, each with its place from 0. */
  final Map<Column, Integer> columns = new EnumMap<>(Column.class);

  /** Where the edges start in the sample. */
  int bodyStart;

  long bodyLine = 1;

  /** The sampled rows from there on. */
  List<Sample.Row> body = List.of();

  /** Sources and targets are numbered apart, so equal numbers are different vertices. */
  boolean bipartite;

  /** Probabilities are given in thousandths. */
  boolean perMille;

  long declaredVertices = UNKNOWN;
  long declaredRows = UNKNOWN;

  /** The counts stand in a comment, which an edit of the rows may have outdated. */
  boolean countsInComment;

  /** The first row may be an edge or a line of counts; only the number of rows can tell. */
  boolean firstRowInDoubt;

  final List<String> notes;

  Layout(List<String> notes) {
    this.notes = notes;
  }

  /** Moves the start of the body past its first rows. */
  void skip(int rows) {
    if (rows > 0) {
      bodyStart = body.get(rows - 1).next();
      bodyLine = body.get(rows - 1).nextLine();
      body = body.subList(rows, body.size());
    }
  }

  /** The columns that hold numbers. */
  List<Column> numbers() {
    return columns.keySet().stream()
        .filter(
            column -> column != Column.SOURCE && column != Column.TARGET && column != Column.LAYER)
        .toList();
  }

  /** A column's name for messages. */
  String label(int column) {
    return column < header.size() && !header.get(column).isEmpty()
        ? InputException.quote(header.get(column))
        : "column " + (column + 1);
  }

  String describe() {
    return switch (format) {
      case TABLE ->
          switch (delimiter) {
            case ' ' -> "space-separated table";
            case '\t' -> "tab-separated table";
            case ',' -> "comma-separated table";
            case ';' -> "semicolon-separated table";
            default -> "table separated by " + delimiter;
          };
      case KONECT -> "KONECT file";
      case MATRIX_MARKET -> "Matrix Market file";
      case NETWORKX -> "NetworkX edge list";
      case SIF -> "Cytoscape SIF file";
      case MULTIPLEX -> "multiplex edge list";
      case MATRIX -> "labelled square matrix";
    };
  }
}

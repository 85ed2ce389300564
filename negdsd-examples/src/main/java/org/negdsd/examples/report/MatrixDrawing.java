package org.negdsd.examples.report;

import java.util.List;
import java.util.stream.Stream;

/**
 * Draws a group as a matrix with its members' names, which stays readable where chords are too
 * many.
 */
final class MatrixDrawing {
  private static final int SHADES = 5;
  private static final int SIDE = 520;
  static final int MAX_NAMES = 60;

  private final GroupDrawing drawing;
  private final boolean split;
  private final int size;
  private final double cell;

  /**
   * If split, positive weights stand above the diagonal and negative ones below; else net ones on
   * both sides.
   */
  MatrixDrawing(GroupDrawing drawing, boolean split) {
    this.drawing = drawing;
    this.split = split;
    size = drawing.size();
    cell = (double) SIDE / size;
  }

  Markup markup() {
    int stride = (size + MAX_NAMES - 1) / MAX_NAMES;
    double font = Math.min(12, 0.95 * cell * stride);
    double margin = 8 + 0.62 * font * drawing.longestLabel();
    double rim = drawing.second() < 0 ? 4 : 26;
    Markup svg =
        new Markup()
            .add(
                "<svg class='matrix' viewBox='%s %s %s %s' role='img' aria-label='The edges as a"
                    + " matrix'>",
                -margin, -margin, margin + SIDE + rim, margin + SIDE + rim);
    // In a drawing of its own, a cell is one unit wide.
    svg.add(
        "<svg class='cells' width='%s' height='%s' viewBox='0 -.5 %s %s'>%s</svg><path"
            + " class='frame' d='M0 0h%sv%sH0z'/><g font-size='%s'>",
        SIDE, SIDE, size, size, cells(), SIDE, SIDE, font);
    for (int place = 0; place < size; place += stride) {
      double middle = (place + 0.5) * cell + font / 3;
      String name = drawing.label(place);
      svg.add(
          "<text x='-4' y='%s' text-anchor='end'>%s</text><text transform='rotate(-90)' x='4'"
              + " y='%s'>%s</text>",
          middle, name, middle, name);
    }
    svg.add("</g>");
    if (drawing.second() >= 0) {
      double border = drawing.second() * cell;
      svg.add("<path class='blocks' d='M%s 0v%sM0 %sh%s'/>", border, SIDE + 20, border, SIDE + 20);
      camp(svg, 1, 0, border);
      camp(svg, 2, border, SIDE);
    }
    return svg.add("</svg>");
  }

  private static void camp(Markup svg, int number, double from, double to) {
    if (to > from) {
      double middle = Math.max(24, Math.min(SIDE - 24, (from + to) / 2));
      svg.add(
          "<text class='strong camp' x='%s' y='%s'>camp %s</text><text class='strong camp'"
              + " transform='rotate(90)' x='%s' y='%s'>camp %s</text>",
          middle, SIDE + 18, number, middle, -SIDE - 8, number);
    }
  }

  private double weight(int row, int column) {
    if (split) {
      return row < column ? drawing.weight(0, row, column) : -drawing.weight(1, row, column);
    }
    return drawing.weight(0, row, column) - drawing.weight(1, row, column);
  }

  private Markup cells() {
    double[] heaviest = new double[2];
    for (int i = 0; i < size * size; i++) {
      double weight = weight(i / size, i % size);
      // The two halves of a split matrix have different units.
      int scale = split && weight < 0 ? 1 : 0;
      heaviest[scale] = Math.max(heaviest[scale], Math.abs(weight));
    }
    List<StringBuilder> shades = Stream.generate(StringBuilder::new).limit(2L * SHADES).toList();
    for (int i = 0; i < size * size; i++) {
      double weight = weight(i / size, i % size);
      if (weight != 0) {
        int shade =
            (int)
                Math.min(
                    SHADES - 1,
                    SHADES * Math.sqrt(Math.abs(weight) / heaviest[split && weight < 0 ? 1 : 0]));
        shades
            .get(weight > 0 ? shade : SHADES + shade)
            .append('M')
            .append(i % size)
            .append(' ')
            .append(i / size)
            .append("h1");
      }
    }
    Markup cells = new Markup();
    for (int shade = 0; shade < shades.size(); shade++) {
      cells.add(
          "<path class='%s' stroke-opacity='%s%%' d='%s'/>",
          shade < SHADES ? "positive" : "negative", 28 + 18 * (shade % SHADES), shades.get(shade));
    }
    return cells;
  }
}

package org.negdsd.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.negdsd.internal.read.table.Typed;
import org.negdsd.testing.Seeds;

/** However a symmetric matrix is saved, it is read as its graph, and without a warning. */
class MatrixDressTest {
  private enum Frame {
    NONE,
    TOP,
    SIDE,
    BOTH,
    NO_CORNER,
    NUMBERED_TOP,
    NUMBERED_SIDE,
    INDEX_AND_LABEL,
    NUMBER_AND_NAME,
    LABEL_LAST,
    OTHER_CASE,
    AS_R_NAMES_THEM,
    SHUFFLED
  }

  private static double[][] matrix(Random random, int size) {
    int sort = random.nextInt(3);
    double[][] cells = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        cells[i][j] =
            sort == 0
                ? random.nextInt(-99, 99) / 100.0 + 0.005
                : sort == 1 ? random.nextGaussian() * 40 : random.nextInt(2);
        cells[j][i] = cells[i][j];
      }
    }
    return cells;
  }

  private static String name(int vertex) {
    return "g-" + (char) ('a' + vertex % 26) + (char) ('a' + vertex / 26);
  }

  private static List<List<String>> dress(double[][] cells, Frame frame, Random random) {
    int size = cells.length;
    String diagonal = List.of("0", "1", "NA").get(random.nextInt(3));
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    if (frame == Frame.SHUFFLED) {
      Collections.shuffle(order, random);
    }
    List<List<String>> lines = new ArrayList<>();
    List<String> top =
        new ArrayList<>(
            switch (frame) {
              case BOTH, OTHER_CASE, AS_R_NAMES_THEM, SHUFFLED ->
                  List.of(random.nextBoolean() ? "" : "gene");
              case INDEX_AND_LABEL -> List.of("", "gene");
              case NUMBER_AND_NAME -> List.of("", "");
              default -> List.<String>of();
            });
    for (int column : order) {
      top.add(
          switch (frame) {
            case NUMBERED_TOP -> "" + column;
            case NUMBER_AND_NAME -> "" + (column + 1);
            case OTHER_CASE -> name(column).toUpperCase(Locale.ROOT);
            case AS_R_NAMES_THEM -> name(column).replace('-', '.');
            default -> name(column);
          });
    }
    if (frame == Frame.LABEL_LAST) {
      top.add("gene");
    }
    if (!Set.of(Frame.NONE, Frame.SIDE, Frame.NUMBERED_SIDE).contains(frame)) {
      lines.add(top);
    }
    for (int row = 0; row < size; row++) {
      List<String> line =
          new ArrayList<>(
              switch (frame) {
                case NONE, TOP, NUMBERED_TOP, LABEL_LAST -> List.<String>of();
                case NUMBERED_SIDE -> List.of("" + row);
                case INDEX_AND_LABEL -> List.of("" + row, name(row));
                case NUMBER_AND_NAME -> List.of("" + (row + 1), name(row));
                default -> List.of(name(row));
              });
      for (int column : order) {
        line.add(column == row ? diagonal : Typed.text(cells[row][column]));
      }
      if (frame == Frame.LABEL_LAST) {
        line.add(name(row));
      }
      lines.add(line);
    }
    return lines;
  }

  /** The place of a vertex in the matrix, by whichever name the frame gives it. */
  private static int place(String vertex, Frame frame) {
    String lower = vertex.toLowerCase(Locale.ROOT);
    return lower.startsWith("g")
        ? lower.charAt(2) - 'a' + 26 * (lower.charAt(3) - 'a')
        : Integer.parseInt(vertex) - (frame == Frame.NONE ? 1 : 0);
  }

  @Property(tries = 600, seed = "25")
  void anyFrameGivesTheGraph(@ForAll(supplier = Seeds.class) long seed) throws IOException {
    Random random = new Random(seed);
    int size = random.nextInt(40) == 0 ? 230 : 5 + random.nextInt(20);
    double[][] cells = matrix(random, size);
    Frame frame = Frame.values()[random.nextInt(Frame.values().length)];
    String delimiter = List.of(",", "\t", ";").get(random.nextInt(3));
    String text =
        dress(cells, frame, random).stream()
            .map(line -> String.join(delimiter, line))
            .collect(Collectors.joining("\n"));
    EdgeRows rows = EdgeTableTest.table(text).strict().readRows(EdgeTable.Kind.SIGNED);
    double[][] read = new double[size][size];
    for (int row = 0; row < rows.size(); row++) {
      int u = place(rows.vertices().get(rows.source(row)), frame);
      int v = place(rows.vertices().get(rows.target(row)), frame);
      read[u][v] += rows.numbers(Column.WEIGHT).orElseThrow().applyAsDouble(row);
      read[v][u] = read[u][v];
    }
    String shown = frame + "\n" + Ascii.truncate(text, 400, "...");
    assertThat(rows.vertices()).as(shown).hasSize(size);
    assertThat(Arrays.deepEquals(read, cells)).as(shown).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          ,0.5,0.25/0.5,,0.75/0.25,0.75, => 1 2 3
          0,7,3,9,5/7,0,1,0,1/3,1,0,1,0/9,0,1,0,1/5,1,0,1,0 => 7 3 9 5
          ,400.5,410.5,420.5/400.5,1,0.2,0.3/410.5,0.2,1,0.4/420.5,0.3,0.4,1 => 400.5 410.5 420.5
          ,V1,V2,V3/1,0,2,3/2,2,0,4/3,3,4,0 => V1 V2 V3
          """)
  void numbersAtTheEdgeAreLabelsOnlyIfUnlikeTheCells(String lines, String vertices)
      throws IOException {
    assertThat(EdgeTableTest.table(lines.replace('/', '\n')).strict().readSigned().vertices())
        .containsExactly(vertices.split(" "));
  }

  @Test
  void squareThatWasCutOffIsNoRectangle() {
    EdgeTable cut =
        EdgeTableTest.table("0 1 2 7\n1 0 3 1\n2 3 0 5\n")
            .format(EdgeTable.Format.MATRIX)
            .header(false);
    assertThatThrownBy(cut::readSigned).hasMessageContaining("4 columns, but 3 rows");
  }

  @Test
  void triangleLeavesTheOtherHalfUnread() throws IOException {
    String text = ",a,b,c\na,1,<.001,.5\nb,0.75,1,.1\nc,-0.25,0.5,1\n";
    assertThatThrownBy(EdgeTableTest.table(text)::readSigned)
        .hasMessageContaining("--triangle lower");
    assertThat(
            EdgeTableTest.table(text)
                .triangle(EdgeTable.Triangle.LOWER)
                .strict()
                .readSigned()
                .edgeCount())
        .isEqualTo(3);
    assertThatThrownBy(EdgeTableTest.table("a b 1").triangle(EdgeTable.Triangle.UPPER)::readSigned)
        .hasMessageContaining("no matrix");
  }

  @Test
  void damagedCornerDoesNotTurnCellsIntoLabels() {
    assertThatThrownBy(
            EdgeTableTest.table("x,0.5,0.75,0.25\n0.5,1,0.5,0.5\n0.75,0.5,1,0.5\n0.25,0.5,0.5,1")
                    .strict()
                ::readSigned)
        .hasMessageContaining("may be cells");
  }
}

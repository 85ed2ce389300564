package org.negdsd.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.negdsd.internal.read.table.Typed;

/** GDF, TGF and UCINET DL, whose lines would pass for rows of a table. */
class SectionedFormatsTest {
  private static EdgeTable table(String lines) {
    return EdgeTableTest.table(lines.replace('/', '\n') + "\n").strict();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          nodedef>name VARCHAR,label VARCHAR/n1,'Ash, A'/n2,O'Box/n3,Cob/edgedef>node1 VARCHAR,node2 VARCHAR,color VARCHAR, weight DOUBLE default 2/n1,n2,'1,2,3',-3/n2, n1 => 3: Ash, A|O'Box|-3, O'Box|Ash, A|2
          edgedef>node1;node2;directed BOOLEAN;/a;b;true; => 2: a|b|1
          1 Ash tree/2 Box/3/#/1 2 likes a lot/2 3 => 3: Ash tree|Box|1, Box|3|1
          1 2/2 3/#/1 2 => 3: 1|2|1, 2|3|1, 1|2|1
          dl n=3/labels:/a,b,"c c"/data:/9 2 0/2 0 -1/0 -1 0 => 3: a|b|2, b|c c|-1
          DL N = 3 format = lowerhalf diagonal absent/data:/2/0 4 => 3: 2|1|2, 3|2|4
          DL N=3/FORMAT=UPPERHALF/DATA:/0 2 0 0 4 0 => 3: 1|2|2, 2|3|4
          DL N=2 NM=2/LABELS EMBEDDED/MATRIX LABELS:/kin/trade/DATA:/a b/a 0 1/b 1 0/a 0 3/b 3 0 => 2: a|b|1, a|b|3
          DL NR=2, NC=2/ROW LABELS:/Ann Lee/Bob/COLUMN LABELS:/x/y/DATA:/1 0/1 1 => 4: Ann Lee|x|1, Bob|x|1, Bob|y|1
          dl n=4 format=edgelist1/labels embedded:/data:/Ann Bob 2.5/bob Cy => 4: Ann|Bob|2.5, Bob|Cy|1
          edgedef>node1,node2,weight REAL/a,b,2.5 => 2: a|b|2.5
          dl nr=2 nc=2/row labels embedded/column labels embedded/data:/a b/a 0 3/b 3 0 => 2: a|b|3
          dl n=3 format=edgelist1/data:/1 2 4/2 3 1E38 => 3: 1|2|4
          dl nr=2 nc=2 format=nodelist2/data:/1 1 2/2 2 => 4: row 1|column 1|1, row 1|column 2|1, row 2|column 2|1
          """)
  void givesTheGraph(String lines, String expected) throws IOException {
    EdgeRows rows = table(lines).readRows(EdgeTable.Kind.SIGNED);
    IntToDoubleFunction weights = rows.numbers(Column.WEIGHT).orElse(row -> 1);
    String edges =
        IntStream.range(0, rows.size())
            .mapToObj(
                row ->
                    String.join(
                        "|",
                        rows.vertices().get(rows.source(row)),
                        rows.vertices().get(rows.target(row)),
                        Typed.text(weights.applyAsDouble(row))))
            .collect(Collectors.joining(", "));
    assertThat(rows.vertices().size() + ": " + edges).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          nodedef>name/a/b => no edgedef> line
          edgedef>node1,node2/a,b,3 => line 2: expected 2 fields
          1 a/2 b/#/1 2 5/2 1 7 => labelled with a number
          dl n=2/data:/0 1/1 => fewer cells
          dl n=2/data:/0 1/1 0/1 => more cells
          dl n=2/labels:/a b c/data:/0 1/1 0 => should have 2 labels
          dl n=2 format=blockmatrix/data:/rows 1 => "blockmatrix" of UCINET DL is not read
          dl n=2 format=edgelist1/data:/1 3 => line 3: "3" is none of the vertices
          dl n=2 format=edgelist1/data:/a b => LABELS EMBEDDED
          dl n=99999999999/data: => at most a million
          """)
  void namesTheFault(String lines, String message) {
    assertThatThrownBy(table(lines)::readSigned)
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}

package org.negdsd.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.negdsd.graph.SignedGraph;
import org.negdsd.testing.Seeds;

class EdgeTableTest {
  private static final List<String> CLEAN = List.of("Zoë|b b|2.5", "b b|c|-0.5", "c|Zoë|1000.0");

  @TempDir Path folder;

  static EdgeTable table(byte[] bytes) {
    return EdgeTable.from(new ByteArrayInputStream(bytes), "test.txt");
  }

  static EdgeTable table(String text) {
    return table(text.getBytes(UTF_8));
  }

  /** Each row as its names, any layer, and its numbers. */
  static List<String> rows(EdgeTable table, EdgeTable.Kind kind) throws IOException {
    EdgeRows rows = table.readRows(kind);
    return IntStream.range(0, rows.size())
        .mapToObj(
            row ->
                rows.vertices().get(rows.source(row))
                    + "|"
                    + rows.vertices().get(rows.target(row))
                    + (rows.layers().isEmpty() ? "" : "|" + rows.layers().get(rows.layer(row)))
                    + Arrays.stream(Column.values())
                        .flatMap(column -> rows.numbers(column).stream())
                        .map(values -> "|" + values.applyAsDouble(row))
                        .collect(Collectors.joining()))
        .toList();
  }

  static List<String> rows(EdgeTable table) throws IOException {
    return rows(table, EdgeTable.Kind.SIGNED);
  }

  static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Zoë,b b,2.5\nb b,c,-0.5\nc,Zoë,1000",
        "Source,Target,Weight\r\nZoë,b b,+2.5\r\nb b,c,-.5\r\nc,Zoë,1E3\r\n",
        "FROM\tTO\tRATING\rZoë\tb b\t2.5\rb b\tc\t−0.5\rc\tZoë\t1000\r",
        "Survey 2025\n\nfrom;to;weight;\nZoë;b b;2,5;\n;;;\nb b;c;-0,5;\nc;Zoë;1.000,0;\n",
        "sep=;\nnode1;node2;sign\nZoë;b b;2,5\nb b;c;-0,5\nc;Zoë;1 000\n",
        "weight,note,target,source\n"
            + "2.5,\"two\n"
            + "lines, \"\"quoted\"\"\",b b,Zoë\n"
            + "-0.5,,c,b b\n"
            + "1000,x,Zoë,c\n",
        "Source,Target,Type,Id,Label,timeset,Weight\n"
            + "Zoë,b b,Directed,0,,,2.5\n"
            + "b b,c,Directed,1,,,-0.5\n"
            + "c,Zoë,Directed,2,,,1000\n",
        ",source,target,strength\n0,Zoë,b b,2.5\n1,b b,c,-0.5\n2,c,Zoë,1000\n",
        "\"source\" \"target\" \"weight\"\n"
            + "\"1\" \"Zoë\" \"b b\" 2.5\n"
            + "\"2\" \"b b\" \"c\" -0.5\n"
            + "\"3\" \"c\" \"Zoë\" 1000\n",
        "# note\n% more\n Zoë , b b , 2.5 \n\n# between\nb b,c,-0.5\nc,Zoë,\"1,000.0\"\n",
        "who|whom|how much\nZoë|b b|2.5\nb b|c|-0.5\nc|Zoë|1000\n",
        "3 3\nZoë\t\"b b\" 2.5\n\"b b\" c -0.5\nc Zoë 1000\n",
        "Zoë,b b,{'weight': 2.5}\n"
            + "b b,c,{'color': 'a, b', 'weight': np.float64(-0.5)}\n"
            + "c,Zoë,{'weight': 1000}\n"
      })
  void ordinaryFilesReadAsTheCleanOne(String text) throws IOException {
    for (int blockBytes : new int[] {1, 7, 1 << 16}) {
      assertThat(rows(table(text).blockBytes(blockBytes).threads(3))).isEqualTo(CLEAN);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void detectsEncodings(String charset, boolean mark) throws IOException {
    String text =
        (mark ? "\ufeff" : "")
            + "source,target,weight\n"
            + String.join("\n", CLEAN).replace('|', ',');
    assertThat(rows(table(text.getBytes(charset)))).isEqualTo(CLEAN);
    assertThat(table(text.getBytes(charset)).readSigned().vertices().indexOf("Zoë")).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "007 7/7 18446744073709551617/33554432 0 => 007|7 7|18446744073709551617 33554432|0",
        "node1 node2/node2 node3 => node1|node2 node2|node3",
        "source target 2/target x 1 => source|target|2.0 target|x|1.0",
        "a b 2,5/b c 1,5 => a|b|2.5 b|c|1.5",
        "s|P1|A s|P2|B 0.5 => s|P1|A|s|P2|B|0.5",
        "1 2 3/2\t3\t4/3 4\t5 => 1|2|3.0 2|3|4.0 3|4|5.0",
        "a b -inf => a|b|-Infinity",
        "1,2,4,1289241911.7/2,3,-1,1289241941.5 => 1|2|4.0 2|3|-1.0",
        "% asym weighted/% 2 3 3/1 2 +1 1234/2 3 -1 1235 => 1|2|1.0 2|3|-1.0",
        "%%MatrixMarket matrix coordinate pattern symmetric/3 3 2/2 1/3 2 => 2|1 3|2",
        "3 4/0 1/1 2/0 2/2 2 => 0|1 1|2 0|2 2|2",
        "1 2 {}/2 3 {'weight': 4} => 1|2|1.0 2|3|4.0",
        "# Nodes: 2 Edges: 3/# FromNodeId\tToNodeId/1\t2/2\t1/2\t2 => 1|2 2|2",
        "a b 1/b a 2 => a|b|1.0 b|a|2.0",
        "a b 1/b a 1/a b 1/b a 1 => a|b|1.0 b|a|1.0 a|b|1.0 b|a|1.0",
        ",a,b,c/a,1,0.5,0/b,0.5000000000000001,1,-0.2/c,0,-0.2,1 => a|b|0.5 b|c|-0.2",
        "x y z/x 0 1 2/y 1 0 3/z 2 3 0 => x|y|1.0 x|z|2.0 y|z|3.0",
        ",1,2,3/1,,,/2,4,,/3,5,6, => 2|1|4.0 3|1|5.0 3|2|6.0"
      })
  void readsEachFormat(String lines, String expected) throws IOException {
    assertThat(String.join(" ", rows(table(lines.replace('/', '\n'))))).isEqualTo(expected);
  }

  @Test
  void keepsTheSidesOfBipartiteGraphApart() throws IOException {
    assertThat(rows(table("% bip unweighted\n1 1\n1 2\n")))
        .containsExactly("row 1|column 1", "row 1|column 2");
  }

  @Test
  void keepsDeclaredVerticesButNeverAllocatesByCount() throws IOException {
    assertThat(table("4 1\n1 2 1\n").readSigned().vertices()).containsExactly("1", "2", "3", "4");
    Loaded<SignedGraph<String>> huge = table("999999999999 1\n1 2 1\n").loadSigned();
    assertThat(huge.graph().vertexCount()).isEqualTo(2);
    assertThat(huge.report().notes()).anyMatch(note -> note.contains("left out: 999999999997"));
  }

  @Test
  void readsUncertainColumns() throws IOException {
    EdgeTable.Kind kind = EdgeTable.Kind.UNCERTAIN;
    assertThat(rows(table("a b 0.5\n"), kind)).containsExactly("a|b|0.5");
    assertThat(rows(table("u,v,variance,mean\na,b,3,2\n"), kind)).containsExactly("a|b|2.0|3.0");
    assertThat(
            rows(
                table("#node1\tnode2\thomology\tcombined_score\na\tb\t0.1\t0.9\nb\ta\t0.1\t0.9\n"),
                kind))
        .containsExactly("a|b|0.9");
    assertThat(rows(table("protein1 protein2 combined_score\na b 150\na c 1000\n"), kind))
        .containsExactly("a|b|0.15", "a|c|1.0");
  }

  @Test
  void readsLayers() throws IOException {
    EdgeTable.Kind kind = EdgeTable.Kind.MULTILAYER;
    assertThat(rows(table("a b x 2\nb a y 2\n"), kind)).containsExactly("a|b|x|2.0", "b|a|y|2.0");
    assertThat(rows(table("Source,Target,Type,kind\na,b,Directed,x\n"), kind))
        .containsExactly("a|b|x");
    EdgeTable sif =
        EdgeTable.from(Files.writeString(folder.resolve("net.sif"), "a pp b c\nlonely\nc pd a\n"));
    assertThat(rows(sif, kind)).containsExactly("a|b|pp", "a|c|pp", "c|a|pd");
    assertThat(sif.readSigned().vertices()).contains("lonely");
    Files.writeString(folder.resolve("x_layers.txt"), "layerID layerLabel\n1 long lunch\n2 work\n");
    Files.writeString(
        folder.resolve("x_nodes.txt"), "nodeID nodeLabel nodeLat\n1 A 0.5\n2 B 0.5\n3 C 0.5\n");
    EdgeTable multiplex =
        EdgeTable.from(
            Files.writeString(folder.resolve("x_multiplex.edges"), "2 1 2 1\n1 2 1 3\n"));
    assertThat(rows(multiplex, kind)).containsExactly("A|B|work|1.0", "B|A|long lunch|3.0");
    assertThat(multiplex.readSigned().vertices()).containsExactly("A", "B", "C");
  }

  @Test
  void optionsOverrideWhatIsDetected() throws IOException {
    assertThat(rows(table("a b 1\nb a 1\n").repeats(EdgeTable.Repeats.SUM))).hasSize(2);
    assertThat(rows(table("a b 1\nb a 2\na a 1\n").repeats(EdgeTable.Repeats.FIRST).dropLoops()))
        .containsExactly("a|b|1.0");
    assertThat(rows(table("a b x\n").ignoreWeights())).containsExactly("a|b");
    assertThat(
            rows(table("x,y,p,q\na,b,1,2\n").column(Column.WEIGHT, "Q").column(Column.SOURCE, 2)))
        .containsExactly("b|a|2.0");
    assertThat(rows(table("a\tb\t1,234\n").decimalMark('.'))).containsExactly("a|b|1234.0");
    assertThat(rows(table("a\tb\t1,234\n").decimalMark(','))).containsExactly("a|b|1.234");
    assertThat(rows(table("#a,#b,1\n").comments(""))).containsExactly("#a|#b|1.0");
    assertThat(rows(table("junk 1 2\nx y\na b\n").skipLines(1).header(true)))
        .containsExactly("a|b");
    assertThat(rows(table("3 2\n1 2\n2 3\n").counts(false))).hasSize(3);
    assertThat(rows(table("3 2\n1 2\n2 3\n").counts(true))).hasSize(2);
    assertThat(
            rows(table("ж b\n".getBytes("windows-1251")).encoding(Charset.forName("windows-1251"))))
        .containsExactly("ж|b");
  }

  @Test
  void saysWhatItDid() throws IOException {
    assertThat(table("from,to,rating,time\na,b,1,5\na,b,2,6\n").loadSigned().report())
        .hasToString(
            "comma-separated table, 2 rows; source = \"from\", target = \"to\", weight ="
                + " \"rating\"\n"
                + "ignored \"time\"; rows that repeat a pair and were added up, or weigh zero: 1\n"
                + "First edges: \"a\" - \"b\": weight 1; \"a\" - \"b\": weight 2");
  }

  @Test
  void pointsOutNamesThatLookAlike() throws IOException {
    assertThat(table("person,friend\nAna,bo\nana,bo\n").loadSigned().report().notes())
        .containsExactly("names that look alike are kept apart, such as \"Ana\" and \"ana\"");
  }

  @Test
  void readsEveryMemberOfGzipStream() throws IOException {
    // Such a stream says that nothing is available at the end of its first part, as a slow pipe
    // does.
    InputStream slow =
        new SequenceInputStream(
            new ByteArrayInputStream(gzip("a b\n")), new ByteArrayInputStream(gzip("b c\n")));
    assertThat(rows(EdgeTable.from(slow, "pipe"))).containsExactly("a|b", "b|c");
  }

  @Property(tries = 60, seed = "30")
  void parsesNumbersExactlyInBlocksOfAnySize(@ForAll(supplier = Seeds.class) long seed)
      throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    StringBuilder text = new StringBuilder("source target weight\n");
    List<String> expected = new ArrayList<>();
    for (int row = 0; row < 3000; row++) {
      double value = Math.scalb(random.nextDouble(-1, 1), random.nextInt(-12, 60));
      String number =
          random.nextBoolean()
              ? Double.toString(value)
              : new BigDecimal(value).round(new MathContext(random.nextInt(1, 21))).toPlainString();
      String target =
          random.nextInt(9) == 0
              ? "n" + random.nextInt(300)
              : Integer.toString(random.nextInt(300));
      text.append(row)
          .append(' ')
          .append(target)
          .append(' ')
          .append(number)
          .append(row % 3 == 0 ? "\r\n" : "\n");
      expected.add(row + "|" + target + "|" + Double.parseDouble(number));
    }
    assertThat(
            rows(
                table(text.toString())
                    .blockBytes(1 + random.nextInt(3000))
                    .threads(1 + random.nextInt(4))))
        .isEqualTo(expected);
  }
}

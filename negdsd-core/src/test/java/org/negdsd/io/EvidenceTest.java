package org.negdsd.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.negdsd.io.EdgeTableTest.rows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.negdsd.graph.SignedGraph;

/** Files that leave no doubt are read as they were meant, and without a warning. */
class EvidenceTest {
  private static final List<String> TREES = List.of("ash", "birch", "cedar", "dock", "elm", "fir");
  private static final int[][] EDGES = {
    {0, 1, 3}, {0, 2, 2}, {1, 2, 2}, {2, 3, 4}, {0, 3, -5}, {1, 3, -1}, {3, 4, 1}, {4, 5, 1}
  };

  @TempDir Path folder;

  /**
   * A line for each edge: names $a $b, ids $A $B, weight $w, size $m, signs $s $u, flags, count $i.
   */
  private static List<String> lines(String template) {
    List<String> lines = new ArrayList<>();
    for (int[] edge : EDGES) {
      int weight = edge[2];
      lines.add(
          template
              .replace("$a", TREES.get(edge[0]))
              .replace("$b", TREES.get(edge[1]))
              .replace("$A", "" + (edge[0] + 1))
              .replace("$B", "" + (edge[1] + 1))
              .replace("$w", "" + weight)
              .replace("$m", "" + Math.abs(weight))
              .replace("$s", weight > 0 ? "+" : "-")
              .replace("$u", weight > 0 ? "1" : "-1")
              .replace("$f", weight > 0 ? "friend" : "enemy")
              .replace("$y", weight > 0 ? "True" : "False")
              .replace("$n", weight > 0 ? "False" : "True")
              .replace("$i", "" + (lines.size() + 1)));
    }
    return lines;
  }

  private static EdgeTable strict(String name, String text) {
    return EdgeTable.from(new ByteArrayInputStream(text.getBytes(UTF_8)), name).strict();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          index,foo,bar,w => $i,$A,$B,$w => $A|$B|$w.0
          tx_id,payer,payee,amount => 10$i,$A,$B,$m => $A|$B|$m.0
          edge_id,a,b => e$i,$a,$b => $a|$b
          X,from,to => $i,$a,$b => $a|$b
          timestamp,i,j => 150000000$i,$A,$B => $A|$B
          jahr,wer,wen,punkte => 200$i,$a,$b,$m => $a|$b|$m.0
          year,round,from_team,to_team,points => 2001,final,$a,$b,$w => $a|$b|$w.0
          tissue,protA,protB,score => liver,$a,$b,$m => $a|$b|$m.0
          `#Interaction ID,Gene ID A,Gene ID B,Symbol A,Symbol B,Score` => 90$i,$A,$B,$a,$b,- => $A|$B
          `#time,i,j` => $i0,$A,$B => $A|$B
          a,b,source => $a,$b,survey => $a|$b
          TF,Target,Source => $a,$b,survey => $a|$b
          a,b,from,to => $a,$b,2020-01-01,2021-01-0$i => $a|$b
          start,end,weight => $A,$B,$w => $A|$B|$w.0
          row,col,weight,note => 1$i,$B,$w,red => 1$i|$B|$w.0
          id,parent,n => $A,$B,$m => $A|$B|$m.0
          foo,bar,weight,k,k_ => 200$A,200$B,$w,$m,$m => 200$A|200$B|$w.0
          user_id,friend_id => $A,$B => $A|$B
          from,to,weight => $A,$B.0,$w => $A|$B|$w.0
          from_page,to_page => $a,$b => $a|$b
          Person,Knows => $a,$b => $a|$b
          source,target,2024 => $a,$b,$w => $a|$b|$w.0
          country,partner,2020 => $a,$b,$m => $a|$b|$m.0
          0,1,2 => $a,$b,$w => $a|$b|$w.0
          ,0,1,2 => $i,$A,$B,$w => $A|$B|$w.0
          ,,0 => $a,$b,$w => $a|$b|$w.0
          ,level_0,level_1,0 => $i,$a,$b,$w => $a|$b|$w.0
          `` => $i,$a,$b,$w => $a|$b|$w.0
          `` => $a pp $b => $a|$b
          `` => $a,$b,2020-01-0$i => $a|$b
          `` => $a,$b,2020-01-0$i,$w => $a|$b|$w.0
          `` => $A $B $w 150000000$i => $A|$B|$w.0
          `` => $a,$b,$s => $a|$b|$u.0
          `` => $a,$b,$s,$m => $a|$b|$w.0
          `` => $a,$b,$m,$s => $a|$b|$w.0
          from,to,type => $a,$b,$s => $a|$b|$u.0
          from,to,type => $a,$b,$u => $a|$b|$u.0
          from,to,sign => $a,$b,$f => $a|$b|$u.0
          from,to,weight,sign => $a,$b,$m,$u => $a|$b|$w.0
          from,to,weight,sign => $a,$b,$w,$u => $a|$b|$w.0
          from,to,sign,strength => $a,$b,$u,$m => $a|$b|$w.0
          from,to,weight,strand => $a,$b,$m,$s => $a|$b|$m.0
          from,to,is_directed,is_stimulation,is_inhibition => $a,$b,1,$y,$n => $a|$b|$u.0
          from,to,is_negative,weight => $a,$b,$n,$m => $a|$b|$w.0
          from,to,pvalue => $a,$b,0.0$i => $a|$b
          from,to,cor,p.value,adj.P.Val => $a,$b,$w,0.0$i,0.1 => $a|$b|$w.0
          from,to,pmid,created_at => $a,$b,7$m,150000000$i => $a|$b
          interaction,name,weight => pp,$a (x) y (pp) $b,$w => $a (x) y|$b|$w.0
          Score (class=Double) => $a (pp) $b = $w => $a|$b|$w.0
          `` => ('$a', '$b', $w) => $a|$b|$w.0
          `` => (($A,$B),$w) => $A|$B|$w.0
          `` => ($A, 0) ($B, 0) $w => ($A, 0)|($B, 0)|$w.0
          `` => ($A, 0) ($B, 0) {'weight': $w} => ($A, 0)|($B, 0)|$w.0
          `` => $a $b {'was': {'weight': 9, 'x': [1, '}']}, 'source': "it's", 'weight': $w} => $a|$b|$w.0
          `` => $a $b {"weight": $w} => $a|$b|$w.0
          `` => $a $b {'since': 200$i} => $a|$b
          `` => $A L$m $B L$m $w => $A|$B|$w.0
          *Intra => $m $A $B $w => $A|$B|$w.0
          """)
  void findsTheColumns(String header, String line, String expected) throws IOException {
    String text = header + "\n" + String.join("\n", lines(line));
    assertThat(rows(strict("test.txt", text))).isEqualTo(lines(expected));
    assertThat(rows(strict("test.txt", text).blockBytes(9).threads(3))).isEqualTo(lines(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          `` => $A $B 150000000$i $f => $A|$B|$f
          `` => $f $a $b => $a|$b|$f
          id,date,from,to,kind => $i,2020-01-0$i,$a,$b,$f => $a|$b|$f
          from,to,type,weight => $a,$b,$s,$m => $a|$b|$s|$m.0
          node1,layer1,node2,layer2,weight => $a,$f,$b,$f,$m => $a|$b|$f|$m.0
          """)
  void findsTheLayer(String header, String line, String expected) throws IOException {
    String text = header + "\n" + String.join("\n", lines(line));
    assertThat(rows(strict("test.txt", text), EdgeTable.Kind.MULTILAYER))
        .isEqualTo(lines(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          a.txt => HBA1,HBA2/TP53,MDM2/MDM2,BRCA1 => HBA1|HBA2 TP53|MDM2 MDM2|BRCA1 => 5
          a.txt => u v 3/a b 2/b c 1 => u|v|3.0 a|b|2.0 b|c|1.0 => 5
          a.txt => source,target,layer/source,a,x/a,b,x => source|a a|b => 3
          a.txt => 1,2,3/2,3,1/3,1,2 => 1|2|3.0 2|3|1.0 3|1|2.0 => 3
          a.txt => 1,2,3,100/1,3,3,101/2,3,3,102 => 1|2|3.0 1|3|3.0 2|3|3.0 => 3
          a.txt => #1 2 3/1 3 1/2 3 1 => 1|3|1.0 2|3|1.0 => 3
          a.txt => from,to/"NA",b/Na,b => NA|b Na|b => 3
          a.sif => a 1 b/b -1 c => a|b|1.0 b|c|-1.0 => 3
          a.sif => a - b/b - c => a|b b|c => 3
          a.sif => source type target/a 1 b/b -1 c => a|b|1.0 b|c|-1.0 => 3
          a.sif => #a pp b c/# no pp here/b pp c => #a|b #a|c b|c => 3
          a.adjlist => 0 1 2/1 2 0/2 => 0|1 0|2 1|2 1|0 => 3
          a.txt => a b c d/b c/c d a/e => a|b a|c a|d b|c c|d c|a => 5
          a.adjlist => (0, 0) (0, 1) (1, 0)/(0, 1) => (0, 0)|(0, 1) (0, 0)|(1, 0) => 3
          a.txt => a: b, c/b: a/c: a/d: => a|b a|c => 4
          a.txt => 1 x 2 x 3/2 x 2 y 1/2 y 3 y 4/3 y 1 y 1/4 x 1 x 1/1 y 4 y 2 => 1|2|3.0 2|3|4.0 3|1|1.0 4|1|1.0 1|4|2.0 => 4
          a.net => *Vertices 3/1 "i j"/2 k/3 l/*Intra/1 1 2/*Inter/1 1 2 0.4/*Multilayer/1 2 2 1 5 => i j|k|1.0 k|i j|5.0 => 3
          a.txt => % sym positive/% 2 5 5/1 2/1 3 4 => 1|2|1.0 1|3|4.0 => 5
          a.txt => % bip unweighted/% 1 2 3/1 1 => row 1|column 1 => 5
          a.txt => %%MatrixMarket matrix coordinate real general/3 4 1/1 4 2 => row 1|column 4|2.0 => 7
          a.txt => %%MatrixMarket matrix coordinate real general/3 3 3/1 2 2/2 1 2/1 3 0 => 1|2|2.0 1|3|0.0 => 3
          a.txt => a b 0.7965541210614036/b a 0.7965541210614034 => a|b|0.7965541210614036 => 2
          a.txt => a b 1e-17/b a 2e-17 => a|b|1.0E-17 b|a|2.0E-17 => 2
          a.txt => ,a,b,c/a,1,0.5,0/b,0.5,1,3e-17/c,0,-5e-17,1 => a|b|0.5 b|c|3.0E-17 => 3
          a.txt => ,a,b,c/a,1,2,3/b,NA,1,4/c,NA,NA,NA => a|b|2.0 a|c|3.0 b|c|4.0 => 3
          a.txt => #OTU ID,a,b/a,1,2/b,2,1 => a|b|2.0 => 2
          a.txt => id,1,2,3/1,0,5,6/2,5,0,0/3,6,0,0 => 1|2|5.0 1|3|6.0 => 3
          a.txt => ,b,a,c/a,3,1,2/b,1,3,0/c,0,2,1 => a|b|3.0 a|c|2.0 => 3
          a.txt => ,#a,#b,c/#a,0,1,2/#b,1,0,0/c,2,0,0 => #a|#b|1.0 #a|c|2.0 => 3
          a.txt => a,b,c/1,0.3,0.2/0.3,1,0/0.2,0,1 => a|b|0.3 a|c|0.2 => 3
          """)
  void readsEachShape(String name, String lines, String expected, int vertices) throws IOException {
    String text = lines.replace('/', '\n');
    assertThat(String.join(" ", rows(strict(name, text).blockBytes(5).threads(2))))
        .isEqualTo(expected);
    assertThat(strict(name, text).readSigned().vertexCount()).isEqualTo(vertices);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          nodeID nodeLabel lat long/1 New York 40.7 -74/2 Rome 41.9 12.5
          nodeID lat nodeLabel/1 40.7 New York/2 41.9 Rome
          nodeID nodeLabel lat/1 "New York" 40.7/2 "Rome" 41.9
          name,lat,id/New York,40.7,1/Rome,41.9,2
          1\tNew York\t40.7/2\tRome\t41.9
          1 New York/2 Rome
          """)
  void findsTheLabels(String labels) throws IOException {
    Files.writeString(folder.resolve("x_nodes.txt"), labels.replace('/', '\n'));
    Path edges = Files.writeString(folder.resolve("x_multiplex.edges"), "1 1 2 3\n");
    assertThat(rows(EdgeTable.from(edges).strict())).containsExactly("New York|Rome|3.0");
  }

  private static String chain(String header, String early, String late) {
    return IntStream.range(0, 3000)
        .mapToObj(i -> "n" + i / 3 + " n" + (i / 3 + 1 + i % 3) + " " + (i < 2999 ? early : late))
        .collect(Collectors.joining("\n", header + "\n", ""));
  }

  @Test
  void usesWeightsAndSignsThatComeAfterTheSample() throws IOException {
    assertThat(rows(strict("a.txt", chain("", "{'color': 'red'}", "{'weight': 20}"))))
        .last()
        .isEqualTo("n999|n1002|20.0");
    assertThat(rows(strict("a.txt", chain("from to sign", "+", "-"))))
        .last()
        .isEqualTo("n999|n1002|-1.0");
    assertThat(rows(strict("a.txt", chain("from to weight sign", "2 1", "3 -1"))))
        .last()
        .isEqualTo("n999|n1002|-3.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          from to type => + => - => --sign-column 3
          from to type => friend => enemy => --negative-values enemy
          from to Score => - => 0.5 => --weight-column 3
          `` => {'value': 2} => {'value': 2, 'weight': 5} => --weight-column 4
          `` => {} => {'strength': 5} => "strength"
          """)
  void warnsOfWhatComesAfterTheSample(String header, String early, String late, String advice)
      throws IOException {
    assertThat(
            EdgeTableTest.table(chain(header, early, late))
                .blockBytes(999)
                .loadSigned()
                .report()
                .warnings())
        .singleElement()
        .asString()
        .contains(advice);
    assertThat(strict("a.txt", chain(header, early, early)).readSigned().edgeCount())
        .isEqualTo(3000);
  }

  @Test
  void findsMirrorInLargeListAndDoubtsOneWithFlaw() throws IOException {
    String text =
        IntStream.range(0, 20_000)
            .mapToObj(i -> "n" + i + " m" + i + " 2\nm" + i + " n" + i + " 2\n")
            .collect(Collectors.joining());
    assertThat(strict("a.txt", text).readRows(EdgeTable.Kind.SIGNED).size()).isEqualTo(20_000);
    EdgeRows flawed = EdgeTableTest.table(text + "n1 n2 2\n").readRows(EdgeTable.Kind.SIGNED);
    assertThat(flawed.size()).isEqualTo(40_001);
    assertThat(flawed.report().warnings()).singleElement().asString().contains("--repeats first");
  }

  @Test
  void doubtsLeadingTimeThatOnlyAllRowsGiveAway() throws IOException {
    Random random = new Random(1);
    String text =
        IntStream.range(0, 60_000)
            .mapToObj(
                i ->
                    (200_000 + i / 50 * 20)
                        + " "
                        + random.nextInt(30_000)
                        + " "
                        + random.nextInt(30_000)
                        + "\n")
            .collect(Collectors.joining());
    assertThat(EdgeTableTest.table(text).loadSigned().report().warnings())
        .singleElement()
        .asString()
        .contains("--source-column 2 --target-column 3");
    assertThat(
            strict("a.txt", text)
                .column(Column.SOURCE, 2)
                .column(Column.TARGET, 3)
                .readRows(EdgeTable.Kind.SIGNED)
                .numbers(Column.WEIGHT))
        .isEmpty();
  }

  @Test
  void doubtsLeadingLayerWhereFewTargetsAreSources() throws IOException {
    Random random = new Random(1);
    String text =
        IntStream.range(0, 60_000)
            .mapToObj(
                i ->
                    (1 + i / 30_000)
                        + " "
                        + random.nextInt(30_000)
                        + " "
                        + 7 * random.nextInt(4000)
                        + " 1\n")
            .collect(Collectors.joining());
    assertThat(EdgeTableTest.table(text).loadSigned().report().warnings())
        .singleElement()
        .asString()
        .contains("--source-column 2 --target-column 3");
  }

  @Test
  void doubtsUsersAndItemsThatOnlyTheirNumberingGivesAway() throws IOException {
    Random random = new Random(1);
    String text =
        IntStream.range(0, 3000)
            .mapToObj(
                i ->
                    (1 + random.nextInt(60))
                        + " "
                        + (1 + random.nextInt(150))
                        + " "
                        + (1 + random.nextInt(5))
                        + "\n")
            .collect(Collectors.joining());
    assertThat(EdgeTableTest.table(text).loadSigned().report().warnings())
        .singleElement()
        .asString()
        .contains("--bipartite");
    assertThat(strict("a.txt", text).bipartite().readSigned().vertexCount()).isEqualTo(210);
  }

  @Test
  void countsWhatItDidAboutMissingValues() throws IOException {
    String text = "from,to,weight\na,b,2\nb,c,NA\nd,,4\n";
    Loaded<SignedGraph<String>> skipped =
        strict("a.csv", text).missing(EdgeTable.Missing.SKIP).loadSigned();
    assertThat(skipped.graph().vertices()).containsExactly("a", "b", "c", "d");
    assertThat(skipped.report().rows()).isEqualTo(3);
    assertThat(skipped.report().notes()).containsExactly("rows skipped for a missing value: 2");
    assertThat(
            strict("a.csv", text.replace("d,,", "d,a,"))
                .missing(EdgeTable.Missing.ONE)
                .loadSigned()
                .report()
                .notes())
        .containsExactly("missing weight taken for 1: 1");
    assertThatThrownBy(() -> strict("a.csv", text).missing(EdgeTable.Missing.ONE).readSigned())
        .hasMessageContaining("line 4: the target is missing");
  }

  @Test
  void findsCytoscapeTableBelowTitle() throws IOException {
    assertThat(
            rows(
                strict(
                    "a.csv",
                    "Report\n\nname,weight\n" + String.join("\n", lines("$a (pp) $b,$w")))))
        .isEqualTo(lines("$a|$b|$w.0"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          1.34354E+18,7/7,8 => a spreadsheet has rounded
          1,2/2.0,3/3,1 => "2" and "2.0" are kept apart
          year,round,to_team/2001,final,a/2002,semi,b => --source-column
          year,from_team,to_team,round/2001,,a,x/2002,,b,y => the source is missing
          (1;2)/(2;3) => keep the brackets
          `#id,a,b,c/a,0,x,2/b,1,0,3/c,2,3,0` => line 2: the weight "x" is not a number
          ,a,b/,kg,kg/a,0,1/b,1,0 => line
          ,P,Q/a,0,1/b,1,0 => no column is called "a"
          name,w/a (pp) b,1/b (pp) c,1/Total,2 => line 4
          """)
  void neverPassesOverDamageBySpreadsheet(String lines, String message) {
    assertThatThrownBy(() -> strict("a.csv", lines.replace('/', '\n')).readSigned())
        .hasMessageContaining(message);
  }
}

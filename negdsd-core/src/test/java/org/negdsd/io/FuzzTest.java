package org.negdsd.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.negdsd.internal.run.Workers;

/** Any bytes give a graph or the documented exception. Set {@code -Dfuzz.runs} for a longer run. */
@Tag("long")
public class FuzzTest {
  private static final List<String> CORPUS =
      List.of(
          "source,target,weight\na,\"b,c\",-1.5\n",
          "Title\n\nfrom;to;probability;reward\na;b;0,5;2\n",
          "3 2\n1 2 1\n2 3 -1\n",
          "%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2 .5\n",
          "% bip\n% 1 1 1\n1 1 2 3\n",
          "1 2 {'weight': 1.0}\n",
          ",a,b\na,1,0.5\nb,0.5,1\n",
          "#node1\tnode2\tcombined_score\na\tb\t900\n",
          "a pp b c\n",
          "*Vertices 1\n1 a\n*Intra\n1 1 2\n*Multilayer\n1 1 2 2 3\n",
          "name,w\na (pp) b,1\n",
          "('a', 'b', 2)\n",
          "a: b, c\nb:\n",
          "1 x 2 x\n2 x 3 x\n3 y 1 y\n",
          "id,from,to,sign,weight\n1,a,b,+,2\n2,b,NA,-,\n",
          ",p,q\na,1,0\nb,0,1\nc,1,1\n",
          "1 1 2 1\n",
          "<graphml><key id='w'><default>1</default></key><graph><node id='a'><graph/></node><edge"
              + " source='a' target='b'><data key='weight'>2</data></edge></graph></graphml>",
          "<gexf><graph><attributes class='edge'><attribute id='0'"
              + " title='layer'/></attributes><edges><edge source='a' target='b'"
              + " weight='1'><attvalues><attvalue for='0'"
              + " value='x'/></attvalues></edge></edges></graph></gexf>",
          "graph [ node [ id 1 label \"&#38;\" g [ x 1 ] ] edge [ source 1 target 2 value 1e3 ] ]",
          "strict graph g { edge [weight=2] a:p -- { b \"c\" + \"d\" } -- <e> /* x */ }",
          "*Vertices 3 1\n"
              + "1 \"a b\"\n"
              + "*Arcs :1 \"x\"\n"
              + "1 2 3 [1-2] c Red\n"
              + "*Edgeslist\n"
              + "1 2 3\n"
              + "*Matrix\n"
              + "1 0\n",
          "#TYPE multilayer\n#EDGE ATTRIBUTES\nweight,NUMERIC\n#EDGES\na,x,b,y,2\n",
          "3 4\n0 1\n1 2\n0 2\n2 2\n");

  /**
   * Jazzer's entry point. The length picks the kind, the name, an option and the size of the
   * blocks.
   */
  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    String name =
        List.of("a.txt", "a.txt", "a.txt", "a.sif", "a_multiplex.edges").get(bytes.length % 5);
    EdgeTable table =
        EdgeTable.from(new ByteArrayInputStream(bytes), name)
            .threads(1)
            .blockBytes(8 + bytes.length % 7 * 20);
    table =
        bytes.length % 11 == 1
            ? table.format(
                EdgeTable.Format.values()[
                    (bytes[bytes.length - 1] & 127) % EdgeTable.Format.values().length])
            : table;
    table = bytes.length % 11 == 2 ? table.bipartite() : table;
    table =
        bytes.length % 11 == 3 ? table.missing(EdgeTable.Missing.values()[bytes[0] & 1]) : table;
    try {
      EdgeRows rows = table.readRows(EdgeTable.Kind.values()[bytes.length % 3]);
      assertThat(rows.signed(Workers.alone()).graph().edgeCount()).isLessThanOrEqualTo(rows.size());
      rows.vertices().stream()
          .limit(20)
          .forEach(vertex -> assertThat(rows.vertices().indexOf(vertex)).isNotNegative());
    } catch (InputException refusal) {
      assertThat(refusal).hasMessageStartingWith(name);
    }
  }

  @Test
  void anyBytesGiveGraphOrRefusal(@TempDir Path folder) throws IOException, InterruptedException {
    Path corpus = Files.createDirectory(folder.resolve("corpus"));
    for (int i = 0; i < 15 * CORPUS.size(); i++) {
      Files.writeString(corpus.resolve("seed" + i), CORPUS.get(i / 15) + "\n".repeat(i % 15));
    }
    Path log = folder.resolve("log");
    Process jazzer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                "com.code_intelligence.jazzer.Jazzer",
                "--target_class=" + FuzzTest.class.getName(),
                "--instrumentation_includes=org.negdsd.**",
                "--hooks=true",
                "--custom_hook_includes=org.negdsd.**",
                "-seed=1",
                "-max_len=300",
                "-runs=" + Integer.getInteger("fuzz.runs", 10_000),
                corpus.toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    int code = jazzer.waitFor();
    String output = new String(Files.readAllBytes(log), UTF_8);
    assertThat(code).as(output.substring(Math.max(0, output.length() - 4000))).isZero();
    assertThat(output).containsPattern("Done \\d+ runs");
  }
}

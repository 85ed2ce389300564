package org.negdsd.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.negdsd.io.EdgeTableTest.rows;
import static org.negdsd.io.EdgeTableTest.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each format's specification says, and what programs write beside it. */
class DocumentTest {
  private static void assertGraph(String text, String vertices, String... edges)
      throws IOException {
    assertThat(rows(table(text).strict())).containsExactly(edges);
    assertThat(table(text).readSigned().vertices())
        .containsExactlyInAnyOrder(vertices.split("\\|"));
  }

  private static List<String> layered(String text) throws IOException {
    return rows(table(text).strict(), EdgeTable.Kind.MULTILAYER);
  }

  @Test
  void graphmlHasDefaultsKeysOfOneNameAndNestedGraphs() throws IOException {
    assertGraph(
        """
        <?xml version="1.0"?>
        <!-- a comment -->
        <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
          <key id="d0" for="edge" attr.name="weight" attr.type="double"><default>0.5</default></key>
          <key id="d1" for="edge" attr.name="weight" attr.type="long"/>
          <graph edgedefault="directed">
            <edge source="a" target="b &amp; c"><data key="d0"> 1e-07 </data></edge>
            <node id="a"/><node id="b &amp; c"/><node id="alone"/>
            <node id="box"><graph><node id="in"/><edge source="in" target="a"/></graph></node>
            <edge source="box" target="a"><data key="d1"><![CDATA[3]]></data></edge>
            <edge source="box" target="in"><data key="d0">-inf</data></edge>
          </graph>
        </graphml>
        """,
        "a|b & c|alone|box|in",
        "a|b & c|1.0E-7",
        "in|a|0.5",
        "box|a|3.0",
        "box|in|-Infinity");
  }

  @ParameterizedTest
  @CsvSource({"Ann, Bob, Ann|Bob", "Ann, Ann, n0|n1", "Ann, '', Ann|n1", "n1, '', n0|n1"})
  void labelsNameTheVerticesOnlyWhereTheyAreDistinct(String first, String second, String edge)
      throws IOException {
    String yed =
        """
        <graphml xmlns:y="http://www.yworks.com/xml/graphml">
          <key id="g" for="node" yfiles.type="nodegraphics"/>
          <graph>
            <node id="n0"><data key="g"><y:Shape><y:NodeLabel>%s</y:NodeLabel></y:Shape></data></node>
            <node id="n1"><data key="g"><y:Shape><y:NodeLabel>%s</y:NodeLabel></y:Shape></data></node>
            <edge source="n0" target="n1"/>
          </graph>
        </graphml>
        """;
    assertGraph(yed.formatted(first, second), edge, edge);
  }

  @Test
  void gexfServesEveryKindOfGraph() throws IOException {
    String text =
        """
        <gexf version="1.3"><graph>
          <attributes class="edge">
            <attribute id="0" title="probability" type="float"><default>0.25</default></attribute>
            <attribute id="1" title="layer" type="string"/>
          </attributes>
          <nodes><node id="0" label="Ann"><viz:size value="9"/></node><node id="1" label="Bob"/>
            <node id="2" label="Cy"/><node id="3" label="Di"/></nodes>
          <edges>
            <edge id="7" source="0" target="1" type="directed" weight="2.5"><attvalues>
              <attvalue for="0" value="0.5"/><attvalue for="1" value="mail"/></attvalues></edge>
            <edge id="8" source="1" target="2"><attvalues><attvalue for="1" value="call"/></attvalues></edge>
          </edges>
        </graph></gexf>
        """;
    assertGraph(text, "Ann|Bob|Cy|Di", "Ann|Bob|2.5", "Bob|Cy|1.0");
    assertThat(layered(text)).containsExactly("Ann|Bob|mail|2.5", "Bob|Cy|call|1.0");
    assertThat(rows(table(text), EdgeTable.Kind.UNCERTAIN))
        .containsExactly("Ann|Bob|0.5|2.5", "Bob|Cy|0.25|1.0");
  }

  @Test
  void gmlHasExponentsEntitiesAndIdsOfAnyKind() throws IOException {
    assertGraph(
        """
        Creator "a graph [ program ]"
        graph
        [
          # a comment
          node [ id 4294967296 label "Zo&euml; &#38; Co" graphics [ x 1.5 w 30 ] ]
          node [ id "b" label "Bob" ] node [ id 0 label "Cy" ]
          edge [ source 4294967296 target "b" value -1.E-07 graphics [ width 9 ] ]
          edge [ target 0 source "b" ]
        ]
        """,
        "Zoë & Co|Bob|Cy",
        "Zoë & Co|Bob|-1.0E-7",
        "Bob|Cy|1.0");
  }

  @Test
  void dotHasChainsSubgraphsAndDefaultsInTheirScope() throws IOException {
    assertGraph(
        """
        /* drawn */ graph "the net" {
          rankdir = LR; node [shape=box]
          a:north -- "b " + "b" -- é [weight=-2, penwidth=7]  // two edges
          subgraph s { edge [weight=1e-07]; a -- d }
          e -- { a; d }
          alone
        }
        """,
        "a|b b|é|d|e|alone",
        "a|b b|-2.0",
        "b b|é|-2.0",
        "a|d|1.0E-7",
        "e|a|1.0",
        "e|d|1.0");
  }

  @Test
  void strictDotHasOneEdgeForEachPair() throws IOException {
    String edges = " graph { a -- b [weight=2]; b -- c; b -- a [weight=5] }";
    assertGraph("strict" + edges, "a|b|c", "a|b|5.0", "b|c|1.0");
    assertGraph(edges, "a|b|c", "a|b|2.0", "b|c|1.0", "b|a|5.0");
  }

  @Test
  void pajekHasPairsListsAndMatrices() throws IOException {
    assertGraph(
        """
        *Network made up
        *Vertices 5
        1 "Ann Lee" 0.1 0.2 0.5
        2 Bob
        % a comment
        *Arcs
        1 2 -2.5 c Red w 9
        *Edges
        2 3
        *Edgeslist
        4 1 3
        """,
        "Ann Lee|Bob|3|4|5", "Ann Lee|Bob|-2.5", "Bob|3|1.0", "4|Ann Lee|1.0", "4|3|1.0");
    assertGraph("*Vertices 3\n*Matrix\n0 2 0\n2 0 -1\n0 -1 0\n", "1|2|3", "1|2|2.0", "2|3|-1.0");
    assertGraph("*Vertices 2\n*Arcslist\n1 2\n\32", "1|2", "1|2");
    assertGraph("*Vertices 3 1\n*Matrix\n4 5\n", "1|2|3", "1|2|4.0", "1|3|5.0");
  }

  @Test
  void pajeksRelationsAreLayers() throws IOException {
    assertThat(layered("*Vertices 3\n*Arcs :1 \"likes\"\n1 2 2\n*Arcs :2\n2 3\n1: 1 3\n"))
        .containsExactly("1|2|likes|2.0", "2|3|2|1.0", "1|3|likes|1.0");
  }

  @Test
  void multinetCountsAnUndirectedEdgeOnce() throws IOException {
    String text =
        """
        #TYPE multiplex
        #LAYERS
        work,UNDIRECTED
        mail,DIRECTED
        #EDGE ATTRIBUTES
        mail,weight,NUMERIC
        #ACTORS
        alone
        -- a comment
        #EDGES
        a,b,work
        b,a,work
        a,b,mail,2
        b,a,mail,3
        """;
    assertThat(layered(text)).containsExactly("a|b|work|1.0", "a|b|mail|2.0", "b|a|mail|3.0");
    assertThat(table(text).readSigned().vertices()).containsExactly("a", "b", "alone");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "ISO-8859-1", "ISO-8859-2"})
  void xmlIsInTheEncodingThatItDeclares(String encoding) throws IOException {
    String name = encoding.endsWith("-2") ? "Łódź" : "Zoë";
    String text =
        "<?xml version='1.0' encoding='%s'?><graphml><graph><edge source='%s' target='b'/></graph></graphml>"
            .formatted(encoding, name);
    assertThat(rows(table(text.getBytes(encoding)))).containsExactly(name + "|b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          <graphml><graph>~<node id='a'>~</graph></graphml> => line 3: the XML is damaged
          <graphml><graph>~<edge source='a'/></graph></graphml> => line 2: <edge> has no target
          <graphml><graph><node id='a'/>~<node id='a'/></graph></graphml> => line 2: two vertices
          <graphml><graph/>~<graph/></graphml> => line 2: a second graph
          <graphml><graph>~<hyperedge/></graph></graphml> => line 2: a hyperedge
          <gexf><graph><edges>~~<edge source='a' target='b' weight='x'/></edges></graph></gexf> => line 3: the weight "x"
          <gexf/> => holds no <graph>
          graph [~edge [ source 1 ]~] => line 2: this edge has no target
          graph [~node [ id 1~node [ id 2 ] ] ] => line 3: the node of line 2 is not closed
          graph {~a -> b } => line 2: expected -- in a graph
          digraph {~a -> b [weight=~} => line 3
          *Vertices 2~*Edges~1 3 => line 3: there is no vertex 3
          *Vertices 2~*Matrix~0 1~1 => line 4: the section that ends here should have 4 cells
          *Vertices 2~*Edges~1 2 3 4 => line 3: expected a key
          `#TYPE multiplex~#EDGES~a,b` => line 3: expected two actors and a layer
          """)
  void damageIsRefusedWithItsLine(String lines, String message) {
    assertThatThrownBy(() -> table(lines.replace('~', '\n')).readSigned())
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!DOCTYPE graphml [<!ENTITY x SYSTEM '%s'>]>",
        "<!DOCTYPE graphml SYSTEM '%s'>",
        "<!DOCTYPE graphml [<!ENTITY %% p SYSTEM '%s'>%%p;]>"
      })
  void noOtherFileIsLoaded(String doctype, @TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other"), "<!ENTITY x 'secret'>");
    String text =
        doctype.formatted(other.toUri())
            + "<graphml><graph><node id='a'><data key='label'>&x;</data></node></graph></graphml>";
    assertThatThrownBy(() -> table(text).readSigned())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("a DOCTYPE is not read");
  }

  @ParameterizedTest
  @CsvSource({"<graphml><graph>, <a>", "<gexf><graph>, <nodes>", "graph [, 'a ['", "graph {, {"})
  void deepNestingIsRefused(String start, String level) {
    assertThatThrownBy(() -> table(start + level.repeat(100_000)).readSigned())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("100 levels");
  }

  @ParameterizedTest
  @ValueSource(strings = {"graph theory 2\n", "graph,[x],2\n", "graph theory {'weight': 2}\n"})
  void tableThatStartsWithSuchWordsStaysOne(String text) throws IOException {
    assertThat(rows(table(text))).singleElement().asString().startsWith("graph|").endsWith("|2.0");
  }

  @Test
  void weightThatChangesOverTimeIsInDoubt() throws IOException {
    String text =
        """
        <gexf><graph mode="dynamic"><edges><edge source="a" target="b"><attvalues>
          <attvalue for="weight" value="2" end="2001"/><attvalue for="weight" value="3" start="2002"/>
        </attvalues></edge></edges></graph></gexf>
        """;
    assertThat(table(text).loadSigned().report().warnings())
        .singleElement()
        .asString()
        .contains("several values");
    assertThat(rows(table(text))).containsExactly("a|b|3.0");
    assertThat(rows(table(text).ignoreWeights().strict())).containsExactly("a|b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.graphml", "a.gexf", "a.gml", "a.dot"})
  void emptyDocumentIsRefused(String name) {
    assertThatThrownBy(EdgeTable.from(InputStream.nullInputStream(), name)::readSigned)
        .isInstanceOf(InputException.class);
  }
}

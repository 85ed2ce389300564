package org.negdsd.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.negdsd.examples.output.Words;

/** Every option that a warning or a refusal recommends gives the graph that was meant. */
class CureTest {
  @TempDir Path folder;

  private Outcome run(String name, String lines, String options) throws IOException {
    Path file = Files.writeString(folder.resolve(name), lines.replace('/', '\n') + "\n");
    List<String> words = new ArrayList<>(List.of("dense", file.toString(), "--json"));
    Splitter.on(' ')
        .omitEmptyStrings()
        .split(options)
        .forEach(word -> words.add(word.replaceAll("['\"]", "")));
    return Outcome.of(words.toArray(String[]::new));
  }

  /** The counts of vertices and edges, and the weight of the whole graph. */
  private String graph(String name, String lines, String options) throws IOException {
    Outcome outcome = run(name, lines, options + " --strict");
    assertThat(outcome.code()).as(outcome.err()).isZero();
    JsonObject graph = outcome.json().getAsJsonObject("graph");
    JsonObject all = run(name, lines, options + " --min-size " + graph.get("vertices")).first();
    return graph.get("vertices")
        + " "
        + graph.get("edges")
        + " "
        + Words.number(
            all.get("positiveWeight").getAsDouble() - all.get("negativeWeight").getAsDouble());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          graph { a -- b [label=2]; b -- c [label=5] } => --weight-column 3 => 3 2 7 => --ignore-weights => 3 2 2
          900 1 2/920 1 3/940 2 3/960 3 4/980 1 4/990 2 4 => --source-column 2 --target-column 3 => 4 6 6 => --source-column 1 --target-column 2 => 9 6 20
          0,1,2,3/1,1,3,2/2,2,3,2/3,3,4,4/4,1,4,-5/5,2,4,-1 => --source-column 2 --target-column 3 => 4 6 5 => --source-column 1 --target-column 2 => 6 6 20
          0 1 2/1 3 2/2 4 3/3 0 4/4 1 0 => --format adjacency_list => 5 10 10 => --source-column 1 --target-column 2 => 5 4 11
          foo,bar/a,b/b,c/a,c/c,d => --header => 4 4 4 => --no-header => 6 5 5
          0,1,2/1,2,0.5/1,3,0.5/2,3,0.5/3,4,0.5/1,4,0.5 => --header => 4 5 2.5 => --no-header => 5 6 4.5
          user_id,item_id/1,1/1,2/2,1 => --bipartite => 4 3 3 => --no-bipartite => 2 2 2
          1 2 1500000000/1 3 1540000000/2 3 1580000000 => --ignore-weights => 3 3 3 => --weight-column 3 => 3 3 4620000000
          a b 1999 2/a c 2001 3/b c 2000 4 => --weight-column 4 => 3 3 9 => --weight-column 3 => 3 3 6000
          a b 1 2/a c -1 3/b c 1 4 => --sign-column 3 --weight-column 4 => 3 3 3 => --weight-column 3 => 3 3 1
          n,from,to/1,a,b/1,b,c/2,a,c/5,c,d => --ignore-weights => 4 4 4 => --weight-column 1 => 4 4 9
          from,to,sex/a,b,1/b,c,0 => --ignore-weights => 3 2 2 => --weight-column 3 => 3 1 1
          from,to,status,weight/a,b,friend,3/b,c,enemy,5 => --sign-column 3 --negative-values enemy => 3 2 -2 => --sign-column 4 --weight-column 4 => 3 2 8
          from,to,url/a,b,17/b,c,4 => --ignore-weights => 3 2 2 => --weight-column 3 => 3 2 21
          Case ID,Seller,Recipient/71,a,b/71,a,c/40,b,c/58,c,a/22,b,d => --source-column 2 --target-column 3 => 4 4 5 => --source-column 1 --target-column 2 => 7 4 5
          from,to,kind/a,b,linked/b,c,unlinked => --sign-column 3 --negative-values unlinked => 3 2 0 => --ignore-weights => 3 2 2
          from,to,label/a,b,1/b,c,-1 => --sign-column 3 --negative-values "-1" => 3 2 0 => --ignore-weights => 3 2 2
          from,to,sign/a,b,1/b,c,0 => --sign-column 3 --negative-values 0 => 3 2 0 => --weight-column 3 => 3 1 1
          from,to,sign,score/a,b,1,3/b,c,-1,5 => --sign-column 3 --weight-column 4 => 3 2 -2 => --sign-column 3 --ignore-weights => 3 2 0
          SRC,TGT,VOT,RES/a,b,1,3/b,c,-1,5 => --sign-column 3 --weight-column 4 => 3 2 -2 => --sign-column 3 --ignore-weights => 3 2 0
          from,to,stimulation,inhibition/a,b,0,0/b,c,0,1/c,d,1,0 => --sign-column 4 --negative-values 1 => 4 3 1 => --sign-column 4 --negative-values 1 => 4 3 1
          from,to,amount/a,b,$3/b,c,$4 => --ignore-weights => 3 2 2 => --ignore-weights => 3 2 2
          from,to,w/a,b,/b,c,/c,d,4 => --weight-column 3 --missing one => 4 3 6 => --ignore-weights => 4 3 3
          from,to/a,b/b,NA/c,NA => --missing skip => 3 1 1 => --missing skip => 3 1 1
          a,a,1/b,b,1/a,b,0.5/b,a,0.5 => --drop-loops => 2 1 0.5 => --keep-loops => 2 3 2.5
          a b 0.250001/b a 0.25 => --repeats first => 2 1 0.250001 => --repeats sum => 2 1 0.500001
          `#a b {'weight': 5}/b c {'weight': 1}` => --comments '' => 3 2 6 => --comments '#%' => 2 1 1
          from,to,weight,text/a,b,2,"so/b,c,2,on/a,c,2,it goes" => --no-quotes => 3 3 6 => --quotes => 2 1 2
          0 1 1/1 0 1/1 1 0 => --format matrix => 3 3 3 => --format table => 2 1 1
          name,friend1,friend2/a,b,c/b,c,d/c,d,NA/d,a,NA => --format adjacency_list --header => 4 6 6 => --format table => 4 4 4
          day,name,sex,pal,chum/1,a,f,b,c/1,b,m,c,d/2,c,f,d,e/2,d,m,a,e/2,e,f,a,b => --format adjacency_list --header --source-column 2 => 5 10 10 => --source-column 2 --target-column 4 => 5 5 5
          from,to,weight/a,b,3/a,b,3/b,a,3/b,c,1 => --ignore-weights => 3 2 4 => --weight-column 3 => 3 2 10
          from,to,age/a,b,30/a,c,30/a,d,30/b,c,41/b,d,41/b,e,41/c,d,25/c,e,25/c,f,25 => --ignore-weights => 6 9 9 => --weight-column 3 => 6 9 288
          from,to,score/a,b,-/b,c,-/c,d,4 => --weight-column 3 --missing one => 4 3 6 => --ignore-weights => 4 3 3
          30 12 90/0 3 1/0 4 1/1 3 1/2 3 -1 => --skip-lines 1 => 5 4 2 => --no-counts => 7 5 92
          4 9/1 2/2 3/3 0/1 3 => --skip-lines 1 => 4 4 4 => --no-counts => 6 5 5
          ,a,b,c/a,1,0.01,0.5/b,0.75,1,0.1/c,-0.25,0.5,1 => --triangle lower => 3 3 1 => --repeats sum => 3 3 1.61
          ,A,B,C/a,0,1,2/b,3,0,0/c,1,1,0 => --bipartite => 6 5 8 => --no-bipartite => 3 3 8
          0 1 2 3 4/1 0 5 2 1/2 5 0 3 1/3 2 3 0 2/4 1 1 2 0 => --format matrix --no-header => 5 10 24 => --header => 4 6 14
          from,to,from/a,b,c/b,c,a/c,d,b => --source-column 3 --target-column 2 => 4 3 3 => --source-column 1 --target-column 2 => 4 3 3
          from,to,type,w/a,b,x,0.250001/b,a,x,0.25/a,b,y,0.5/b,a,y,0.500001 => --repeats first --layer-column 3 => 2 1 0.750001 => --repeats sum => 2 1 1.5
          """)
  void warningNamesBothWaysToSettleIt(
      String lines, String cure, String cured, String confirmation, String confirmed)
      throws IOException {
    Outcome doubt = run("a.txt", lines, "");
    assertThat(doubt.code()).as(doubt.err()).isZero();
    assertThat(doubt.json().getAsJsonObject("input").getAsJsonArray("warnings").asList())
        .singleElement()
        .satisfies(warning -> assertThat(warning.getAsString()).contains(cure, confirmation));
    Outcome strict = run("a.txt", lines, "--strict");
    assertThat(strict.code()).isEqualTo(2);
    assertThat(strict.err()).contains(cure);
    assertThat(graph("a.txt", lines, cure)).isEqualTo(cured);
    assertThat(graph("a.txt", lines, confirmation)).isEqualTo(confirmed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          a.txt => from,to,weight/a,b,2/b,c, => --missing skip => 3 1 2
          a.txt => from,to,weight/a,b,2/b,c,NA => --missing one => 3 2 3
          a.txt => from,to,weight/a,b,2/b,c,NA => --ignore-weights => 3 2 2
          a.txt => from,to/a,b/,c => --missing skip => 3 1 1
          a.txt => from,to,weight/a,b,2/b,c,#VALUE! => --missing skip => 3 1 2
          a.txt => a b 4/a c/b c => --missing one => 3 3 6
          a.txt => a b 4/a c 2/b c => --missing one => 3 3 7
          a.txt => 1 2 3/2 3 4/3 4 => --format adjacency_list => 4 5 5
          a.txt => a b c/b c d/c d a => --format adjacency_list => 4 5 6
          a.txt => a,b,follows/b,c,mentions => --ignore-weights => 3 2 2
          a.txt => a,b,x,2/b,c,y,3 => --weight-column 4 => 3 2 5
          a.txt => a,b,friend/b,c,enemy/a,c,enemy => --sign-column 3 --negative-values enemy => 3 3 -1
          a.txt => ,p,q,r/a,1,1,0/b,1,0,0/c,0,0,1/d,0,1,0 => --bipartite => 7 5 5
          a.txt => person,p,q,r/a,1,1,0/b,1,0,0/c,0,0,1 => --bipartite => 6 4 4
          a.txt => ,0,1,2/0,1,0,1/1,0,1,1 => --bipartite => 5 4 4
          a.txt => 0 1 1 1 1/0 0 1 1 1/0 0 0 1 1/0 0 0 0 1/0 0 0 0 0 => --format matrix => 5 10 10
          a.txt => p,q,r,s/0.5,0.25,1.5,2/1.5,0.75,0,1/2.5,0,0,1 => --format matrix => 7 9 11
          a.txt => Survey/id,p1,p2,p3/1,2.0,3.0,4.0/2,3.0,,/3,4.0,1.0,/4,,,/5,1.0,2.0,3.0 => --format adjacency_list --header => 5 8 9
          a.txt => a;b/b;c;d/e/f;a;g;h;i => --format adjacency_list => 9 7 7
          a.txt => id,p1,p2,p3/1,2,3,4/2,,3,/3,4,,1/4,1,2,3/1,2,4,3 => --format adjacency_list --header => 4 6 12
          a.txt => a,b,1/b,c,2/a,c,x => --ignore-weights => 3 3 3
          a.edges => 1 1 2 3/1 2 3 4/2 1 3 5 => --format multiplex => 3 3 12
          a.edges => 1 2 3 9/1 3 4 9/2 3 5 9 => --format table => 3 3 12
          a.dat => 1::2::5::978300760/1::3::4::978300761 => --delimiter : --source-column 1 --target-column 3 => 3 2 9
          a.txt => Friends/1 2/2 3 => --skip-lines 1 => 3 2 2
          a.txt => a,b,1/#tag,b,2 => --comments '' => 3 2 3
          a.txt => a,b,1/#tag,b,2 => --comments '#%' => 2 1 1
          a.txt => a,b,1/"b,c,1 => --no-quotes => 4 2 2
          a.txt => c x/p edge 3 2/e 1 2/e 2 3 => --comments cp --source-column 2 --target-column 3 => 3 2 2
          a.txt => 3 2/1 2/2 3 => --counts => 3 2 2
          a.txt => 3 2/1 2/2 3 => --no-counts => 3 2 3
          a.txt => # Nodes: 3 Edges: 9/1 2 => --no-counts => 2 1 1
          a.txt => x,y/source,target/a,b => --skip-lines 1 => 2 1 1
          a.txt => x,y/source,target/a,b => --no-header => 6 3 3
          """)
  void refusalNamesCureThatWorks(String name, String lines, String cure, String cured)
      throws IOException {
    Outcome refusal = run(name, lines, "");
    assertThat(refusal.code()).isEqualTo(2);
    assertThat(refusal.err()).contains(cure);
    assertThat(graph(name, lines, cure)).isEqualTo(cured);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
"""
from,to,lot/a,b,30/b,c,12 => 3 2 42 => --ignore-weights => 3 2 2
from,to,amount/a,b,NaN/b,c,NaN => 3 2 2 => --ignore-weights => 3 2 2
payer,payee,value/a,b,3/b,a,3/b,c,2/c,b,2 => 3 2 10 => --repeats first => 3 2 5
from,to,weight,time/a,b,3,1/b,a,3,2 => 2 1 6 => --repeats first => 2 1 3
""")
  void assumptionPassesStrictAndNamesWhatOverrulesIt(
      String lines, String assumed, String cure, String cured) throws IOException {
    Outcome outcome = run("a.txt", lines, "--report " + folder.resolve("r.html"));
    JsonArray assumptions = outcome.json().getAsJsonObject("input").getAsJsonArray("assumptions");
    assertThat(assumptions).hasSize(1);
    String text = assumptions.get(0).getAsString();
    assertThat(text).contains(cure);
    assertThat(Jsoup.parse(folder.resolve("r.html").toFile()).text()).contains(text);
    assertThat(Outcome.of("dense ~a.txt", folder).out()).contains("Assumed: " + text);
    assertThat(graph("a.txt", lines, "")).isEqualTo(assumed);
    assertThat(graph("a.txt", lines, cure)).isEqualTo(cured);
    assertThat(
            run("a.txt", lines, cure).json().getAsJsonObject("input").getAsJsonArray("assumptions"))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
"""
a b/b c => 3 2 2
a b 3/b c 4 => 3 2 7
from,to,weight,note/a,b,3,x/b,c,4,y => 3 2 7
from,to,weight,time/a,b,3,1/b,a,3,1 => 2 1 3
Var1,Var2,value/a,b,1/b,c,0/a,c,1 => 3 2 2
a,b,3,Wed Sep 15 19:17:44 +0100 2010/b,c,4,Thu Sep 16 10:00:00 +0100 2010 => 3 2 7
""")
  void clearTableIsReadWithoutWarning(String lines, String graph) throws IOException {
    assertThat(graph("a.txt", lines, "")).isEqualTo(graph);
  }

  @Test
  void referenceBesideChosenSignsIsDoubted() throws IOException {
    String lines = "a,b,up,20110011/b,c,repression,18220456/a,c,up,9914410";
    String signs = "--sign-column 3 --negative-values repression";
    assertThat(run("a.txt", lines, "").err()).contains(signs, "with --ignore-weights");
    assertThat(run("a.txt", lines, signs).err()).contains("looks like an id", "--ignore-weights");
    assertThat(graph("a.txt", lines, signs + " --ignore-weights")).isEqualTo("3 3 1");
  }

  @Test
  void strayNulsAndSeriesAreToldTheirCure() throws IOException {
    assertThat(run("a.txt", "from,to/a,b/\0\0\0b,c/c,d", "").err())
        .contains("line 3", "tr -d '\\000'");
    String prices =
        "date,ash,box,cob,elm"
            + IntStream.range(10, 30)
                .mapToObj(
                    day -> "/2024-01-" + day + "," + day + ".5,1." + day + ",3." + day + ",7.25")
                .collect(Collectors.joining());
    assertThat(run("a.txt", prices, "--strict").err()).contains("correlate", "df.corr(");
  }

  @Test
  void edgesBelowListOfVerticesAreFound() throws IOException {
    String lines =
        "id,label/"
            + IntStream.range(0, 20).mapToObj(v -> v + ",n" + v + "/").collect(Collectors.joining())
            + "from,to/1,2/2,3";
    assertThat(run("a.txt", lines, "").err()).contains("--skip-lines 21");
    assertThat(graph("a.txt", lines, "--skip-lines 21")).isEqualTo("3 2 2");
  }

  @Test
  void firstEdgesStandInEveryForm() throws IOException {
    Outcome outcome =
        run(
            "a.txt",
            "to,from,weight/<i>,a,2.5/c,b,-1/d,c,1/e,d,7",
            "--report " + folder.resolve("r.html"));
    String words = "\"a\" - \"<i>\": weight 2.5; \"b\" - \"c\": weight -1; \"c\" - \"d\": weight 1";
    assertThat(outcome.err().lines()).contains("First edges: " + words);
    assertThat(Jsoup.parse(folder.resolve("r.html").toFile()).select(".first-edges").text())
        .endsWith(words);
    assertThat(outcome.json().getAsJsonObject("input").getAsJsonArray("firstEdges").get(0))
        .hasToString("{\"source\":\"a\",\"target\":\"<i>\",\"weight\":\"2.5\"}");
  }

  @Test
  void readsTabbedEdgeListsOfNetworkx() throws IOException {
    String written =
        "New York\tRome\t{'id': '0', 'weight': -2.5, 'label': 'a b'}/Rome\tSan Jose\t{'id': '1'}";
    assertThat(graph("edges.txt", written, "")).isEqualTo("3 2 -1.5");
  }

  @Test
  void chosenColumnsWinOverAllEvidence() throws IOException {
    String lines = "id,from,to,pvalue,sign/7,a,b,0.25,1/8,b,c,0.5,-1";
    assertThat(
            graph(
                "a.txt",
                lines,
                "--source-column id --target-column to --weight-column pvalue --sign-column sign"))
        .isEqualTo("4 2 -0.25");
    assertThat(graph("a.txt", lines, "--ignore-weights")).isEqualTo("3 2 2");
    assertThat(run("a.txt", lines, "--weight-column pvalue").err())
        .contains("Warning: \"sign\" was ignored");
    assertThat(run("a.txt", lines, "--sign-column sign --negative-values foe").err())
        .contains("no row has \"foe\"");
  }

  @Test
  void warningsStandBesideTheAnswerInEveryForm() throws IOException {
    Files.writeString(folder.resolve("x.csv"), "<b>user</b>,item_id\n1,1\n1,2\n");
    Files.writeString(folder.resolve("y.csv"), "from,to\n1,2\n");
    Outcome text = Outcome.of("exclude ~x.csv ~y.csv --report ~r.html", folder);
    assertThat(text.out().lines()).last().asString().startsWith("Warning: x: \"<b>user</b>\" and");
    assertThat(Jsoup.parse(folder.resolve("r.html").toFile()).select(".warnings li").eachText())
        .singleElement()
        .asString()
        .contains("<b>user</b>", "--bipartite");
    assertThat(
            Outcome.of("dense ~y.csv --json --report ~r.html", folder)
                .json()
                .getAsJsonObject("input")
                .getAsJsonArray("warnings"))
        .isEmpty();
    assertThat(Jsoup.parse(folder.resolve("r.html").toFile()).select(".warnings")).isEmpty();
  }
}

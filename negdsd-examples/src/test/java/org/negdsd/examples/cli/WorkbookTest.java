package org.negdsd.examples.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Arrays.asList;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
  private static final List<List<?>> EDGES =
      List.of(
          asList("Ratings of 2025"),
          asList(),
          asList("from", "to", "weight"),
          asList(101, "Zoë", 2.5),
          asList("Zoë", 102, 4),
          asList("102", "101", 2.5),
          asList(102, "x", -1));
  private static final List<List<?>> NODES =
      List.of(asList("Id", "Label"), asList(101, "Ann"), asList(102, "Bob"), asList("x", "Xu"));
  private static final String SHEET = "xl/worksheets/sheet1.xml";

  @TempDir Path folder;

  private Path write(Map<String, List<List<?>>> sheets) throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      sheets.forEach((name, rows) -> fill(book.newWorksheet(name), rows));
    }
    return file;
  }

  private static void fill(Worksheet sheet, List<List<?>> rows) {
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        Object cell = rows.get(row).get(column);
        if (cell instanceof Number number) {
          sheet.value(row, column, number);
        } else if (cell instanceof LocalDate date) {
          sheet.value(row, column, date);
          sheet.style(row, column).format("d.m.yyyy").set();
        } else if (cell.toString().startsWith("=")) {
          sheet.formula(row, column, cell.toString().substring(1));
        } else {
          sheet.value(row, column, cell.toString());
        }
      }
    }
  }

  /** The usual workbook, with a text put many times before some tag of one part. */
  private Path padded(String part, String tag, String text, int times) throws IOException {
    return edited(
        EDGES, (name, xml) -> name.equals(part) ? xml.replace(tag, text.repeat(times) + tag) : xml);
  }

  /** A workbook whose parts, by their name and text, are rewritten as another program has them. */
  private Path edited(List<List<?>> rows, BinaryOperator<String> edit) throws IOException {
    Path file = folder.resolve("padded.xlsx");
    try (ZipFile in = new ZipFile(write(Map.of("Edges", rows)).toFile());
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (ZipEntry entry : in.stream().toList()) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        String xml = new String(in.getInputStream(entry).readAllBytes(), UTF_8);
        out.write(edit.apply(entry.getName(), xml).getBytes(UTF_8));
      }
    }
    return file;
  }

  @Test
  void phoneticTextIsNoPartOfName() throws IOException {
    edited(
        EDGES,
        (name, xml) ->
            xml.replace("<t>x</t>", "<t>x</t><rPh sb=\"0\" eb=\"1\"><t>ekkusu</t></rPh>"));
    assertThat(Outcome.of("dense ~padded.xlsx --containing x", folder).out())
        .containsPattern("members:.* x\\b");
  }

  @Test
  void datesAreTimes() throws IOException {
    write(
        Map.of(
            "Edges",
            List.of(
                asList("from", "to", "on"),
                asList("a", "b", LocalDate.of(2014, 1, 6)),
                asList("c", "d", LocalDate.of(2014, 6, 1)))));
    assertThat(
            Outcome.of("dense ~book.xlsx --from 2014-06-01 --json", folder).first().get("vertices"))
        .hasToString("[\"c\",\"d\"]");
  }

  /** A triangle with formulas in its last column, which store these results. */
  private Outcome withFormulas(String header, boolean recalculates, String... results)
      throws IOException {
    List<List<?>> rows = new ArrayList<>(List.of(asList(header.split(","))));
    for (String ends : List.of("a,b", "b,c", "a,c")) {
      rows.add(
          Stream.of(ends.split(","), new Object[] {2}, new Object[] {"=1+1"})
              .filter(cells -> header.split(",").length == 4 || !cells[0].equals(2))
              .flatMap(Arrays::stream)
              .toList());
    }
    Iterator<String> stored = List.of(results).iterator();
    edited(
        rows,
        (name, xml) ->
            Pattern.compile("</f>")
                .matcher(xml)
                .replaceAll(end -> "</f><v>" + stored.next() + "</v>")
                .replace(
                    "</workbook>",
                    recalculates ? "<calcPr fullCalcOnLoad='1'/></workbook>" : "</workbook>"));
    return Outcome.of("dense ~padded.xlsx --strict", folder);
  }

  @Test
  void formulaThatWasNeverCalculatedMattersOnlyWhereItMayBeNeeded() throws IOException {
    String fault = "the formula in C2 has no stored result";
    assertThat(withFormulas("from,to,weight", false, "", "", "").err()).contains(fault);
    assertThat(withFormulas("from,to,weight", true, "0", "0", "0").err()).contains(fault);
    assertThat(withFormulas("from,to,amount", true, "", "", "").err()).contains(fault);
    assertThat(withFormulas("from,to,weight", true, "0", "4", "4").err())
        .contains("C2 may be a placeholder");
    assertThat(withFormulas("from,to,weight", true, "3", "3", "3").out()).contains("density 3,");
    assertThat(withFormulas("from,to,weight", false, "0", "3", "3").out()).contains("density 2,");
    assertThat(withFormulas("from,to,weight,note", true, "", "", "").out()).contains("density 2,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          #,##0.00 CHF => 45000
          0.0 days => 45000
          [h]:mm => 45000
          yyyy-mm-dd hh:mm:ss.00 => 1
          mmm => 1
          """)
  void onlyFormatOfDateMakesNumberNoWeight(String format, String weight) throws IOException {
    for (Object cell : List.of(LocalDate.of(2023, 3, 15), "=TODAY()")) {
      edited(
          List.of(
              asList("from", "to", "x"),
              asList("a", "b", cell),
              asList("b", "c", LocalDate.of(2023, 3, 15))),
          (name, xml) ->
              xml.replace("d.m.yyyy", format)
                  .replace("<c r=\"C2\"><f>", "<c r=\"C2\" s=\"1\"><f>")
                  .replace("</f>", "</f><v>45000</v>"));
      assertThat(Outcome.of("dense ~padded.xlsx", folder).err())
          .contains("\"a\" - \"b\": weight " + weight + ";");
    }
  }

  @Test
  void sheetCalledEdgesIsPreferred() throws IOException {
    write(ImmutableMap.of("Group Edges", EDGES.subList(0, 5), "Edges", EDGES));
    assertReadsTheEdges("");
  }

  @Test
  void lineBreakInNameMergesNoVertices() throws IOException {
    write(
        Map.of(
            "S",
            List.of(
                asList("from", "to"),
                asList("a\nb", "a b"),
                asList("a b", "x\ny"),
                asList("x\ny\n", "a\nb"))));
    assertThat(Outcome.of("dense ~book.xlsx --json", folder).first().getAsJsonArray("vertices"))
        .map(JsonElement::getAsString)
        .containsExactlyInAnyOrder("a\nb", "a b", "x y");
  }

  private void assertReadsTheEdges(String options) {
    Outcome outcome = Outcome.of("dense ~book.xlsx --strict" + options, folder);
    assertThat(outcome.out())
        .as(outcome.err())
        .contains("4 vertices, 4 edges", "3 vertices, density 3,", "Zoë", "101");
  }

  private void assertRefused(String line, String... message) {
    Outcome outcome = Outcome.of(line, folder);
    assertThat(outcome.err()).contains(message);
    assertThat(outcome.code()).isEqualTo(2);
  }

  @Test
  void numberAndItsTextAreOneVertexInTheOnlySheetWithEdges() throws IOException {
    write(
        ImmutableMap.of(
            "Notes",
            List.of(asList("made up")),
            "Nodes",
            NODES,
            "Ties",
            EDGES,
            "Empty",
            List.of()));
    assertReadsTheEdges("");
    assertThat(Outcome.of("dense ~book.xlsx", folder).err()).contains("read the sheet \"Ties\"");
  }

  @Test
  void severalSheetsWithEdgesNeedTheOption() throws IOException {
    write(ImmutableMap.of("Old", EDGES.subList(0, 5), "Nodes", NODES, "New", EDGES));
    assertRefused("dense ~book.xlsx", "sheets \"Old\", \"New\";", "--sheet");
    assertRefused("dense ~book.xlsx --sheet Gone", "no sheet \"Gone\"", "\"Nodes\"");
    assertRefused("dense samples/trust.csv --sheet New", "--sheet is for an xlsx workbook");
    assertReadsTheEdges(" --sheet new");
    assertReadsTheEdges(" --sheet 3");
  }

  @Test
  void dateIsNoWeight() throws IOException {
    LocalDate day = LocalDate.of(2025, 3, 1);
    write(
        Map.of(
            "S",
            List.of(
                asList("from", "to", "seen"),
                asList("a", "b", day),
                asList("b", "c", day.plusDays(9)))));
    assertThat(
            Outcome.of("dense ~book.xlsx --json --strict", folder)
                .first()
                .get("positiveWeight")
                .getAsDouble())
        .isEqualTo(2);
  }

  @Test
  void faultsHaveTheSheetsOwnRowNumbers() throws IOException {
    write(
        Map.of(
            "S", List.of(asList(), EDGES.get(2), EDGES.get(3), asList(), asList("a", "b", "x"))));
    assertRefused("dense ~book.xlsx", "sheet \"S\", row 5: the weight \"x\"");
    write(Map.of("S", List.of(EDGES.get(2), asList("a", "b", "=1+1"))));
    assertRefused("dense ~book.xlsx", "the formula in C2 has no stored result");
  }

  @Test
  void damageIsRefused() throws IOException {
    Path file = write(Map.of("S", EDGES));
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 900));
    assertRefused("dense ~book.xlsx", "damaged");
    padded(SHEET, "</sheetData>", "<row>", 1);
    assertRefused("dense ~padded.xlsx", "damaged in " + SHEET);
    padded(SHEET, "<worksheet", "<!DOCTYPE worksheet SYSTEM 'other.dtd'>", 1);
    assertRefused("dense ~padded.xlsx", "DOCTYPE");
  }

  @ParameterizedTest
  @CsvSource({
    SHEET + ", </sheetData>, <row/>, 9000000, unpacks to more than",
    SHEET + ", </sheetData>, <a>, 1000000, nests more than 100",
    "xl/sharedStrings.xml, Ratings, x, 9000000, more than 1 MB",
    "xl/sharedStrings.xml, </sst>, <si/>, 2000000, half the heap"
  })
  void limitsHoldUnderSmallHeap(String part, String tag, String text, int times, String message)
      throws Exception {
    Process process =
        Outcome.process(List.of("-Xmx32m"), "dense", padded(part, tag, text, times).toString())
            .start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).contains(message);
    assertThat(process.waitFor()).isEqualTo(2);
  }

  @Test
  void librariesAreLoadedOnlyForWorkbooks() throws Exception {
    for (Path file : List.of(Path.of("samples/trust.csv"), write(Map.of("S", EDGES)))) {
      Process process =
          Outcome.process(List.of("-verbose:class"), "dense", file.toString()).start();
      String loaded = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.waitFor()).isZero();
      assertThat(
              Stream.of("org.dhatim.", "com.fasterxml.", "org.apache.commons.")
                  .map(loaded::contains))
          .containsOnly(file.toString().endsWith(".xlsx"));
    }
  }

  @Test
  void matrixMayStandAnywhere() throws IOException {
    write(
        Map.of(
            "S",
            List.of(
                asList(),
                asList("", "", "", "a", "b", "c"),
                asList("", "", "a", 1, 4, -1),
                asList("", "", "b", 4, 1, 0),
                asList("", "", "c", -1, 0, 1))));
    assertThat(Outcome.of("dense ~book.xlsx --strict", folder).out())
        .contains("3 vertices, 2 edges", "density 2,");
  }
}

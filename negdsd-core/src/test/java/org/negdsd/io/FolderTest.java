package org.negdsd.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.negdsd.io.EdgeTableTest.rows;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.negdsd.testing.Seeds;

class FolderTest {
  private static final String JOB = "-0b1c2d3e-aaaa-bbbb-cccc-0123456789ab-c000.csv";

  @TempDir Path folder;

  /** Takes names and contents in turn. */
  private EdgeTable parts(String... files) throws IOException {
    for (int i = 0; i < files.length; i += 2) {
      Path file = folder.resolve(files[i]);
      Files.createDirectories(file.getParent());
      Files.write(
          file,
          files[i].endsWith(".gz")
              ? EdgeTableTest.gzip(files[i + 1])
              : files[i + 1].getBytes(UTF_8));
    }
    return EdgeTable.from(folder).strict();
  }

  @Test
  void readsWhatSparkWrites() throws IOException {
    EdgeTable table =
        parts(
            "_SUCCESS",
            "",
            ".part-00000" + JOB + ".crc",
            "crc\0\0",
            "part-00000" + JOB,
            "src,dst,weight\n",
            "part-00001" + JOB,
            "src,dst,weight\n\"say \\\"a\\\", b\",c\\d,2.5\n",
            "part-00002" + JOB,
            "",
            "part-00003" + JOB + ".gz",
            "src,dst,weight\nc\\d,e,-1.0E-7");
    assertThat(rows(table)).containsExactly("say \"a\", b|c\\d|2.5", "c\\d|e|-1.0E-7");
  }

  @Test
  void readsWhatHiveWrites() throws IOException {
    EdgeTable table =
        parts("000000_0", "a, b\1\"c\0012\n#d\1\"c\1\\N\n", "000001_0", "#d\1e\1-1\n");
    assertThat(rows(table.missing(EdgeTable.Missing.SKIP)))
        .containsExactly("a, b|\"c|2.0", "#d|e|-1.0");
  }

  @Test
  void keysOfPartitionsAreColumns() throws IOException {
    EdgeTable table =
        parts(
            "layer=call/hour=3/part-0.csv", "src,dst\na,b\n",
            "layer=e%2Fmail/hour=4/part-0.csv", "src,dst\nb,c\nc,a\n");
    assertThat(rows(table, EdgeTable.Kind.MULTILAYER))
        .containsExactly("a|b|call", "b|c|e/mail", "c|a|e/mail");
    assertThat(rows(table)).containsExactly("a|b", "b|c", "c|a");
    assertThat(rows(table.column(Column.WEIGHT, "hour")))
        .containsExactly("a|b|3.0", "b|c|4.0", "c|a|4.0");
  }

  @Property(seed = "17", tries = 60)
  void partsReadAsTheFileThatTheyWereCutFrom(@ForAll(supplier = Seeds.class) long seed)
      throws IOException {
    Random random = new Random(seed);
    String header = random.nextBoolean() ? "from\tto\tweight\n" : "";
    StringBuilder whole = new StringBuilder(header);
    Path own = Files.createTempDirectory("parts");
    try {
      for (int part = 0; part < 6; part++) {
        String lines =
            IntStream.range(0, random.nextInt(part == 3 ? 1 : 0, random.nextBoolean() ? 3 : 300))
                .mapToObj(
                    row ->
                        "v"
                            + random.nextInt(50)
                            + "\tv"
                            + random.nextInt(50)
                            + "\t"
                            + random.nextGaussian()
                            + "\n")
                .collect(Collectors.joining());
        whole.append(lines);
        Files.writeString(own.resolve("part-0000" + part), header + lines);
      }
      assertThat(rows(EdgeTable.from(own).blockBytes(200)))
          .isEqualTo(rows(EdgeTableTest.table(whole.toString())));
    } finally {
      MoreFiles.deleteRecursively(own, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          part-1 => src,dst,weight/a,b,x => part-1, line 2: the weight "x"
          part-1 => dst,weight,src/a,1,b => this part has the header
          part-1.snappy => x => is compressed
          part-1.parquet => PAR1\25x => Parquet
          notes.txt => a,b,1 => "notes.txt", which is no part file
          day=1/part-1 => a,b,1 => is not partitioned as
          _temporary/part-1 => a,b,1 => has not ended
          _delta_log/0.json => {} => Delta table
          """)
  void nothingInTheFolderIsPassedOverInSilence(String name, String lines, String message)
      throws IOException {
    EdgeTable table =
        parts("part-0", "src,dst,weight\na,b,1\nb,c,2\n", name, lines.replace('/', '\n'));
    assertThatThrownBy(table::readSigned)
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}

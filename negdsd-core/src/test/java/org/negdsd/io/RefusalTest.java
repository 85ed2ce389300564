package org.negdsd.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.negdsd.io.EdgeTableTest.table;

import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.negdsd.internal.read.text.Text;

class RefusalTest {
  private static void assertRefused(EdgeTable table, EdgeTable.Kind kind, String message) {
    assertThatThrownBy(() -> table.readRows(kind))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "SIGNED => a b 1/b c x => test.txt, line 2: the weight \"x\" is not a number",
        "SIGNED => a b NaN/c d 1 => line 1",
        "SIGNED => a b 1/b c 1e999 => too large",
        "SIGNED => a b 1/b c -1e999 => too large",
        "SIGNED => a b 1e308/b c 1e308 => overflow",
        "SIGNED => a b 1/b c 1/c d => line 3: the weight is missing",
        "SIGNED => a b/b c/c d 2 => expected 2 fields but found 3",
        "SIGNED => source,target,weight/a,b,2,5 => expected 3 fields",
        "SIGNED => source,target/a,b/source,target/b,c => header is repeated",
        "SIGNED => a,b,1/\"b,c,1/c,d,1 => never closed",
        "SIGNED => a\tb\t1,234 => --decimal-mark",
        "SIGNED => a;b;1,5/b;c;1.5 => mix commas and points",
        "SIGNED => a,b,1/#tag,b,2 => --comments",
        "SIGNED => source,target,x,y/a,b,1,2 => --weight-column",
        "SIGNED => 3 2/1 2/2 3 => --no-counts",
        "SIGNED => 3 5/1 2 1 => declares 5 edges but lists 1",
        "SIGNED => 2 2/1 2 1/2 3 1 => declares 2 vertices but names 3",
        "SIGNED => # Nodes: 3 Edges: 9/1 2 => cut off",
        "SIGNED => %%MatrixMarket matrix coordinate real general/2 2 1/1 3 1 => outside",
        "SIGNED => %%MatrixMarket matrix array real general/1 1/1 => \"array\"",
        "SIGNED => ,a,b,c/a,1,2,3/b,2,1,4 => 3 columns",
        "SIGNED => ,P,Q/a,1,2/b,2,1 => same labels",
        "SIGNED => source,weight/a,1/b,2 => no target column",
        "SIGNED => 0 1 1 1 1/0 0 1 1 1/1 1 0 1 1/1 1 1 0 1/1 1 1 1 0 => looks like a matrix",
        "SIGNED => n,gas,from,to,value/6,21,a,b,5/2,9,b,c,4 => could be \"value\", \"n\" or"
            + " \"gas\"",
        "SIGNED => from,to,weight,weight/a,b,1,2 => \"weight\" (column 3) or \"weight\" (column 4)",
        "SIGNED => <?xml version='1.0'?>/<svg> => neither GraphML nor GEXF",
        "SIGNED => Creator \"x\"/graph/[ => line 3: the [ of line 3 is never closed",
        "UNCERTAIN => a b 1.5 => not between 0 and 1",
        "UNCERTAIN => a b => no probability column",
        "UNCERTAIN => a b 0.5 2 => --mean-column",
        "UNCERTAIN => u,v,mean,variance/a,b,1,-1 => the variance \"-1\" is negative",
        "MULTILAYER => Source,Target,Type/a,b,Undirected => no layer column",
        "MULTILAYER => a b x -1 => is negative"
      })
  void namesTheCause(EdgeTable.Kind kind, String lines, String message) {
    assertRefused(table(lines.replace('/', '\n')), kind, message);
  }

  @Test
  void refusesWhatIsNoText(@TempDir Path folder) throws IOException {
    byte[] packed = EdgeTableTest.gzip("a b 1\n".repeat(50));
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 'x';
          }
        };
    Map.of(
            table(Arrays.copyOf(packed, packed.length - 5)),
            "cut off",
            table("PK\3\4rest"),
            "xlsx",
            table("ELF\2\1\1\0\0\7 1 2"),
            "binary",
            table(Bytes.concat("é b\n".getBytes(UTF_8), "é c\n".getBytes(Text.WINDOWS))),
            "--encoding",
            EdgeTable.from(endless, "endless"),
            "16 MB",
            EdgeTable.from(folder.resolve("gone.csv")),
            "gone.csv: no such file",
            EdgeTable.from(folder),
            "folder")
        .forEach((table, message) -> assertRefused(table, EdgeTable.Kind.SIGNED, message));
  }

  @Test
  void namesTheFirstFaultyLineOnAnyNumberOfThreads() {
    String text = "1 2 3\r\n".repeat(20_000) + "1 2 x\n" + "1 2 y\n".repeat(20_000);
    assertRefused(table(text).blockBytes(100).threads(4), EdgeTable.Kind.SIGNED, "line 20001:");
  }

  @Test
  void anInterruptEndsTheRead() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> table("a b\n").readSigned())
        .isInstanceOf(InterruptedIOException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void neverLosesLaterGzipMember() throws IOException {
    byte[] first = EdgeTableTest.gzip("a b 1\n");
    byte[] second = EdgeTableTest.gzip("b c 2\n");
    for (int i = 0; i < second.length; i++) {
      if (i > 0) {
        assertRefused(
            table(Bytes.concat(first, Arrays.copyOf(second, i))),
            EdgeTable.Kind.SIGNED,
            "gzip stream is cut off");
      }
      byte[] damaged = second.clone();
      damaged[i] ^= (byte) 0x81;
      // Bytes 4 to 9 hold the time and the system, which change no row.
      if (i < 4 || i > 9) {
        assertRefused(table(Bytes.concat(first, damaged)), EdgeTable.Kind.SIGNED, "gzip stream is");
      }
    }
    for (byte[] padding : List.of(new byte[600], "\r\n".getBytes(UTF_8))) {
      assertThat(
              EdgeTableTest.rows(
                  table(Bytes.concat(first, EdgeTableTest.gzip(""), second, padding))))
          .containsExactly("a|b|1.0", "b|c|2.0");
    }
  }
}

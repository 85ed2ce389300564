package org.negdsd.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class ExamplesTest {
  private interface Program {
    void main(String[] args) throws IOException;
  }

  private static String output(Program program, String... args) throws IOException {
    PrintStream original = System.out;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    System.setOut(new PrintStream(bytes, true, UTF_8));
    try {
      program.main(args);
    } finally {
      System.setOut(original);
    }
    return bytes.toString(UTF_8);
  }

  @Test
  void eachExampleFindsItsGroup() throws IOException {
    assertThat(output(CustomWeighting::main)).startsWith("[a, b, c]: 3 vertices, value 70.0");
    assertThat(output(ReliableTeam::main)).startsWith("[a, b, c]: reward 11.25, risk 0.00");
    assertThat(output(RepliesWithoutFollows::main)).startsWith("[a, b, c]");
    assertThat(output(TimeSeriesContrast::main)).startsWith("[trend1, trend2, trend3, trend4]");
  }

  @Test
  void experimentsPrintTheirTables() throws IOException {
    assertThat(output(RiskExperiments::main, "samples/links.csv").lines())
        .hasSize(28)
        .anyMatch(line -> line.startsWith("2.0\t1.0\t1.0\t1.0\t"));
    assertThat(
            output(ExclusionExperiments::main, "samples/messages.csv", "reply", "follow").lines())
        .hasSize(15)
        .contains("[1,1]\t4\t1.50\t0.25");
  }
}

package org.negdsd.examples.cli;

import static com.google.common.base.Preconditions.checkState;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.zip.GZIPOutputStream;
import org.negdsd.examples.process.CtrlC;
import org.negdsd.examples.process.Preloader;

/** Runs each command on made-up files, so that the launcher learns which classes to archive. */
final class Rehearsal {
  private static final int VERTICES = 90;

  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    Preloader.start(List.of());
    CtrlC.install().finish(0);
    Path file = Files.createTempFile("negdsd", ".txt");
    try {
      String name = file.toString();
      write(file, "source,target,weight", (u, v) -> "v" + u + ",v" + v + "," + weight(u, v));
      run("camps", name, "--time-limit", "1");
      run("dense", name);
      run("dense", name, "--json", "--method", "heuristic", "--c", "1,2");
      run("dense", name, "--around", "v1", "--max-size", "5", "--connected", "--top", "2");
      write(
          file,
          "source\ttarget\tprobability",
          (u, v) -> u + "\t" + v + "\t0." + Math.abs(weight(u, v)));
      run("risk", name);
      write(file, "source,target,layer", (u, v) -> u + "," + v + (weight(u, v) < 0 ? ",a" : ",b"));
      run("exclude", name, "--exclude", "a");
      write(file, "account,url,time", (u, v) -> "v" + u + ",v" + v + ",2024-03-1" + (u + v) % 10);
      run("together", name, "--within", "1d", "--max-size", "3");
      run("bursts", name, "--chance", "1", "--time-limit", "1");
      run("generate", "--edges", "50000", name);
      byte[] plain = Files.readAllBytes(file);
      try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(file))) {
        packed.write(plain);
      }
      run("dense", name, "--time-limit", "1");
    } finally {
      Files.delete(file);
    }
  }

  private static int weight(int u, int v) {
    return (u * 7 + v * v) % 12 - 3;
  }

  private static void write(Path file, String header, BiFunction<Integer, Integer, String> row)
      throws IOException {
    List<String> lines = new ArrayList<>(List.of(header));
    for (int u = 0; u < VERTICES; u++) {
      for (int v = u + 1; v < VERTICES; v += 1 + (u + v) % 13) {
        lines.add(row.apply(u, v));
      }
    }
    Files.write(file, lines);
  }

  private static void run(String... args) {
    StringWriter errors = new StringWriter();
    int code = Main.run(args, new PrintWriter(Writer.nullWriter()), new PrintWriter(errors));
    checkState(code == 0, "%s", errors);
  }
}

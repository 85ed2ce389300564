package org.negdsd.examples.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What one run of the command line returned and printed. */
record Outcome(int code, String out, String err) {
  /** Splits at blanks; a word that starts with ~ is a file in the folder. */
  static Outcome of(String line, Path folder) {
    return of(
        Arrays.stream(line.split(" "))
            .map(word -> word.startsWith("~") ? folder.resolve(word.substring(1)).toString() : word)
            .toArray(String[]::new));
  }

  static Outcome of(String... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    return new Outcome(
        Main.run(words, new PrintWriter(out), new PrintWriter(err)),
        out.toString(),
        err.toString());
  }

  JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }

  JsonObject first() {
    return json().getAsJsonArray("results").get(0).getAsJsonObject();
  }

  /** The command line in a JVM of its own, with both of its outputs in one stream. */
  static ProcessBuilder process(List<String> jvmOptions, String... words) {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(jvmOptions);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(words));
    return new ProcessBuilder(command).redirectErrorStream(true);
  }
}

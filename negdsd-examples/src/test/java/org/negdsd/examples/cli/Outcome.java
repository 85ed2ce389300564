package org.negdsd.examples.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;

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
}

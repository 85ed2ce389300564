package org.negdsd.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.negdsd.spark.LocalSpark;

/** What one run of the command line returned and printed, on the session that the tests share. */
record Outcome(int code, String out, String err) {
  static Outcome run(String command, Object file, String... options) {
    LocalSpark.session();
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] args =
        Stream.concat(Stream.of(command, file.toString()), Stream.of(options))
            .toArray(String[]::new);
    int code = Main.run(args, new PrintWriter(out), new PrintWriter(err));
    return new Outcome(code, out.toString(), err.toString());
  }

  JsonObject json() {
    assertThat(code).as(err).isZero();
    return JsonParser.parseString(out).getAsJsonObject();
  }

  JsonObject best() {
    return json().getAsJsonArray("results").get(0).getAsJsonObject();
  }

  double value() {
    return best().get("value").getAsDouble();
  }

  String warnings() {
    return json().getAsJsonObject("input").get("warnings").toString();
  }

  String refusal() {
    assertThat(code).as(out).isEqualTo(2);
    return err;
  }
}

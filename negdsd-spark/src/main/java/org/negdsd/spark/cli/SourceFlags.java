package org.negdsd.spark.cli;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.negdsd.examples.options.Options;
import org.negdsd.examples.options.Options.Value;
import org.negdsd.spark.internal.source.SourceOptions;

/** The flags that say where the table is. */
final class SourceFlags {
  private final Value<String> file;
  private final Value<String> table;
  private final Value<String> format;
  private final Value<List<String>> pairs;

  SourceFlags(Options options) {
    file =
        options.single(
            "",
            "FILE",
            String.class,
            -1,
            "Parquet, Delta, or delimited text with a header: a file, a folder or a pattern.",
            Options.Trait.PARAMETER);
    table =
        options.text("--table", "NAME", 45, "A table or view of the catalog, in place of FILE.");
    format =
        options.text(
            "--format", "NAME", 46, "Any data source of Spark's, such as orc, json, csv or jdbc.");
    pairs =
        options.texts(
            "--option", "K=V", 47, "An option of that source, or of the table; may be repeated.");
  }

  SourceOptions place() {
    checkArgument(
        !table.isGiven() || (!file.isGiven() && !format.isGiven()),
        "--table goes with neither FILE nor --format");
    checkArgument(
        table.isGiven() || file.isGiven() || format.isGiven(),
        "name a FILE, a --table or a --format");
    checkArgument(
        !pairs.isGiven() || table.isGiven() || format.isGiven(),
        "--option needs --format or --table");
    Map<String, String> options = new LinkedHashMap<>();
    for (String pair : pairs.or(List.of())) {
      int sign = pair.indexOf('=');
      checkArgument(sign >= 0, "--option takes KEY=VALUE, but got %s", pair);
      options.put(pair.substring(0, sign), pair.substring(sign + 1));
    }
    return new SourceOptions(
        file.given().orElse(null),
        table.given().orElse(null),
        format.given().orElse(null),
        options);
  }
}

package org.negdsd.internal.read;

import org.negdsd.io.Column;

/** The options that messages recommend, each spelled once for the command line and the library. */
public final class Cures {
  public static final String IGNORE_WEIGHTS = Refusal.option("ignore-weights", "ignoreWeights");
  public static final String BIPARTITE = Refusal.option("bipartite", "bipartite");
  public static final String SKIP_MISSING = Refusal.option("missing skip", "missing");
  public static final String NO_COMMENTS = Refusal.option("comments ''", "comments");
  public static final String NO_QUOTES = Refusal.option("no-quotes", "quotes");
  public static final String ENCODING = Refusal.option("encoding", "encoding");

  public static final String THROUGH_DUCKDB =
      "read it with DuckDB: pass the rows to EdgeTable.from(ResultSet), or copy them to a CSV file";

  public static final String SIGN_COLUMN = Refusal.option("sign-column", "signColumn");

  private Cures() {}

  public static String format(String name) {
    return Refusal.option("format " + name, "format");
  }

  public static String skipLines(long count) {
    return Refusal.option("skip-lines " + count, "skipLines");
  }

  /** Asks for any column. */
  public static String column(Column role) {
    return Refusal.option(Roles.word(role) + "-column", "column");
  }

  /** Names one column, by its place from 0. Numbers need no quoting in any shell. */
  public static String column(Column role, int place) {
    return Refusal.option(Roles.word(role) + "-column " + (place + 1), "column");
  }

  public static String ends(int source, int target) {
    return "--source-column " + (source + 1) + " " + column(Column.TARGET, target);
  }

  public static String signs(int place, String negativeValue) {
    boolean bare = negativeValue.chars().allMatch(Character::isLetterOrDigit);
    return Refusal.option(
        "sign-column "
            + (place + 1)
            + " --negative-values "
            + (bare ? negativeValue : Refusal.quote(negativeValue)),
        "signColumn and negativeValues");
  }
}

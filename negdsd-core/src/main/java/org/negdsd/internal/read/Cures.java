package org.negdsd.internal.read;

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

  private Cures() {}

  public static String format(String name) {
    return Refusal.option("format " + name, "format");
  }

  public static String skipLines(long count) {
    return Refusal.option("skip-lines " + count, "skipLines");
  }

  /** Asks for any column. */
  public static String column(Role role) {
    return Refusal.option(role.word() + "-column", method(role));
  }

  /** Names one column, by its place from 0. Numbers need no quoting in any shell. */
  public static String column(Role role, int place) {
    return Refusal.option(role.word() + "-column " + (place + 1), method(role));
  }

  public static String ends(int source, int target) {
    return "--source-column " + (source + 1) + " " + column(Role.TARGET, target);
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

  private static String method(Role role) {
    return role == Role.SIGN ? "signColumn" : "column";
  }
}

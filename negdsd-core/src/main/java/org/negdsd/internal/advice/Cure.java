package org.negdsd.internal.advice;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.stream.Collectors;
import org.negdsd.io.Column;

/**
 * One or more settings that a message recommends. No other class of the library spells a flag of
 * the command line. In a message it reads as "--repeats first (EdgeTable.repeats)". Immutable.
 */
public final class Cure {
  public static final Cure IGNORE_WEIGHTS = reading("ignore-weights", "ignoreWeights");
  public static final Cure BIPARTITE = reading("bipartite", "bipartite");
  public static final Cure NO_BIPARTITE = reading("no-bipartite", "bipartite");
  public static final Cure MISSING = reading("missing", "missing");
  public static final Cure COMMENTS = reading("comments", "comments");
  public static final Cure QUOTES = reading("quotes", "quotes");
  public static final Cure NO_QUOTES = reading("no-quotes", "quotes");
  public static final Cure ENCODING = reading("encoding", "encoding");
  public static final Cure DELIMITER = reading("delimiter", "delimiter");
  public static final Cure DECIMAL_MARK = reading("decimal-mark", "decimalMark");
  public static final Cure FORMAT = reading("format", "format");
  public static final Cure SKIP_LINES = reading("skip-lines", "skipLines");
  public static final Cure HEADER = reading("header", "header");
  public static final Cure NO_HEADER = reading("no-header", "header");
  public static final Cure COUNTS = reading("counts", "counts");
  public static final Cure NO_COUNTS = reading("no-counts", "counts");
  public static final Cure DROP_LOOPS = reading("drop-loops", "dropLoops");
  public static final Cure KEEP_LOOPS = reading("keep-loops", "keepLoops");
  public static final Cure REPEATS = reading("repeats", "repeats");
  public static final Cure TRIANGLE = reading("triangle", "triangle");
  public static final Cure SIGN_COLUMN = reading("sign-column", "signColumn");
  public static final Cure NEGATIVE_VALUES = reading("negative-values", "negativeValues");

  public static final Cure TIME_FORMAT = reading("time-format", "timeFormat");
  public static final Cure WINDOW = reading("from", "between").and(reading("until", "between"));
  public static final Cure SKIP_MISSING = MISSING.is("skip");
  public static final Cure NO_COMMENTS = COMMENTS.is("''");

  public static final Cure AROUND = of("around", "Query", "around");
  public static final Cure CONTAINING = of("containing", "Query", "containing");
  public static final Cure TIME_LIMIT = of("time-limit", "Query", "timeLimit");
  public static final Cure CONNECTED = of("connected", "Query", "connected");
  public static final Cure OVERLAPPING = of("overlapping", "Query", "overlapping");
  public static final Cure HOPS = of("hops", "Query", "hops");
  public static final Cure MIN_SIZE = of("min-size", "Query", "minSize");
  public static final Cure PAIR_PENALTY = of("pair-penalty", "DenseSubgraph", "pairPenalty");
  public static final Cure TRADE_OFFS = of("trade-offs", "RiskAverse", "tradeOffs");
  public static final Cure AVERSION = of("aversion", "RiskAverse", "aversion");
  public static final Cure HOSTILITY = of("hostility", "TwoCamps", "hostility");

  public static final Cure WITHIN = of("within", "Together", "within");
  public static final Cure COINCIDENCES = of("coincidences", "Together", "coincidences");
  public static final Cure BIN = of("bin", "Bursts", "bin");

  public static final String THROUGH_DUCKDB =
      "read it with DuckDB: pass the rows to EdgeTable.from(ResultSet), or copy them to a CSV file";

  public static final String CORRELATE_FIRST =
      "if its rows are samples and its columns variables, such as prices by date, correlate the"
          + " columns first and give that matrix: df.corr(numeric_only=True).to_csv(FILE) in"
          + " pandas, or write.csv(cor(x), FILE) in R";

  /** A flag without its dashes, and with its value if it has one. The method does the same. */
  private record Setting(String flag, String type, String method) {}

  private final List<Setting> settings;

  private Cure(List<Setting> settings) {
    this.settings = settings;
  }

  private static Cure of(String flag, String type, String method) {
    return new Cure(List.of(new Setting(flag, type, method)));
  }

  private static Cure reading(String flag, String method) {
    return of(flag, "EdgeTable", method);
  }

  /** Asks for any column. */
  public static Cure column(Column role) {
    return reading(Ascii.toLowerCase(role.name()) + "-column", "column");
  }

  /** Names one column, by its place from 0. Numbers need no quoting in any shell. */
  public static Cure column(Column role, int place) {
    return column(role).is(place + 1);
  }

  public static Cure ends(int source, int target) {
    return column(Column.SOURCE, source).and(column(Column.TARGET, target));
  }

  public static Cure signColumn(int place) {
    return SIGN_COLUMN.is(place + 1);
  }

  public static Cure signs(int place, String negativeValue) {
    boolean bare = negativeValue.chars().allMatch(Character::isLetterOrDigit);
    return signColumn(place)
        .and(NEGATIVE_VALUES.is(bare ? negativeValue : Quoting.quote(negativeValue)));
  }

  /** This single setting with a value. */
  public Cure is(Object value) {
    checkState(settings.size() == 1, "%s is several settings", this);
    Setting only = settings.get(0);
    return of(only.flag() + " " + value, only.type(), only.method());
  }

  /** Both together. They must be methods of one type. */
  public Cure and(Cure other) {
    return new Cure(
        ImmutableList.<Setting>builder().addAll(settings).addAll(other.settings).build());
  }

  /** The flags alone, for an aside in a message that has named its main cure in full. */
  public String flags() {
    return settings.stream().map(setting -> "--" + setting.flag()).collect(Collectors.joining(" "));
  }

  /** The end of a warning: how to say that the reader's guess was right. */
  public String orConfirm() {
    return ", or confirm with " + flags();
  }

  @Override
  public String toString() {
    return flags()
        + settings.stream()
            .map(Setting::method)
            .distinct()
            .collect(Collectors.joining(" and ", " (" + settings.get(0).type() + ".", ")"));
  }
}

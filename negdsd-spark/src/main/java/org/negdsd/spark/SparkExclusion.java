package org.negdsd.spark;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkNotNull;
import static java.util.Objects.requireNonNull;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.least;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.not;
import static org.apache.spark.sql.functions.when;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;
import org.negdsd.multilayer.Exclusion;
import org.negdsd.spark.internal.Cluster;
import org.negdsd.spark.internal.EdgeInput;
import org.negdsd.spark.internal.Objective;
import org.negdsd.spark.internal.Weights;

/**
 * Finds the densest group of a multilayer graph in a Spark table that avoids some layers, as {@link
 * Exclusion} does in one JVM.
 *
 * <pre>{@code
 * SparkExclusionResult group = SparkExclusion.of(messages).exclude("follow").penalize("reply", 5).run();
 * }</pre>
 *
 * <p>The columns are {@code src}, {@code dst}, {@code layer} and {@code weight} by default. A table
 * with no further numbers has weights of 1. A layer is named by its cell or by that cell's text,
 * and a run that names one which the table lacks throws {@code IllegalArgumentException}. {@link
 * SparkQuery} has the shared options and the thread contract.
 */
public final class SparkExclusion extends SparkQuery<SparkExclusionResult, SparkExclusion> {
  private static final double HARD = Double.POSITIVE_INFINITY;
  private static final int MAX_LISTED = 60;

  private final Columns columns;
  private final ImmutableMap<String, Double> penalties;

  /** Empty if all layers count. */
  private final Set<String> counted;

  private final Objective.Density objective;

  /** A weight of null is the default. */
  private record Columns(
      String layer, @Nullable Function<EdgeInput, Column> weight, @Nullable Column scheme) {}

  private SparkExclusion(
      Dataset<Row> edges,
      Settings settings,
      Columns columns,
      ImmutableMap<String, Double> penalties,
      Set<String> counted,
      Objective.Density objective) {
    super(edges, settings);
    this.objective = objective;
    this.columns = columns;
    this.penalties = penalties;
    this.counted = counted;
  }

  /** Starts a query on a table with a row for each edge of each layer. */
  public static SparkExclusion of(Dataset<Row> edges) {
    return new SparkExclusion(
        edges,
        new Settings(),
        new Columns("layer", null, null),
        ImmutableMap.of(),
        Set.of(),
        new Objective.Density(0));
  }

  /** Names the column of the layers. */
  public SparkExclusion layerColumn(String column) {
    return reading(new Columns(checkNotNull(column, "column"), columns.weight(), columns.scheme()));
  }

  /** Names the column of the edges' own weights, which are finite and not negative. */
  public SparkExclusion weight(String column) {
    checkNotNull(column, "column");
    return reading(
        new Columns(
            columns.layer(), input -> input.column(column, "weight(name)"), columns.scheme()));
  }

  /** As {@link #weight(String)}, from an expression. */
  public SparkExclusion weight(Column own) {
    checkNotNull(own, "own");
    return reading(new Columns(columns.layer(), input -> own, columns.scheme()));
  }

  /**
   * Gives the allowed edges a signed weight of your own, in place of theirs. Exclusions and ignored
   * layers still hold, and their rows need no value.
   */
  public SparkExclusion scheme(Column signed) {
    return reading(new Columns(columns.layer(), columns.weight(), checkNotNull(signed, "signed")));
  }

  private SparkExclusion reading(Columns newColumns) {
    return new SparkExclusion(edges, settings, newColumns, penalties, counted, objective);
  }

  /**
   * Excludes layers hard: the group holds none of their edges, and no vertex with a loop in them.
   */
  public SparkExclusion exclude(Object... layers) {
    return excludeAll(Arrays.asList(layers));
  }

  /** As {@link #exclude}, from a collection. */
  public SparkExclusion excludeAll(Collection<?> layers) {
    return charge(layers, HARD);
  }

  /**
   * Excludes a layer softly: each of its edges costs W times its weight. W is positive, and
   * infinity makes the exclusion hard. This replaces any earlier exclusion of the layer.
   */
  public SparkExclusion penalize(Object layer, double penalty) {
    checkArgument(penalty > 0, "the penalty W must be positive, but is %s", penalty);
    return charge(Collections.singleton(layer), penalty);
  }

  private SparkExclusion charge(Collection<?> layers, double penalty) {
    ImmutableMap.Builder<String, Double> all =
        ImmutableMap.<String, Double>builder().putAll(penalties);
    union(Set.of(), layers).forEach(layer -> all.put(layer, penalty));
    return new SparkExclusion(edges, settings, columns, all.buildKeepingLast(), counted, objective);
  }

  /** Counts only these layers, and those that are excluded. All others are ignored. */
  public SparkExclusion layers(Object... layers) {
    return layersIn(Arrays.asList(layers));
  }

  /** As {@link #layers}, from a collection. */
  public SparkExclusion layersIn(Collection<?> layers) {
    checkArgument(!layers.isEmpty(), "the choice of layers is empty");
    return new SparkExclusion(
        edges, settings, columns, penalties, union(Set.of(), layers), objective);
  }

  /** Charges every pair of members, as {@link Exclusion#pairPenalty} does. */
  public SparkExclusion pairPenalty(double penalty) {
    return new SparkExclusion(
        edges, settings, columns, penalties, counted, new Objective.Density(penalty));
  }

  private Column ownWeight(EdgeInput input) {
    Function<EdgeInput, Column> chosen = columns.weight();
    if (chosen != null) {
      return chosen.apply(input);
    }
    return columns.scheme() == null
        ? input.columnOrOne("weight", "weight(%s)")
        : input.columnOrUnused("weight", "weight(%s)");
  }

  @Override
  Reading<SparkExclusionResult> read(EdgeInput input) {
    Column rawLayer =
        input
            .unpadded(input.column(columns.layer(), "layerColumn(name)"))
            .cast(DataTypes.StringType);
    Column layer = input.text(columns.layer(), rawLayer);
    Column weight = input.size("weight", ownWeight(input));
    Column scheme = columns.scheme();
    Weights allowed =
        Weights.signed(
            scheme == null
                ? when(isAllowed(layer), weight).otherwise(0.0)
                : input.number("scheme", scheme, isAllowed(rawLayer)));
    Column negative = allowed.negative();
    for (double penalty : Set.copyOf(penalties.values())) {
      List<String> layers =
          penalties.keySet().stream()
              .filter(name -> requireNonNull(penalties.get(name)) == penalty)
              .toList();
      // A hard exclusion also holds for an edge of weight zero, and a soft one never turns hard.
      Column cost =
          penalty == HARD ? lit(HARD) : least(weight.multiply(penalty), lit(Double.MAX_VALUE));
      negative = when(layer.isInCollection(layers), cost).otherwise(negative);
    }
    return new Reading<>(
        new Weights(allowed.positive(), negative),
        objective,
        cluster -> checkLayers(cluster, edges.select(rawLayer.as("layer")).na().drop()),
        pairs -> pairs,
        answer -> new SparkExclusionResult(answer, input, layer, weight));
  }

  private Column isAllowed(Column layer) {
    Column free = not(layer.isInCollection(penalties.keySet()));
    return counted.isEmpty() ? free : free.and(layer.isInCollection(counted));
  }

  private void checkLayers(Cluster cluster, Dataset<Row> layers) {
    Set<String> named = Sets.union(penalties.keySet(), counted);
    if (named.isEmpty()) {
      return;
    }
    List<String> present =
        cluster.call(
            () -> distinct(layers.where(col("layer").isInCollection(named)), named.size()));
    for (String layer : named) {
      if (!present.contains(layer)) {
        List<String> some = cluster.call(() -> distinct(layers, MAX_LISTED));
        throw new IllegalArgumentException(
            "there is no layer "
                + layer
                + "; the layers "
                + (some.size() < MAX_LISTED ? "are " : "begin with ")
                + some);
      }
    }
  }

  private static List<String> distinct(Dataset<Row> layers, int most) {
    return layers.distinct().orderBy("layer").takeAsList(most).stream()
        .map(row -> row.getString(0))
        .toList();
  }

  @Override
  SparkExclusion with(Settings newSettings) {
    return new SparkExclusion(edges, newSettings, columns, penalties, counted, objective);
  }
}

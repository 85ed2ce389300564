package org.negdsd.spark.internal;

import static org.apache.spark.sql.functions.broadcast;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.greatest;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** The graph among the vertices of greatest degree, which tends to hold a good first set. */
public final class Hubs {
  private static final int CANDIDATES = 10_000;
  private static final String RANK = "rank";

  private Hubs() {}

  /** The required vertices, and as many hubs as the edges allow, but at least one. */
  public static Kernel of(
      Pairs pairs, Degrees degrees, Set<String> required, int minSize, int maxEdges) {
    Set<String> ranked = new LinkedHashSet<>(required);
    ranked.addAll(degrees.strongest(Math.max(CANDIDATES, (int) Math.min(2L * minSize, maxEdges))));
    List<String> hubs = List.copyOf(ranked);
    Cluster cluster = pairs.cluster();
    Snapshot among = cluster.store(withRanks(pairs, hubs));
    long[] added = new long[hubs.size()];
    for (Row row : cluster.call(among.rows().groupBy(RANK).count()::collectAsList)) {
      added[row.getInt(0)] = row.getLong(1);
    }
    int taken = 0;
    long edges = 0;
    while (taken < hubs.size()
        && (taken < Math.max(1, required.size()) || edges + added[taken] <= maxEdges)) {
      edges += added[taken++];
    }
    Kernel kernel =
        new Kernel(pairs, among.rows().where(col(RANK).lt(taken)), edges, hubs.subList(0, taken));
    cluster.release(among);
    return kernel;
  }

  /** The edges among the hubs, each with the place of its later end. */
  private static Dataset<Row> withRanks(Pairs pairs, List<String> hubs) {
    Dataset<Row> rows = pairs.rows().where(Pairs.hasWeight());
    Dataset<Row> places =
        rows.sparkSession()
            .createDataFrame(
                IntStream.range(0, hubs.size())
                    .mapToObj(i -> RowFactory.create(pairs.ids().cell(hubs.get(i)), i))
                    .toList(),
                new StructType().add(Ids.ID, pairs.ids().type()).add(RANK, DataTypes.IntegerType));
    for (String end : List.of(Pairs.LOW, Pairs.HIGH)) {
      rows = rows.join(broadcast(places.toDF(end, end + RANK)), end);
    }
    return rows.withColumn(RANK, greatest(Pairs.LOW + RANK, Pairs.HIGH + RANK))
        .drop(Pairs.LOW + RANK, Pairs.HIGH + RANK);
  }
}

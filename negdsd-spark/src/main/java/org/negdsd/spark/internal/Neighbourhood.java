package org.negdsd.spark.internal;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.inline;
import static org.apache.spark.sql.functions.struct;

import java.util.Set;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * The vertices within some ties of the centres. They stay on the cluster: there may be billions.
 */
public final class Neighbourhood {
  private Neighbourhood() {}

  /** The edges among them, in which only a centre can have no row. */
  public static Pairs of(Pairs graph, Objective objective, Set<String> centres, int hops) {
    Cluster cluster = graph.cluster();
    Dataset<Row> steps =
        graph
            .rows()
            .where(objective.isTie())
            .select(inline(array(step(Pairs.LOW, Pairs.HIGH), step(Pairs.HIGH, Pairs.LOW))));
    Snapshot near = cluster.store(graph.ids().table(centres));
    long size = centres.size();
    long before = 0;
    for (int hop = 0; hop < hops && size > before; hop++) {
      Dataset<Row> reached =
          new Joins(graph, near.rows(), size).matching(steps, "from", "to").select("to");
      Snapshot wider = cluster.store(near.rows().union(reached).distinct());
      before = size;
      size = cluster.call(wider.rows()::count);
      cluster.release(near);
      near = wider;
    }
    return graph.among(near.rows(), size);
  }

  private static Column step(String from, String to) {
    return struct(col(from).as("from"), col(to).as("to"));
  }
}

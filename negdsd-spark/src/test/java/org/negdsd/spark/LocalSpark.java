package org.negdsd.spark;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** The one session that the tests share, on the loopback address. */
public final class LocalSpark {
  /** A long run tries so many times the graphs, with Spark's optimisations left on. */
  static final int SOAK = Integer.getInteger("soak", 0);

  private LocalSpark() {}

  /** A task gets three attempts. Tiny tables run far faster when no code is generated for them. */
  public static SparkSession session() {
    return SparkSession.builder()
        .master("local[2,3]")
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.ui.enabled", false)
        .config("spark.sql.shuffle.partitions", 2)
        .config("spark.sql.adaptive.enabled", SOAK > 0)
        .config("spark.sql.codegen.wholeStage", SOAK > 0)
        .config("spark.sql.codegen.factoryMode", SOAK > 0 ? "FALLBACK" : "NO_CODEGEN")
        .config("spark.sql.constraintPropagation.enabled", SOAK > 0)
        .config("spark.sql.warehouse.dir", "target/warehouse")
        .getOrCreate();
  }

  /** A table of these cells, row after row. */
  public static Dataset<Row> table(String schema, Object... cells) {
    StructType type = StructType.fromDDL(schema);
    List<Row> rows =
        Lists.partition(Arrays.asList(cells), type.size()).stream()
            .map(row -> RowFactory.create(row.toArray()))
            .toList();
    return session().createDataFrame(rows, type);
  }

  static Dataset<Row> signed(Object... cells) {
    return table("src string, dst string, weight double", cells);
  }

  /** The number of tables that Spark holds for anyone. */
  static int storedTables() {
    return session().sparkContext().getPersistentRDDs().size();
  }
}

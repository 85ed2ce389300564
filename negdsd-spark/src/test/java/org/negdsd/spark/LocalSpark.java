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
  private LocalSpark() {}

  /** A task gets three attempts. Tiny tables run far faster when no code is generated for them. */
  public static SparkSession session() {
    return SparkSession.builder()
        .master("local[2,3]")
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.ui.enabled", false)
        .config("spark.sql.shuffle.partitions", 2)
        .config("spark.sql.adaptive.enabled", false)
        .config("spark.sql.codegen.wholeStage", false)
        .config("spark.sql.codegen.factoryMode", "NO_CODEGEN")
        .config("spark.sql.constraintPropagation.enabled", false)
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

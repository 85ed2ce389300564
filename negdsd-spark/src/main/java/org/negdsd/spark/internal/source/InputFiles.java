package org.negdsd.spark.internal.source;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.catalog.HiveTableRelation;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.execution.datasources.CatalogFileIndex;
import org.apache.spark.sql.execution.datasources.FileIndex;
import org.apache.spark.sql.execution.datasources.HadoopFsRelation;
import org.apache.spark.sql.execution.datasources.LogicalRelation;
import org.apache.spark.sql.execution.datasources.PartitioningAwareFileIndex;
import org.apache.spark.sql.execution.datasources.v2.DataSourceV2Relation;
import org.apache.spark.sql.execution.datasources.v2.FileTable;
import scala.jdk.javaapi.CollectionConverters;

/** The files and folders that a table is read from, whatever it was named by. */
public final class InputFiles {
  /** Judges the input before any of its rows are read. */
  public interface Guard {
    void check(InputFiles input) throws IOException;
  }

  private final Places places;
  private final List<Path> roots = new ArrayList<>();
  private final List<Path> files = new ArrayList<>();
  private final List<Path> listed = new ArrayList<>();

  InputFiles(Places places) {
    this.places = places;
  }

  /** Adds a file, or a folder with all that is in it. */
  InputFiles withRoot(Path root) throws IOException {
    roots.add(places.qualified(root));
    return this;
  }

  /** Adds files that were found by listing a folder, and not through a log. */
  InputFiles withListed(List<Path> found) {
    files.addAll(found);
    listed.addAll(found);
    return this;
  }

  /** Asks Spark. The analysed plan has views written out, and no table replaced by a cache. */
  InputFiles withPlanOf(Dataset<Row> table) throws IOException {
    LogicalPlan plan = table.queryExecution().analyzed();
    List<LogicalPlan> plans = new ArrayList<>(CollectionConverters.asJava(plan.subqueriesAll()));
    plans.add(plan);
    for (LogicalPlan part : plans) {
      for (LogicalPlan leaf : CollectionConverters.asJava(part.collectLeaves())) {
        add(leaf);
      }
    }
    return this;
  }

  private void add(LogicalPlan leaf) throws IOException {
    if (leaf instanceof LogicalRelation plain && plain.relation() instanceof HadoopFsRelation on) {
      add(on.location());
    } else if (leaf instanceof DataSourceV2Relation relation) {
      String location = relation.table().properties().get("location");
      if (relation.table() instanceof FileTable table) {
        add(table.fileIndex());
      } else if (location != null) {
        withRoot(new Path(location));
      }
    } else if (leaf instanceof HiveTableRelation hive
        && hive.tableMeta().storage().locationUri().isDefined()) {
      withRoot(new Path(hive.tableMeta().location()));
    }
  }

  private void add(FileIndex index) throws IOException {
    for (Path root : CollectionConverters.asJava(index.rootPaths())) {
      withRoot(root);
    }
    List<Path> found =
        Stream.of(index.inputFiles()).map(file -> new Path(URI.create(file))).toList();
    files.addAll(found);
    if (index instanceof PartitioningAwareFileIndex || index instanceof CatalogFileIndex) {
      listed.addAll(found);
    }
  }

  /** The files that Spark reads only because they are there. */
  List<Path> listed() {
    return listed;
  }

  /** Whether writing to the path would replace one of the files, or add to one of the folders. */
  public boolean holds(Path qualified) throws IOException {
    Path real = places.real(qualified);
    List<Path> above = Stream.concat(Places.upFrom(qualified), Places.upFrom(real)).toList();
    for (Path root : roots) {
      Path realRoot = places.realIfLocal(root);
      for (Path folder : above) {
        if (Places.areSame(folder, realRoot)) {
          return true;
        }
      }
    }
    for (Path file : files) {
      if (Places.areSame(real, file) || Places.areSame(qualified, file)) {
        return true;
      }
    }
    return false;
  }
}

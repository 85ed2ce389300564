package org.negdsd.spark.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.negdsd.spark.cli.Outcome.run;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.negdsd.spark.LocalSpark;

/** No file of the user's is lost to --output. */
class OutputTest {
  private static final String EDGES = "src,dst\na;=1+1;b,c\nc,d\nd,a;=1+1;b\n";

  private final SparkSession spark = LocalSpark.session();

  @TempDir Path folder;
  private Path edges;

  /** The local disk under another scheme, where a draft for "stuck.csv" cannot be renamed. */
  public static final class Remote extends RawLocalFileSystem {
    @Override
    public URI getUri() {
      return URI.create("remote:///");
    }

    /** The inherited status can load its owner and mode only under the scheme "file". */
    @Override
    public FileStatus getFileStatus(org.apache.hadoop.fs.Path path) throws IOException {
      FileStatus plain = super.getFileStatus(path);
      String mode =
          PosixFilePermissions.toString(Files.getPosixFilePermissions(pathToFile(path).toPath()));
      return new FileStatus(
          plain.getLen(),
          plain.isDirectory(),
          1,
          plain.getBlockSize(),
          0,
          0,
          FsPermission.valueOf("-" + mode),
          "owner",
          "group",
          plain.getPath());
    }

    @Override
    public boolean rename(org.apache.hadoop.fs.Path from, org.apache.hadoop.fs.Path to)
        throws IOException {
      return !(from.getName().endsWith(".tmp") && to.getName().equals("stuck.csv"))
          && super.rename(from, to);
    }
  }

  @BeforeEach
  void writeEdges() throws IOException {
    spark.sparkContext().hadoopConfiguration().set("fs.remote.impl", Remote.class.getName());
    edges = Files.writeString(Files.createDirectory(folder.resolve("in")).resolve("e.csv"), EDGES);
  }

  private void assertRefused(Outcome outcome) {
    assertThat(outcome.refusal()).contains("is the input").doesNotContain("Read ");
    assertThat(edges).hasContent(EDGES);
  }

  @Test
  void followsLinksOnBothSides() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("latest.csv"), edges);
    Path linkedFolder = Files.createSymbolicLink(folder.resolve("today"), edges.getParent());
    Path links = Files.createDirectory(folder.resolve("links"));
    Files.createSymbolicLink(links.resolve("part.csv"), edges);
    assertRefused(run("dense", link, "--output=" + edges));
    assertRefused(run("dense", edges, "--output=" + link));
    assertRefused(run("dense", links, "--output=" + edges));
    assertRefused(run("dense", linkedFolder, "--output=" + edges.resolveSibling("new.csv")));
    assertRefused(run("dense", edges.getParent(), "--output=" + linkedFolder + "/new/m.parquet"));
    assertRefused(run("dense", "remote://" + edges, "--output=remote://" + edges));
  }

  @Test
  void asksSparkWhichFilesItReads() {
    String output = "--output=" + edges;
    assertRefused(
        run("dense", "--format=csv", "--option=header=true", "--option=PATH=" + edges, output));
    spark.sql(
        "CREATE TABLE own (src STRING, dst STRING) USING csv OPTIONS (header true) LOCATION '%s'"
            .formatted(edges.getParent()));
    try {
      spark.sql(
          "CREATE TEMPORARY VIEW hidden AS SELECT 'c' src, 'd' dst WHERE 'c' IN (SELECT src FROM"
              + " own)");
      assertRefused(run("dense", "--table=own", output));
      assertRefused(run("dense", "--table=hidden", output));
    } finally {
      spark.sql("DROP VIEW IF EXISTS hidden");
      spark.sql("DROP TABLE own");
    }
  }

  @Test
  void keepsTheFileOfDatabase() throws Exception {
    Path database = folder.resolve("links.db");
    String url = "jdbc:sqlite:" + database;
    try (Connection connection = DriverManager.getConnection(url);
        Statement statement = connection.createStatement()) {
      statement.executeUpdate(
          "CREATE TABLE t (src TEXT, dst TEXT); INSERT INTO t VALUES ('a', 'b')");
    }
    assertRefused(
        run(
            "dense",
            "--format=jdbc",
            "--option=url=" + url,
            "--option=dbtable=t",
            "--output=" + database));
    assertThat(run("dense", "--format=jdbc", "--option=url=" + url, "--option=dbtable=t").value())
        .isEqualTo(0.5);
  }

  @Test
  void refusesPipe() throws Exception {
    Path pipe = folder.resolve("pipe.csv");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    assertThat(run("dense", edges, "--output=" + pipe).refusal()).contains("not a regular file");
    assertThat(Files.isRegularFile(pipe)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "remote://"})
  void keepsTheModeAndGuardsFormulas(String scheme) throws IOException {
    Path old = Files.writeString(folder.resolve("members.csv"), "old");
    Files.setPosixFilePermissions(old, PosixFilePermissions.fromString("rw-------"));
    assertThat(run("dense", edges, "--output=" + scheme + old).value()).isEqualTo(1);
    assertThat(old).content().contains("\"a;'=1+1;b\"");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(old)))
        .isEqualTo("rw-------");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in", "members.csv");
  }

  @Test
  void keepsTheOldFileIfTheRenameFails() throws IOException {
    Path old = Files.writeString(folder.resolve("stuck.csv"), "old");
    Outcome outcome = run("dense", edges, "--output=remote://" + old);
    assertThat(outcome.code()).isEqualTo(1);
    assertThat(outcome.err()).contains("could not rename").doesNotContain("\tat ");
    assertThat(old).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in", "stuck.csv");
  }

  @Test
  void listsOnlyTheLayersOfGroupAmongVeryMany() throws IOException {
    Files.writeString(
        edges,
        IntStream.range(0, 600)
            .mapToObj(i -> "a%d,b%d,layer%d,%d\n".formatted(i, i, i, i + 1))
            .collect(Collectors.joining("", "src,dst,layer,weight\n", "")));
    Path members = folder.resolve("new/folder/members.csv");
    Outcome outcome = run("exclude", edges, "--output=" + members);
    assertThat(outcome.best().getAsJsonArray("layers")).hasSize(1);
    assertThat(outcome.best().get("emptyLayersOmitted").getAsInt()).isEqualTo(599);
    assertThat(members).content().contains("a599");
  }
}

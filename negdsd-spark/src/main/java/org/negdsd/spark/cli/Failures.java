package org.negdsd.spark.cli;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.spark.SparkThrowable;

/** Short words for the failures of Spark's that a user can cure. Its own are a page long. */
final class Failures {
  /** What to say, and whether the fault lies in what the user gave. */
  record Account(String message, boolean isBadInput) {}

  private static final Pattern UNREADABLE =
      Pattern.compile(
          "MALFORMED|FAILED_READ_FILE|CANNOT_READ_FILE|PARQUET|DATATYPE_MISMATCH"
              + "|TABLE_OR_VIEW_NOT_FOUND|SCHEMA_NOT_FOUND|DATA_SOURCE_NOT_FOUND|PATH_NOT_FOUND"
              + "|UNABLE_TO_INFER_SCHEMA|PARSE_SYNTAX|INVALID_IDENTIFIER|REQUIRES_SINGLE_PART"
              + "|FAILED_JDBC");

  /** A job that fails on an executor reports its cause only as text. */
  private static final Pattern LOST_EXECUTOR =
      Pattern.compile("CHECKPOINT_RDD_BLOCK_ID_NOT_FOUND|ExecutorLostFailure");

  private static final String ADD_JAR =
      "add its jar with NEGDSD_JARS=FILE.jar, or with --jars and --driver-class-path of"
          + " spark-submit";

  private Failures() {}

  static Optional<Account> explain(Throwable fault) {
    List<Throwable> causes = Throwables.getCausalChain(fault);
    Throwable root = Throwables.getRootCause(fault);
    if (causes.stream()
        .anyMatch(cause -> LOST_EXECUTOR.matcher(String.valueOf(cause.getMessage())).find())) {
      return Optional.of(
          new Account(
              "an executor was lost, and its part of the graph with it. Run again with --conf"
                  + " spark.checkpoint.dir=FOLDER, which keeps a copy of each round. If it ran out"
                  + " of memory, also raise spark.executor.memory",
              false));
    }
    if (root instanceof SQLException && firstLine(root).startsWith("No suitable driver")) {
      return badInput("there is no JDBC driver for this url; " + ADD_JAR);
    }
    for (Throwable cause : causes) {
      if (cause instanceof SQLException
          || (cause instanceof SparkThrowable own
              && UNREADABLE.matcher(String.valueOf(own.getCondition())).lookingAt())) {
        return badInput(
            firstLine(cause)
                + (root.equals(cause) ? "" : "\n" + firstLine(root))
                + (root instanceof ClassNotFoundException
                    ? "\nIf the name is right, " + ADD_JAR
                    : ""));
      }
    }
    if (root instanceof ClassNotFoundException) {
      return badInput("there is no class " + firstLine(root) + "; " + ADD_JAR);
    }
    return fault instanceof IOException
        ? Optional.of(new Account(fault.toString(), false))
        : Optional.empty();
  }

  private static Optional<Account> badInput(String message) {
    return Optional.of(new Account(message, true));
  }

  private static String firstLine(Throwable fault) {
    return String.valueOf(fault.getMessage()).lines().findFirst().orElse("");
  }
}

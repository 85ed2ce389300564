/** The three queries on Spark tables. Start from {@link org.negdsd.spark.SparkDenseSubgraph}. */
@NullMarked
package org.negdsd.spark;

import org.jspecify.annotations.NullMarked;

/** The command line, for the run script and spark-submit. Its classes are not API. */
@NullMarked
package org.negdsd.spark.cli;

import org.jspecify.annotations.NullMarked;

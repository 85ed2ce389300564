/** Finds and opens the table that the command line names. */
@NullMarked
package org.negdsd.spark.internal.source;

import org.jspecify.annotations.NullMarked;

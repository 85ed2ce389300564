/** Turns that table into edges, and checks every row as the reader of one JVM would. */
@NullMarked
package org.negdsd.spark.internal.survey;

import org.jspecify.annotations.NullMarked;

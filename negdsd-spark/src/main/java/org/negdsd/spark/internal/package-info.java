/** The steps that run on the cluster, and the kernel that they leave. Not API. */
@NullMarked
package org.negdsd.spark.internal;

import org.jspecify.annotations.NullMarked;

/** Arithmetic that keeps bounds true and sums accurate. Not API. */
@NullMarked
package org.negdsd.internal.math;

import org.jspecify.annotations.NullMarked;

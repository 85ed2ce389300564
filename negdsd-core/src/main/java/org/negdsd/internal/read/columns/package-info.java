/** The one place that decides which column means what. */
@NullMarked
package org.negdsd.internal.read.columns;

import org.jspecify.annotations.NullMarked;

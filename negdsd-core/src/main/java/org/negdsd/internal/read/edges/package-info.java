/** From rows and chosen columns to numbered edges. */
@NullMarked
package org.negdsd.internal.read.edges;

import org.jspecify.annotations.NullMarked;

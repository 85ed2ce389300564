/** From rows and chosen columns to numbered edges, and the checks on all of them. */
@NullMarked
package org.negdsd.internal.read.edges;

import org.jspecify.annotations.NullMarked;

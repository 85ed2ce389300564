/**
 * The front door: {@link org.negdsd.DenseSubgraph} makes a query, and running it gives a {@link
 * org.negdsd.Result}.
 */
@NullMarked
package org.negdsd;

import org.jspecify.annotations.NullMarked;

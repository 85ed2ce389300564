/** Two camps, as a densest subgraph of a doubled graph. See docs/algorithms.md, "Two camps". */
@NullMarked
package org.negdsd.internal.camps;

import org.jspecify.annotations.NullMarked;

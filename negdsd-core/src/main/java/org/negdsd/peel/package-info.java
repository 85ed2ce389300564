/** Peeling: the paper's two algorithms, and the interface for your own. */
@NullMarked
package org.negdsd.peel;

import org.jspecify.annotations.NullMarked;

/** The question that a solver is asked, and its answer so far. Not API. */
@NullMarked
package org.negdsd.internal.problem;

import org.jspecify.annotations.NullMarked;

/** The search for the group and the interval that stand out most, as docs/algorithms.md has it. */
@NullMarked
package org.negdsd.internal.burst;

import org.jspecify.annotations.NullMarked;

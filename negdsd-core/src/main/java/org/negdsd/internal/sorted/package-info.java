/** Graphs in integers with rows from the heaviest entry down, and what small groups ask of them. */
@NullMarked
package org.negdsd.internal.sorted;

import org.jspecify.annotations.NullMarked;

/** What every source of edges is turned into: a header and rows, and what they suggest. */
@NullMarked
package org.negdsd.internal.read.table;

import org.jspecify.annotations.NullMarked;

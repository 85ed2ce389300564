/** The names and the rows that were read, and what all of them together show. */
@NullMarked
package org.negdsd.internal.read.store;

import org.jspecify.annotations.NullMarked;

/** Cheap first sets. */
@NullMarked
package org.negdsd.internal.start;

import org.jspecify.annotations.NullMarked;

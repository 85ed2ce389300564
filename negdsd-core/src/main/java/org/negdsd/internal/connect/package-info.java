/** Finds and bounds connected sets, where a part of a set may not be allowed by itself. */
@NullMarked
package org.negdsd.internal.connect;

import org.jspecify.annotations.NullMarked;

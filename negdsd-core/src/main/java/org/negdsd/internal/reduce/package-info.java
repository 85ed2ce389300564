/** Reductions that keep a better set, if there is one. Not API. */
@NullMarked
package org.negdsd.internal.reduce;

import org.jspecify.annotations.NullMarked;

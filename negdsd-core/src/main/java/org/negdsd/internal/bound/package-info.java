/** Upper bounds from flows and from degrees. Not API. */
@NullMarked
package org.negdsd.internal.bound;

import org.jspecify.annotations.NullMarked;

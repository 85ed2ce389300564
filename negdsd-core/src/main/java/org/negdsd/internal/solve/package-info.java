/** The methods that a query can run, put together from the other internal packages. Not API. */
@NullMarked
package org.negdsd.internal.solve;

import org.jspecify.annotations.NullMarked;

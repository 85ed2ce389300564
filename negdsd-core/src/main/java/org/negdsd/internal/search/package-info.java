/** Local searches. They only propose sets, so no bound or proof depends on them. Not API. */
@NullMarked
package org.negdsd.internal.search;

import org.jspecify.annotations.NullMarked;

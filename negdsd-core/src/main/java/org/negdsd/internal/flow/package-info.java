/** Maximum flow on integers. Not API. */
@NullMarked
package org.negdsd.internal.flow;

import org.jspecify.annotations.NullMarked;

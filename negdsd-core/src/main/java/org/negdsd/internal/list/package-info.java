/** Lists one group after another, each the best of what the earlier ones leave. */
@NullMarked
package org.negdsd.internal.list;

import org.jspecify.annotations.NullMarked;

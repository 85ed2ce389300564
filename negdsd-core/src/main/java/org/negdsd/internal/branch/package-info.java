/** Branch and bound. Not API. */
@NullMarked
package org.negdsd.internal.branch;

import org.jspecify.annotations.NullMarked;

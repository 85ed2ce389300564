/** Long lists of tight groups, found and proved near one another; see docs/algorithms.md. */
@NullMarked
package org.negdsd.internal.local;

import org.jspecify.annotations.NullMarked;

/** Limits, progress and threads of one run. Not API. */
@NullMarked
package org.negdsd.internal.run;

import org.jspecify.annotations.NullMarked;

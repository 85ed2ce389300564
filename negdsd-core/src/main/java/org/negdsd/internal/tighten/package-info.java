/** Cancels negative edges against the positive wedges around them. Not API. */
@NullMarked
package org.negdsd.internal.tighten;

import org.jspecify.annotations.NullMarked;

/** The peeling engine. Not API. */
@NullMarked
package org.negdsd.internal.peel;

import org.jspecify.annotations.NullMarked;

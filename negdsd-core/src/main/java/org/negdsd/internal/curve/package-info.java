/** The curve of gain against cost, from the best groups at many exchange rates. */
@NullMarked
package org.negdsd.internal.curve;

import org.jspecify.annotations.NullMarked;

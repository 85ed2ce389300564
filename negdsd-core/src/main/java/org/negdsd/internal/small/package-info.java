/** The exact method for groups of a small greatest size. */
@NullMarked
package org.negdsd.internal.small;

import org.jspecify.annotations.NullMarked;

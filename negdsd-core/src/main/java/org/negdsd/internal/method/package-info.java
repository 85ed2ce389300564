/** The methods that a user can choose. */
@NullMarked
package org.negdsd.internal.method;

import org.jspecify.annotations.NullMarked;

/**
 * Numerical linear algebra on a workers of threads, with results that do not depend on their
 * number. Not API.
 */
@NullMarked
package org.negdsd.internal.linear;

import org.jspecify.annotations.NullMarked;

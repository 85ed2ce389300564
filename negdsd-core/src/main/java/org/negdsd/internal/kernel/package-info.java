/** The part of a graph that is still in question, in doubles and in integers. Not API. */
@NullMarked
package org.negdsd.internal.kernel;

import org.jspecify.annotations.NullMarked;

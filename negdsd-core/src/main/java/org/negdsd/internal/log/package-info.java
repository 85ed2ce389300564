/** The rows of a log, and the pairs of actors that they give. */
@NullMarked
package org.negdsd.internal.log;

import org.jspecify.annotations.NullMarked;

/** Primitive storage of graphs. Not API. */
@NullMarked
package org.negdsd.internal.storage;

import org.jspecify.annotations.NullMarked;

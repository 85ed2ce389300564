/**
 * Edge tables: one reader, {@link org.negdsd.io.EdgeTable}, for signed, uncertain and multilayer
 * graphs.
 */
@NullMarked
package org.negdsd.io;

import org.jspecify.annotations.NullMarked;

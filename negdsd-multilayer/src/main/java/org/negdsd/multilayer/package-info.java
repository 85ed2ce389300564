/**
 * Multilayer graphs, and {@link org.negdsd.multilayer.Exclusion}, which finds dense groups that
 * avoid some layers.
 */
@NullMarked
package org.negdsd.multilayer;

import org.jspecify.annotations.NullMarked;

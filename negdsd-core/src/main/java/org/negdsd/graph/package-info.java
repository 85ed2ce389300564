/** Signed graphs, the ways to build them, and weighting schemes for the user's own edge types. */
@NullMarked
package org.negdsd.graph;

import org.jspecify.annotations.NullMarked;

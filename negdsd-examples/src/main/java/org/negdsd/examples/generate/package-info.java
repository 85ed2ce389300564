/** Random graphs for benchmarks. */
@NullMarked
package org.negdsd.examples.generate;

import org.jspecify.annotations.NullMarked;

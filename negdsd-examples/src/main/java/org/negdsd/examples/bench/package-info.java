/** JMH benchmarks. They are left out of the command line's jar. */
@NullMarked
package org.negdsd.examples.bench;

import org.jspecify.annotations.NullMarked;

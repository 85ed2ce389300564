/** The command line. */
@NullMarked
package org.negdsd.examples.cli;

import org.jspecify.annotations.NullMarked;

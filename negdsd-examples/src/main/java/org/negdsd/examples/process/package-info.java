/** What the command line does with its JVM: an early start on a second core, and Ctrl-C. */
@NullMarked
package org.negdsd.examples.process;

import org.jspecify.annotations.NullMarked;

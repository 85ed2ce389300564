/** Short programs that show the library at work, and the paper's experiments. */
@NullMarked
package org.negdsd.examples;

import org.jspecify.annotations.NullMarked;

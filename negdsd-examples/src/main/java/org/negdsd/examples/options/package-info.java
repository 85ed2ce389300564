/** The flags and the parser that both command lines share. */
@NullMarked
package org.negdsd.examples.options;

import org.jspecify.annotations.NullMarked;

/** A comparison with chance, in the words that all forms of an answer share. */
@NullMarked
package org.negdsd.examples.chance;

import org.jspecify.annotations.NullMarked;

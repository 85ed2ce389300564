/** Finds the frame of a matrix in a text: its labels, if it has any, and its cells. */
@NullMarked
package org.negdsd.internal.read.matrix;

import org.jspecify.annotations.NullMarked;

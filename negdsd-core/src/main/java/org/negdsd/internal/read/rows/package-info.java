/** Rows that a program gives: lists of objects, and result sets. */
@NullMarked
package org.negdsd.internal.read.rows;

import org.jspecify.annotations.NullMarked;

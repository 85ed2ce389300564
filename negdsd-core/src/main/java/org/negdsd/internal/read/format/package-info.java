/** One class for each format, which turns its lines into a header and rows. */
@NullMarked
package org.negdsd.internal.read.format;

import org.jspecify.annotations.NullMarked;

/** From bytes to lines, fields and numbers. */
@NullMarked
package org.negdsd.internal.read.text;

import org.jspecify.annotations.NullMarked;

/** The words in which messages say what to do. */
@NullMarked
package org.negdsd.internal.advice;

import org.jspecify.annotations.NullMarked;

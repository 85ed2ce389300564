/** An answer as text, JSON and CSV, and the phrases that all its forms share. */
@NullMarked
package org.negdsd.examples.output;

import org.jspecify.annotations.NullMarked;

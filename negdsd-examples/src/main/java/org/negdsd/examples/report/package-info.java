/** An answer as one HTML page, with its drawings. */
@NullMarked
package org.negdsd.examples.report;

import org.jspecify.annotations.NullMarked;

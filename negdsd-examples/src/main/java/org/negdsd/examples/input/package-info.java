/** What the command line's file arguments stand for, workbooks among them. */
@NullMarked
package org.negdsd.examples.input;

import org.jspecify.annotations.NullMarked;

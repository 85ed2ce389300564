/** The commands and their options. */
@NullMarked
package org.negdsd.examples.cli;

import org.jspecify.annotations.NullMarked;

/** What formats are built from: their interface, and finding delimiters, headers and labels. */
@NullMarked
package org.negdsd.internal.read.layout;

import org.jspecify.annotations.NullMarked;

/**
 * Formats that declare their vertices and give edges any attributes. Each is read whole, since only
 * the end tells its columns and its names.
 */
@NullMarked
package org.negdsd.internal.read.document;

import org.jspecify.annotations.NullMarked;

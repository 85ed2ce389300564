/** What all stages of the reader share: its options, its refusals, and what it has to say. */
@NullMarked
package org.negdsd.internal.read;

import org.jspecify.annotations.NullMarked;

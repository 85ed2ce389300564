/**
 * Times and lengths of time: one grammar to recognise and to read them, and how they are shown. It
 * is not API. The command lines use it too, so that a time means the same everywhere.
 */
@NullMarked
package org.negdsd.internal.time;

import org.jspecify.annotations.NullMarked;

/** What the three library modules pass to each other. Not API. */
@NullMarked
package org.negdsd.internal.query;

import org.jspecify.annotations.NullMarked;

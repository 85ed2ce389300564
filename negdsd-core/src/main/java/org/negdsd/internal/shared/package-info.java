/**
 * The one door into core for the library's other modules. It is not API: it is exported only
 * because protected members of {@code Query} name its types, and it may change in any release.
 */
@NullMarked
package org.negdsd.internal.shared;

import org.jspecify.annotations.NullMarked;

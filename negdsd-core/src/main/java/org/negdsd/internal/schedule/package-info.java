/** When each search, bound and tree gets its turn on a kernel. */
@NullMarked
package org.negdsd.internal.schedule;

import org.jspecify.annotations.NullMarked;

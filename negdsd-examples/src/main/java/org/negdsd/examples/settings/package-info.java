/** The options that the query commands of one JVM share, each group with what it does. */
@NullMarked
package org.negdsd.examples.settings;

import org.jspecify.annotations.NullMarked;

/** A parser for each format of graph documents, and how their first bytes tell them apart. */
@NullMarked
package org.negdsd.internal.read.parser;

import org.jspecify.annotations.NullMarked;

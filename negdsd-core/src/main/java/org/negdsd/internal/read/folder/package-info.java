/** Folders of part files, as Spark and Hive write them. */
@NullMarked
package org.negdsd.internal.read.folder;

import org.jspecify.annotations.NullMarked;

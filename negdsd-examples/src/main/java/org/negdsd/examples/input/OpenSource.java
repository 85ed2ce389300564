package org.negdsd.examples.input;

import java.io.Closeable;
import org.negdsd.io.ReadReport;

/** A file that the command line turns into rows itself. It stays open until they have been read. */
interface OpenSource extends Closeable {
  /** Adds what only this source knows, once its rows have been read. */
  ReadReport annotate(ReadReport read);
}

package org.negdsd.io;

import java.util.List;

/**
 * A row of a table as it stands, with what the reader made of it. It is valid only while it is
 * visited.
 */
public interface InputRow {
  /** The name of its source in the graph. */
  String source();

  /** The name of its target in the graph. */
  String target();

  /** Its time in seconds, or NaN if the read took no times. */
  double time();

  /** All its cells, without their quotes. A row may end before the last column. */
  List<String> cells();
}

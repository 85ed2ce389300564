package org.negdsd.examples.options;

import java.io.IOException;
import java.io.PrintWriter;

/** One command of a command line. It declares its options when it is made. */
public interface Command {
  Options options();

  void run(PrintWriter out, PrintWriter err) throws IOException;
}

/**
 * Dense subgraphs in graphs with negative edge weights. Start at {@link org.negdsd.DenseSubgraph}.
 */
@SuppressWarnings({"module", "requires-automatic"})
module org.negdsd.core {
  requires transitive com.google.common;
  requires it.unimi.dsi.fastutil;
  requires org.slf4j;
  requires java.xml;
  requires static transitive java.sql;
  requires static org.jspecify;

  exports org.negdsd;
  exports org.negdsd.events;
  exports org.negdsd.graph;
  exports org.negdsd.io;
  exports org.negdsd.peel;

  // Not API: the door for this library's other modules, which Query's protected members name.
  exports org.negdsd.internal.shared;
  exports org.negdsd.internal.time;

  uses org.slf4j.spi.SLF4JServiceProvider;
}

/**
 * Dense subgraphs in graphs with negative edge weights. Start at {@link org.negdsd.DenseSubgraph}.
 */
@SuppressWarnings({"module", "requires-automatic"})
module org.negdsd.core {
  requires transitive com.google.common;
  requires it.unimi.dsi.fastutil;
  requires org.slf4j;
  requires static org.jspecify;

  exports org.negdsd;
  exports org.negdsd.graph;
  exports org.negdsd.io;
  exports org.negdsd.peel;
  exports org.negdsd.internal.problem to
      org.negdsd.uncertain;
  exports org.negdsd.internal.query to
      org.negdsd.uncertain,
      org.negdsd.multilayer;
  exports org.negdsd.internal.run to
      org.negdsd.uncertain;
  exports org.negdsd.internal.method to
      org.negdsd.uncertain;
  exports org.negdsd.internal.storage to
      org.negdsd.uncertain,
      org.negdsd.multilayer;

  uses org.slf4j.spi.SLF4JServiceProvider;
}

/** Groups with high reward and low risk. Start at {@link org.negdsd.uncertain.RiskAverse}. */
@SuppressWarnings("requires-automatic")
module org.negdsd.uncertain {
  requires transitive org.negdsd.core;
  requires it.unimi.dsi.fastutil;
  requires static org.jspecify;

  exports org.negdsd.uncertain;
}

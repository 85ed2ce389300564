/** Dense groups that avoid some layers. Start at {@link org.negdsd.multilayer.Exclusion}. */
@SuppressWarnings("requires-automatic")
module org.negdsd.multilayer {
  requires transitive org.negdsd.core;
  requires it.unimi.dsi.fastutil;
  requires static org.jspecify;

  exports org.negdsd.multilayer;
}

/** A user's module. */
module org.negdsd.consumer {
  requires java.logging;
  requires org.negdsd.multilayer;
  requires org.negdsd.uncertain;
}

/** A user's module. */
module org.negdsd.consumer {
  requires org.negdsd.multilayer;
  requires org.negdsd.uncertain;
}

module example.program {
  requires org.isochor.api;
}

module example.plugin {
  requires org.isochor.api;

  provides org.isochor.api.Plugin with
      example.plugin.OutsidePlugin;
}

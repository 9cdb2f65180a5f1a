import org.jspecify.annotations.NullMarked;

@NullMarked
module org.isochor.plugin.saft {
  requires org.isochor.api;
  requires static org.jspecify;

  provides org.isochor.api.Plugin with
      org.isochor.plugin.saft.SaftPlugin;
}

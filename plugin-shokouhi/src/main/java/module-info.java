import org.jspecify.annotations.NullMarked;

@NullMarked
module org.isochor.plugin.shokouhi {
  requires org.isochor.api;
  requires commons.math3;
  requires static org.jspecify;

  provides org.isochor.api.Plugin with
      org.isochor.plugin.shokouhi.ShokouhiPlugin;
}

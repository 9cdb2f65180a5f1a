package org.isochor.plugin.shokouhi;

import java.util.List;
import org.isochor.api.Plugin;
import org.isochor.api.model.Model;

public final class ShokouhiPlugin implements Plugin {
  @Override
  public List<Model> models() {
    return List.of(Shokouhi.model(), Shokouhi.isotherm(), Lir.model());
  }
}

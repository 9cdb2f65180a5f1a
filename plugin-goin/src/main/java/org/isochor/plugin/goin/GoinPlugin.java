package org.isochor.plugin.goin;

import java.util.List;
import org.isochor.api.Plugin;
import org.isochor.api.model.Model;

public final class GoinPlugin implements Plugin {
  @Override
  public List<Model> models() {
    return List.of(Goin.model());
  }
}

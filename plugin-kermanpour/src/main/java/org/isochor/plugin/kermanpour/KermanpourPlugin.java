package org.isochor.plugin.kermanpour;

import java.util.List;
import org.isochor.api.Plugin;
import org.isochor.api.model.Model;

public final class KermanpourPlugin implements Plugin {
  @Override
  public List<Model> models() {
    return List.of(Kermanpour.model());
  }
}

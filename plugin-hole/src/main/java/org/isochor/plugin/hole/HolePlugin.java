package org.isochor.plugin.hole;

import java.util.List;
import org.isochor.api.Plugin;
import org.isochor.api.model.Model;

public final class HolePlugin implements Plugin {
  @Override
  public List<Model> models() {
    return HoleModels.all();
  }
}

package org.isochor.plugin.baseline;

import java.util.List;
import org.isochor.api.Plugin;
import org.isochor.api.model.Model;

public final class BaselinePlugin implements Plugin {
  @Override
  public List<Model> models() {
    return List.of();
  }
}

package org.isochor.plugin.farrokhpour;

import java.util.List;
import org.isochor.api.Plugin;
import org.isochor.api.model.Model;

public final class FarrokhpourPlugin implements Plugin {
  @Override
  public List<Model> models() {
    return List.of(Farrokhpour.model(), Rivals.aimNezbeda(), Rivals.leeLombardoSandler(), Rivals.leeSandler(), Rivals.guoWangLu(), Rivals.sowersSandler());
  }
}

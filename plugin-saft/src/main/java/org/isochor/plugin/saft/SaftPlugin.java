package org.isochor.plugin.saft;

import java.util.List;
import org.isochor.api.Plugin;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Model;
import org.isochor.api.report.ResourceTable;

/** SAFT-VR Mie and CPA, to measure other equations against. */
public final class SaftPlugin implements Plugin {
  @Override
  public List<Model> models() {
    return List.of(SaftVrMie.model(), Cpa.model());
  }

  @Override
  public List<Fluid> fluids() {
    return ResourceTable.fluids(SaftPlugin.class.getResourceAsStream("substances.csv"));
  }
}

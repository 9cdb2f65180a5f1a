package org.isochor.plugin.farrokhpour;

import java.util.List;
import java.util.Optional;
import org.isochor.api.Analysis;
import org.isochor.api.Plugin;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.Model;
import org.isochor.api.report.Reproduction;

/** Farrokhpour and Parsafar's theory of hard-core fluids, and the equations that they compare. */
public final class FarrokhpourPlugin implements Plugin {
  @Override
  public List<Model> models() {
    return List.of(
        Farrokhpour.model(),
        Rivals.aimNezbeda(),
        Rivals.leeLombardoSandler(),
        Rivals.leeSandler(),
        Rivals.guoWangLu(),
        Rivals.sowersSandler());
  }

  @Override
  public List<Analysis> analyses() {
    return List.of(
        MappingAnalysis.ANALYSIS, RivalsAnalysis.ANALYSIS, SowersSandlerAnalysis.ANALYSIS);
  }

  @Override
  public Optional<Reproduction> reproduce(PropertyEngine engine) {
    return Optional.of(new PaperResults(engine).reproduction());
  }
}

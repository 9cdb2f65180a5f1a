package org.isochor.plugin.goin;

import java.util.List;
import java.util.Optional;
import org.isochor.api.Analysis;
import org.isochor.api.Plugin;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.Model;
import org.isochor.api.report.Reproduction;

/** Goin, Mo and Starling's perturbation equation for the Lennard-Jones fluid. */
public final class GoinPlugin implements Plugin {
  @Override
  public List<Model> models() {
    return List.of(Goin.model(), Goin.higherOrder());
  }

  @Override
  public List<Analysis> analyses() {
    return List.of(
        PerturbationAnalysis.ANALYSIS, RegressionAnalysis.ANALYSIS, ImprovementAnalysis.ANALYSIS);
  }

  @Override
  public Optional<Reproduction> reproduce(PropertyEngine engine) {
    return Optional.of(PaperResults.reproduce(engine));
  }
}

package org.isochor.plugin.kermanpour;

import java.util.List;
import java.util.Optional;
import org.isochor.api.Analysis;
import org.isochor.api.Plugin;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.Model;
import org.isochor.api.report.Reproduction;

/** The variational theory of Kermanpour, Parsafar and Mansoori: its model, analyses and tables. */
public final class KermanpourPlugin implements Plugin {
  @Override
  public List<Model> models() {
    return List.of(Kermanpour.model());
  }

  @Override
  public List<Analysis> analyses() {
    return List.of(
        new DiameterAnalysis(),
        new PotentialAnalysis(),
        new EnergyAnalysis(),
        new DensityAnalysis(),
        new CutOffAnalysis());
  }

  @Override
  public Optional<Reproduction> reproduce(PropertyEngine engine) {
    Theory printed = new Theory(engine, Route.AS_PRINTED);
    List<Theory.Result> results = Isotherm.ofPaper(engine).stream().map(printed::solve).toList();
    return Optional.of(
        new Reproduction(
            Kermanpour.PAPER,
            new Tables(printed, results).all(),
            new Figures(engine, printed, results).all(),
            List.of(
                new Reproduction.Omission("Table V, argon", "The cell is empty in the paper."),
                new Reproduction.Omission(
                    "Fig. 7, the average effective pair potential",
                    "It comes from another paper, and this one prints none of its values.")),
            new Claims(engine, printed, results).all()));
  }
}

package org.isochor.plugin.hole;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isochor.api.Analysis;
import org.isochor.api.Plugin;
import org.isochor.api.PropertyEngine;
import org.isochor.api.model.Model;
import org.isochor.api.report.ReproducedTable;
import org.isochor.api.report.Reproduction;

/** Parsafar and Kermanpour's hole-theory equation: three models, four analyses, ten tables. */
public final class HolePlugin implements Plugin {
  @Override
  public List<Model> models() {
    return HoleModels.all();
  }

  @Override
  public List<Analysis> analyses() {
    return List.of(
        ParameterAnalysis.ANALYSIS,
        RefitAnalysis.ANALYSIS,
        LinearityAnalysis.ANALYSIS,
        PropertiesAnalysis.ANALYSIS);
  }

  @Override
  public Optional<Reproduction> reproduce(PropertyEngine engine) {
    Paper paper = new Paper(engine);
    List<ReproducedTable> tables = new ArrayList<>(new CoefficientTables(paper).all());
    tables.addAll(new ResultTables(paper).all());
    return Optional.of(
        new Reproduction(
            HoleModels.PAPER,
            tables,
            new Figures(paper).all(),
            paper.omissions(),
            new Claims(paper, tables).all()));
  }
}

package org.isochor.plugin.baseline;

import java.util.List;
import java.util.Optional;
import org.isochor.api.ModelReader;
import org.isochor.api.Plugin;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.Citation;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.MixtureEnergy;
import org.isochor.api.model.Model;
import org.isochor.api.model.PinnedValue;
import org.isochor.api.report.ResourceTable;

/** The standard equations that others are measured against, and the reader of CoolProp's files. */
public final class BaselinePlugin implements Plugin {
  @Override
  public List<Model> models() {
    return List.of(
        idealGas(),
        Cubics.vanDerWaals(),
        Cubics.redlichKwong(),
        Cubics.soaveRedlichKwong(),
        Cubics.pengRobinson(),
        Cubics.pengRobinson1978(),
        Cubics.translatedPengRobinson(),
        BenedictWebbRubin.model(),
        LeeKesler.model(),
        PcSaft.model(),
        KolafaNezbeda.model());
  }

  @Override
  public List<Fluid> fluids() {
    return ResourceTable.fluids(BaselinePlugin.class.getResourceAsStream("substances.csv"));
  }

  @Override
  public List<ModelReader> modelReaders() {
    return List.of(new CoolPropReader());
  }

  private static Model idealGas() {
    return Model.builder("ideal-gas")
        .description("No interactions: p = rho R T")
        .cite(Citation.of("The ideal-gas law, with the gas constant of the SI (2019)"))
        .alphar(Expr.of(0))
        .mixture(new MixtureEnergy(Expr.of(0), Optional.empty(), "ideal mixing"))
        .pin(PinnedValue.of("argon", 300, 40, 99773.5514178389))
        .build();
  }
}

package org.isochor.plugin.reference;

import org.isochor.api.model.Citation;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Model;

/** The equation for natural gases of Kunz and Wagner, with its own equations for 21 fluids. */
final class Gerg2008 {
  private static final String ID = "gerg-2008";
  private static final String FOLDER = "gerg-2008/";

  private static final Citation PAPER =
      Citation.of("O. Kunz and W. Wagner, J. Chem. Eng. Data 57 (2012) 3032", "10.1021/je300655b");
  private static final Citation AGA8 = Citation.of("Coefficients as compiled in NIST's AGA8 code");

  private Gerg2008() {}

  static Model model() {
    return Model.builder(ID)
        .description("GERG-2008, the standard equation for natural gases of 21 components")
        .cite(PAPER)
        .cite(AGA8)
        .forEachFluid(fluid -> PureEquation.of(FOLDER, fluid).map(own -> member(own, fluid)))
        .multiFluid(new PublishedMixing(FOLDER))
        .build();
  }

  /** These equations are shorter than the reference ones, and have other critical constants. */
  private static Model member(PureEquation equation, Fluid fluid) {
    Fluid own =
        fluid.toBuilder()
            .criticalTemperature(equation.reducingTemperature)
            .criticalDensity(equation.reducingDensity)
            .criticalPressure(equation.reducingPressure())
            .build();
    return equation
        .builder(ID, own)
        .description("The equation of GERG-2008 for " + fluid.name())
        .cite(AGA8)
        .build();
  }
}

package org.isochor.plugin.reference;

import java.util.List;
import org.isochor.api.Plugin;
import org.isochor.api.model.Citation;
import org.isochor.api.model.Model;

/** The most accurate equations that are published. Each is read when it is first asked for. */
public final class ReferencePlugin implements Plugin {
  static final String ID = "reference";

  static final Citation COOLPROP =
      Citation.of(
          "Coefficients as compiled in CoolProp 8.0.0: I. H. Bell, J. Wronski, S. Quoilin and V."
              + " Lemort, Ind. Eng. Chem. Res. 53 (2014) 2498",
          "10.1021/ie4033999");

  @Override
  public List<Model> models() {
    return List.of(
        Model.builder(ID)
            .description("Each fluid's published multiparameter equation")
            .cite(COOLPROP)
            .forEachFluid(fluid -> PureEquation.of(fluid).map(equation -> equation.model(fluid)))
            .multiFluid(new PublishedMixing(""))
            .build(),
        Gerg2008.model());
  }
}

package org.isochor.plugin.goin;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Terms;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Citation;
import org.isochor.api.model.Model;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.PinnedValue;
import org.isochor.api.thermo.BoundFluid;

/** Z = Z_hs + z'(y)/(T* d^3), with z' = A1 y + A2 y^2 + ... (Eqs. 11, 14 and 17). */
final class Goin {
  static final String ID = "goin";
  static final String PUBLISHED = "published";
  static final Citation PAPER =
      Citation.of(
          "K. Goin, K. C. Mo and K. E. Starling, Analytical equation of state for isotropic fluids"
              + " based on perturbation theory, University of Oklahoma");

  /** Eq. 17, then the further powers that the paper proposes. */
  static final List<Double> COEFFICIENTS = List.of(-14.85, 26.31, -154.5, 182.4, 0.0, 0.0);

  /** The reduced temperatures of the simulations behind Eq. 17. */
  static final double COLDEST = 0.75;

  static final double HOTTEST = 2.74;

  private Goin() {}

  static Model model() {
    Model.Builder model = Model.builder(ID);
    Expr epsilon = model.parameter(Parameter.wellDepth());
    Expr sigma = model.parameter(Parameter.diameter());
    Expr d0 = model.parameter(universal("d0", 1.0683, "diameter over sigma at T* = 0").positive());
    Expr d1 = model.parameter(universal("d1", 0.3813, "T* term above, in the diameter").positive());
    Expr d2 = model.parameter(universal("d2", 0.4293, "T* term below, in the diameter").positive());

    Expr t = Terms.reducedTemperature(epsilon);
    Expr d = d0.plus(d1.times(t)).over(d2.times(t).plus(1));
    Expr y = Terms.packingFraction(sigma.times(d));

    // The integral of z'/y over y.
    List<Expr> integrated = new ArrayList<>();
    for (int i = 1; i <= COEFFICIENTS.size(); i++) {
      Parameter a = universal("A" + i, COEFFICIENTS.get(i - 1), "y^" + i + " term of z'");
      integrated.add(model.parameter(a).over(i));
    }
    Expr perturbation = y.times(Terms.polynomial(y, integrated)).over(t.times(d.pow(3)));

    return model
        .description("First-order perturbation theory of the Lennard-Jones fluid")
        .alphar(Terms.carnahanStarling(y).plus(perturbation))
        .densityLimit(Terms.closePackedDensity(sigma.times(d)))
        .range(Bound.MIN_TEMPERATURE, epsilon.times(COLDEST))
        .range(Bound.MAX_TEMPERATURE, epsilon.times(HOTTEST))
        .cite(PAPER)
        .pin(PinnedValue.of("reduced", 1.5, 0.4, 0.29243231835896))
        .pin(PinnedValue.of("methane", 300, 5000, 10381775.857537).forSet(PUBLISHED))
        .pin(PinnedValue.of("reduced", 1.5, 0.4, 0.29015019122220).forSet("improved"))
        .build();
  }

  static List<String> coefficientNames() {
    return IntStream.rangeClosed(1, COEFFICIENTS.size()).mapToObj(i -> "A" + i).toList();
  }

  static double[] coefficients(BoundFluid model) {
    return coefficientNames().stream().mapToDouble(name -> value(model, name)).toArray();
  }

  static double value(BoundFluid model, String parameter) {
    return Objects.requireNonNull(model.parameters().get(parameter), parameter);
  }

  private static Parameter universal(String name, double value, String description) {
    return Parameter.of(name, "1").describedAs(description).byDefault(value).fixed();
  }
}

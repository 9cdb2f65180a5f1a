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
  static final String HIGHER_ORDER_ID = "goin-higher-order";
  static final String IMPROVED = "improved";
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

  /** The reduced density at which the simulations behind the terms of higher order end. */
  private static final double DENSEST = 1.1;

  /** The names of the coefficients of the terms in 1/T*, 1/T*^2 and 1/T*^3 start with these. */
  static final List<String> ORDERS = List.of("A", "B", "C");

  private Goin() {}

  static Model model() {
    return equation(ID, 1)
        .description("First-order perturbation theory of the Lennard-Jones fluid")
        .pin(PinnedValue.of("methane", 300, 5000, 10381775.857537).forSet(PUBLISHED))
        .pin(PinnedValue.of("reduced", 1.5, 0.4, 0.29015019122220).forSet(IMPROVED))
        .build();
  }

  /**
   * The paper's third proposal. It is a model of its own because a parameter is a run-time value:
   * terms that are zero would still cost {@code goin} their time.
   */
  static Model higherOrder() {
    return equation(HIGHER_ORDER_ID, ORDERS.size())
        .range(
            Bound.MAX_DENSITY,
            Expr.of(DENSEST).over(Expr.N_A.times(Expr.parameter("sigma").pow(3))))
        .description("Goin's equation with terms in 1/T*^2 and 1/T*^3, which default to zero")
        .pin(PinnedValue.of("reduced", 1.5, 0.4, 0.28466047042814).forSet(IMPROVED))
        .build();
  }

  private static Model.Builder equation(String id, int order) {
    Model.Builder model = Model.builder(id);
    Expr epsilon = model.parameter(Parameter.wellDepth());
    Expr sigma = model.parameter(Parameter.diameter());
    Expr d0 = model.parameter(universal("d0", 1.0683, "diameter over sigma at T* = 0").positive());
    Expr d1 = model.parameter(universal("d1", 0.3813, "T* term above, in the diameter").positive());
    Expr d2 = model.parameter(universal("d2", 0.4293, "T* term below, in the diameter").positive());

    Expr t = Terms.reducedTemperature(epsilon);
    Expr d = d0.plus(d1.times(t)).over(d2.times(t).plus(1));
    Expr y = Terms.packingFraction(sigma.times(d));

    Expr alphar = Terms.carnahanStarling(y);
    for (int n = 1; n <= order; n++) {
      // The integral of z'/y over y.
      List<Expr> integrated = new ArrayList<>();
      for (int i = 1; i <= COEFFICIENTS.size(); i++) {
        Parameter a =
            n == 1
                ? universal("A" + i, COEFFICIENTS.get(i - 1), "y^" + i + " term of z'")
                : universal(ORDERS.get(n - 1) + i, 0, "y^" + i + " term of order " + n);
        integrated.add(model.parameter(a).over(i));
      }
      Expr scale = (n == 1 ? t : t.pow(n)).times(d.pow(3));
      alphar = alphar.plus(y.times(Terms.polynomial(y, integrated)).over(scale));
    }
    return model
        .alphar(alphar)
        .densityLimit(Terms.closePackedDensity(sigma.times(d)))
        .range(Bound.MIN_TEMPERATURE, epsilon.times(COLDEST))
        .range(Bound.MAX_TEMPERATURE, epsilon.times(HOTTEST))
        .cite(PAPER)
        .pin(PinnedValue.of("reduced", 1.5, 0.4, 0.29243231835896));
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

package org.isochor.plugin.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.MultiparameterTerms;
import org.isochor.api.expr.Terms;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Citation;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.IdealGas;
import org.isochor.api.model.Model;
import org.isochor.plugin.reference.CoefficientFile.Term;

/** One fluid's multiparameter equation. Its constants are in SI molar units. */
final class PureEquation {
  private static final String IDEAL = "ideal-";

  final double reducingTemperature;
  final double reducingDensity;
  final double gasConstant;
  final double molarMass;

  /** Lies above the density at the greatest pressure on every isotherm of the range. */
  final double densityLimit;

  private final CoefficientFile file;

  private PureEquation(CoefficientFile file) {
    this.file = file;
    reducingTemperature = file.number("T_r");
    reducingDensity = file.number("rho_r");
    gasConstant = file.number("R");
    molarMass = file.number("M");
    densityLimit = file.number("rho_max");
  }

  /** Reads the equation of the fluid with this name and CAS number, if there is one. */
  static Optional<PureEquation> of(Fluid fluid) {
    return of("", fluid);
  }

  /** Does the same in another folder of resources, whose name ends in a slash. */
  static Optional<PureEquation> of(String folder, Fluid fluid) {
    if (fluid.cas().isEmpty()) {
      return Optional.empty();
    }
    Optional<CoefficientFile> file =
        CoefficientFile.read(folder + "fluids/" + fluid.name() + ".txt");
    return file.isPresent() && file.get().text("cas").equals(fluid.cas().get())
        ? Optional.of(new PureEquation(file.get()))
        : Optional.empty();
  }

  /** Returns the equation as a model of the fluid, with its own molar mass and ideal gas. */
  Model model(Fluid fluid) {
    return builder(ReferencePlugin.ID, fluid)
        .description("The multiparameter equation for " + fluid.name())
        .cite(ReferencePlugin.COOLPROP)
        .build();
  }

  Model.Builder builder(String id, Fluid fluid) {
    Expr delta = Expr.RHO.times(1 / reducingDensity);
    Expr tau = Expr.of(reducingTemperature).over(Expr.T);
    Model.Builder model = Model.builder(id);
    for (Citation citation : file.citations()) {
      model.cite(citation);
    }
    Fluid.Builder own = fluid.toBuilder().molarMass(molarMass).idealGas(idealGas(delta, tau));
    if (file.has("T_c")) {
      // These are the rounded constants that users type when they mean the critical point.
      own.criticalTemperature(file.number("T_c")).criticalPressure(file.number("p_c"));
    }
    return model
        .onlyFor(own.build())
        .gasConstant(gasConstant)
        .alphar(alphar(file, delta, tau))
        .densityLimit(Expr.of(densityLimit))
        .range(Bound.MIN_TEMPERATURE, Expr.of(file.number("T_min")))
        .range(Bound.MAX_TEMPERATURE, Expr.of(file.number("T_max")))
        .range(Bound.MAX_PRESSURE, Expr.of(file.number("p_max")));
  }

  /** Returns the pressure at tau = delta = 1, for the files that state it. */
  double reducingPressure() {
    return file.number("p_r");
  }

  /** Returns the residual Helmholtz energy over RT of a fluid's or a departure function's file. */
  static Expr alphar(CoefficientFile file, Expr delta, Expr tau) {
    MultiparameterTerms forms = new MultiparameterTerms(delta, tau);
    List<Expr> terms = new ArrayList<>();
    for (Term term : file.terms()) {
      if (!term.form().startsWith(IDEAL)) {
        terms.add(residual(forms, delta, term));
      }
    }
    return Terms.sum(terms);
  }

  private static Expr residual(MultiparameterTerms forms, Expr delta, Term term) {
    double[] c = term.coefficients();
    return switch (term.form()) {
      case "power" -> forms.exponential(c[0], c[1], c[2], 1, c[3]);
      case "exponential" -> forms.exponential(c[0], c[1], c[2], c[3], c[4]);
      case "double-exponential" ->
          forms.doubleExponential(c[0], c[1], c[2], c[3], c[4], c[5], c[6]);
      case "gaussian" -> forms.gaussian(c[0], c[1], c[2], c[3], c[4], c[5], c[6]);
      case "gerg" ->
          forms
              .gaussian(c[0], c[1], c[2], c[3], c[4], 0, 0)
              .times(Expr.exp(delta.minus(c[6]).times(-c[5])));
      case "gao" -> forms.gao(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7]);
      case "non-analytic" -> forms.nonAnalytic(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7]);
      default -> throw new IllegalStateException("Unknown residual term " + term.form());
    };
  }

  private IdealGas idealGas(Expr delta, Expr tau) {
    MultiparameterTerms forms = new MultiparameterTerms(delta, tau);
    List<Expr> terms = new ArrayList<>(List.of(Expr.ln(delta)));
    for (Term term : file.terms()) {
      if (term.form().startsWith(IDEAL)) {
        terms.add(ideal(forms, tau, term));
      }
    }
    return IdealGas.of(Terms.sum(terms));
  }

  /** The hyperbolic terms lack their parts linear in tau, which the offset has taken up. */
  private static Expr ideal(MultiparameterTerms forms, Expr tau, Term term) {
    double[] c = term.coefficients();
    return switch (term.form()) {
      case "ideal-offset" -> tau.times(c[1]).plus(c[0]);
      case "ideal-log-tau" -> Expr.ln(tau).times(c[0]);
      case "ideal-power" -> tau.pow(c[1]).times(c[0]);
      case "ideal-planck-einstein" -> forms.planckEinstein(c[0], c[1]);
      case "ideal-einstein-temperature" -> forms.planckEinstein(c[0], c[1] / c[2]);
      case "ideal-sinh" -> forms.planckEinstein(c[0], 2 * c[1] / c[2]);
      case "ideal-cosh" -> forms.planckEinstein(-c[0], -2 * c[1] / c[2], 1, 1);
      case "ideal-heat-capacity" -> forms.heatCapacityPower(c[0], c[1], c[2], c[3]);
      default -> throw new IllegalStateException("Unknown ideal-gas term " + term.form());
    };
  }
}

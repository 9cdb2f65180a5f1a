package org.isochor.plugin.shokouhi;

import java.util.List;
import java.util.Objects;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.expr.Terms;
import org.isochor.api.thermo.BoundFluid;

/**
 * The four coefficients of Eq. 14 at one temperature, in SI units.
 *
 * @param b the co-volume
 * @param alpha the pair attraction
 * @param attraction A
 * @param repulsion B
 */
record Coefficients(double b, double alpha, double attraction, double repulsion) {
  /** The headings of Tables 1 and 3. */
  static final List<String> HEADINGS =
      List.of("b (1e-3 L/mol)", "alpha (1e-2 L/mol)", "A (1e-5 L3/mol3)", "B (1e-8 L5/mol5)");

  /** Returns what the temperature laws of a bound {@code shokouhi} give. */
  static Coefficients of(BoundFluid model, double temperature) {
    if (!model.choice().model().id().equals(Shokouhi.ID)) {
      throw new InvalidInputException(
          "Only "
              + Shokouhi.ID
              + " has the coefficients of Eq. 14; "
              + model.choice()
              + " has not");
    }
    double b = 4 * Terms.CLOSE_PACKING / model.densityLimit(temperature);
    return new Coefficients(
        b,
        model.virial(2, 0, temperature) - b,
        parameter(model, "A1") / temperature,
        parameter(model, "B1") / temperature);
  }

  /** Returns the parameters of a bound {@code shokouhi-isotherm}. */
  static Coefficients ofIsotherm(BoundFluid model) {
    return new Coefficients(
        parameter(model, "b"),
        parameter(model, "alpha"),
        parameter(model, "A"),
        parameter(model, "B"));
  }

  private static double parameter(BoundFluid model, String name) {
    return Objects.requireNonNull(model.parameters().get(name), name);
  }

  /** Returns the values in litres, times the factors of the {@link #HEADINGS}. */
  List<Double> asPrinted() {
    return List.of(
        b * 1e3 * 1e3, alpha * 1e3 * 1e2, attraction * 1e9 * 1e5, repulsion * 1e15 * 1e8);
  }
}

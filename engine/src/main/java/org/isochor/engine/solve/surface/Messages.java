package org.isochor.engine.solve.surface;

import java.math.BigDecimal;
import java.math.MathContext;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Substance;
import org.isochor.api.thermo.Property;

/** Puts states and limits into messages. */
public final class Messages {
  private static final MathContext DIGITS = new MathContext(7);

  /** Numbers from the next limit up to this one are written without an exponent. */
  private static final double MAX_PLAIN = 1e10;

  private static final double MIN_PLAIN = 1e-4;

  private final String model;
  private final String substance;
  private final boolean reduced;

  public Messages(String model, Substance substance) {
    this.model = model;
    this.substance = substance.name();
    reduced = substance instanceof Fluid fluid && fluid.isReduced();
  }

  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
    double size = Math.abs(value);
    return size < MAX_PLAIN && size >= MIN_PLAIN
        ? rounded.toPlainString()
        : rounded.toString().replace("E+", "e").replace('E', 'e');
  }

  /** Returns "120 K". */
  public String amount(Property property, double value) {
    return number(value)
        + (reduced || property.unit().equals("1") || Double.isNaN(value)
            ? ""
            : " " + property.unit());
  }

  /** Returns a limit that a value crossed; if the two would read alike, says by how much. */
  public String limit(Property property, double limit, double value) {
    String text = amount(property, limit);
    return number(limit).equals(number(value))
        ? text
            + ", by "
            + amount(
                property, new BigDecimal(Math.abs(value - limit), new MathContext(2)).doubleValue())
        : text;
  }

  /** Returns "T = 120 K". */
  public String given(Property property, double value) {
    return property.key() + " = " + amount(property, value);
  }

  /** Returns "model for fluid". */
  public String subject() {
    return model + " for " + (reduced ? "the reduced fluid" : substance);
  }

  public String noIdealGasLimit() {
    return model
        + " has no ideal-gas limit, so its energy is known only up to a function of temperature";
  }

  public String oneIsotherm() {
    return model + " holds on one isotherm, so it has no temperature derivatives";
  }

  public String cancellation() {
    return "the equation of "
        + model
        + " has a 0/0 form at zero density that could not be cleared, and cancellation takes its digits"
        + " there. Divide the common power of rho out of it by hand, with exprel or log1p where they serve";
  }

  String noHeatCapacity() {
    return "the fluid "
        + substance
        + " has no ideal-gas heat capacity (give cp0 in its definition)";
  }
}

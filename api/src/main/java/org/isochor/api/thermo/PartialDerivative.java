package org.isochor.api.thermo;

import java.util.List;
import org.isochor.api.error.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The first derivative of one state variable by another, while a third and the overall composition
 * are constant. The variables are T, p, rho, v, u, h, s, g, a and the quality.
 *
 * <p>In several phases it is the equilibrium derivative: the phases exchange matter as the state
 * moves. A saturated liquid or vapour counts as one phase, unless the quality is among the three.
 *
 * @since 1.1
 */
public final class PartialDerivative implements Variable {
  private static final List<Property> VARIABLES =
      List.of(
          Property.TEMPERATURE,
          Property.PRESSURE,
          Property.DENSITY,
          Property.VOLUME,
          Property.INTERNAL_ENERGY,
          Property.ENTHALPY,
          Property.ENTROPY,
          Property.GIBBS_ENERGY,
          Property.HELMHOLTZ_ENERGY,
          Property.QUALITY);
  private static final String SATURATION = "sat";

  private final Property numerator;
  private final Property denominator;
  private final Property constant;

  private PartialDerivative(Property numerator, Property denominator, Property constant) {
    this.numerator = numerator;
    this.denominator = denominator;
    this.constant = constant;
    for (Property variable : List.of(numerator, denominator, constant)) {
      if (!VARIABLES.contains(variable)) {
        throw noStateVariable(variable.key(), key());
      }
    }
    if (denominator == constant || (isDensity(denominator) && isDensity(constant))) {
      throw new InvalidInputException(
          "There is no %s: %s cannot change while %s is constant"
              .formatted(key(), denominator.key(), constant.key()));
    }
  }

  /** Returns the derivative of the first by the second, with the third constant. */
  public static PartialDerivative of(Property numerator, Property denominator, Property constant) {
    return new PartialDerivative(numerator, denominator, constant);
  }

  /**
   * Returns the derivative along the saturation curve, or along a mixture's bubble or dew line.
   * That is the derivative at constant quality, which two phases have as well.
   */
  public static PartialDerivative alongSaturation(Property numerator, Property denominator) {
    return of(numerator, denominator, Property.QUALITY);
  }

  /** Reads a key such as "dh/dp@rho" or "dp/dT@sat", in any letter case. */
  public static PartialDerivative ofKey(String key) {
    if (!key.matches("(?i)d\\w+/d\\w+@\\w+")) {
      throw new InvalidInputException(
          "Cannot read '"
              + key
              + "': a derivative names what is constant, as in dh/dp@rho, or dp/dT@sat along saturation");
    }
    String[] parts = key.split("[/@]", -1);
    return of(
        variable(parts[0].substring(1), key),
        variable(parts[1].substring(1), key),
        parts[2].equalsIgnoreCase(SATURATION) ? Property.QUALITY : variable(parts[2], key));
  }

  private static Property variable(String name, String key) {
    String wanted = name.equalsIgnoreCase("Q") ? Property.QUALITY.key() : name;
    for (Property variable : VARIABLES) {
      if (variable.key().equalsIgnoreCase(wanted)) {
        return variable;
      }
    }
    throw noStateVariable(name, key);
  }

  private static InvalidInputException noStateVariable(String name, String key) {
    return new InvalidInputException(
        "There is no %s: '%s' is none of the state variables %s"
            .formatted(
                key, name, String.join(", ", VARIABLES.stream().map(Property::key).toList())));
  }

  private static boolean isDensity(Property variable) {
    return variable == Property.DENSITY || variable == Property.VOLUME;
  }

  public Property numerator() {
    return numerator;
  }

  public Property denominator() {
    return denominator;
  }

  /** Returns what is constant; the quality, for a derivative along saturation. */
  public Property constant() {
    return constant;
  }

  /** Returns whether a variable is among the three. */
  public boolean involves(Property variable) {
    return numerator == variable || denominator == variable || constant == variable;
  }

  @Override
  public String key() {
    String held = constant == Property.QUALITY ? SATURATION : constant.key();
    return "d" + numerator.key() + "/d" + denominator.key() + "@" + held;
  }

  /** Returns the numerator's SI molar unit over the denominator's, such as "(J/mol)/Pa". */
  @Override
  public String unit() {
    return unit(numerator.unit(), denominator.unit());
  }

  private static String unit(String above, String below) {
    if (above.equals(below)) {
      return "1";
    }
    return below.equals("1") ? above : bracketed(above) + "/" + bracketed(below);
  }

  private static String bracketed(String unit) {
    return unit.matches("\\w+") ? unit : "(" + unit + ")";
  }

  /** Returns this in one unit over another, such as "kJ/kg" over "bar". Degrees are differences. */
  public Variable in(String numeratorUnit, String denominatorUnit) {
    String above = numerator.in(numeratorUnit).unit();
    String below = denominator.in(denominatorUnit).unit();
    // Alone, degC would be a temperature and not a difference.
    boolean alone = numerator == Property.TEMPERATURE && below.equals("1") && !above.equals("K");
    return in(unit(above, alone ? "mol/mol" : below));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PartialDerivative that
        && numerator == that.numerator
        && denominator == that.denominator
        && constant == that.constant;
  }

  @Override
  public int hashCode() {
    return key().hashCode();
  }

  @Override
  public String toString() {
    return key();
  }
}

package org.isochor.app.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Substance;
import org.isochor.api.thermo.PartialDerivative;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.Variable;
import org.isochor.api.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The units in which tables and CSV show values. */
public final class DisplayUnits {
  /**
   * A column as it is shown.
   *
   * @param unit the unit's name; empty if there is none to show
   * @param fromSi the conversion to it, of a value and a molar mass
   */
  record Shown(Column column, String unit, DoubleBinaryOperator fromSi) {
    /** Takes NaN for the molar mass of the substance itself. */
    @Nullable Object convert(@Nullable Object cell, double molarMass) {
      return cell instanceof Double value ? (Object) fromSi.applyAsDouble(value, molarMass) : cell;
    }
  }

  /** One of each kind that a derivative can be made of. */
  private static final List<Property> STATE_VARIABLES =
      List.of(
          Property.TEMPERATURE,
          Property.PRESSURE,
          Property.DENSITY,
          Property.VOLUME,
          Property.ENTHALPY,
          Property.ENTROPY);

  private final Substance substance;
  private final List<String> wanted;
  private final boolean byMass;

  /** Shows each value in the first of the wanted units that is of its kind. */
  public DisplayUnits(Substance substance, List<String> wanted, boolean byMass) {
    this.substance = substance;
    this.wanted = List.copyOf(wanted);
    this.byMass = byMass;
  }

  /** Returns an SI unit as it follows a number: nothing for a pure number or in reduced units. */
  public static String label(String unit, Substance substance) {
    return substance.isReduced() || unit.equals("1") ? "" : unit;
  }

  /** Returns the unit that was asked for in place of an SI one, or else that one. */
  public String insteadOf(String unit) {
    return show(new Column("", unit, ""), Format.CSV).unit();
  }

  List<Shown> show(List<Column> columns, Format format) {
    List<Shown> shown = columns.stream().map(column -> show(column, format)).toList();
    for (String unit : wanted) {
      if (shown.stream().noneMatch(column -> uses(column, unit))) {
        throw new InvalidInputException(
            "--units: " + unit + " suits none of the results, or an earlier unit is of its kind");
      }
    }
    return shown;
  }

  private boolean uses(Shown shown, String unit) {
    PartialDerivative derivative = shown.column().derivative();
    return shown.unit().equals(unit)
        || (derivative != null
            && (unitOf(derivative.numerator()).equals(unit)
                || unitOf(derivative.denominator()).equals(unit)));
  }

  private String unitOf(Property variable) {
    return variable.unit().equals("1") ? "1" : insteadOf(variable.unit());
  }

  /**
   * Gives a derivative the units of its two variables, unless a unit was named for the whole. One
   * that serves a state variable too, as m3/kg would dh/dp, yields if both of them have theirs.
   */
  private Variable inUnits(PartialDerivative derivative) {
    String above = unitOf(derivative.numerator());
    String below = unitOf(derivative.denominator());
    boolean bothNamed = wanted.contains(above) && wanted.contains(below);
    for (String unit : derivative.unit().equals("1") ? List.<String>of() : wanted) {
      Unit si = Unit.parse(derivative.unit());
      Unit to = Unit.parse(unit);
      boolean suits = converts(si, to) && si.convert(0, to, 1) == 0;
      if (suits
          && !(bothNamed && STATE_VARIABLES.stream().map(this::unitOf).anyMatch(unit::equals))) {
        return derivative.in(unit);
      }
    }
    return derivative.in(above, below);
  }

  private Shown show(Column column, Format format) {
    PartialDerivative derivative = column.derivative();
    if (derivative != null && !substance.isReduced()) {
      Variable shown = inUnits(derivative);
      return new Shown(
          column,
          label(shown.unit(), substance),
          (value, own) -> shown.fromSi(value, Double.isNaN(own) ? substance.molarMass() : own));
    }
    String si = label(column.unit(), substance);
    if (si.isEmpty() || si.equals(Column.BY_MOLE) || si.equals(Column.BY_MASS)) {
      return new Shown(column, si, (value, molarMass) -> value);
    }
    List<String> candidates = new ArrayList<>(wanted);
    if (byMass && si.contains("mol") && !si.contains("kg")) {
      candidates.add(si.replace("mol", "kg"));
    }
    for (String candidate : candidates) {
      Unit from = Unit.parse(si);
      Unit to = Unit.parse(candidate);
      if (converts(from, to)) {
        return new Shown(
            column,
            candidate,
            (value, own) ->
                from.convert(value, to, Double.isNaN(own) ? substance.molarMass() : own));
      }
    }
    return format == Format.TABLE && si.equals("Pa")
        ? new Shown(column, "MPa", (value, molarMass) -> value / 1e6)
        : new Shown(column, si, (value, molarMass) -> value);
  }

  private static boolean converts(Unit from, Unit to) {
    try {
      return Double.isFinite(from.convert(1, to, 1));
    } catch (InvalidInputException otherKind) {
      return false;
    }
  }
}

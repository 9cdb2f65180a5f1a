package org.isochor.app.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The units in which tables and CSV show values. */
public final class DisplayUnits {
  /**
   * A column as it is shown.
   *
   * @param unit the unit's name; empty if there is none to show
   * @param fromSi the conversion to it
   */
  record Shown(Column column, String unit, DoubleUnaryOperator fromSi) {
    @Nullable Object convert(@Nullable Object cell) {
      return cell instanceof Double value ? (Object) fromSi.applyAsDouble(value) : cell;
    }
  }

  private final Fluid fluid;
  private final List<String> wanted;
  private final boolean byMass;

  /** Shows each value in the first of the wanted units that is of its kind. */
  public DisplayUnits(Fluid fluid, List<String> wanted, boolean byMass) {
    this.fluid = fluid;
    this.wanted = List.copyOf(wanted);
    this.byMass = byMass;
  }

  /** Returns an SI unit as it follows a number: nothing for a pure number or in reduced units. */
  public static String label(String unit, Fluid fluid) {
    return fluid.isReduced() || unit.equals("1") ? "" : unit;
  }

  /** Returns the unit that was asked for in place of an SI one, or else that one. */
  public String insteadOf(String unit) {
    return show(new Column("", unit, ""), Format.CSV).unit();
  }

  List<Shown> show(List<Column> columns, Format format) {
    List<Shown> shown = columns.stream().map(column -> show(column, format)).toList();
    for (String unit : wanted) {
      if (shown.stream().noneMatch(column -> column.unit().equals(unit))) {
        throw new InvalidInputException(
            "--units: " + unit + " suits none of the results, or an earlier unit is of its kind");
      }
    }
    return shown;
  }

  private Shown show(Column column, Format format) {
    String si = label(column.unit(), fluid);
    if (si.isEmpty()) {
      return new Shown(column, si, DoubleUnaryOperator.identity());
    }
    List<String> candidates = new ArrayList<>(wanted);
    if (byMass && si.contains("mol")) {
      candidates.add(si.replace("mol", "kg"));
    }
    for (String candidate : candidates) {
      Unit from = Unit.parse(si);
      Unit to = Unit.parse(candidate);
      if (converts(from, to)) {
        return new Shown(column, candidate, value -> from.convert(value, to, fluid.molarMass()));
      }
    }
    return format == Format.TABLE && si.equals("Pa")
        ? new Shown(column, "MPa", value -> value / 1e6)
        : new Shown(column, si, DoubleUnaryOperator.identity());
  }

  private boolean converts(Unit from, Unit to) {
    try {
      return Double.isFinite(from.convert(1, to, fluid.molarMass()));
    } catch (InvalidInputException otherKind) {
      return false;
    }
  }
}

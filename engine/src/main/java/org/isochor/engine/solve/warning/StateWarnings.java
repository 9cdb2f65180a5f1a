package org.isochor.engine.solve.warning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Range;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.engine.solve.flash.BranchScan;
import org.isochor.engine.solve.flash.IsothermalFlash;
import org.isochor.engine.solve.flash.PhaseDiagram;
import org.isochor.engine.solve.state.Properties;
import org.isochor.engine.solve.state.Solution;
import org.isochor.engine.solve.surface.Equation;
import org.isochor.engine.solve.surface.Messages;

/** Collects what a user should know about a state. */
public final class StateWarnings {
  /** A smaller relative difference does not show in the six digits of a table. */
  private static final double NOTICEABLE = 1e-6;

  /** The estimate of the vapour pressure is rough, so only a pressure below this share counts. */
  private static final double WELL_BELOW_BOILING = 0.8;

  /** Far below what shows, because the density at which a form starts to cancel is only a guess. */
  private static final double NOTICEABLE_CANCELLATION = 1e-10;

  private final PhaseDiagram diagram;
  private final Equation equation;
  private final Messages messages;
  private final List<String> found = new ArrayList<>();

  private StateWarnings(PhaseDiagram diagram) {
    this.diagram = diagram;
    equation = diagram.equation;
    messages = equation.messages;
  }

  public static List<String> of(PhaseDiagram diagram, Solution solution, Properties properties) {
    StateWarnings warnings = new StateWarnings(diagram);
    double pressure = properties.value(Property.PRESSURE);
    warnings.addRange(solution, pressure);
    warnings.addCancellation(solution);
    boolean saturated = !Double.isNaN(solution.quality);
    new FluidWarnings(diagram.equation, solution.temperature, pressure, saturated)
        .addTo(warnings.found);
    if (saturated && solution.stability == Solution.Stability.MARGINAL) {
      warnings.addRoundedCritical(
          Property.TEMPERATURE, solution.temperature, diagram.curve.critical().temperature());
      warnings.addRoundedCritical(Property.PRESSURE, pressure, diagram.curve.critical().pressure());
    }
    if (solution.phase != Phase.TWO_PHASE) {
      warnings.addStability(solution, properties);
    }
    if (properties.isThermallyUnstable()) {
      warnings.found.add("The state is thermally unstable: the equation's cv is negative here");
    }
    if (!diagram.equation.hasIdealGasLimit && solution.phase == Phase.LIQUID) {
      warnings.addBoiling(solution.temperature, pressure);
    }
    if (solution.stability == Solution.Stability.STABLE) {
      warnings.addDenserStableRoot(solution, pressure);
    }
    warnings.found.addAll(ModelCaveats.of(diagram.equation, solution, pressure));
    return List.copyOf(warnings.found);
  }

  private void addCancellation(Solution solution) {
    double thinnest = solution.phase == Phase.TWO_PHASE ? solution.vapour : solution.density;
    cancellation(
            equation.lostOrders(), thinnest / equation.densityScale(solution.temperature), messages)
        .ifPresent(found::add);
  }

  /** Returns a warning if an equation that loses so many orders has too few digits left. */
  public static Optional<String> cancellation(
      int orders, double reducedDensity, Messages messages) {
    return orders > 0 && Math.ulp(1.0) / Math.pow(reducedDensity, orders) > NOTICEABLE_CANCELLATION
        ? Optional.of(
            "Residual properties may be wrong at so low a density: " + messages.cancellation())
        : Optional.empty();
  }

  private void addRange(Solution solution, double pressure) {
    Range range = equation.range;
    if (!range.containsTemperature(solution.temperature)) {
      outside(
          Property.TEMPERATURE,
          solution.temperature,
          range.get(Bound.MIN_TEMPERATURE),
          range.get(Bound.MAX_TEMPERATURE));
    }
    if (!range.containsDensity(solution.density)) {
      outside(
          Property.DENSITY,
          solution.density,
          range.get(Bound.MIN_DENSITY),
          range.get(Bound.MAX_DENSITY));
    }
    if (!range.containsPressure(pressure)) {
      outside(Property.PRESSURE, pressure, 0, range.get(Bound.MAX_PRESSURE));
    }
  }

  private void outside(Property property, double value, double least, double greatest) {
    String stated =
        least == greatest
            ? "only " + messages.amount(property, least)
            : least == 0
                ? "up to " + messages.amount(property, greatest)
                : Double.isInfinite(greatest)
                    ? "from " + messages.amount(property, least)
                    : Messages.number(least) + " to " + messages.amount(property, greatest);
    found.add(
        messages.given(property, value)
            + " is outside the stated range of "
            + messages.subject()
            + " ("
            + stated
            + ")");
  }

  private void addRoundedCritical(Property property, double value, double critical) {
    if (Math.abs(value / critical - 1) > NOTICEABLE) {
      found.add(
          messages.given(property, value)
              + " is taken for the critical point, which the equation has at "
              + messages.amount(property, critical));
    }
  }

  private void addStability(Solution solution, Properties properties) {
    if (properties.value(Property.BULK_MODULUS) < 0) {
      found.add(
          "The state is mechanically unstable: the equation's pressure falls with density here");
    } else if (solution.stability == Solution.Stability.METASTABLE) {
      found.add("The " + solution.phase.key() + " is metastable: it is not the equilibrium state");
    } else if (solution.stability == Solution.Stability.UNTESTED) {
      found.add("The equation was taken as one phase, which may not be the equilibrium state here");
    } else if (solution.stability == Solution.Stability.BEYOND_LOOP) {
      found.add(
          "The state lies beyond an extra loop of the isotherm, as the ordinary branch does not reach this pressure");
    }
  }

  /** Estimates the vapour pressure by the line through the critical point that defines omega. */
  private void addBoiling(double temperature, double pressure) {
    Fluid fluid = equation.fluid;
    double slope = 7.0 / 3 * (1 + fluid.acentricFactor().orElse(Double.NaN));
    double boiling =
        fluid.criticalPressure().orElse(Double.NaN)
            * Math.pow(
                10, slope * (1 - fluid.criticalTemperature().orElse(Double.NaN) / temperature));
    if (pressure < WELL_BELOW_BOILING * boiling) {
      found.add(
          messages.given(Property.PRESSURE, pressure)
              + " is well below the vapour pressure of "
              + fluid.name()
              + ", but this model knows only the liquid");
    }
  }

  private void addDenserStableRoot(Solution solution, double pressure) {
    if (diagram.curve.findCritical() == null
        || diagram.monotonicFraction(solution.temperature) == 1) {
      return;
    }
    double own = solution.phase == Phase.TWO_PHASE ? solution.liquid : solution.density;
    double rival =
        new BranchScan(new IsothermalFlash(diagram, true), solution.temperature)
            .denserStableRoot(own, pressure);
    if (rival > 0) {
      found.add(
          "The isotherm has an extra loop: beyond it, "
              + messages.given(Property.DENSITY, rival)
              + " has the same pressure and a lower Gibbs energy");
    }
  }
}

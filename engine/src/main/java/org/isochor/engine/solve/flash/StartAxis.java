package org.isochor.engine.solve.flash;

import org.isochor.api.thermo.Property;
import org.isochor.engine.solve.saturation.CriticalPoint;
import org.isochor.engine.solve.surface.Equation;
import org.isochor.engine.solve.surface.SurfacePoint;

/** Maps a property to a coordinate, one unit of which changes the state by a fair step. */
final class StartAxis {
  /** A unit is about this share of Tc, or of the critical density. */
  private static final double STEP = 0.25;

  /** Above this coordinate an energy is mapped by its logarithm, as it grows with T. */
  private static final double HOT = 1 / STEP;

  /** Over Tc, where the scales are taken: clear of the peak in cv. */
  private static final double SCALE_TEMPERATURE = 1.2;

  final Property property;
  private final double origin;
  private final double perUnit;

  StartAxis(Property property, Equation equation, CriticalPoint critical) {
    this.property = property;
    if (property == Property.PRESSURE || property == Property.DENSITY) {
      origin = 0;
      perUnit =
          1 / (property == Property.PRESSURE ? critical.pressure() : STEP * critical.density());
    } else {
      SurfacePoint point = new SurfacePoint(equation);
      point.moveTo(SCALE_TEMPERATURE * critical.temperature(), critical.density());
      point.addIdealGas();
      origin = point.caloric(property, point.pressure());
      double heatCapacity = equation.gasConstant * (Math.abs(point.heatCapacity()) + 1);
      perUnit =
          1 / (STEP * heatCapacity * (property == Property.ENTROPY ? 1 : critical.temperature()));
    }
  }

  double coordinate(double value) {
    double x = (value - origin) * perUnit;
    if (property == Property.PRESSURE || property == Property.DENSITY) {
      return property == Property.PRESSURE || x < 1 ? Math.log(x) : x - 1;
    }
    return property == Property.ENTROPY || x < HOT ? x : HOT * (1 + Math.log(x / HOT));
  }

  double value(double coordinate) {
    double x = coordinate;
    if (property == Property.PRESSURE || property == Property.DENSITY) {
      x = property == Property.PRESSURE || x < 0 ? Math.exp(x) : x + 1;
    } else if (property != Property.ENTROPY && x > HOT) {
      x = HOT * Math.exp(x / HOT - 1);
    }
    return origin + x / perUnit;
  }
}

package org.isochor.engine.data.mixture;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.isochor.api.data.Composition;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.Equilibrium;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.thermo.Phase;
import org.isochor.engine.data.heading.Boundary;
import org.isochor.engine.data.heading.Kind;
import org.isochor.engine.data.heading.Role;
import org.jspecify.annotations.Nullable;

/** Makes a point of the compositions and values in a row of a table, or in a record of ThermoML. */
public final class MixtureValues {
  private record Value(double value, double uncertainty) {}

  private final Map<Composition, Sample> samples;
  private final Map<Quantity, Value> values = new EnumMap<>(Quantity.class);
  private @Nullable Equilibrium equilibrium;

  /**
   * Takes at least one composition.
   *
   * @param boundary what the source says that the point is; null if it does not say
   */
  public MixtureValues(Map<Composition, Sample> samples, @Nullable Boundary boundary) {
    this.samples = samples;
    if (boundary == Boundary.CRITICAL) {
      equilibrium = Equilibrium.CRITICAL;
    } else if (!samples.keySet().equals(Set.of(Composition.OVERALL))) {
      equilibrium =
          boundary == Boundary.LIQUID_LIQUID || samples.containsKey(Composition.SECOND_LIQUID)
              ? Equilibrium.LIQUID_LIQUID
              : Equilibrium.VAPOUR_LIQUID;
    }
  }

  /**
   * Returns the molar mass of a phase, or of the only sample; NaN if its composition is unknown.
   */
  public double molarMass(@Nullable Phase side) {
    Sample sample =
        side == null
            ? samples.values().iterator().next()
            : samples.get(side == Phase.LIQUID ? Composition.LIQUID : Composition.VAPOUR);
    return sample == null ? Double.NaN : sample.mixture().molarMass();
  }

  /** Takes a value in SI units; returns false if it is that of a phase that was not sampled. */
  public boolean put(Role role, double value, double uncertainty) {
    role.kind().check(value);
    if (role.kind() == Kind.PRESSURE && equilibrium != null && !(value > 0)) {
      throw new InvalidInputException("p must be above 0");
    }
    if (Double.isNaN(molarMass(role.side()))) {
      return false;
    }
    Phase side = role.side() != null ? role.side() : saturatedSide();
    values.put(
        role.kind() == Kind.DENSITY && side != null
            ? Role.saturatedDensity(side)
            : Objects.requireNonNull(role.kind().quantity()),
        new Value(value, uncertainty));
    return true;
  }

  /** Two liquids hardly feel the pressure, and a density or a critical point stands in for it. */
  public boolean lacksPressure() {
    if (values.containsKey(Quantity.PRESSURE)) {
      return false;
    }
    if (equilibrium != null) {
      return equilibrium == Equilibrium.VAPOUR_LIQUID
          && !values.containsKey(Quantity.SATURATED_LIQUID_DENSITY)
          && !values.containsKey(Quantity.SATURATED_VAPOUR_DENSITY);
    }
    return !values.containsKey(Quantity.SECOND_VIRIAL_COEFFICIENT)
        && !(values.containsKey(Quantity.DENSITY) && values.size() > 2);
  }

  /** Returns whether it is a state at which nothing was measured. */
  public boolean isBare() {
    return equilibrium == null
        && values.keySet().equals(Set.of(Quantity.TEMPERATURE, Quantity.PRESSURE));
  }

  /** Returns the point, once it has its temperature. The phase counts only for a state. */
  public DataPoint point(int line, @Nullable Phase phase, boolean isobaric) {
    DataPoint.Builder point =
        DataPoint.at(Objects.requireNonNull(values.get(Quantity.TEMPERATURE)).value()).line(line);
    values.forEach(
        (quantity, known) -> {
          point.value(quantity, known.value());
          if (known.uncertainty() > 0 && Double.isFinite(known.uncertainty())) {
            point.uncertainty(quantity, known.uncertainty());
          }
        });
    samples.forEach((of, sample) -> sample.addTo(point, of));
    if (equilibrium != null) {
      point.equilibrium(equilibrium);
      if (isobaric && values.containsKey(Quantity.PRESSURE)) {
        point.isobaric();
      }
    } else if (phase != null) {
      point.phase(phase);
    }
    return point.build();
  }

  /** At a bubble point, the sample's own density is the saturated liquid's. */
  private @Nullable Phase saturatedSide() {
    if (equilibrium == null || equilibrium == Equilibrium.CRITICAL) {
      return null;
    }
    return samples.containsKey(Composition.LIQUID) ? Phase.LIQUID : Phase.VAPOUR;
  }
}

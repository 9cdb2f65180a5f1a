package org.isochor.api.data;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.thermo.Phase;
import org.jspecify.annotations.Nullable;

/**
 * What is known at one state. It always has a temperature. Immutable.
 *
 * <p>The properties of a saturated phase (its cp, say) form a point that {@link #isSaturated}, with
 * that phase.
 */
public final class DataPoint {
  private final Map<Quantity, Double> values;
  private final Map<Quantity, Double> uncertainties;
  private final @Nullable Phase phase;
  private final boolean saturated;
  private final int line;

  private DataPoint(Builder builder) {
    values = Collections.unmodifiableMap(new EnumMap<>(builder.values));
    uncertainties = Map.copyOf(builder.uncertainties);
    phase = builder.phase;
    saturated = builder.saturated;
    line = builder.line;
  }

  /** Starts a point at a temperature. */
  public static Builder at(double temperature) {
    return new Builder().value(Quantity.TEMPERATURE, temperature);
  }

  public double temperature() {
    return get(Quantity.TEMPERATURE);
  }

  public boolean has(Quantity quantity) {
    return values.containsKey(quantity);
  }

  /** Returns a value that the point {@link #has}. */
  public double get(Quantity quantity) {
    Double value = values.get(quantity);
    if (value == null) {
      throw new InvalidInputException(
          "The data point" + (line > 0 ? " on line " + line : "") + " has no " + quantity.key());
    }
    return value;
  }

  public Set<Quantity> quantities() {
    return values.keySet();
  }

  /** Returns the absolute uncertainty: a standard one wherever the source lets it be known. */
  public OptionalDouble uncertainty(Quantity quantity) {
    Double value = uncertainties.get(quantity);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** Returns the phase, if the source states it. */
  public Optional<Phase> phase() {
    return Optional.ofNullable(phase);
  }

  /** Returns whether the point lies on the saturation curve, in its {@link #phase}. */
  public boolean isSaturated() {
    return saturated;
  }

  /** Returns the line or row in the source; 0 if there is none. */
  public int line() {
    return line;
  }

  /** Returns whether the other point holds the same, whatever line it came from. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DataPoint that
        && values.equals(that.values)
        && uncertainties.equals(that.uncertainties)
        && phase == that.phase
        && saturated == that.saturated;
  }

  @Override
  public int hashCode() {
    return Objects.hash(values, uncertainties, phase, saturated);
  }

  @Override
  public String toString() {
    return values.toString();
  }

  /** Collects a point's values. */
  public static final class Builder {
    private final Map<Quantity, Double> values = new EnumMap<>(Quantity.class);
    private final Map<Quantity, Double> uncertainties = new EnumMap<>(Quantity.class);
    private @Nullable Phase phase;
    private boolean saturated;
    private int line;

    private Builder() {}

    /** Gives a value in the quantity's SI molar unit. */
    public Builder value(Quantity quantity, double value) {
      if (quantity == Quantity.TEMPERATURE && !(value > 0)) {
        throw new OutOfDomainException(
            "A data point's temperature must be above 0, not " + value, 0);
      }
      if (!Double.isFinite(value)) {
        throw new InvalidInputException(
            "A data point's " + quantity.key() + " must be finite, not " + value);
      }
      values.put(quantity, value);
      return this;
    }

    /** Gives an absolute uncertainty, in the quantity's unit. */
    public Builder uncertainty(Quantity quantity, double uncertainty) {
      if (!(uncertainty > 0 && Double.isFinite(uncertainty))) {
        throw new OutOfDomainException(
            "The uncertainty of "
                + quantity.key()
                + " must be finite and above 0, not "
                + uncertainty,
            0);
      }
      uncertainties.put(quantity, uncertainty);
      return this;
    }

    public Builder phase(Phase stated) {
      phase = stated;
      return this;
    }

    /** Marks the point as the saturated liquid or vapour. */
    public Builder saturated(Phase side) {
      if (side != Phase.LIQUID && side != Phase.VAPOUR) {
        throw new InvalidInputException("A saturated point is liquid or vapour, not " + side.key());
      }
      saturated = true;
      return phase(side);
    }

    public Builder line(int number) {
      line = number;
      return this;
    }

    public DataPoint build() {
      return new DataPoint(this);
    }
  }
}

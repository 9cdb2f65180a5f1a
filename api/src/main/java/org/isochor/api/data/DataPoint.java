package org.isochor.api.data;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.model.Mixture;
import org.isochor.api.thermo.Phase;
import org.jspecify.annotations.Nullable;

/**
 * What is known at one state. It always has a temperature. Immutable.
 *
 * <p>The properties of a saturated phase (its cp, say) form a point that {@link #isSaturated}, with
 * that phase.
 */
public final class DataPoint {
  private static final Quantity[] QUANTITIES = Quantity.values();
  private static final double[] NONE = {};

  // A file may hold 250,000 points, so each packs its numbers, with a bit for each quantity it has.
  private final long valueBits;
  private final double[] values;
  private final long uncertaintyBits;
  private final double[] uncertainties;
  private final @Nullable Phase phase;
  private final boolean saturated;
  private final int line;
  private final Map<Composition, Map<String, Double>> compositions;

  private DataPoint(Builder builder) {
    valueBits = bits(builder.values.keySet());
    values = packed(builder.values);
    uncertaintyBits = bits(builder.uncertainties.keySet());
    uncertainties = packed(builder.uncertainties);
    phase = builder.phase;
    saturated = builder.saturated;
    line = builder.line;
    compositions = Map.copyOf(builder.compositions);
  }

  /** Starts a point at a temperature. */
  public static Builder at(double temperature) {
    return new Builder().value(Quantity.TEMPERATURE, temperature);
  }

  public double temperature() {
    return get(Quantity.TEMPERATURE);
  }

  public boolean has(Quantity quantity) {
    return (valueBits & bit(quantity)) != 0;
  }

  /** Returns a value that the point {@link #has}. */
  public double get(Quantity quantity) {
    if (!has(quantity)) {
      throw new InvalidInputException(
          "The data point" + (line > 0 ? " on line " + line : "") + " has no " + quantity.key());
    }
    return values[slot(valueBits, quantity)];
  }

  public Set<Quantity> quantities() {
    Set<Quantity> quantities = EnumSet.noneOf(Quantity.class);
    for (long rest = valueBits; rest != 0; rest &= rest - 1) {
      quantities.add(QUANTITIES[Long.numberOfTrailingZeros(rest)]);
    }
    return Collections.unmodifiableSet(quantities);
  }

  /** Returns the absolute uncertainty: a standard one wherever the source lets it be known. */
  public OptionalDouble uncertainty(Quantity quantity) {
    return (uncertaintyBits & bit(quantity)) == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(uncertainties[slot(uncertaintyBits, quantity)]);
  }

  /**
   * Returns mole fractions by the components' names; none if the point does not give them.
   *
   * @since 1.1
   */
  public Map<String, Double> moleFractions(Composition of) {
    return compositions.getOrDefault(of, Map.of());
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
        && valueBits == that.valueBits
        && Arrays.equals(values, that.values)
        && uncertaintyBits == that.uncertaintyBits
        && Arrays.equals(uncertainties, that.uncertainties)
        && compositions.equals(that.compositions)
        && phase == that.phase
        && saturated == that.saturated;
  }

  @Override
  public int hashCode() {
    return Objects.hash(
        valueBits,
        Arrays.hashCode(values),
        Arrays.hashCode(uncertainties),
        compositions,
        phase,
        saturated);
  }

  @Override
  public String toString() {
    Map<Quantity, Double> all = new EnumMap<>(Quantity.class);
    quantities().forEach(quantity -> all.put(quantity, get(quantity)));
    return all.toString();
  }

  @SuppressWarnings("EnumOrdinal") // The bits are never stored.
  private static long bit(Quantity quantity) {
    return 1L << quantity.ordinal();
  }

  private static long bits(Set<Quantity> quantities) {
    long bits = 0;
    for (Quantity quantity : quantities) {
      bits |= bit(quantity);
    }
    return bits;
  }

  private static int slot(long bits, Quantity quantity) {
    return Long.bitCount(bits & (bit(quantity) - 1));
  }

  private static double[] packed(Map<Quantity, Double> inOrder) {
    double[] packed = inOrder.isEmpty() ? NONE : new double[inOrder.size()];
    int slot = 0;
    for (double value : inOrder.values()) {
      packed[slot++] = value;
    }
    return packed;
  }

  /** Collects a point's values. */
  public static final class Builder {
    private final Map<Quantity, Double> values = new EnumMap<>(Quantity.class);
    private final Map<Quantity, Double> uncertainties = new EnumMap<>(Quantity.class);
    private final Map<Composition, Map<String, Double>> compositions =
        new EnumMap<>(Composition.class);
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

    /**
     * Gives a composition, as a mixture with its amounts.
     *
     * @since 1.1
     */
    public Builder composition(Composition of, Mixture mixture) {
      double[] fractions = mixture.moleFractions();
      Map<String, Double> byName = new LinkedHashMap<>();
      for (int i = 0; i < fractions.length; i++) {
        byName.put(mixture.components().get(i).name(), fractions[i]);
      }
      compositions.put(of, Collections.unmodifiableMap(byName));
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

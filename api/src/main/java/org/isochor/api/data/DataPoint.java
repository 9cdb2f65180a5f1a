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
 *
 * <p>A point of a mixture has a {@link Composition} for each phase that was sampled. With the
 * overall one alone it is a state of one phase; otherwise it lies on an {@link #equilibrium}, and
 * its pressure is {@link Quantity#PRESSURE}:
 *
 * <pre>{@code
 * DataPoint.at(280).value(Quantity.PRESSURE, 53.3e5)
 *     .composition(Composition.LIQUID, mixture.byMole(0.2044, 0.7956))
 *     .composition(Composition.VAPOUR, mixture.byMole(0.3512, 0.6488))
 *     .build();
 * }</pre>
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
  private final Map<Composition, Double> compositionUncertainties;
  private final @Nullable Equilibrium equilibrium;
  private final boolean isobaric;

  private DataPoint(Builder builder) {
    valueBits = bits(builder.values.keySet());
    values = packed(builder.values);
    uncertaintyBits = bits(builder.uncertainties.keySet());
    uncertainties = packed(builder.uncertainties);
    phase = builder.phase;
    saturated = builder.saturated;
    line = builder.line;
    compositions = Map.copyOf(builder.compositions);
    compositionUncertainties = Map.copyOf(builder.compositionUncertainties);
    equilibrium =
        builder.equilibrium != null ? builder.equilibrium : implied(compositions.keySet());
    isobaric = builder.isobaric;
  }

  /** Starts a point at a temperature. */
  public static Builder at(double temperature) {
    return new Builder().value(Quantity.TEMPERATURE, temperature);
  }

  /**
   * Starts another point from all that this one holds.
   *
   * @since 1.1
   */
  public Builder toBuilder() {
    Builder copy = new Builder();
    for (Quantity quantity : QUANTITIES) {
      if (has(quantity)) {
        copy.values.put(quantity, get(quantity));
      }
      uncertainty(quantity).ifPresent(known -> copy.uncertainties.put(quantity, known));
    }
    copy.compositions.putAll(compositions);
    copy.compositionUncertainties.putAll(compositionUncertainties);
    copy.equilibrium = equilibrium == implied(compositions.keySet()) ? null : equilibrium;
    copy.isobaric = isobaric;
    copy.phase = phase;
    copy.saturated = saturated;
    return copy.line(line);
  }

  public double temperature() {
    return get(Quantity.TEMPERATURE);
  }

  public boolean has(Quantity quantity) {
    return (valueBits & bit(quantity)) != 0;
  }

  /**
   * Returns whether the point gives a composition.
   *
   * @since 1.1
   */
  public boolean has(Composition of) {
    return compositions.containsKey(of);
  }

  /** Returns a value that the point {@link #has}. */
  public double get(Quantity quantity) {
    if (!has(quantity)) {
      throw new InvalidInputException(described() + " has no " + quantity.key());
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
   * Returns the absolute uncertainty of a composition's mole fractions: the largest, if they
   * differ.
   *
   * @since 1.1
   */
  public OptionalDouble uncertainty(Composition of) {
    Double uncertainty = compositionUncertainties.get(of);
    return uncertainty == null ? OptionalDouble.empty() : OptionalDouble.of(uncertainty);
  }

  /**
   * Returns mole fractions by the components' names; none if the point does not give them.
   *
   * @since 1.1
   */
  public Map<String, Double> moleFractions(Composition of) {
    return compositions.getOrDefault(of, Map.of());
  }

  /**
   * Returns a composition that the point has, in the order of a mixture's components. Fails if the
   * point holds a substance that the mixture lacks.
   *
   * @since 1.1
   */
  public double[] moleFractions(Composition of, Mixture mixture) {
    Map<String, Double> left = new LinkedHashMap<>(moleFractions(of));
    double[] fractions =
        mixture.components().stream()
            .mapToDouble(fluid -> Objects.requireNonNullElse(left.remove(fluid.name()), 0.0))
            .toArray();
    left.values().removeIf(fraction -> fraction == 0);
    if (!has(of) || !left.isEmpty()) {
      throw new InvalidInputException(
          described()
              + (has(of)
                  ? " holds " + String.join(", ", left.keySet()) + ", which " + mixture + " lacks"
                  : " has no composition " + of));
    }
    return fractions;
  }

  /**
   * Returns the phase boundary on which a mixture's point lies; none for a state of one phase.
   *
   * @since 1.1
   */
  public Optional<Equilibrium> equilibrium() {
    return Optional.ofNullable(equilibrium);
  }

  /**
   * Returns whether an equilibrium's temperature was measured at a set pressure, as in T-x-y data.
   * Otherwise its pressure was measured at a set temperature.
   *
   * @since 1.1
   */
  public boolean isIsobaric() {
    return isobaric;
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
        && compositionUncertainties.equals(that.compositionUncertainties)
        && equilibrium == that.equilibrium
        && isobaric == that.isobaric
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
    return compositions.isEmpty() ? all.toString() : all + " " + new EnumMap<>(compositions);
  }

  private String described() {
    return "The data point" + (line > 0 ? " on line " + line : "");
  }

  private static @Nullable Equilibrium implied(Set<Composition> given) {
    if (given.contains(Composition.SECOND_LIQUID)) {
      return Equilibrium.LIQUID_LIQUID;
    }
    return given.contains(Composition.LIQUID) || given.contains(Composition.VAPOUR)
        ? Equilibrium.VAPOUR_LIQUID
        : null;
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
    private final Map<Composition, Double> compositionUncertainties =
        new EnumMap<>(Composition.class);
    private @Nullable Equilibrium equilibrium;
    private boolean isobaric;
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
      uncertainties.put(quantity, checked(quantity.key(), uncertainty));
      return this;
    }

    /**
     * Gives the absolute uncertainty of a composition's mole fractions.
     *
     * @since 1.1
     */
    public Builder uncertainty(Composition of, double uncertainty) {
      compositionUncertainties.put(of, checked("a mole fraction", uncertainty));
      return this;
    }

    private static double checked(String subject, double uncertainty) {
      if (!(uncertainty > 0 && Double.isFinite(uncertainty))) {
        throw new OutOfDomainException(
            "The uncertainty of " + subject + " must be finite and above 0, not " + uncertainty, 0);
      }
      return uncertainty;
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

    /**
     * Names the phase boundary, where the compositions do not imply it: that of a critical point,
     * or of one liquid whose partner was not sampled.
     *
     * @since 1.1
     */
    public Builder equilibrium(Equilibrium boundary) {
      equilibrium = boundary;
      return this;
    }

    /**
     * Marks the temperature as measured at a set pressure.
     *
     * @since 1.1
     */
    public Builder isobaric() {
      isobaric = true;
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
      if (equilibrium != null) {
        boolean critical = equilibrium == Equilibrium.CRITICAL;
        if (critical
            ? !compositions.containsKey(Composition.OVERALL)
            : implied(compositions.keySet()) == null) {
          throw new InvalidInputException(
              critical
                  ? "A critical point needs its overall composition"
                  : "A point of two phases needs the composition of one of them");
        }
      }
      if (isobaric && !values.containsKey(Quantity.PRESSURE)) {
        throw new InvalidInputException("An isobaric point needs its pressure");
      }
      return new DataPoint(this);
    }
  }
}

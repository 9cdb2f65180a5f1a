package org.isochor.api.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.OutOfDomainException;

/**
 * A pure substance and its constants, in SI molar units. Immutable, and compared by identity: two
 * fluids of one name may differ in their constants.
 */
public final class Fluid implements Substance {
  /** The model fluid in reduced units: R, N_A, the molar mass, epsilon and sigma are all 1. */
  public static final Fluid REDUCED =
      builder("reduced", 1).idealGas(IdealGas.constant(2.5)).build();

  private final String name;
  private final double molarMass;
  private final List<String> aliases;
  private final Optional<String> cas;
  private final Optional<String> formula;
  private final Optional<String> source;
  private final OptionalDouble criticalTemperature;
  private final OptionalDouble criticalPressure;
  private final OptionalDouble criticalDensity;
  private final OptionalDouble acentricFactor;
  private final OptionalDouble tripleTemperature;
  private final Optional<IdealGas> idealGas;
  private final Optional<MeltingLine> meltingLine;
  private final Optional<SurfaceTension> surfaceTension;
  private final Optional<Glide> glide;

  private Fluid(Builder builder) {
    name = builder.name;
    molarMass = builder.molarMass;
    aliases = List.copyOf(builder.aliases);
    cas = builder.cas;
    formula = builder.formula;
    source = builder.source;
    criticalTemperature = builder.criticalTemperature;
    criticalPressure = builder.criticalPressure;
    criticalDensity = builder.criticalDensity;
    acentricFactor = builder.acentricFactor;
    tripleTemperature = builder.tripleTemperature;
    idealGas = builder.idealGas;
    meltingLine = builder.meltingLine;
    surfaceTension = builder.surfaceTension;
    glide = builder.glide;
  }

  /** Starts a fluid from its name and molar mass, kg/mol. */
  public static Builder builder(String name, double molarMass) {
    return new Builder(name, molarMass);
  }

  /**
   * Starts another fluid from all that this one has.
   *
   * @since 1.1
   */
  public Builder toBuilder() {
    Builder copy = new Builder(name, molarMass);
    copy.aliases.addAll(aliases);
    copy.cas = cas;
    copy.formula = formula;
    copy.source = source;
    copy.criticalTemperature = criticalTemperature;
    copy.criticalPressure = criticalPressure;
    copy.criticalDensity = criticalDensity;
    copy.acentricFactor = acentricFactor;
    copy.tripleTemperature = tripleTemperature;
    copy.idealGas = idealGas;
    copy.meltingLine = meltingLine;
    copy.surfaceTension = surfaceTension;
    copy.glide = glide;
    return copy;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<Fluid> components() {
    return List.of(this);
  }

  /** Returns the molar mass, kg/mol. */
  @Override
  public double molarMass() {
    return molarMass;
  }

  public List<String> aliases() {
    return aliases;
  }

  /** Returns the CAS registry number. */
  public Optional<String> cas() {
    return cas;
  }

  public Optional<String> formula() {
    return formula;
  }

  /** Returns where the constants come from. */
  public Optional<String> source() {
    return source;
  }

  /** Returns the substance's critical temperature, K, which need not be that of a model of it. */
  public OptionalDouble criticalTemperature() {
    return criticalTemperature;
  }

  /** Returns the critical pressure, Pa. */
  public OptionalDouble criticalPressure() {
    return criticalPressure;
  }

  /** Returns the critical density, mol/m3. */
  public OptionalDouble criticalDensity() {
    return criticalDensity;
  }

  public OptionalDouble acentricFactor() {
    return acentricFactor;
  }

  /** Returns the temperature of the triple point, K. */
  public OptionalDouble tripleTemperature() {
    return tripleTemperature;
  }

  /** Returns the ideal gas; without it only pressure-volume and residual properties exist. */
  public Optional<IdealGas> idealGas() {
    return idealGas;
  }

  /**
   * Returns the melting line, if one is known.
   *
   * @since 1.1
   */
  public Optional<MeltingLine> meltingLine() {
    return meltingLine;
  }

  /**
   * Returns the correlation of the surface tension, if one is known.
   *
   * @since 1.1
   */
  public Optional<SurfaceTension> surfaceTension() {
    return surfaceTension;
  }

  /**
   * Returns the bubble and dew pressures, if this is a blend that is treated as one substance.
   *
   * @since 1.1
   */
  public Optional<Glide> glide() {
    return glide;
  }

  /** Returns whether this is {@link #REDUCED}. */
  @SuppressWarnings("ReferenceEquality")
  @Override
  public boolean isReduced() {
    return this == REDUCED;
  }

  @Override
  public String toString() {
    return name;
  }

  /** Collects a fluid's constants. */
  public static final class Builder {
    private final String name;
    private double molarMass;
    private final List<String> aliases = new ArrayList<>();
    private Optional<String> cas = Optional.empty();
    private Optional<String> formula = Optional.empty();
    private Optional<String> source = Optional.empty();
    private OptionalDouble criticalTemperature = OptionalDouble.empty();
    private OptionalDouble criticalPressure = OptionalDouble.empty();
    private OptionalDouble criticalDensity = OptionalDouble.empty();
    private OptionalDouble acentricFactor = OptionalDouble.empty();
    private OptionalDouble tripleTemperature = OptionalDouble.empty();
    private Optional<IdealGas> idealGas = Optional.empty();
    private Optional<MeltingLine> meltingLine = Optional.empty();
    private Optional<SurfaceTension> surfaceTension = Optional.empty();
    private Optional<Glide> glide = Optional.empty();

    private Builder(String name, double molarMass) {
      if (name.isBlank()) {
        throw new InvalidInputException("A fluid needs a name");
      }
      this.name = name;
      this.molarMass = positive("molar mass", molarMass).getAsDouble();
    }

    /**
     * Changes the molar mass, kg/mol.
     *
     * @since 1.1
     */
    public Builder molarMass(double value) {
      molarMass = positive("molar mass", value).getAsDouble();
      return this;
    }

    public Builder alias(String alias) {
      aliases.add(alias);
      return this;
    }

    public Builder cas(String number) {
      cas = Optional.of(number);
      return this;
    }

    public Builder formula(String text) {
      formula = Optional.of(text);
      return this;
    }

    public Builder source(String text) {
      source = Optional.of(text);
      return this;
    }

    public Builder criticalTemperature(double value) {
      criticalTemperature = positive("critical temperature", value);
      return this;
    }

    public Builder criticalPressure(double value) {
      criticalPressure = positive("critical pressure", value);
      return this;
    }

    public Builder criticalDensity(double value) {
      criticalDensity = positive("critical density", value);
      return this;
    }

    public Builder acentricFactor(double value) {
      if (!(value > -1 && Double.isFinite(value))) {
        throw new OutOfDomainException(
            "The acentric factor of " + name + " must be finite and above -1, not " + value, -1);
      }
      acentricFactor = OptionalDouble.of(value);
      return this;
    }

    public Builder tripleTemperature(double value) {
      tripleTemperature = positive("triple-point temperature", value);
      return this;
    }

    public Builder idealGas(IdealGas value) {
      idealGas = Optional.of(value);
      return this;
    }

    /**
     * Gives the line beyond which states are solid.
     *
     * @since 1.1
     */
    public Builder meltingLine(MeltingLine value) {
      meltingLine = Optional.of(value);
      return this;
    }

    /**
     * Gives the surface tension of saturated states.
     *
     * @since 1.1
     */
    public Builder surfaceTension(SurfaceTension value) {
      surfaceTension = Optional.of(value);
      return this;
    }

    /**
     * Marks the fluid as a blend that is treated as one substance.
     *
     * @since 1.1
     */
    public Builder glide(Glide value) {
      glide = Optional.of(value);
      return this;
    }

    public Fluid build() {
      return new Fluid(this);
    }

    private OptionalDouble positive(String what, double value) {
      if (!(value > 0 && Double.isFinite(value))) {
        throw new OutOfDomainException(
            "The " + what + " of " + name + " must be finite and above 0, not " + value, 0);
      }
      return OptionalDouble.of(value);
    }
  }
}

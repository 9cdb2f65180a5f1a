package org.isochor.api.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.OutOfDomainException;
import org.jspecify.annotations.Nullable;

/**
 * Two or more fluids, with their amounts or with the composition left open. Immutable.
 *
 * @since 1.1
 */
public final class Mixture implements Substance {
  /** The largest number of components. */
  public static final int MAX_COMPONENTS = 50;

  /** Amounts that sum this nearly to 1 or 100 were meant to. */
  private static final double ROUNDING = 1e-9;

  private final List<Fluid> components;
  private final double @Nullable [] moleFractions;
  private final Basis basis;
  private final List<String> notes;
  private final @Nullable String name;

  private Mixture(
      List<Fluid> components,
      double @Nullable [] moleFractions,
      Basis basis,
      List<String> notes,
      @Nullable String name) {
    this.components = components;
    this.moleFractions = moleFractions;
    this.basis = basis;
    this.notes = notes;
    this.name = name;
  }

  /** Returns a mixture whose composition is yet to be given. */
  public static Mixture of(List<Fluid> components) {
    if (components.size() < 2 || components.size() > MAX_COMPONENTS) {
      throw new InvalidInputException(
          "A mixture has from 2 to " + MAX_COMPONENTS + " components, not " + components.size());
    }
    Set<String> seen = new HashSet<>();
    for (Fluid fluid : components) {
      if (fluid.isReduced()) {
        throw new InvalidInputException(
            "The reduced fluid cannot be a component: give each component a name and its constants");
      }
      if (!seen.add(fluid.name().toLowerCase(Locale.ROOT))) {
        throw new InvalidInputException(
            "The component " + fluid.name() + " is listed twice: add up its amounts");
      }
    }
    return new Mixture(List.copyOf(components), null, Basis.MOLE, List.of(), null);
  }

  /** Returns these components with amounts of substance, in any one unit. */
  public Mixture byMole(double... amounts) {
    return by(Basis.MOLE, amounts);
  }

  /** Returns these components with masses, in any one unit. */
  public Mixture byMass(double... masses) {
    return by(Basis.MASS, masses);
  }

  /** Returns these components with amounts on a basis, in any one unit. */
  public Mixture by(Basis counted, double... amounts) {
    List<String> said = new ArrayList<>();
    double[] fractions = fractions(amounts, said);
    if (counted == Basis.MASS) {
      for (int i = 0; i < fractions.length; i++) {
        fractions[i] /= components.get(i).molarMass();
      }
      fractions = fractions(fractions, new ArrayList<>());
    }
    return new Mixture(components, fractions, counted, List.copyOf(said), null);
  }

  /** Returns this mixture under a name of its own, such as a blend's. */
  public Mixture named(String text) {
    return new Mixture(components, moleFractions, basis, notes, Objects.requireNonNull(text));
  }

  /** Returns this mixture with one more of its {@link #notes}. */
  public Mixture withNote(String note) {
    List<String> more = Stream.concat(notes.stream(), Stream.of(note)).toList();
    return new Mixture(components, moleFractions, basis, more, name);
  }

  /** Returns its own name, or else those of its components joined by " + ". */
  @Override
  public String name() {
    return name != null
        ? name
        : components.stream().map(Fluid::name).collect(Collectors.joining(" + "));
  }

  @Override
  public List<Fluid> components() {
    return components;
  }

  public boolean hasComposition() {
    return moleFractions != null;
  }

  /** Returns how the amounts were given. Results are by mole whatever this is. */
  public Basis basis() {
    return basis;
  }

  /** Fails, saying how to give the amounts, if the composition is open. */
  public void requireComposition() {
    if (moleFractions == null) {
      throw new InvalidInputException(
          "The mixture "
              + name()
              + " needs the amount of each component, as in "
              + components.stream()
                  .map(fluid -> fluid.name() + ":1")
                  .collect(Collectors.joining(",")));
    }
  }

  /** Returns a copy of the mole fractions, or fails if the composition is open. */
  public double[] moleFractions() {
    requireComposition();
    return Objects.requireNonNull(moleFractions).clone();
  }

  /** Returns the mass fractions, or fails if the composition is open. */
  public double[] massFractions() {
    double[] fractions = moleFractions();
    double mean = molarMass();
    Arrays.setAll(fractions, i -> fractions[i] * components.get(i).molarMass() / mean);
    return fractions;
  }

  /** Returns the mean molar mass, kg/mol, or fails if the composition is open. */
  @Override
  public double molarMass() {
    double[] x = moleFractions();
    double mass = 0;
    for (int i = 0; i < x.length; i++) {
      mass += x[i] * components.get(i).molarMass();
    }
    return mass;
  }

  /** Returns what a user should know of how it was read, such as that it was normalised. */
  public List<String> notes() {
    return notes;
  }

  @Override
  public String toString() {
    return name();
  }

  private double[] fractions(double[] amounts, List<String> said) {
    if (amounts.length != components.size()) {
      throw new InvalidInputException(
          name() + " needs " + components.size() + " amounts, not " + amounts.length);
    }
    double total = 0;
    for (int i = 0; i < amounts.length; i++) {
      if (!(amounts[i] >= 0 && Double.isFinite(amounts[i]))) {
        throw new OutOfDomainException(
            "The amount of "
                + components.get(i).name()
                + " must be finite and 0 or more, not "
                + amounts[i],
            0);
      }
      total += amounts[i];
    }
    if (!(total > 0 && Double.isFinite(total))) {
      throw new OutOfDomainException(
          "The amounts in " + name() + " must have a finite sum above 0, not " + total, 0);
    }
    if (Math.abs(total - 1) > ROUNDING && Math.abs(total / 100 - 1) > ROUNDING) {
      String sum =
          BigDecimal.valueOf(total).round(new MathContext(10)).stripTrailingZeros().toPlainString();
      said.add("The amounts sum to " + sum + ", and were normalised");
    }
    double[] fractions = amounts.clone();
    for (int i = 0; i < fractions.length; i++) {
      fractions[i] /= total;
    }
    return fractions;
  }
}

package org.isochor.api.model;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.expr.Expr;
import org.jspecify.annotations.Nullable;

/**
 * A number in a model that stays a run-time value, so that it can be set and fitted.
 *
 * <p>Its value comes from the first of: the user, the parameter set, {@link #inReducedUnits} for
 * the fluid {@code reduced}, {@link #byDefault}. Values are always SI inside an expression.
 *
 * <p>Immutable: a method that sets something returns a changed copy.
 */
public final class Parameter {
  private final String name;
  private final String unit;
  private String description = "";
  private @Nullable Expr defaultValue;
  private @Nullable Expr start;
  private OptionalDouble reducedValue = OptionalDouble.empty();
  private double lower = Double.NEGATIVE_INFINITY;
  private double upper = Double.POSITIVE_INFINITY;
  private boolean free = true;
  private boolean invertedBySwapping;

  private Parameter(String name, String unit) {
    this.name = name;
    this.unit = unit;
  }

  /** Returns a parameter with its SI unit, such as "m3/mol"; "1" for a pure number. */
  public static Parameter of(String name, String unit) {
    if (!name.matches("[A-Za-z_][A-Za-z0-9_]*") || Set.of("T", "rho", "R", "N_A").contains(name)) {
      throw new InvalidInputException(
          "'"
              + name
              + "' cannot name a parameter: use letters, digits and _, no digit first, and none of T, rho, R, N_A");
    }
    return new Parameter(name, Objects.requireNonNull(unit));
  }

  /** Returns a well depth over Boltzmann's constant, named epsilon: 1 in reduced units. */
  public static Parameter wellDepth() {
    return of("epsilon", "K")
        .describedAs("well depth over Boltzmann's constant")
        .positive()
        .inReducedUnits(1)
        .startingAt(Expr.TC.over(1.3));
  }

  /** Returns a molecular diameter, named sigma: 1 in reduced units. */
  public static Parameter diameter() {
    Expr volumePerMolecule = Expr.R.times(Expr.TC).over(Expr.PC.times(Expr.N_A));
    return of("sigma", "m")
        .describedAs("molecular diameter")
        .positive()
        .inReducedUnits(1)
        .startingAt(volumePerMolecule.times(0.09).pow(1.0 / 3));
  }

  /**
   * Returns the usual binary parameter, named kij, by which 1 - kij scales the geometric mean of
   * two components' attractions.
   *
   * @since 1.1
   */
  public static Parameter kij() {
    return of("kij", "1").describedAs("binary interaction parameter").between(-1, 1);
  }

  /**
   * Returns the binary parameter kij_T, which makes a kij linear in temperature: kij + kij_T (T -
   * 298.15 K). Every model that has a kij has it too, and need not declare it.
   *
   * @since 1.1
   */
  public static Parameter kijSlope() {
    return of("kij_T", "1/K").describedAs("slope of kij, in kij + kij_T (T - 298.15 K)").fixed();
  }

  public Parameter describedAs(String text) {
    return changed(copy -> copy.description = Objects.requireNonNull(text));
  }

  /**
   * Gives the value where no set has one: an expression in fluid constants and earlier parameters.
   */
  public Parameter byDefault(Expr value) {
    return changed(copy -> copy.defaultValue = Objects.requireNonNull(value));
  }

  public Parameter byDefault(double value) {
    return byDefault(Expr.of(value));
  }

  /** Gives the value for the fluid {@code reduced}. */
  public Parameter inReducedUnits(double value) {
    if (!Double.isFinite(value)) {
      throw new InvalidInputException(
          "The reduced value of " + name + " must be finite, not " + value);
    }
    return changed(copy -> copy.reducedValue = OptionalDouble.of(value));
  }

  /** Gives where a fit starts for a fluid that has no value, in the same terms as a default. */
  public Parameter startingAt(Expr value) {
    return changed(copy -> copy.start = Objects.requireNonNull(value));
  }

  /** Limits the values that can be set or fitted, ends included. */
  public Parameter between(double least, double greatest) {
    if (!(least < greatest)) {
      throw new InvalidInputException(
          "The bounds of " + name + " must ascend: " + least + ", " + greatest);
    }
    return changed(
        copy -> {
          copy.lower = least;
          copy.upper = greatest;
        });
  }

  /** Keeps the values above zero, within any bounds already given. */
  public Parameter positive() {
    return between(Math.max(lower, Double.MIN_VALUE), upper);
  }

  /** Keeps the parameter out of a fit unless the user frees it by name. */
  public Parameter fixed() {
    return changed(copy -> copy.free = false);
  }

  public String name() {
    return name;
  }

  /** Returns the SI unit; "1" for a pure number. */
  public String unit() {
    return unit;
  }

  public String description() {
    return description;
  }

  public Optional<Expr> defaultValue() {
    return Optional.ofNullable(defaultValue);
  }

  public OptionalDouble reducedValue() {
    return reducedValue;
  }

  /** Returns what {@link #startingAt} gave. */
  public Optional<Expr> start() {
    return Optional.ofNullable(start);
  }

  /** Returns the least value allowed; minus infinity if there is none. */
  public double lowerBound() {
    return lower;
  }

  /** Returns the greatest value allowed; infinity if there is none. */
  public double upperBound() {
    return upper;
  }

  /** Returns whether a fit that names no parameters adjusts this one. */
  public boolean isFree() {
    return free;
  }

  /**
   * Returns the value that a binary parameter has when its two fluids change places: the same, but
   * the reciprocal for the betas of the {@link MultiFluid} form.
   *
   * @since 1.1
   */
  public double forSwappedPair(double value) {
    return invertedBySwapping ? 1 / value : value;
  }

  Parameter invertedBySwapping() {
    return changed(copy -> copy.invertedBySwapping = true);
  }

  @Override
  public String toString() {
    return name;
  }

  /** Returns whether the default or the starting value depends on one of these parameters. */
  boolean readsAnyOf(Set<String> names) {
    UnaryOperator<Expr> erase =
        Expr.replacing(part -> part.isParameter() && names.contains(part.name()), Expr.of(0));
    return Stream.concat(defaultValue().stream(), start().stream())
        .anyMatch(value -> !erase.apply(value).equals(value));
  }

  Parameter rewritten(UnaryOperator<Expr> change) {
    return changed(
        copy -> {
          copy.defaultValue = defaultValue().map(change).orElse(null);
          copy.start = start().map(change).orElse(null);
        });
  }

  private Parameter changed(Consumer<Parameter> change) {
    Parameter copy = new Parameter(name, unit);
    copy.description = description;
    copy.defaultValue = defaultValue;
    copy.start = start;
    copy.reducedValue = reducedValue;
    copy.lower = lower;
    copy.upper = upper;
    copy.free = free;
    copy.invertedBySwapping = invertedBySwapping;
    change.accept(copy);
    return copy;
  }
}

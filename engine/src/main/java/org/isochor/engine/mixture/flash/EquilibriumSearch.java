package org.isochor.engine.mixture.flash;

import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.isochor.api.error.CalculationException;
import org.isochor.api.error.NoSuchStateException;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a property reaches a value along a path of equilibria, such as h along an isobar.
 *
 * <p>The secant method runs on the phases in hand, which is cheap; a full flash then confirms its
 * result and narrows a bracket. Where the property jumps, the bracket closes on the jump and the
 * lever rule gives the state.
 */
public final class EquilibriumSearch {
  private static final int MAX_FLASHES = 250;
  private static final int MAX_STARTS = 12;
  private static final int MAX_FAILURES = 40;
  private static final int MAX_SECANT_STEPS = 12;

  /** After so many flashes the phases in hand are no longer trusted to lead anywhere. */
  private static final int SECANT_ROUNDS = 12;

  /** A bracket this narrow, in ln T or ln p, is a point. */
  private static final double CLOSED = 2e-13;

  /** A jump this small, beside a critical point, comes from the stability test's threshold. */
  private static final double SLIGHT_JUMP = 1e-5;

  /** Gives the stable state at a place, or throws a {@code CalculationException}. */
  public interface Solver {
    Equilibrium solve(double place, @Nullable Equilibrium near);
  }

  /** Gives the state of the phases in hand, untested; null if there is none. */
  public interface Follower {
    @Nullable Equilibrium follow(double place, Equilibrium near);
  }

  /** Equilibria as a function of one variable, ln T or ln p. */
  public record Path(Solver solver, Follower follower) {}

  /**
   * What is sought.
   *
   * @param property one that adds up over the phases
   * @param value the value that it must have
   * @param miss turns a value into a pure number that is zero there, and rises along the path
   * @param tolerance how small that number must be
   */
  public record Goal(
      ToDoubleFunction<Equilibrium> property,
      double value,
      DoubleUnaryOperator miss,
      double tolerance) {}

  private record Sample(double place, Equilibrium state, double value, double miss) {}

  private final TpFlash flash;
  private final Path path;
  private final Goal goal;
  private final double maxStep;
  private final double typicalSlope;
  private double slope;
  private @Nullable Sample below;
  private @Nullable Sample above;

  // How far the path is known, or allowed, to reach.
  private double first;
  private double last;

  /**
   * Prepares a search between two places.
   *
   * @param slope a guess at the slope of the miss, for the first step
   */
  public EquilibriumSearch(
      TpFlash flash,
      Path path,
      Goal goal,
      double first,
      double last,
      double maxStep,
      double slope) {
    this.flash = flash;
    this.path = path;
    this.goal = goal;
    this.first = first;
    this.last = last;
    this.maxStep = maxStep;
    this.slope = slope;
    typicalSlope = slope;
  }

  /** Returns the state, or null if the property does not reach its value on the path. */
  public @Nullable Equilibrium from(double start, @Nullable Equilibrium near) {
    for (int attempt = 0; attempt <= MAX_STARTS; attempt++) {
      double place = start + Math.ceil(attempt / 2.0) * (attempt % 2 == 0 ? -maxStep : maxStep);
      Equilibrium state;
      try {
        state = path.solver().solve(place, near);
      } catch (NoSuchStateException e) {
        continue; // The path starts elsewhere, as an isochore does where the density limit allows.
      }
      return from(sample(place, state));
    }
    return null;
  }

  private @Nullable Equilibrium from(Sample start) {
    Sample current = start;
    double[] widths = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    int failures = 0;
    for (int round = 0; round < MAX_FLASHES; round++) {
      if (Math.abs(current.miss()) <= goal.tolerance()) {
        return current.state();
      }
      if (current.miss() < 0) {
        below = current;
        first = current.place();
      } else {
        above = current;
        last = current.place();
      }
      if (last - first <= CLOSED) {
        return below == null || above == null ? null : joined(below, above);
      }
      boolean slow = last - first > 0.5 * widths[round % 2];
      widths[round % 2] = isBracketed() ? last - first : Double.POSITIVE_INFINITY;
      Sample guess = round < SECANT_ROUNDS ? secant(current) : null;
      double place =
          guess != null && (!slow || Math.abs(guess.miss()) <= goal.tolerance())
              ? guess.place()
              : nextPlace(current, slow || failures > 0);
      try {
        Sample next =
            sample(
                place, path.solver().solve(place, guess == null ? current.state() : guess.state()));
        learnSlope(current, next);
        current = next;
      } catch (CalculationException e) {
        if (++failures > MAX_FAILURES || (isBracketed() && round >= SECANT_ROUNDS)) {
          if (e instanceof NoSuchStateException && !isBracketed()) {
            return null;
          }
          throw e;
        }
        first = !isBracketed() && place < current.place() ? place : first;
        last = !isBracketed() && place > current.place() ? place : last;
      }
    }
    throw flash.failure(current.state(), "did not reach the given value", Math.abs(current.miss()));
  }

  private boolean isBracketed() {
    return below != null && above != null;
  }

  private Sample sample(double place, Equilibrium state) {
    double value = goal.property().applyAsDouble(state);
    return new Sample(place, state, value, goal.miss().applyAsDouble(value));
  }

  private void learnSlope(Sample one, Sample other) {
    double secant = (other.miss() - one.miss()) / (other.place() - one.place());
    // A property that does not move calls for the longest step.
    slope = secant > 0 && Double.isFinite(secant) ? secant : slope / 100;
  }

  private double step(Sample from) {
    return from.place() + Math.max(-maxStep, Math.min(maxStep, -from.miss() / slope));
  }

  private boolean isInside(double place) {
    return place > first && place < last;
  }

  /** Returns where the phases in hand lead, within a step or two; null if nowhere. */
  private @Nullable Sample secant(Sample start) {
    Sample current = start;
    for (int i = 0;
        i < MAX_SECANT_STEPS && Math.abs(current.miss()) > 0.1 * goal.tolerance();
        i++) {
      double place = step(current);
      // Untested, a cooling vapour would be followed far into where the equation means nothing.
      place = Math.max(start.place() - maxStep, Math.min(start.place() + 2 * maxStep, place));
      if (!isInside(place) || place == current.place()) {
        break;
      }
      Equilibrium state = path.follower().follow(place, current.state());
      if (state == null || state.size() < start.state().size()) {
        // The value is passed before a phase ends, or else a full flash must take over there.
        if (state != null && sample(place, state).miss() * current.miss() < 0) {
          learnSlope(current, sample(place, state));
          slope *= 2;
          continue;
        }
        break;
      }
      Sample next = sample(place, state);
      learnSlope(current, next);
      current = next;
    }
    return current.equals(start) ? null : current;
  }

  private double nextPlace(Sample current, boolean halve) {
    double place = step(current);
    if (!isBracketed()) {
      return isInside(place)
          ? place
          : 0.5 * (current.place() + (current.miss() < 0 ? last : first));
    }
    // A step just past the root closes the bracket from its other side.
    place += Math.signum(-current.miss()) * CLOSED / 4;
    return !halve && isInside(place) ? place : 0.5 * (first + last);
  }

  private Equilibrium joined(Sample low, Sample high) {
    Sample split = low.state().size() > high.state().size() ? low : high;
    if (split.state().isNearCritical() && high.miss() - low.miss() < SLIGHT_JUMP) {
      // The split goes on a little beyond where the stability test loses sight of it.
      first = split.place() - SLIGHT_JUMP;
      last = split.place() + SLIGHT_JUMP;
      slope = typicalSlope;
      Sample followed = secant(split);
      return Stream.of(low, high, followed == null ? split : followed)
          .min(Comparator.comparingDouble(sample -> Math.abs(sample.miss())))
          .orElseThrow()
          .state();
    }
    double share = (goal.value() - low.value()) / (high.value() - low.value());
    return LeverRule.between(flash, low.state(), high.state(), share);
  }
}

package org.isochor.engine.solve.saturation;

import org.isochor.engine.numeric.Chebyshev;
import org.isochor.engine.solve.surface.Equation;
import org.jspecify.annotations.Nullable;

/**
 * The saturation curve as Chebyshev expansions, sixteen to each halving of 1 - T/Tc. A piece is
 * built when first needed, and then always used, so no result depends on what was asked before.
 */
final class Superancillary {
  /** Leaves a double's exponent and four bits of its mantissa: 16 pieces to each halving. */
  private static final int INDEX_SHIFT = 48;

  /** Reaches 1 - T/Tc = 2^-33, where the square-root law takes over. */
  private static final int PIECES = 16 * 33;

  private static final long ONE = Double.doubleToRawLongBits(1.0);

  /** The greatest relative size of the last terms: a fifth of the promised 1e-10. */
  private static final double TOLERANCE = 2e-11;

  private static final int LIQUID = Chebyshev.SIZE;
  private static final int VAPOUR = 2 * Chebyshev.SIZE;

  /** Stands for a stretch that no polynomial follows; there the exact solver answers. */
  private static final Piece NO_EXPANSION = new Piece(0, 0, new double[0]);

  private final Equation equation;
  private final CriticalPoint critical;
  private final Continuation continuation;
  private final double inverseCritical;

  /** Threads may race to fill a slot; each would store an equal piece with final fields. */
  private final @Nullable Piece[] pieces = new Piece[PIECES];

  /** Holds the powers for (T/Tc) ln(p/pc), the liquid's density, and the vapour's rho T/p. */
  private static final class Piece {
    final double middle;
    final double scale;
    final double[] powers;

    Piece(double middle, double scale, double[] powers) {
      this.middle = middle;
      this.scale = scale;
      this.powers = powers;
    }
  }

  Superancillary(Equation equation, CriticalPoint critical, Continuation continuation) {
    this.equation = equation;
    this.critical = critical;
    this.continuation = continuation;
    inverseCritical = 1 / critical.temperature();
  }

  /** Fills the result and returns true, unless the temperature is left to the exact solver. */
  boolean evaluate(double temperature, Coexistence result) {
    double distance = (critical.temperature() - temperature) * inverseCritical;
    int index = (int) ((ONE - 1 - Double.doubleToRawLongBits(distance)) >> INDEX_SHIFT);
    if (index < 0 || index >= PIECES) {
      return false;
    }
    Piece piece = pieces[index];
    if (piece == null) {
      piece = build(index);
      pieces[index] = piece;
    }
    if (piece.scale == 0) {
      return false;
    }
    double x = (temperature - piece.middle) * piece.scale;
    double inverse = 1 / temperature;
    double pressure =
        critical.pressure()
            * Math.exp(Chebyshev.evaluate(piece.powers, 0, x) * (critical.temperature() * inverse));
    result.set(
        temperature,
        pressure,
        Chebyshev.evaluate(piece.powers, LIQUID, x),
        Chebyshev.evaluate(piece.powers, VAPOUR, x) * inverse * pressure);
    return true;
  }

  private Piece build(int index) {
    double coldest = Math.max(continuation.lowestTemperature(), temperatureAtEdge(index));
    double warmest = temperatureAtEdge(index + 1);
    double middle = 0.5 * (coldest + warmest);
    double half = 0.5 * (warmest - coldest);
    MaxwellSolver maxwell = new MaxwellSolver(equation);
    Coexistence state = new Coexistence();
    double[][] values = new double[3][Chebyshev.SIZE];
    for (int i = 0; i < Chebyshev.SIZE; i++) {
      double temperature = middle + half * Chebyshev.node(i);
      if (!(half > 0 && continuation.solve(maxwell, temperature, state))) {
        return NO_EXPANSION;
      }
      values[0][i] = temperature * inverseCritical * Math.log(state.pressure / critical.pressure());
      values[1][i] = state.liquid;
      values[2][i] = state.vapour * temperature / state.pressure;
    }
    double[] powers = new double[3 * Chebyshev.SIZE];
    for (int k = 0; k < values.length; k++) {
      double[] coefficients = Chebyshev.coefficients(values[k]);
      if (!(Chebyshev.tail(coefficients)
          < TOLERANCE * (k == 0 ? coldest * inverseCritical : coefficients[0]))) {
        return NO_EXPANSION;
      }
      Chebyshev.toPowers(coefficients, powers, k * Chebyshev.SIZE);
    }
    return new Piece(middle, 1 / half, powers);
  }

  private double temperatureAtEdge(int index) {
    return critical.temperature()
        * (1 - Double.longBitsToDouble(ONE - ((long) index << INDEX_SHIFT)));
  }
}

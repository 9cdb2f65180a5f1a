package org.isochor.engine.transport;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.isochor.api.error.IsochorException;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.engine.solve.flash.FlashSolver;
import org.isochor.engine.solve.flash.InputPair;
import org.isochor.engine.solve.flash.PhaseDiagram;
import org.isochor.engine.solve.state.ReferenceOffset;
import org.isochor.engine.solve.state.Solution;
import org.isochor.engine.solve.surface.Equation;
import org.isochor.engine.solve.surface.HelmholtzPoint;
import org.isochor.engine.solve.surface.SurfacePoint;
import org.jspecify.annotations.Nullable;

/**
 * Carries a model's entropy and density over to those of the reference equation, to which the
 * constants belong. Viscosity is exponential in s, so a few percent in s would be tens of percent
 * in it. The two equations are matched at a few liquid states on the critical isobar, and their
 * ratios interpolated in s. Immutable.
 */
final class Calibration {
  /** The pressure of the compressed states, over the critical one. */
  static final double COMPRESSED = 8;

  /** The table's eight digits, with room for rounding in the density. */
  private static final double SAME_EQUATION_TOLERANCE = 1e-6;

  static final Calibration IDENTITY = new Calibration(List.of(), true);

  /**
   * Whether the model has a liquid at every anchor, with an s that rises as the reference's does.
   */
  final boolean isMatched;

  private final Match[] matches;

  /** The reference equation's liquid at one temperature: at pc, and compressed. */
  record Anchor(
      double temperature,
      double density,
      double entropy,
      double compressedDensity,
      double compressedEntropy) {}

  /** The reference equation's values over the model's, at one s of the model. */
  private record Match(double entropy, double entropyRatio, double densityRatio) {}

  private Calibration(List<Match> matches, boolean isMatched) {
    this.matches = matches.toArray(new Match[0]);
    this.isMatched = isMatched;
  }

  /** Matches a model at anchors that are listed by rising entropy. */
  static Calibration atCriticalPressure(PhaseDiagram model, List<Anchor> anchors, double pc) {
    if (anchors.isEmpty() || isReference(model.equation, anchors.get(0))) {
      return IDENTITY;
    }
    return of(model, anchors, pc, false);
  }

  /** Does the same in the compressed liquid, which shows how far the match carries. */
  static Calibration compressed(PhaseDiagram model, List<Anchor> anchors, double pc) {
    return of(model, anchors, COMPRESSED * pc, true);
  }

  private static Calibration of(
      PhaseDiagram model, List<Anchor> anchors, double pressure, boolean compressed) {
    List<Match> matches = new ArrayList<>();
    double last = 0;
    for (Anchor anchor : anchors) {
      SurfacePoint liquid = solve(model, anchor.temperature(), pressure, Phase.LIQUID);
      if (liquid != null && entropy(liquid) > last) {
        double s = entropy(liquid);
        last = s;
        matches.add(
            new Match(
                s,
                (compressed ? anchor.compressedEntropy() : anchor.entropy()) / s,
                (compressed ? anchor.compressedDensity() : anchor.density()) / liquid.density));
      }
    }
    return new Calibration(matches, matches.size() == anchors.size());
  }

  /** Returns the model at a state, or null if it has no liquid there and one is wanted. */
  static @Nullable SurfacePoint solve(
      PhaseDiagram model, double temperature, double pressure, Phase wanted) {
    boolean liquid = wanted == Phase.LIQUID;
    InputPair pair =
        new InputPair(
            Property.TEMPERATURE, Property.PRESSURE, liquid ? Branch.LIQUID : Branch.STABLE);
    try {
      Solution state =
          new FlashSolver(model, true, new NoOffset()).solve(pair, temperature, pressure);
      SurfacePoint point = new SurfacePoint(model.equation);
      point.moveTo(temperature, state.density);
      return liquid && state.phase != Phase.LIQUID ? null : point;
    } catch (IsochorException none) {
      return null;
    }
  }

  /** Returns s, the residual entropy over -R. */
  static double entropy(HelmholtzPoint point) {
    return point.a00 - point.a10;
  }

  private static boolean isReference(Equation equation, Anchor anchor) {
    SurfacePoint point = new SurfacePoint(equation);
    return point.moveTo(anchor.temperature(), anchor.density())
        && Math.abs(entropy(point) / anchor.entropy() - 1) < SAME_EQUATION_TOLERANCE;
  }

  /** Returns whether the model's values are changed at all. */
  boolean changesValues() {
    return matches.length > 0;
  }

  /** Returns the factor on the model's s, which is held beyond the first and last anchors. */
  double entropyRatio(double s) {
    if (matches.length == 0) {
      return 1;
    }
    int next = firstAbove(s);
    if (next == 0 || next == matches.length) {
      return matches[Math.max(0, next - 1)].entropyRatio();
    }
    Match low = matches[next - 1];
    Match high = matches[next];
    return between(s, low.entropy(), low.entropyRatio(), high.entropy(), high.entropyRatio());
  }

  /** Returns the factor on the model's density, which is 1 in the ideal gas. */
  double densityRatio(double s) {
    int next = firstAbove(s);
    if (next == matches.length) {
      return next == 0 ? 1 : matches[next - 1].densityRatio();
    }
    Match high = matches[next];
    if (next == 0) {
      return between(s, 0, 1, high.entropy(), high.densityRatio());
    }
    Match low = matches[next - 1];
    return between(s, low.entropy(), low.densityRatio(), high.entropy(), high.densityRatio());
  }

  private int firstAbove(double s) {
    int next = 0;
    while (next < matches.length && matches[next].entropy() <= s) {
      next++;
    }
    return next;
  }

  private static double between(double x, double x0, double y0, double x1, double y1) {
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0);
  }

  /** A class, because a lambda would cost a cold start a millisecond. */
  private static final class NoOffset implements Supplier<ReferenceOffset> {
    @Override
    public ReferenceOffset get() {
      return ReferenceOffset.NONE;
    }
  }
}

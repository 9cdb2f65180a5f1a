package org.isochor.engine.mixture.boundary;

import static org.isochor.engine.mixture.boundary.CoexistenceEquations.LN_K;
import static org.isochor.engine.mixture.boundary.NewtonSystem.LN_P;
import static org.isochor.engine.mixture.boundary.NewtonSystem.LN_T;
import static org.isochor.engine.mixture.boundary.NewtonSystem.TILT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.isochor.api.error.CalculationException;
import org.isochor.api.thermo.Saturation;
import org.isochor.engine.mixture.flash.TpFlash;
import org.isochor.engine.mixture.surface.MixtureEquation;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.mixture.surface.PhaseSolver;
import org.jspecify.annotations.Nullable;

/** The tie lines from which the regions of a binary diagram are traced. One thread only. */
final class DiagramStarts {
  // A T-xy diagram reaches down to the lesser of the first two, but not below the third: shares of
  // the lower boiling point, and twice of the higher critical temperature.
  private static final double BELOW_BOILING = 0.8;
  private static final double COLD = 0.4;
  private static final double COLDEST = 0.15;

  private static final int EDGE_FEEDS = 10;

  final Window window;
  final List<@Nullable Saturation> boiling;
  final List<String> warnings = new ArrayList<>();
  private final CoexistenceEquations equations;
  private final PhaseSolver solver;
  private final Continuation curve;
  private final Junctions junctions;
  private final int given;
  private final double value;

  DiagramStarts(
      CoexistenceEquations equations,
      Continuation curve,
      Junctions junctions,
      int given,
      double value,
      List<@Nullable Saturation> boiling) {
    this.equations = equations;
    this.curve = curve;
    this.junctions = junctions;
    this.given = given;
    this.value = value;
    this.boiling = boiling;
    solver = equations.solver;
    window = new Window(given == LN_T ? 0 : coldest(solver.equation, boiling), 0);
  }

  private static double coldest(MixtureEquation equation, List<@Nullable Saturation> boiling) {
    double critical = Window.highestCriticalTemperature(equation);
    double coldest = COLD * critical;
    for (Saturation own : boiling) {
      coldest = own == null ? coldest : Math.min(coldest, BELOW_BOILING * own.temperature());
    }
    return Math.max(coldest, COLDEST * critical);
  }

  /** Returns a boiling component with a trace of the other, if it boils within the window. */
  @Nullable Node atPureEnd(int component) {
    Saturation own = boiling.get(component);
    if (own == null || own.temperature() < window.coldest()) {
      return null;
    }
    int trace = 1 - component;
    double[] pure = {1 - component, component};
    PhasePoint liquid = solver.at(own.temperature(), own.pressure(), own.liquidDensity(), pure);
    PhasePoint vapour = solver.at(own.temperature(), own.pressure(), own.vapourDensity(), pure);
    Node start = null;
    if (liquid != null && vapour != null) {
      double[] u = junctions.unknowns(List.of(liquid, vapour));
      double lnK = liquid.lnPhi[trace] - vapour.lnPhi[trace];
      // The trace must stay below its solubility in the vapour too, however heavy it is.
      double lnTrace = Math.log(DiagramTracer.PURE / 10) - Math.max(0, lnK);
      u[LN_K + component] = 0;
      u[LN_K + trace] = lnK;
      u[TILT] = component == 0 ? -lnTrace : lnTrace;
      start = stableStart(u);
    }
    if (start == null) {
      warnings.add(
          "The diagram may be incomplete: no region could be started from pure "
              + solver.equation.components.get(component).name());
    }
    return start;
  }

  /** Dilutes the trace until it dissolves: a liquid such as water takes up very little oil. */
  private @Nullable Node stableStart(double[] u) {
    for (int attempt = 0; attempt < 5; attempt++, u[TILT] *= 2) {
      Node node = curve.solve(u, TILT, -u[TILT]);
      if (node != null && Stability.isStable(solver, equations.phases(node.u))) {
        return node;
      }
    }
    return null;
  }

  /** Gives each stable critical point at this T or p, with a short tie line beside it. */
  void atCriticalPoints(BiConsumer<PhasePoint, @Nullable Node> action) {
    CriticalLines lines = new CriticalLines(solver.equation);
    double target = Math.log(value);
    for (Trace line : lines.trace()) {
      for (Node node : lines.curve.everywhere(line.nodes(), each -> each.u[given] - target)) {
        if (node.temperature() >= window.coldest() && lines.isStable(node)) {
          PhasePoint critical = lines.equations.phase(node.u);
          action.accept(critical, junctions.beside(critical));
        }
      }
    }
  }

  /** Returns the splits that flashes find at the highest pressure or the lowest temperature. */
  List<Node> atEdge() {
    List<Node> found = new ArrayList<>();
    for (int k = 0; k < EDGE_FEEDS; k++) {
      double x = (k + 0.5) / EDGE_FEEDS;
      TpFlash flash = new TpFlash(solver, new double[] {x, 1 - x});
      try {
        List<PhasePoint> phases =
            given == LN_T
                ? flash.solve(value, Window.HIGHEST_PRESSURE).phases
                : flash.solve(window.coldest(), value).phases;
        Node start =
            phases.size() != 2
                ? null
                : curve.solve(
                    junctions.unknowns(phases), LN_T + LN_P - given, given == LN_T ? -1 : 1);
        if (start != null) {
          found.add(start);
        }
      } catch (CalculationException e) {
        warnings.add("The diagram may be incomplete at its edge. " + e.getMessage());
        break;
      }
    }
    return found;
  }
}

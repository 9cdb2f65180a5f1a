package org.isochor.api.thermo;

import java.util.List;

/**
 * The stable equilibria of two components at one temperature (p-xy) or one pressure (T-xy). Values
 * are in K and Pa, and every mole fraction is that of the first component. Immutable; implemented
 * by the engine alone.
 *
 * @since 1.1
 */
public interface BinaryDiagram {
  /**
   * Two phases in equilibrium.
   *
   * @param x the mole fraction in the liquid
   * @param y that in the vapour, or in the second liquid
   */
  record TieLine(double temperature, double pressure, double x, double y) {}

  /**
   * A two-phase region, whose two edges are the x and the y of its tie lines, taken in order. It
   * ends at a pure component, a critical point, a three-phase line or a limit of the diagram.
   *
   * @param liquidSplit whether both phases are liquids
   */
  record Region(boolean liquidSplit, List<TieLine> tieLines) {
    public Region {
      tieLines = List.copyOf(tieLines);
    }
  }

  /**
   * Three phases in equilibrium.
   *
   * @param x1 the lesser mole fraction of the two liquids
   * @param y that in the vapour; between the other two at a heteroazeotrope
   */
  record ThreePhaseLine(double temperature, double pressure, double x1, double x2, double y) {}

  /** Returns the two-phase regions; none if the components mix in one phase throughout. */
  List<Region> regions();

  /** Returns the tie lines whose liquid and vapour have the same composition. */
  List<TieLine> azeotropes();

  /** Returns the points at which a region closes. */
  List<MixtureCriticalPoint> criticalPoints();

  List<ThreePhaseLine> threePhaseLines();

  /** Returns what the user should know, such as where a region that does not close was cut off. */
  List<String> warnings();
}

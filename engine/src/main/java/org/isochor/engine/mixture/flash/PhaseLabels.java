package org.isochor.engine.mixture.flash;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.isochor.api.thermo.Phase;
import org.isochor.engine.mixture.surface.MixtureEquation;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.mixture.surface.PureComponent;

/**
 * Names phases. Thermodynamics does not tell a dense gas from a liquid, so this is a convention,
 * built on the pseudo-critical point of each phase's own composition. It changes no number but the
 * quality.
 */
public final class PhaseLabels {
  /**
   * Two phases this warm and this loosely packed, against their pseudo-critical values, lie near a
   * vapour-liquid critical point. Liquids that do not mix are colder or denser.
   */
  private static final double NEAR_CRITICAL_TEMPERATURE = 0.9;

  private static final double NEAR_CRITICAL_DENSITY = 2;

  private PhaseLabels() {}

  /** Names a phase that stands alone. */
  public static Phase alone(MixtureEquation equation, PhasePoint phase) {
    if (reducedTemperature(equation, phase) < 1) {
      return reducedDensity(equation, phase) > 1 ? Phase.LIQUID : Phase.VAPOUR;
    }
    return phase.pressure >= equation.mean(phase.x, PureComponent::pressureScale)
        ? Phase.SUPERCRITICAL
        : Phase.VAPOUR;
  }

  /** Returns which of several phases is the vapour, or -1 if all are liquids. */
  public static int vapour(MixtureEquation equation, List<PhasePoint> phases) {
    List<PhasePoint> byCohesion = new ArrayList<>(phases);
    byCohesion.sort(Comparator.comparingDouble(phase -> cohesion(equation, phase)));
    PhasePoint loosest = byCohesion.get(0);
    boolean isVapour =
        reducedDensity(equation, loosest) < 1
            // Kay's mean, which a condensate's gas is above even at its critical point.
            || loosest.temperature > equation.mean(loosest.x, PureComponent::temperatureScale)
            || (reducedTemperature(equation, loosest) > NEAR_CRITICAL_TEMPERATURE
                && phases.size() > 1
                && reducedDensity(equation, byCohesion.get(1)) < NEAR_CRITICAL_DENSITY);
    return isVapour ? phases.indexOf(loosest) : -1;
  }

  /**
   * Returns the reduced density over the reduced temperature, which is least in the vapour. Density
   * alone would not serve: a compressed light gas can be packed more closely than its liquid.
   */
  public static double cohesion(MixtureEquation equation, PhasePoint phase) {
    return reducedDensity(equation, phase) / reducedTemperature(equation, phase);
  }

  private static double reducedTemperature(MixtureEquation equation, PhasePoint phase) {
    return phase.temperature / equation.pseudoCriticalTemperature(phase.x);
  }

  private static double reducedDensity(MixtureEquation equation, PhasePoint phase) {
    return phase.density * equation.pseudoCriticalVolume(phase.x);
  }
}

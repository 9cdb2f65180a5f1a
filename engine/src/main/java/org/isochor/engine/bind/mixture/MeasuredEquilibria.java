package org.isochor.engine.bind.mixture;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isochor.api.model.Range;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.MixturePhase;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.isochor.engine.mixture.boundary.NearestCoexistence;
import org.isochor.engine.mixture.flash.Equilibrium;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.mixture.surface.PureComponent;
import org.jspecify.annotations.Nullable;

/**
 * Gives a model's phases at measured equilibria, each the solution nearest to its measurement. A
 * pressure that was not measured is NaN, and a composition that was not is null. One thread only.
 */
public final class MeasuredEquilibria {
  /** Liquids whose pressure is not reported are taken to be at no less than this, Pa. */
  private static final double ATMOSPHERE = 101_325;

  private final MixtureModel model;
  private final Map<List<Integer>, NearestCoexistence> solvers = new HashMap<>();

  public MeasuredEquilibria(BoundMixture mixture) {
    model = (MixtureModel) mixture;
  }

  /** Returns a phase at its bubble or dew point with T or p held, and then the incipient phase. */
  public List<MixturePhase> saturation(
      Property held,
      boolean bubble,
      double temperature,
      double pressure,
      double[] x,
      double @Nullable [] incipient) {
    Feed feed = new Feed(model.equation, x);
    if (feed.present.size() == 1) {
      double value = held == Property.TEMPERATURE ? temperature : pressure;
      List<MixturePhase> phases =
          model.withComposition(x).state(held, value, Property.QUALITY, bubble ? 0 : 1).phases();
      return bubble && phases.size() == 2 ? List.of(phases.get(1), phases.get(0)) : phases;
    }
    double start = Double.isNaN(pressure) ? idealBubblePressure(temperature, x) : pressure;
    NearestCoexistence.Measured data = measured(feed, temperature, start, x, incipient);
    List<PhasePoint> pair = solver(feed).saturation(data, held, bubble);
    return List.of(
        phase(feed, pair.get(0), 1, bubble ? Phase.LIQUID : Phase.VAPOUR),
        phase(feed, pair.get(1), 0, bubble ? Phase.VAPOUR : Phase.LIQUID));
  }

  /** Returns a liquid at a T and p, and then the vapour or the other liquid beside it. */
  public List<MixturePhase> split(
      boolean liquids, double temperature, double pressure, double[] x, double @Nullable [] other) {
    double[] either = x.clone();
    Arrays.setAll(either, i -> x.length == 2 ? 1 : x[i] + (other == null ? 0 : other[i]));
    Feed feed = new Feed(model.equation, either);
    double at =
        Double.isNaN(pressure)
            ? Math.max(ATMOSPHERE, idealBubblePressure(temperature, either))
            : pressure;
    List<PhasePoint> pair = solver(feed).split(measured(feed, temperature, at, x, other), liquids);
    return List.of(
        phase(feed, pair.get(0), 1, Phase.LIQUID),
        phase(feed, pair.get(1), 0, liquids ? Phase.LIQUID : Phase.VAPOUR));
  }

  public MixturePhase critical(double temperature, double pressure, double[] x) {
    Feed feed = new Feed(model.equation, x);
    if (feed.present.size() == 1) {
      State own = model.components().get(feed.present.get(0)).criticalPoint();
      PhasePoint point = feed.widened(own.temperature(), own.pressure(), own.density(), feed.x);
      return new SolvedPhase(model, point, 1, Phase.SUPERCRITICAL);
    }
    double start =
        Double.isNaN(pressure) ? model.equation.mean(x, PureComponent::pressureScale) : pressure;
    PhasePoint point = solver(feed).critical(measured(feed, temperature, start, x, null));
    return phase(feed, point, 1, Phase.SUPERCRITICAL);
  }

  /** Returns the mean of the ranges stated for the components. */
  public Range range(double[] x) {
    return MixtureWarnings.meanRange(model.equation, x);
  }

  private double idealBubblePressure(double temperature, double[] x) {
    return model.equation.mean(x, component -> Math.exp(component.wilson(temperature, 1)));
  }

  private static NearestCoexistence.Measured measured(
      Feed feed, double temperature, double pressure, double[] first, double @Nullable [] second) {
    return new NearestCoexistence.Measured(
        temperature, pressure, present(feed, first), second == null ? null : present(feed, second));
  }

  private static double[] present(Feed feed, double[] x) {
    return feed.present.stream().mapToDouble(i -> x[i]).toArray();
  }

  private NearestCoexistence solver(Feed feed) {
    return solvers.computeIfAbsent(
        feed.present,
        present -> {
          List<BoundFluid> fluids = present.stream().map(model.components()::get).toList();
          return new NearestCoexistence(
              feed.equation, (held, value) -> MixtureBoundaries.boiling(fluids, held, value));
        });
  }

  private MixturePhase phase(Feed feed, PhasePoint point, double fraction, Phase label) {
    return new SolvedPhase(
        model, feed.widened(Equilibrium.of(point)).phases.get(0), fraction, label);
  }
}

package org.isochor.engine.bind.mixture;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.NoSuchStateException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.thermo.BinaryDiagram;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Envelope;
import org.isochor.api.thermo.MixtureCriticalPoint;
import org.isochor.api.thermo.MixtureState;
import org.isochor.api.thermo.Phase;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.Saturation;
import org.isochor.api.thermo.Spinodals;
import org.isochor.engine.mixture.boundary.CriticalLines;
import org.isochor.engine.mixture.boundary.CriticalPoints;
import org.isochor.engine.mixture.boundary.DiagramTracer;
import org.isochor.engine.mixture.boundary.EnvelopeTracer;
import org.isochor.engine.mixture.flash.Equilibrium;
import org.isochor.engine.mixture.surface.PhasePoint;
import org.isochor.engine.solve.surface.Messages;
import org.jspecify.annotations.Nullable;

/** Checks requests for a mixture's phase boundaries, and puts their answers in the API's terms. */
final class MixtureBoundaries {
  private final MixtureModel owner;
  private final Messages messages;

  MixtureBoundaries(MixtureModel owner) {
    this.owner = owner;
    messages = owner.equation.messages;
  }

  Envelope envelope() {
    Feed feed = owner.feed();
    return new EnvelopeTracer(feed.equation, feed.x).trace();
  }

  List<MixtureCriticalPoint> criticalPoints() {
    Feed feed = owner.feed();
    CriticalPoints search = new CriticalPoints(feed.equation, feed.x);
    double[] x = owner.substance().moleFractions();
    return search.all().stream()
        .map(point -> CriticalLines.describe(point, x, search.isStable(point)))
        .toList();
  }

  MixtureState criticalPoint() {
    Feed feed = owner.feed();
    CriticalPoints search = new CriticalPoints(feed.equation, feed.x);
    List<PhasePoint> all = search.all();
    for (PhasePoint point : all) {
      if (search.isStable(point)) {
        return state(point, Branch.STABLE, Phase.SUPERCRITICAL);
      }
    }
    throw new NoSuchStateException(
        messages.subject()
            + (all.isEmpty()
                ? " has no critical point at this composition"
                : " has no stable critical point at this composition: it splits into other phases first"),
        Map.of());
  }

  Spinodals spinodals(double temperature) {
    Feed feed = owner.feed();
    owner.require(Property.TEMPERATURE, temperature, Branch.STABLE);
    List<PhasePoint> ends = new CriticalPoints(feed.equation, feed.x).spinodals(temperature);
    if (ends.isEmpty()) {
      throw new NoSuchStateException(
          "%s has no spinodals of a liquid and a vapour at %s"
              .formatted(messages.subject(), messages.given(Property.TEMPERATURE, temperature)),
          Map.of("T", temperature));
    }
    return new Spinodals(
        state(ends.get(1), Branch.LIQUID, Phase.LIQUID),
        state(ends.get(0), Branch.VAPOUR, Phase.VAPOUR));
  }

  List<List<MixtureCriticalPoint>> criticalLines() {
    requireBinary("Critical lines are");
    return new CriticalLines(owner.equation).lines();
  }

  BinaryDiagram diagram(Property held, double value) {
    requireBinary(held == Property.TEMPERATURE ? "A p-xy diagram is" : "A T-xy diagram is");
    if (held == Property.PRESSURE && value <= 0) {
      throw new OutOfDomainException(
          messages.given(held, value) + " is impossible: a mixture's pressure must be above 0", 0);
    }
    owner.require(held, value, Branch.STABLE);
    return new DiagramTracer(owner.equation, held, value, boiling(owner.components(), held, value))
        .trace();
  }

  /** Returns each fluid's own saturation at a T or p; null for one that has none there. */
  static List<@Nullable Saturation> boiling(List<BoundFluid> fluids, Property held, double value) {
    List<@Nullable Saturation> boiling = new ArrayList<>();
    for (BoundFluid fluid : fluids) {
      boiling.add(saturation(fluid, held, value));
    }
    return boiling;
  }

  private static @Nullable Saturation saturation(BoundFluid fluid, Property held, double value) {
    try {
      Saturation saturation =
          held == Property.TEMPERATURE
              ? fluid.saturationAtTemperature(value)
              : fluid.saturationAtPressure(value);
      return saturation.liquidDensity() > saturation.vapourDensity() ? saturation : null;
    } catch (NoSuchStateException e) {
      return null;
    }
  }

  private void requireBinary(String subject) {
    if (owner.equation.size != 2) {
      throw new InvalidInputException(
          "%s for two components, but %s has %d"
              .formatted(subject, owner.substance().name(), owner.equation.size));
    }
  }

  private MixtureState state(PhasePoint point, Branch branch, Phase label) {
    return new SolvedMixture(
        owner, owner.feed().widened(Equilibrium.of(point)), Map.of(), branch, label);
  }
}

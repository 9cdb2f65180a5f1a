package org.isochor.acceptance.transport;

import static org.isochor.api.thermo.Property.PRESSURE;
import static org.isochor.api.thermo.Property.TEMPERATURE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Range;
import org.isochor.api.study.Fit;
import org.isochor.api.study.Loss;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Branch;
import org.isochor.api.thermo.Property;
import org.isochor.api.thermo.State;
import org.isochor.api.unit.Constants;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Rebuilds the engine's constants.tsv from the bundled table and the published constants. */
@Tag("on-demand")
class TransportRebuildTests {
  private static final Path RESOURCES = Path.of("../engine/src/main/resources/org/isochor/engine");
  private static final String HEADING =
      """
      # Written by TransportRebuildTests. docs/transport.md explains the constants, which are in SI units.
      # fitted, doubtful: to transport.csv, with the AAD in percent on states left out. published, group: by Yang et al. 2022,
      # doi:10.1007/s10765-022-03096-9. liquid, supercritical: the reference equation, to which other models are matched.
      name\tkind\torigin\tvalues
      """;
  private static final List<String> FREE = List.of("n1", "n2", "n3", "n4", "m1", "m2", "d1", "d2");
  private static final int ANCHORS = 4;
  private static final double COMPRESSED = 8;

  /** Many a published series dips in the gas; one that falls above this s has left its data. */
  private static final double LIQUID_ENTROPY = 2;

  /** So does one that rises by less than this for each unit of s; most rise by 0.5 to 1. */
  private static final double MIN_SLOPE = 0.2;

  // At 0.75 Tc, eta/(n^(2/3) sqrt(m kB T)) is between 0.87 and 4.0 for every tabulated liquid.
  // Published constants that put it far outside are misprinted, or are for another kind of fluid.
  private static final double MIN_REDUCED_VISCOSITY = 0.8;
  private static final double MAX_REDUCED_VISCOSITY = 5.5;

  /**
   * Their tabulated liquids lie 20 to 30 % below the published constants. CoolProp estimates the
   * last two by Chung's method, and its pentane falls out of line between butane and hexane.
   */
  private static final Set<String> DOUBTFUL = Set.of("pentane", "isopentane", "cyclopentane");

  private final PropertyEngine engine = PropertyEngine.load();
  private final StringBuilder text = new StringBuilder(HEADING);
  private final Map<Quantity, List<Double>> errors = new EnumMap<>(Quantity.class);

  private final List<String> table;

  TransportRebuildTests() throws IOException {
    table = Files.readAllLines(RESOURCES.resolve("data/transport.csv"));
  }

  @Test
  void rebuild() throws IOException {
    Map<String, PublishedViscosity> published = PublishedViscosity.read();
    for (Fluid fluid : engine.fluids()) {
      BoundFluid reference = engine.bind("reference", fluid.name());
      addAnchors(fluid, reference);
      PublishedViscosity own = published.get(fluid.name());
      if (own == null) {
        continue;
      }
      if (isTabulated(fluid, Quantity.VISCOSITY)) {
        addFitted(fluid, own);
      } else if (isPlausible(fluid, own)) {
        addPublished(fluid, reference, own);
      }
    }
    Files.writeString(RESOURCES.resolve("transport/constants.tsv"), text);
    errors.forEach(
        (quantity, each) ->
            assertTrue(
                each.stream().mapToDouble(error -> error).sum() < 2.5 * each.size(),
                quantity.key()));
  }

  /** Conductivity is the table's last column, and every fluid in it has viscosities. */
  private boolean isTabulated(Fluid fluid, Quantity quantity) {
    return table.stream()
        .anyMatch(
            line ->
                line.startsWith(fluid.name() + ",")
                    && (quantity == Quantity.VISCOSITY || !line.endsWith(",")));
  }

  /** The anchors are evenly spaced in 1/T, as s nearly is. */
  private void addAnchors(Fluid fluid, BoundFluid reference) {
    double critical = fluid.criticalTemperature().orElseThrow();
    double pressure = fluid.criticalPressure().orElseThrow();
    double hottest = 0.9 * critical;
    double coldest = Math.max(0.4 * critical, 1.02 * reference.range().get(Bound.MIN_TEMPERATURE));
    for (int k = 0; k < ANCHORS; k++) {
      double temperature =
          round(1 / (1 / hottest + (1 / coldest - 1 / hottest) * k / (ANCHORS - 1)), 4);
      State liquid = liquid(reference, temperature, pressure);
      State compressed = liquid(reference, temperature, COMPRESSED * pressure);
      Map<String, Double> values = new LinkedHashMap<>();
      values.put("T", temperature);
      values.put("rho", liquid.density());
      values.put("s", entropy(reference, liquid));
      values.put("rho_compressed", round(compressed.density(), 5));
      values.put("s_compressed", round(entropy(reference, compressed), 5));
      addRow(fluid, "liquid", "reference", values);
    }
    State hot =
        reference.state(TEMPERATURE, round(1.1 * critical, 4), PRESSURE, round(1.5 * pressure, 4));
    Map<String, Double> values = new LinkedHashMap<>();
    values.put("T", hot.temperature());
    values.put("p", hot.pressure());
    values.put("rho", round(hot.density(), 5));
    values.put("s", round(entropy(reference, hot), 5));
    addRow(fluid, "supercritical", "reference", values);
  }

  private boolean isPlausible(Fluid fluid, PublishedViscosity published) {
    double temperature = 0.75 * fluid.criticalTemperature().orElseThrow();
    State liquid =
        engine
            .bind(published.on(engine.model("reference"), ""), fluid)
            .saturationAtTemperature(temperature)
            .liquid();
    double momentum =
        Math.sqrt(fluid.molarMass() * Constants.GAS_CONSTANT * temperature) / Constants.AVOGADRO;
    double reduced =
        liquid.find(Property.VISCOSITY).orElse(0)
            / (Math.pow(liquid.density() * Constants.AVOGADRO, 2.0 / 3) * momentum);
    return reduced > MIN_REDUCED_VISCOSITY && reduced < MAX_REDUCED_VISCOSITY;
  }

  /** Each fit starts from values of its own, so that the old table does not shape the new one. */
  private void addFitted(Fluid fluid, PublishedViscosity published) {
    ModelChoice start =
        engine
            .model("reference")
            .with("viscosity_sigma", published.sigma())
            .with("viscosity_epsilon", published.epsilon());
    ModelChoice viscous =
        fit(fluid, start, Quantity.VISCOSITY, "viscosity_", -0.45, 1.0, -0.38, 0.055);
    if (isTabulated(fluid, Quantity.THERMAL_CONDUCTIVITY)) {
      fit(fluid, viscous, Quantity.THERMAL_CONDUCTIVITY, "conductivity_", 1, 0, 0.5, 0);
    }
  }

  private ModelChoice fit(
      Fluid fluid, ModelChoice choice, Quantity quantity, String prefix, double... series) {
    ModelChoice start = choice.with(prefix + "xi", 1);
    for (int k = 0; k < FREE.size(); k++) {
      start = start.with(prefix + FREE.get(k), k < series.length ? series[k] : 0);
    }
    Fit fit =
        engine
            .fit(start, fluid)
            .properties(List.of(quantity))
            .free(FREE.stream().map(name -> prefix + name).toList())
            .loss(Loss.HUBER)
            .run();
    assertEquals(0, fit.scores().get(0).overall().failed(), fluid.name());
    double error = fit.crossValidatedAad().orElseThrow();
    errors.computeIfAbsent(quantity, any -> new ArrayList<>()).add(error);

    Range range = fit.fluid().parameterSet().orElseThrow().range();
    Map<String, Double> values = new LinkedHashMap<>();
    values.put("aad", round(error, 3));
    values.put("T_min", range.get(Bound.MIN_TEMPERATURE));
    values.put("T_max", range.get(Bound.MAX_TEMPERATURE));
    values.put("p_max", range.get(Bound.MAX_PRESSURE));
    ModelChoice fitted = choice;
    for (Map.Entry<String, Double> value : fit.fluid().parameters().entrySet()) {
      if (value.getKey().startsWith(prefix)) {
        double rounded = round(value.getValue(), 6);
        values.put(value.getKey().substring(prefix.length()), rounded);
        fitted = fitted.with(value.getKey(), rounded);
      }
    }
    boolean doubtful = quantity == Quantity.VISCOSITY && DOUBTFUL.contains(fluid.name());
    addRow(fluid, quantity.key(), doubtful ? "doubtful" : "fitted", values);
    return fitted;
  }

  /**
   * The compilation gives no ranges. These are about those of the table, over which the published
   * constants of other fluids could be measured.
   */
  private void addPublished(Fluid fluid, BoundFluid reference, PublishedViscosity published) {
    double critical = fluid.criticalTemperature().orElseThrow();
    double pressure = COMPRESSED * fluid.criticalPressure().orElseThrow();
    double lowest = reference.range().get(Bound.MIN_TEMPERATURE);
    double densest =
        entropy(reference, liquid(reference, Math.max(lowest, 0.3 * critical), pressure));
    double limit = LIQUID_ENTROPY;
    while (limit < densest
        && published.series(limit + 0.01) - published.series(limit) > 0.01 * MIN_SLOPE) {
      limit += 0.01;
    }
    Map<String, Double> values = new LinkedHashMap<>();
    values.put("T_min", round(Math.max(lowest, 0.45 * critical), 6));
    values.put("T_max", round(1.5 * critical, 3));
    values.put("p_max", round(pressure, 3));
    values.putAll(published.constants());
    values.put("smax", round(limit, 4));
    addRow(fluid, "viscosity", published.origin(), values);
  }

  private static State liquid(BoundFluid fluid, double temperature, double pressure) {
    return fluid.state(TEMPERATURE, temperature, PRESSURE, pressure, Branch.LIQUID);
  }

  private static double entropy(BoundFluid fluid, State state) {
    return -state.get(Property.RESIDUAL_ENTROPY) / fluid.gasConstant();
  }

  private void addRow(Fluid fluid, String kind, String origin, Map<String, Double> values) {
    StringJoiner pairs = new StringJoiner(" ");
    values.forEach((name, value) -> pairs.add(name + "=" + round(value, 9)));
    text.append(String.join("\t", fluid.name(), kind, origin, pairs.toString())).append('\n');
  }

  private static double round(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits)).doubleValue();
  }
}

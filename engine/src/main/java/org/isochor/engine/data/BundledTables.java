package org.isochor.engine.data;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.model.Fluid;
import org.isochor.api.thermo.Phase;
import org.isochor.engine.fluids.Fluids;

/** The tables that ship with the engine. Only the rows of the fluid asked for are parsed. */
public final class BundledTables {
  /** How the note of a computed table starts. */
  public static final String COMPUTED = "Computed, not measured: ";

  static final List<Quantity> SINGLE_PHASE =
      List.of(
          Quantity.PRESSURE,
          Quantity.DENSITY,
          Quantity.RESIDUAL_INTERNAL_ENERGY,
          Quantity.RESIDUAL_ENTROPY,
          Quantity.ISOCHORIC_HEAT_CAPACITY,
          Quantity.ISOBARIC_HEAT_CAPACITY,
          Quantity.SPEED_OF_SOUND);

  private static final String TRANSPORT = "transport";

  private BundledTables() {}

  static List<DataSet> of(Fluid asked) {
    Optional<Fluid> fluid = Fluids.identified(asked.name());
    if (fluid.isEmpty()) {
      return List.of();
    }
    return Stream.of(
            table(fluid.get(), "single-phase", SINGLE_PHASE.toArray(Quantity[]::new)),
            table(
                fluid.get(),
                "saturation",
                Quantity.VAPOUR_PRESSURE,
                Quantity.SATURATED_LIQUID_DENSITY,
                Quantity.SATURATED_VAPOUR_DENSITY,
                Quantity.ENTHALPY_OF_VAPORISATION),
            table(fluid.get(), "second-virial", Quantity.SECOND_VIRIAL_COEFFICIENT))
        .filter(table -> !table.points().isEmpty())
        .toList();
  }

  /**
   * Returns the viscosities and conductivities of a fluid, if there are any. Their densities only
   * tell the phase, so that a comparison of density is the same with this table as without it.
   */
  public static Optional<DataSet> transport(Fluid asked) {
    return Fluids.identified(asked.name())
        .map(
            fluid ->
                points(
                    fluid,
                    TRANSPORT,
                    Quantity.PRESSURE,
                    Quantity.DENSITY,
                    Quantity.VISCOSITY,
                    Quantity.THERMAL_CONDUCTIVITY))
        .filter(points -> !points.isEmpty())
        .map(
            points ->
                new DataSet(
                    TRANSPORT,
                    points,
                    List.of(
                        COMPUTED
                            + "the transport correlations of CoolProp 8.0.0. The bundled transport constants were fitted to these values.")));
  }

  private static DataSet table(Fluid fluid, String name, Quantity... columns) {
    return new DataSet(
        name, points(fluid, name, columns), List.of(COMPUTED + fluid.source().orElseThrow() + "."));
  }

  /** Reads rows of a fluid's name, T and the given quantities. A cell may be empty. */
  private static List<DataPoint> points(Fluid fluid, String name, Quantity... columns) {
    String text = resource(name + ".csv");
    String start = "\n" + fluid.name() + ",";
    List<DataPoint> points = new ArrayList<>();
    for (int at = text.indexOf(start); at >= 0; at = text.indexOf(start, at + 1)) {
      String[] cells =
          text.substring(at + start.length(), text.indexOf('\n', at + 1)).split(",", -1);
      double temperature = Double.parseDouble(cells[0]);
      DataPoint.Builder point = DataPoint.at(temperature);
      for (int i = 0; i < columns.length; i++) {
        if (cells[i + 1].isEmpty()) {
          continue;
        }
        double value = Double.parseDouble(cells[i + 1]);
        if (columns[i] != Quantity.DENSITY || !name.equals(TRANSPORT)) {
          point.value(columns[i], value);
        }
        if (columns[i] == Quantity.DENSITY) {
          point.phase(phase(fluid, temperature, value));
        }
      }
      points.add(point.build());
    }
    return points;
  }

  private static Phase phase(Fluid fluid, double temperature, double density) {
    if (temperature >= fluid.criticalTemperature().orElseThrow()) {
      return Phase.SUPERCRITICAL;
    }
    return density > fluid.criticalDensity().orElseThrow() ? Phase.LIQUID : Phase.VAPOUR;
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(BundledTables.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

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
  /** The start of each table's note. */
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

  /** Reads rows of a fluid's name, T and the given quantities. */
  private static DataSet table(Fluid fluid, String name, Quantity... columns) {
    String text = resource(name + ".csv");
    String start = "\n" + fluid.name() + ",";
    List<DataPoint> points = new ArrayList<>();
    for (int at = text.indexOf(start); at >= 0; at = text.indexOf(start, at + 1)) {
      String[] cells =
          text.substring(at + start.length(), text.indexOf('\n', at + 1)).split(",", -1);
      double temperature = Double.parseDouble(cells[0]);
      DataPoint.Builder point = DataPoint.at(temperature);
      for (int i = 0; i < columns.length; i++) {
        double value = Double.parseDouble(cells[i + 1]);
        point.value(columns[i], value);
        if (columns[i] == Quantity.DENSITY) {
          point.phase(phase(fluid, temperature, value));
        }
      }
      points.add(point.build());
    }
    return new DataSet(name, points, List.of(COMPUTED + fluid.source().orElseThrow() + "."));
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

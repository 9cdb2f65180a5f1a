package org.isochor.engine.data.column;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.heading.Kind;
import org.isochor.engine.data.table.Layout;

/** Tells the totals of a simulation's box from values per particle, which alone can be read. */
final class SimulationBox {
  /** A fluid with more room than this for each particle, in sigma cubed, is nearly ideal. */
  private static final double MIN_DILUTE_VOLUME = 20;

  /** No nearly ideal gas has a compressibility factor beyond this. */
  private static final double MAX_DILUTE_Z = 3;

  /** Far below the energy per particle of any crystal, in epsilon. */
  private static final double MIN_ENERGY = -100;

  private static final Pattern PARTICLES =
      Pattern.compile("N|(?i:n_?)?(?i:atoms|particles|molecules|part|mol)");

  private final Layout layout;
  private final List<Column> columns;

  SimulationBox(Layout layout, List<Column> columns) {
    this.layout = layout;
    this.columns = columns;
  }

  /** Returns whether a column in reduced units holds the volume of the whole box. */
  boolean isItsVolume(Column column) {
    if (!column.isVolume() || layout.isGiven()) {
      return false;
    }
    double[] volumes =
        layout.data().stream()
            .mapToDouble(row -> 1 / column.sampled(row))
            .filter(Double::isFinite)
            .toArray();
    if (volumes.length == 0
        || Arrays.stream(volumes).anyMatch(volume -> volume < MIN_DILUTE_VOLUME)) {
      return false;
    }
    Optional<Column> density =
        columns.stream().filter(other -> column.duplicates(other) && !other.isVolume()).findFirst();
    if (density.isPresent()) {
      // Their product is the number of particles, and 1 for a volume per particle.
      return anyRow(row -> density.get().sampled(row) / column.sampled(row) > 2);
    }
    Optional<Column> temperature = Column.find(columns, Kind.TEMPERATURE);
    Optional<Column> pressure = Column.find(columns, Kind.PRESSURE);
    if (temperature.isPresent() && pressure.isPresent()) {
      return anyRow(
          row ->
              Math.abs(pressure.get().sampled(row))
                      / (column.sampled(row) * temperature.get().sampled(row))
                  > MAX_DILUTE_Z);
    }
    boolean constant = volumes.length > 1 && Arrays.stream(volumes).distinct().count() == 1;
    return (constant && column.heading().name().startsWith("V"))
        || layout.headings().stream().anyMatch(PARTICLES.asMatchPredicate());
  }

  /** Returns whether a column in reduced units holds the energy of the whole box. */
  boolean isItsEnergy(Column column) {
    return column.kind() == Kind.RESIDUAL_ENERGY
        && !layout.isGiven()
        && anyRow(row -> column.sampled(row) < MIN_ENERGY);
  }

  private boolean anyRow(Predicate<Cells> test) {
    return layout.data().stream().anyMatch(test);
  }
}

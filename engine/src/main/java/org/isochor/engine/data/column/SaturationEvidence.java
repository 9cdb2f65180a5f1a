package org.isochor.engine.data.column;

import java.util.List;
import java.util.Optional;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.engine.data.heading.Kind;
import org.isochor.engine.data.heading.Qualifier;
import org.isochor.engine.data.table.Layout;

/**
 * What tells whether the pressure beside a liquid's or a vapour's properties is the vapour
 * pressure.
 */
enum SaturationEvidence {
  /** The table has no such columns. */
  NONE,
  IN_HEADINGS,
  IN_PRESSURES,
  /** The rows are of one phase, at any pressure. */
  AGAINST;

  /** Fails where the table could be either. */
  static SaturationEvidence of(List<Column> columns, Layout layout, Fluid fluid) {
    Optional<Column> temperature = Column.find(columns, Kind.TEMPERATURE);
    Optional<Column> pressure = Column.find(columns, Kind.PRESSURE);
    if (temperature.isEmpty() || pressure.isEmpty()) {
      return NONE;
    }
    List<Column> sided = columns.stream().filter(column -> column.role().side() != null).toList();
    if (sided.stream().map(column -> column.role().side()).distinct().count() == 2
        || Column.find(columns, Kind.VAPORISATION).isPresent()
        || columns.stream().anyMatch(column -> column.term().is(Qualifier.SATURATED))) {
      return IN_HEADINGS;
    }
    if (sided.isEmpty()) {
      return NONE;
    }
    SaturationCurve curve = new SaturationCurve(layout.data(), temperature.get(), pressure.get());
    if (curve.isRuledOut()) {
      return AGAINST;
    }
    if (sided.stream()
        .anyMatch(column -> column.heading().name().equalsIgnoreCase(column.role().key()))) {
      return IN_HEADINGS;
    }
    if (curve.isThatOf(fluid)) {
      return IN_PRESSURES;
    }
    throw new InvalidInputException(
        "column "
            + sided.get(0).name()
            + " may be at saturation or at any pressure. For saturation, head the pressure p_sat;"
            + " otherwise head this column "
            + sided.get(0).kind().key()
            + ". Edit the heading, or give --columns");
  }
}

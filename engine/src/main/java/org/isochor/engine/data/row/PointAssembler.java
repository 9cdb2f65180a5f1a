package org.isochor.engine.data.row;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.Quantity;
import org.isochor.api.thermo.Phase;
import org.isochor.engine.data.heading.Kind;
import org.isochor.engine.data.heading.PhaseLabel;
import org.isochor.engine.data.heading.Role;
import org.isochor.engine.data.io.Limits;
import org.jspecify.annotations.Nullable;

/** Makes data points of rows, and joins the two phases of a saturation state. */
final class PointAssembler {
  /**
   * One row that has been read.
   *
   * @param roles what its numbers are
   * @param ofSaturationTable whether the headings tell that liquid and vapour rows are saturated
   */
  record Row(
      int line,
      List<Role> roles,
      RowReader.Numbers numbers,
      PhaseLabel label,
      boolean ofSaturationTable) {
    /** Returns NaN if the row has no such value. */
    double value(Kind kind) {
      int slot = roles.indexOf(Role.of(kind));
      return slot < 0 ? Double.NaN : numbers.values()[slot];
    }
  }

  private record Value(double value, double uncertainty) {}

  private record Place(double temperature, double pressure, @Nullable Phase phase) {}

  private final List<DataPoint> points = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();

  /** Takes the rows, and empties their list as it goes to save memory. */
  PointAssembler(List<@Nullable Row> rows) {
    int[] partners = partners(rows);
    boolean allPaired = Arrays.stream(partners).allMatch(partner -> partner >= 0);
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.set(i, null);
      if (row == null) {
        continue;
      }
      PhaseLabel label = row.label();
      boolean saturated =
          label.isSaturated()
              || ((row.ofSaturationTable() || allPaired) && label.isLiquidOrVapour());
      Map<Role, Value> values = values(row, saturated);
      Row partner = saturated && partners[i] > i ? rows.set(partners[i], null) : null;
      if (partner != null) {
        values(partner, true).forEach(values::putIfAbsent);
      }
      if (saturated) {
        notes.add("Its liquid and vapour rows are at saturation: p is p_sat.");
      }
      add(values, row.line(), saturated ? null : label.phase());
    }
  }

  List<DataPoint> list() {
    return points;
  }

  Set<String> notes() {
    return notes;
  }

  /** Finds, for each row, the row of the other phase at the same T and p; -1 if there is none. */
  private int[] partners(List<@Nullable Row> rows) {
    int[] partners = new int[rows.size()];
    Arrays.fill(partners, -1);
    Map<Place, Integer> waiting = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      Row row = Objects.requireNonNull(rows.get(i));
      double pressure = row.value(Kind.VAPOUR_PRESSURE);
      pressure = Double.isNaN(pressure) ? row.value(Kind.PRESSURE) : pressure;
      if (row.label().isLiquidOrVapour() && !Double.isNaN(pressure)) {
        double temperature = row.value(Kind.TEMPERATURE);
        Phase phase = row.label().phase();
        Phase other = phase == Phase.LIQUID ? Phase.VAPOUR : Phase.LIQUID;
        Integer partner = waiting.remove(new Place(temperature, pressure, other));
        if (partner == null) {
          waiting.put(new Place(temperature, pressure, phase), i);
        } else {
          partners[partner] = i;
          partners[i] = partner;
        }
      }
    }
    return partners;
  }

  private Map<Role, Value> values(Row row, boolean saturated) {
    Map<Role, Value> values = new HashMap<>();
    for (int i = 0; i < row.roles().size(); i++) {
      Role role = row.roles().get(i);
      if (saturated && role.kind() == Kind.PRESSURE) {
        role = Role.of(Kind.VAPOUR_PRESSURE);
      } else if (saturated && role.side() == null && role.kind().differsByPhase()) {
        role = new Role(role.kind(), row.label().phase());
      }
      double value = row.numbers().values()[i];
      if (!Double.isNaN(value)) {
        values.put(role, new Value(value, row.numbers().uncertainty(i)));
      }
    }
    return values;
  }

  /** Adds the state itself, and a point for each saturated phase that has more than a density. */
  private void add(Map<Role, Value> values, int line, @Nullable Phase phase) {
    Value liquid = values.get(new Role(Kind.ENTHALPY, Phase.LIQUID));
    Value vapour = values.get(new Role(Kind.ENTHALPY, Phase.VAPOUR));
    if (liquid != null && vapour != null && !values.containsKey(Role.of(Kind.VAPORISATION))) {
      values.put(Role.of(Kind.VAPORISATION), new Value(vapour.value() - liquid.value(), 0));
      notes.add("h_vaporisation is the vapour's enthalpy less the liquid's.");
    }
    Value temperature = Objects.requireNonNull(values.remove(Role.of(Kind.TEMPERATURE)));
    for (Phase side : Arrays.asList(null, Phase.LIQUID, Phase.VAPOUR)) {
      DataPoint.Builder point = DataPoint.at(temperature.value()).line(line);
      boolean filled = false;
      for (Map.Entry<Role, Value> entry : values.entrySet()) {
        Quantity quantity = quantity(entry.getKey(), side);
        if (quantity != null) {
          put(point, quantity, entry.getValue());
          filled = true;
        }
      }
      if (filled) {
        put(point, Quantity.TEMPERATURE, temperature);
        if (side != null) {
          point.saturated(side);
        } else if (phase != null) {
          point.phase(phase);
        }
        points.add(point.build());
        Limits.checkPoints(points.size());
      }
    }
  }

  /** Returns what a value is on the point of a saturated side, or of none; null if not there. */
  private static @Nullable Quantity quantity(Role role, @Nullable Phase side) {
    if (role.kind() == Kind.DENSITY && role.side() != null) {
      return side == null ? Role.saturatedDensity(role.side()) : null;
    }
    return role.side() == side ? role.kind().quantity() : null;
  }

  private static void put(DataPoint.Builder point, Quantity quantity, Value value) {
    point.value(quantity, value.value());
    if (value.uncertainty() > 0) {
      point.uncertainty(quantity, value.uncertainty());
    }
  }
}

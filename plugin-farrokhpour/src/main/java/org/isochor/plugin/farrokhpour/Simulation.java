package org.isochor.plugin.farrokhpour;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.DataSet;
import org.isochor.api.data.Quantity;
import org.isochor.api.error.InvalidInputException;

/**
 * A simulated state in reduced units.
 *
 * @param temperature T*
 * @param density rho*
 * @param values Z, the residual energy, or both
 */
record Simulation(double temperature, double density, Map<Quantity, Double> values) {
  /** Keeps the points that have a density and one of Z, p and the energy; there must be some. */
  static List<Simulation> of(List<DataSet> data) {
    List<Simulation> states = new ArrayList<>();
    for (DataPoint point : data.stream().flatMap(set -> set.points().stream()).toList()) {
      if (point.has(Quantity.DENSITY) && point.get(Quantity.DENSITY) > 0) {
        double density = point.get(Quantity.DENSITY);
        Map<Quantity, Double> values = new EnumMap<>(Quantity.class);
        if (point.has(Quantity.PRESSURE)) {
          values.put(
              Quantity.COMPRESSIBILITY_FACTOR,
              point.get(Quantity.PRESSURE) / (density * point.temperature()));
        }
        Lineup.QUANTITIES.stream()
            .filter(point::has)
            .forEach(quantity -> values.put(quantity, point.get(quantity)));
        if (!values.isEmpty()) {
          states.add(new Simulation(point.temperature(), density, values));
        }
      }
    }
    if (states.isEmpty()) {
      throw new InvalidInputException(
          "The data hold no state with T, rho and one of Z, p and the residual energy");
    }
    return states;
  }
}

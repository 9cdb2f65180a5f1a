package org.isochor.engine.fluids;

import java.util.ArrayList;
import java.util.List;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;

/** Reads a mixture as people type it: {@code methane:0.9,ethane:0.1} or {@code methane,ethane}. */
public final class Mixtures {
  private Mixtures() {}

  public static Mixture find(String reference) {
    List<Fluid> fluids = new ArrayList<>();
    List<Double> amounts = new ArrayList<>();
    // A comma between digits is part of a name, as in 1,2-dichloroethane.
    for (String part : reference.split("(?<!(^|[,\\s-])\\d),|,(?!\\d)", -1)) {
      int colon = part.lastIndexOf(':');
      fluids.add(Fluids.find(colon < 0 ? part : part.substring(0, colon)));
      if (colon >= 0) {
        amounts.add(amount(part.substring(colon + 1).strip(), fluids.get(fluids.size() - 1)));
      }
    }
    Mixture mixture = Mixture.of(fluids);
    if (!amounts.isEmpty() && amounts.size() < fluids.size()) {
      throw new InvalidInputException(
          "Give an amount for every component of " + mixture + ", or for none");
    }
    return amounts.isEmpty()
        ? mixture
        : mixture.byMole(amounts.stream().mapToDouble(Double::doubleValue).toArray());
  }

  private static double amount(String text, Fluid fluid) {
    if (!text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")) {
      throw new InvalidInputException(
          "The amount of " + fluid.name() + " must be a number, not '" + text + "'");
    }
    return Double.parseDouble(text);
  }
}

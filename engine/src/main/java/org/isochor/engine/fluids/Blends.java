package org.isochor.engine.fluids;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.isochor.api.model.Basis;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.Substance;

/** The mixtures that have names: air and the refrigerant blends. */
public final class Blends {
  private static final int NAME = 0;
  private static final int BASIS = 1;
  private static final int COMPONENTS = 2;

  /** Read when a name is first met that is no pure fluid's. */
  private static final class Table {
    static final Map<String, String[]> ROWS = Catalogue.table("blends.tsv");
  }

  private Blends() {}

  public static List<Mixture> all() {
    return Table.ROWS.values().stream().map(Blends::blend).toList();
  }

  static List<String> names() {
    return List.copyOf(Table.ROWS.keySet());
  }

  /** Finds a blend by its name, in which letter case and punctuation are ignored. */
  static Optional<Mixture> find(String name) {
    if (!Catalogue.BUNDLED.matches(name).isEmpty()) {
      return Optional.empty();
    }
    String key = Catalogue.key(name);
    return Table.ROWS.values().stream()
        .filter(row -> Catalogue.key(row[NAME]).equals(key))
        .findFirst()
        .map(Blends::blend);
  }

  private static Mixture blend(String[] row) {
    List<Fluid> fluids = new ArrayList<>();
    String[] parts = row[COMPONENTS].split(" ", -1);
    double[] percents = new double[parts.length];
    for (int i = 0; i < parts.length; i++) {
      int colon = parts[i].indexOf(':');
      fluids.add(Fluids.find(parts[i].substring(0, colon)));
      percents[i] = Double.parseDouble(parts[i].substring(colon + 1));
    }
    Basis basis = Basis.valueOf(row[BASIS].toUpperCase(Locale.ROOT));
    return Mixture.of(fluids).by(basis, percents).named(row[NAME]);
  }

  /** Mixes substances of which some are blends. A fluid that several of them hold is added up. */
  static Substance mix(List<Substance> parts, double[] amounts, Basis basis) {
    Map<Fluid, Double> totals = new LinkedHashMap<>();
    for (int k = 0; k < amounts.length; k++) {
      double[] shares = {1};
      if (parts.get(k) instanceof Mixture blend) {
        shares = basis == Basis.MASS ? blend.massFractions() : blend.moleFractions();
      }
      for (int i = 0; i < shares.length; i++) {
        totals.merge(parts.get(k).components().get(i), amounts[k] * shares[i], Double::sum);
      }
    }
    return Mixtures.of(
        List.copyOf(totals.keySet()),
        totals.values().stream().mapToDouble(Double::doubleValue).toArray(),
        basis);
  }
}

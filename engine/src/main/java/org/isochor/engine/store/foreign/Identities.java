package org.isochor.engine.store.foreign;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.isochor.api.model.Fluid;
import org.isochor.engine.fluids.Fluids;

/** Decides which of a file's substances are bundled fluids, and makes fluids of the others. */
final class Identities {
  /** Wider than the rounding of a molar mass to four digits. */
  private static final double MOLAR_MASS_TOLERANCE = 5e-4;

  private Identities() {}

  /** Returns the substances by the name of their fluid. */
  static Map<String, Species> byFluid(List<Species> all) {
    Map<Fluid, List<Species>> claims = new LinkedHashMap<>();
    for (Species species : all) {
      bundled(species)
          .ifPresent(fluid -> claims.computeIfAbsent(fluid, key -> new ArrayList<>()).add(species));
    }
    Map<String, Species> named = new LinkedHashMap<>();
    // Of several sets for one substance, such as water_2B and water_4C, each goes by its own name.
    claims.forEach(
        (fluid, claimants) ->
            claimants.stream()
                .filter(each -> claimants.size() == 1 || Fluids.isNameOf(fluid, each.name()))
                .forEach(each -> add(named, fluid.name(), each)));
    List<Species> placed = List.copyOf(named.values());
    for (Species species : all) {
      if (!placed.contains(species)) {
        species.names.stream()
            .filter(name -> Fluids.named(name).isEmpty())
            .findFirst()
            .ifPresent(name -> add(named, name, species));
      }
    }
    return named;
  }

  private static void add(Map<String, Species> named, String name, Species species) {
    Species earlier = named.putIfAbsent(name, species);
    if (earlier != null && !earlier.entry.fields.equals(species.entry.fields)) {
      earlier.entry.faults.add("it is listed twice, with different values");
    }
  }

  /** A CAS number settles it, since one name may serve for different isomers. */
  private static Optional<Fluid> bundled(Species species) {
    return species.cas.isPresent()
        ? species.cas.flatMap(Fluids::identified)
        : species.names.stream().flatMap(name -> Fluids.identified(name).stream()).findFirst();
  }

  /** Returns a fluid that has the file's names; empty if its molar mass is unknown. */
  static Optional<Fluid> fluid(String name, Species species) {
    Entry entry = species.entry;
    Optional<Fluid> bundled = Fluids.identified(name);
    double given = entry.get(Database.MOLAR_MASS) / 1000;
    double mass = bundled.map(Fluid::molarMass).orElse(given);
    if (!(mass > 0 && Double.isFinite(mass))) {
      return Optional.empty();
    }
    if (given != 0 && Math.abs(given / mass - 1) > MOLAR_MASS_TOLERANCE) {
      entry.notes.add(
          "the bundled molar mass, %s g/mol, is used and not the file's %s"
              .formatted((float) (1000 * mass), entry.get(Database.MOLAR_MASS)));
    }
    Fluid.Builder fluid = Fluid.builder(name, mass).source(String.join("; ", entry.sources));
    species.names.stream().filter(other -> !other.equals(name)).forEach(fluid::alias);
    Optional<Fluid> same = bundled(species);
    same.flatMap(Fluid::idealGas).ifPresent(fluid::idealGas);
    species.cas.filter(number -> same.isEmpty()).ifPresent(fluid::cas);
    ifPositive(entry.get(Database.TC), fluid::criticalTemperature);
    ifPositive(entry.get(Database.PC), fluid::criticalPressure);
    ifPositive(1 / entry.get(Database.VC), fluid::criticalDensity);
    if (entry.fields.containsKey(Database.OMEGA)) {
      ifPositive(
          entry.get(Database.OMEGA) + 1, above -> fluid.acentricFactor(entry.get(Database.OMEGA)));
    }
    return Optional.of(fluid.build());
  }

  private static void ifPositive(double value, DoubleConsumer use) {
    if (value > 0 && Double.isFinite(value)) {
      use.accept(value);
    }
  }
}

package org.isochor.engine.fluids;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isochor.api.model.Fluid;

/** Finds the bundled fluids, and reads the definition of any other. */
public final class Fluids {
  private Fluids() {}

  /** Returns the bundled fluids, by name. */
  public static List<Fluid> all() {
    return Catalogue.BUNDLED.all();
  }

  /**
   * Finds a fluid by name, alias, formula or CAS number, or {@code reduced}; or defines one, as in
   * {@code Tc=150K,pc=4.8MPa,omega=0,M=40g/mol}. A bundled fluid is always the same instance.
   */
  public static Fluid find(String reference) {
    String text = reference.strip();
    if (text.indexOf('=') >= 0) {
      return FluidDefinition.read(text);
    }
    if (text.equalsIgnoreCase(Fluid.REDUCED.name())) {
      return Fluid.REDUCED;
    }
    return Catalogue.BUNDLED.find(text);
  }

  /** Finds a bundled fluid by name, alias, CAS number or InChI key, which no isomer shares. */
  public static Optional<Fluid> identified(String identifier) {
    return Catalogue.BUNDLED.identified(identifier);
  }

  /** Finds the one bundled fluid that a file's name or formula for a substance can mean. */
  public static Optional<Fluid> named(String name) {
    List<String> matches = Catalogue.BUNDLED.matches(name);
    return matches.size() == 1 ? identified(matches.get(0)) : Optional.empty();
  }

  /**
   * Returns whether a file's name for a substance means this fluid; an isomer's formula does not.
   */
  public static boolean isNameOf(Fluid fluid, String name) {
    String key = Catalogue.key(name);
    return identifiers(fluid).map(Catalogue::key).anyMatch(key::equals)
        || Catalogue.BUNDLED.matches(name).equals(List.of(fluid.name()));
  }

  static Stream<String> identifiers(Fluid fluid) {
    return Stream.of(Stream.of(fluid.name()), fluid.aliases().stream(), fluid.cas().stream())
        .flatMap(names -> names);
  }
}

package org.isochor.engine.fluids;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.UnknownNameException;
import org.isochor.api.model.Fluid;

/** The fluids that a name can mean: the bundled ones, then those of files and plugins. */
public final class KnownFluids {
  private final Supplier<List<Fluid>> others;

  /** The others are asked for only when a name is not a bundled fluid's. */
  public KnownFluids(Supplier<List<Fluid>> others) {
    this.others = others;
  }

  /** Does as {@link Fluids#find}. */
  public Fluid find(String reference) {
    try {
      return Fluids.find(reference);
    } catch (UnknownNameException unknown) {
      if (reference.indexOf('=') >= 0) {
        throw unknown;
      }
      return other(reference).orElseThrow(() -> withOtherNames(reference, unknown));
    }
  }

  /** Returns whether a name is that of some fluid. */
  public boolean knows(String name) {
    return !Catalogue.BUNDLED.matches(name).isEmpty() || other(name).isPresent();
  }

  /** Returns whether one of the other fluids has a name, with its very punctuation. */
  boolean hasExactly(String name) {
    return others.get().stream().flatMap(Fluids::identifiers).anyMatch(name::equalsIgnoreCase);
  }

  /** Punctuation is overlooked only where it does not tell two substances apart. */
  private Optional<Fluid> other(String reference) {
    String text = reference.strip();
    List<Fluid> all = others.get();
    List<Predicate<Fluid>> tests =
        List.of(
            fluid -> fluid.name().equalsIgnoreCase(text),
            fluid -> Fluids.identifiers(fluid).anyMatch(text::equalsIgnoreCase),
            fluid -> Fluids.isNameOf(fluid, text));
    for (Predicate<Fluid> test : tests) {
      List<Fluid> found = all.stream().filter(test).toList();
      List<String> names = found.stream().map(Fluid::name).distinct().toList();
      if (names.size() > 1 && !test.equals(tests.get(0))) {
        throw new InvalidInputException(
            "'%s' can mean %s. Name one of them".formatted(text, String.join(" or ", names)));
      }
      if (!found.isEmpty()) {
        return Fluids.identified(names.get(0)).or(() -> Optional.of(found.get(0)));
      }
    }
    return Optional.empty();
  }

  private UnknownNameException withOtherNames(String reference, UnknownNameException unknown) {
    List<String> names = new ArrayList<>(unknown.nearMatches());
    Stream.concat(Fluids.all().stream(), others.get().stream())
        .map(Fluid::name)
        .forEach(names::add);
    return new UnknownNameException("fluid", reference, names.stream().distinct().toList());
  }
}

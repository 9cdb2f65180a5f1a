package org.isochor.engine.data.binary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.UnknownNameException;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Parameter;
import org.isochor.engine.fluids.Fluids;
import org.isochor.engine.fluids.Mixtures;

/** Collects a file's values by pair, whichever of its names each fluid is given. */
final class PairTable {
  private record Entry(int line, double value, String source) {}

  private final List<Fluid> components;
  private final List<String> componentNames;
  private final Map<String, String> ownNames = new HashMap<>();
  private final Map<List<String>, Map<String, Entry>> pairs = new LinkedHashMap<>();

  PairTable(List<Fluid> components) {
    this.components = components;
    componentNames = components.stream().map(Fluid::name).toList();
  }

  static InvalidInputException error(int line, String problem) {
    return new InvalidInputException("line " + line + ": " + problem);
  }

  void add(
      int line, String first, String second, Parameter parameter, double given, String source) {
    List<String> pair = pair(ownName(first), ownName(second));
    String subject = parameter + " of " + first + " + " + second;
    if (pair.get(0).equals(pair.get(1))) {
      double like = parameter.defaultValue().map(Expr::value).orElse(0.0);
      if (given != like) {
        throw error(
            line,
            "%s must be %.0f, as for any fluid with itself, not %s"
                .formatted(subject, like, given));
      }
      return;
    }
    boolean isSwapped = !pair.get(0).equals(ownName(first));
    double value = isSwapped ? parameter.forSwappedPair(given) : given;
    Entry earlier =
        pairs
            .computeIfAbsent(pair, key -> new LinkedHashMap<>())
            .putIfAbsent(parameter.name(), new Entry(line, value, source));
    if (earlier != null && earlier.value() != value) {
      throw error(
          line,
          "%s is %s here, but %s on line %d. A pair has one value, %s"
              .formatted(
                  subject,
                  given,
                  isSwapped ? parameter.forSwappedPair(earlier.value()) : earlier.value(),
                  earlier.line(),
                  parameter.forSwappedPair(2) == 2
                      ? "the same both ways round"
                      : "which is inverted the other way round: give it once"));
    }
  }

  /** Returns the pairs of two components. A file may well hold others. */
  List<BinarySet> sets() {
    List<BinarySet> sets = new ArrayList<>();
    pairs.forEach(
        (pair, entries) -> {
          if (componentNames.containsAll(pair)) {
            Map<String, Double> values = new LinkedHashMap<>();
            entries.forEach((parameter, entry) -> values.put(parameter, entry.value()));
            String source =
                entries.values().stream()
                    .map(Entry::source)
                    .distinct()
                    .collect(Collectors.joining("; "));
            sets.add(new BinarySet(pair.get(0), pair.get(1), values, source));
          } else {
            requireNoSlip(pair, entries.values().iterator().next().line());
          }
        });
    return List.copyOf(sets);
  }

  /** Refuses a name that is nearly a component's, if it would complete a pair that is missing. */
  private void requireNoSlip(List<String> pair, int line) {
    Optional<String> first = meant(pair.get(0));
    Optional<String> second = meant(pair.get(1));
    if (first.isPresent()
        && second.isPresent()
        && !first.equals(second)
        && !pairs.containsKey(pair(first.get(), second.get()))) {
      int slip = componentNames.contains(pair.get(0)) ? 1 : 0;
      throw error(
          line,
          "'%s' is not a component. Did you mean %s? If not, add the pair %s + %s, or remove this one"
              .formatted(
                  pair.get(slip), (slip == 0 ? first : second).get(), first.get(), second.get()));
    }
  }

  private Optional<String> meant(String name) {
    if (componentNames.contains(name) || Fluids.named(name).isPresent()) {
      return Optional.of(name).filter(componentNames::contains);
    }
    Map<String, String> owners = new LinkedHashMap<>();
    for (Fluid fluid : components) {
      Stream.of(Stream.of(fluid.name()), fluid.aliases().stream(), fluid.formula().stream())
          .flatMap(names -> names)
          .filter(known -> !differInNumbersAlone(name, known))
          .forEach(known -> owners.putIfAbsent(known, fluid.name()));
    }
    return new UnknownNameException("component", name, owners.keySet())
        .nearMatches().stream().findFirst().map(owners::get);
  }

  /** C7 and C8 are two fluids, however alike they look. */
  private static boolean differInNumbersAlone(String one, String other) {
    return !one.equalsIgnoreCase(other)
        && one.replaceAll("\\d", "").equalsIgnoreCase(other.replaceAll("\\d", ""));
  }

  private String ownName(String written) {
    return ownNames.computeIfAbsent(
        written,
        key ->
            components.stream()
                .filter(fluid -> Fluids.isNameOf(fluid, written))
                .findFirst()
                .or(() -> Mixtures.named(written))
                .map(Fluid::name)
                .orElse(written.toLowerCase(Locale.ROOT)));
  }

  private static List<String> pair(String one, String other) {
    return Stream.of(one, other).sorted().toList();
  }
}

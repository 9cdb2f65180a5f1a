package org.isochor.engine.plugin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.UnknownNameException;
import org.isochor.api.model.Provider;
import org.jspecify.annotations.Nullable;

/**
 * The models or the analyses of all plugins, by id. Where several have one id, what follows an
 * {@code @} tells them apart: the plugin's version, its id, or both.
 */
final class Offers<T> {
  /** One plugin's model or analysis. */
  record Offer<T>(String id, LoadedPlugin plugin, T value) {
    Provider provider() {
      return plugin.provider();
    }

    String version() {
      return provider().version().isEmpty() ? "unversioned" : provider().version();
    }

    List<String> qualifiers() {
      return List.of(version(), provider().id(), provider().id() + "-" + version());
    }

    /** Returns whether this is a compatible successor of the version that a qualifier names. */
    boolean succeeds(String qualifier) {
      String prefix = provider().id() + "-";
      return Versions.canServe(
          version(),
          qualifier.startsWith(prefix) ? qualifier.substring(prefix.length()) : qualifier);
    }
  }

  private final String kind;
  private final Map<String, List<Offer<T>>> byId = new LinkedHashMap<>();

  Offers(String kind) {
    this.kind = kind;
  }

  void add(String id, LoadedPlugin plugin, T value) {
    byId.computeIfAbsent(id, key -> new ArrayList<>()).add(new Offer<>(id, plugin, value));
  }

  List<Offer<T>> all() {
    return byId.values().stream().flatMap(List::stream).toList();
  }

  List<Offer<T>> withId(String id) {
    return byId.getOrDefault(id, List.of());
  }

  /** Returns the shortest name that picks this offer alone. */
  String label(Offer<T> offer) {
    List<Offer<T>> rivals = withId(offer.id());
    if (rivals.size() == 1) {
      return offer.id();
    }
    List<String> qualifiers = offer.qualifiers().subList(isOnePlugin(rivals) ? 0 : 1, 3);
    return offer.id()
        + "@"
        + qualifiers.stream()
            .filter(qualifier -> qualified(rivals, qualifier).size() == 1)
            .findFirst()
            .orElse(offer.provider().id());
  }

  /**
   * Finds {@code id} or {@code id@qualifier}: the favourite's, or else the newest version. A
   * version that is not loaded is served by a compatible newer one.
   */
  Offer<T> find(String reference, @Nullable LoadedPlugin favourite) {
    String[] parts = reference.split("@", 2);
    List<Offer<T>> candidates = withId(parts[0]);
    if (candidates.isEmpty()) {
      throw new UnknownNameException(kind, parts[0], byId.keySet());
    }
    if (parts.length == 2) {
      List<String> loaded = candidates.stream().map(Offer::version).toList();
      List<Offer<T>> exact = qualified(candidates, parts[1]);
      candidates =
          exact.isEmpty()
              ? candidates.stream().filter(offer -> offer.succeeds(parts[1])).toList()
              : exact;
      if (candidates.isEmpty()) {
        throw new UnknownNameException("version of " + parts[0], parts[1], loaded);
      }
    }
    for (Offer<T> candidate : candidates) {
      if (candidate.plugin().equals(favourite)) {
        return candidate;
      }
    }
    return newest(candidates);
  }

  /** Returns the newest of one plugin's versions; different plugins are an error. */
  Offer<T> newest(List<Offer<T>> candidates) {
    if (!isOnePlugin(candidates)) {
      throw new InvalidInputException(clash(candidates));
    }
    return Collections.max(
        candidates, Comparator.comparing(offer -> Versions.order(offer.version())));
  }

  /** Describes each id that different plugins offer. */
  List<String> clashes() {
    return byId.values().stream().filter(rivals -> !isOnePlugin(rivals)).map(this::clash).toList();
  }

  private String clash(List<Offer<T>> rivals) {
    return "The %s id '%s' is offered by both %s. Remove one, or choose %s"
        .formatted(
            kind,
            rivals.get(0).id(),
            rivals.stream()
                .map(offer -> offer.plugin().toString())
                .collect(Collectors.joining(" and ")),
            rivals.stream().map(this::label).collect(Collectors.joining(" or ")));
  }

  private boolean isOnePlugin(List<Offer<T>> offers) {
    return offers.size() == 1
        || (offers.stream().map(offer -> offer.provider().id()).distinct().count() == 1
            && offers.stream().map(Offer::version).distinct().count() == offers.size());
  }

  private List<Offer<T>> qualified(List<Offer<T>> offers, String qualifier) {
    return offers.stream().filter(offer -> offer.qualifiers().contains(qualifier)).toList();
  }
}

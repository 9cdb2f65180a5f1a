package org.isochor.engine.data.thermoml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.isochor.api.data.Composition;
import org.isochor.api.data.DataPoint;
import org.isochor.api.model.Mixture;
import org.isochor.api.unit.Constants;
import org.isochor.engine.data.heading.Boundary;
import org.isochor.engine.data.heading.Kind;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.data.io.SkipLog;
import org.isochor.engine.data.io.XmlCursor.Element;
import org.isochor.engine.data.mixture.MixturePoints;
import org.isochor.engine.data.substance.WantedMixture;
import org.isochor.engine.data.thermoml.MixtureRecord.Datum;
import org.isochor.engine.data.thermoml.MixtureRecord.Slot;
import org.jspecify.annotations.Nullable;

/** Gathers the sets of a report that are on one mixture, or on some of its components. */
final class MixtureSets {
  /** Bounds the search for a partner among measurements that repeat one state. */
  private static final int MAX_REPEATS = 1000;

  private final Mixture mixture;
  private final WantedMixture wanted;
  private final SkipLog skipped;
  private final List<MixtureRecord> records = new ArrayList<>();
  private final Map<List<Object>, List<MixtureRecord>> byVariables = new HashMap<>();
  private int joined;

  MixtureSets(Mixture mixture, SkipLog skipped) {
    this.mixture = mixture;
    this.skipped = skipped;
    wanted = new WantedMixture(mixture);
  }

  /** Returns the components' positions by their references; empty unless the mixture has each. */
  Map<String, Integer> positions(List<Compound> compounds) {
    Map<String, Integer> positions = new HashMap<>();
    for (Compound compound : compounds) {
      int known = wanted.indexOf(compound.substance().name());
      int position =
          IntStream.range(0, mixture.components().size())
              .filter(i -> known < 0 && compound.isCalled(mixture.components().get(i).name()))
              .findFirst()
              .orElse(known);
      if (position < 0 || positions.containsValue(position)) {
        return Map.of();
      }
      compound.references().forEach(reference -> positions.put(reference, position));
    }
    return positions;
  }

  /** Takes one NumValues element, and returns whether any of its properties is read. */
  boolean add(SetDefinitions set, Map<String, Integer> positions, Element values) {
    List<String> phases =
        set.phases().stream().filter(name -> !name.equals(SetDefinitions.AIR)).toList();
    MixtureRecord record = null;
    for (Entry property : set.properties(values)) {
      Boundary boundary = boundary(property, phases);
      Slot key = key(property, boundary, phases, positions);
      String why = set.whyUnusable(property);
      if (why != null || key == null) {
        skipped.add(
            "value",
            why != null
                ? why
                : "of " + Messages.quoted(property.name()) + " in one of several phases",
            property.line());
        continue;
      }
      if (record == null) {
        record = start(set, boundary, phases, positions, values, property);
      }
      record.put(key, datum(property));
    }
    if (record != null) {
      keep(record);
    }
    return record != null;
  }

  List<DataPoint> points() {
    Map<List<Object>, List<MixtureRecord>> ends = new HashMap<>();
    for (MixtureRecord record : records) {
      if (record.isEquilibrium()) {
        record
            .temperatureAndPressure()
            .ifPresent(at -> ends.computeIfAbsent(at, unused -> new ArrayList<>()).add(record));
      }
    }
    Set<MixtureRecord> absorbed = new HashSet<>();
    for (List<MixtureRecord> together : ends.values()) {
      // Of more than two, nothing tells which belong together.
      if (together.size() == 2 && together.get(0).joinEnd(together.get(1))) {
        absorbed.add(together.get(1));
        joined++;
      }
    }
    return MixturePoints.withIsobars(
        records.stream()
            .filter(record -> !absorbed.contains(record))
            .flatMap(record -> record.point(mixture, skipped).stream())
            .toList());
  }

  /** Says what the points are; call it once they are made. */
  List<String> notes(List<DataPoint> points) {
    String join =
        "Joined " + Messages.count(joined, "value") + " to those of another set at the same state.";
    return joined == 0
        ? List.of(MixturePoints.summary(points))
        : List.of(join, MixturePoints.summary(points));
  }

  private MixtureRecord start(
      SetDefinitions set,
      @Nullable Boundary boundary,
      List<String> phases,
      Map<String, Integer> positions,
      Element values,
      Entry property) {
    Map<Slot, Datum> fixed = new LinkedHashMap<>();
    for (Entry entry : set.state(values)) {
      Slot key = key(entry, boundary, phases, positions);
      if (key != null) {
        fixed.put(key, datum(entry));
      }
    }
    if (set.phases().contains(SetDefinitions.AIR)
        || property.name().equals(SetDefinitions.NORMAL_BOILING)) {
      fixed.putIfAbsent(
          MixtureRecord.PRESSURE, new Datum(new Entry.Value(Constants.ATMOSPHERE, 0), null));
    }
    MixtureRecord.Scope scope =
        new MixtureRecord.Scope(boundary, Set.copyOf(positions.values()), phases.size());
    return new MixtureRecord(scope, values.line(), ThermoMlSet.phase(property.phase()), fixed);
  }

  private void keep(MixtureRecord record) {
    if (record.isEquilibrium()) {
      List<MixtureRecord> earlier =
          byVariables.computeIfAbsent(record.variables(), unused -> new ArrayList<>());
      if (earlier.stream().limit(MAX_REPEATS).anyMatch(each -> each.join(record))) {
        joined++;
        return;
      }
      earlier.add(record);
    }
    records.add(record);
    MixturePoints.checkCount(records.size(), mixture);
  }

  private static Datum datum(Entry entry) {
    return new Datum(entry.written(), entry.definition().column());
  }

  private static @Nullable Boundary boundary(Entry property, List<String> phases) {
    if (property.name().startsWith("Critical")) {
      return Boundary.CRITICAL;
    }
    long liquids = phases.stream().filter(MixtureSets::isLiquid).count();
    return liquids > 1 ? Boundary.LIQUID_LIQUID : phases.size() > 1 ? Boundary.VAPOUR_LIQUID : null;
  }

  /** Returns null for what is not read. Of coexisting phases, the only property is the density. */
  private static @Nullable Slot key(
      Entry entry,
      @Nullable Boundary boundary,
      List<String> phases,
      Map<String, Integer> positions) {
    Kind kind = entry.kind();
    if (kind == Kind.TEMPERATURE || kind == Kind.PRESSURE) {
      return new Slot(kind, null, -1, null);
    }
    boolean whole = boundary == null || boundary == Boundary.CRITICAL;
    Composition of = whole ? Composition.OVERALL : composition(entry.phase(), phases);
    if (kind != null) {
      boolean usable =
          whole
              ? kind != Kind.VAPORISATION
              : kind == Kind.DENSITY && of != null && of != Composition.SECOND_LIQUID;
      return usable ? new Slot(kind, of, -1, null) : null;
    }
    Optional<Integer> component =
        entry.references().stream().map(positions::get).filter(Objects::nonNull).findFirst();
    return of == null || component.isEmpty() || entry.basis().isEmpty()
        ? null
        : new Slot(null, of, component.get(), entry.basis().get());
  }

  /** A "Fluid" is the vapour beside a liquid, and the liquid beside a gas. */
  private static @Nullable Composition composition(String phase, List<String> phases) {
    List<String> liquids = phases.stream().filter(MixtureSets::isLiquid).toList();
    if (phase.equals("Gas")) {
      return Composition.VAPOUR;
    }
    if (phase.startsWith("Fluid")) {
      return liquids.isEmpty() ? Composition.LIQUID : Composition.VAPOUR;
    }
    return switch (liquids.indexOf(phase)) {
      case 0 -> Composition.LIQUID;
      case 1 -> Composition.SECOND_LIQUID;
      default -> null;
    };
  }

  private static boolean isLiquid(String phase) {
    return phase.startsWith("Liquid") || phase.startsWith("Solution");
  }
}

package org.isochor.engine.data.thermoml;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.isochor.api.data.Composition;
import org.isochor.api.data.DataPoint;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Basis;
import org.isochor.api.model.Mixture;
import org.isochor.api.thermo.Phase;
import org.isochor.engine.data.column.Column;
import org.isochor.engine.data.heading.Boundary;
import org.isochor.engine.data.heading.Kind;
import org.isochor.engine.data.heading.Role;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.data.io.SkipLog;
import org.isochor.engine.data.mixture.MixtureValues;
import org.isochor.engine.data.mixture.Sample;
import org.isochor.engine.data.thermoml.Entry.Value;
import org.jspecify.annotations.Nullable;

/**
 * What ThermoML gives of one state of a mixture. A report has a set for each property, so the
 * pressure and the vapour of a tie line come in two records, which are joined.
 */
final class MixtureRecord {
  /**
   * What a number is: a quantity, or a component's fraction.
   *
   * @param of whose it is; null for T and p
   * @param component the position in the mixture; -1 for a quantity
   */
  record Slot(
      @Nullable Kind kind, @Nullable Composition of, int component, @Nullable Basis basis) {}

  /** A number as written, and for a quantity the way to SI. */
  record Datum(Value written, @Nullable Column column) {}

  /**
   * What two records must share to be joined.
   *
   * @param boundary null for one phase
   * @param components their positions in the mixture
   */
  record Scope(@Nullable Boundary boundary, Set<Integer> components, int phases) {}

  static final Slot TEMPERATURE = new Slot(Kind.TEMPERATURE, null, -1, null);
  static final Slot PRESSURE = new Slot(Kind.PRESSURE, null, -1, null);

  private final Scope scope;
  private final int line;
  private final @Nullable Phase phase;
  private final Map<Slot, Datum> data;
  private final Map<Slot, Double> state = new HashMap<>();

  /** Takes the variables and constraints. */
  MixtureRecord(Scope scope, int line, @Nullable Phase phase, Map<Slot, Datum> fixed) {
    this.scope = scope;
    this.line = line;
    this.phase = phase;
    data = new LinkedHashMap<>(fixed);
    fixed.forEach((key, datum) -> state.put(key, datum.written().value()));
  }

  int line() {
    return line;
  }

  void put(Slot key, Datum datum) {
    data.put(key, datum);
  }

  boolean isEquilibrium() {
    return scope.boundary() != null;
  }

  /** Returns what is equal for two records that were measured at the same variables. */
  List<Object> variables() {
    return List.of(scope, state);
  }

  /** Returns what is equal for the two ends of a binary's tie line, if it has T and p. */
  Optional<List<Object>> temperatureAndPressure() {
    return scope.components().size() == 2
            && data.containsKey(TEMPERATURE)
            && data.containsKey(PRESSURE)
        ? Optional.of(List.of(scope, value(TEMPERATURE), value(PRESSURE)))
        : Optional.empty();
  }

  /**
   * Takes the properties of a record at the same variables, unless it is a repeated measurement.
   */
  boolean join(MixtureRecord other) {
    boolean repeats =
        other.data.keySet().stream().anyMatch(k -> !state.containsKey(k) && data.containsKey(k));
    if (!repeats) {
      data.putAll(other.data);
    }
    return !repeats;
  }

  /** Takes the other end of its tie line, if the record has none of its own phases. */
  boolean joinEnd(MixtureRecord other) {
    boolean apart = Collections.disjoint(sampled(), other.sampled());
    if (apart) {
      other.data.forEach(data::putIfAbsent);
    }
    return apart;
  }

  /** Returns the point, or counts why there is none. */
  Optional<DataPoint> point(Mixture mixture, SkipLog skipped) {
    Map<Composition, Sample> samples = new EnumMap<>(Composition.class);
    for (Composition of : sampled()) {
      sample(of, mixture)
          .ifPresentOrElse(
              sample -> samples.put(of, sample),
              () -> skipped.add("composition", "that lacks a component, or does not add up", line));
    }
    if (samples.isEmpty() || !data.containsKey(TEMPERATURE)) {
      skipped.add(
          "point",
          samples.isEmpty()
              ? "with no composition in mole or mass fractions"
              : "with no temperature",
          line);
      return Optional.empty();
    }
    MixtureValues values = new MixtureValues(samples, scope.boundary());
    data.forEach((key, datum) -> put(values, key, datum, skipped));
    if (values.lacksPressure()) {
      skipped.add("point", "with no pressure", line);
      return Optional.empty();
    }
    boolean isobaric =
        scope.boundary() != Boundary.CRITICAL
            && state.containsKey(PRESSURE)
            && !state.containsKey(TEMPERATURE);
    return Optional.of(values.point(line, phase, isobaric));
  }

  private void put(MixtureValues values, Slot key, Datum datum, SkipLog skipped) {
    Kind kind = key.kind();
    if (kind == null) {
      return;
    }
    Phase side =
        key.of() == Composition.LIQUID
            ? Phase.LIQUID
            : key.of() == Composition.VAPOUR ? Phase.VAPOUR : null;
    Column column = datum.column();
    Value value =
        column == null
            ? datum.written()
            : Entry.toSi(column, datum.written(), values.molarMass(side), line);
    try {
      if (!values.put(new Role(kind, side), value.value(), value.uncertainty())) {
        skipped.add("value", "of a phase with no composition", line);
      }
    } catch (InvalidInputException e) {
      throw Messages.at("line", line, e);
    }
  }

  private Optional<Sample> sample(Composition of, Mixture mixture) {
    for (Basis basis : Basis.values()) {
      Map<Integer, Value> given = new HashMap<>();
      for (int component : scope.components()) {
        Optional.ofNullable(data.get(new Slot(null, of, component, basis)))
            .ifPresent(d -> given.put(component, d.written()));
      }
      double sum = given.values().stream().mapToDouble(Value::value).sum();
      int missing = scope.components().size() - given.size();
      if (missing <= 1
          && (Sample.isWhole(sum) || (missing == 1 && sum < 1))
          && given.values().stream().allMatch(fraction -> fraction.value() >= 0)) {
        double[] amounts = new double[mixture.components().size()];
        scope.components().forEach(i -> amounts[i] = Math.max(0, 1 - sum));
        given.forEach((i, fraction) -> amounts[i] = fraction.value());
        Sample sample = new Sample(mixture.by(basis, amounts), 0);
        for (Map.Entry<Integer, Value> fraction : given.entrySet()) {
          sample = sample.withUncertainty(fraction.getKey(), fraction.getValue().uncertainty());
        }
        return Optional.of(sample);
      }
    }
    return Optional.empty();
  }

  private Set<Composition> sampled() {
    Set<Composition> sampled = EnumSet.noneOf(Composition.class);
    data.keySet().stream()
        .filter(key -> key.kind() == null)
        .forEach(key -> sampled.add(Objects.requireNonNull(key.of())));
    return sampled;
  }

  private double value(Slot key) {
    return Objects.requireNonNull(data.get(key)).written().value();
  }
}

package org.isochor.api.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isochor.api.error.InvalidInputException;

/** Named values for a model's parameters, with their source and range. Immutable. */
public final class ParameterSet {
  /** Where the values come from. */
  public enum Origin {
    PUBLISHED,
    REFITTED
  }

  private final String name;
  private final Origin origin;
  private final Optional<String> fluid;
  private final String source;
  private final Map<String, Double> values;
  private final Map<String, Double> standardErrors;
  private final Range range;
  private final boolean preferred;
  private final List<String> fittedTo;
  private final Map<String, Double> deviations;

  private ParameterSet(Builder builder) {
    name = builder.name;
    origin = builder.origin;
    fluid = builder.fluid;
    source = builder.source;
    values = frozen(builder.values);
    standardErrors = frozen(builder.standardErrors);
    range = builder.range;
    preferred = builder.preferred;
    fittedTo = List.copyOf(builder.fittedTo);
    deviations = frozen(builder.deviations);
  }

  public static Builder builder(String name, Origin origin) {
    return new Builder(name, origin);
  }

  public String name() {
    return name;
  }

  public Origin origin() {
    return origin;
  }

  /** Returns the name of the fluid that the set is for; empty if it is for any. */
  public Optional<String> fluid() {
    return fluid;
  }

  public String source() {
    return source;
  }

  /** Returns the values in SI units, by parameter name. */
  public Map<String, Double> values() {
    return values;
  }

  /** Returns the standard errors of the values that were fitted. */
  public Map<String, Double> standardErrors() {
    return standardErrors;
  }

  /** Returns the sides of the model's range that this set replaces. */
  public Range range() {
    return range;
  }

  /** Returns whether the set may be chosen when none is named. The first such set wins. */
  public boolean isPreferred() {
    return preferred;
  }

  /** Returns the fingerprints of the data sets that the values were fitted to. */
  public List<String> fittedTo() {
    return fittedTo;
  }

  /** Returns the average absolute deviation on those data in percent, by property key. */
  public Map<String, Double> deviations() {
    return deviations;
  }

  @Override
  public String toString() {
    return name;
  }

  private static Map<String, Double> frozen(Map<String, Double> map) {
    return Collections.unmodifiableMap(new LinkedHashMap<>(map));
  }

  /** Collects a set. */
  public static final class Builder {
    private final String name;
    private final Origin origin;
    private Optional<String> fluid = Optional.empty();
    private String source = "";
    private final Map<String, Double> values = new LinkedHashMap<>();
    private final Map<String, Double> standardErrors = new LinkedHashMap<>();
    private Range range = Range.UNBOUNDED;
    private boolean preferred = true;
    private final List<String> fittedTo = new ArrayList<>();
    private final Map<String, Double> deviations = new LinkedHashMap<>();

    private Builder(String name, Origin origin) {
      if (name.isBlank()) {
        throw new InvalidInputException("A parameter set needs a name");
      }
      this.name = name;
      this.origin = origin;
    }

    /** Ties the set to the fluid of exactly that {@link Fluid#name}; by default it is for any. */
    public Builder fluid(String fluidName) {
      fluid = Optional.of(fluidName);
      return this;
    }

    public Builder source(String text) {
      source = text;
      return this;
    }

    /** Gives a value in SI units. */
    public Builder value(String parameter, double value) {
      if (!Double.isFinite(value)) {
        throw new InvalidInputException(
            "The value of " + parameter + " in the set " + name + " must be finite, not " + value);
      }
      values.put(parameter, value);
      return this;
    }

    public Builder standardError(String parameter, double error) {
      standardErrors.put(parameter, error);
      return this;
    }

    public Builder range(Range stated) {
      range = stated;
      return this;
    }

    /** Says whether the set may be chosen when none is named; by default it may. */
    public Builder preferred(boolean mayBeDefault) {
      preferred = mayBeDefault;
      return this;
    }

    /** Adds the {@code DataSet.fingerprint()} of data that the values were fitted to. */
    public Builder fittedTo(String fingerprint) {
      fittedTo.add(fingerprint);
      return this;
    }

    public Builder deviation(String propertyKey, double percent) {
      deviations.put(propertyKey, percent);
      return this;
    }

    public ParameterSet build() {
      return new ParameterSet(this);
    }
  }
}

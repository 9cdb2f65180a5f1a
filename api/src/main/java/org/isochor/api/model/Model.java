package org.isochor.api.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.error.UnknownNameException;
import org.isochor.api.expr.Expr;
import org.jspecify.annotations.Nullable;

/**
 * An equation of state: a residual Helmholtz energy, and what must be known to use it. Immutable.
 *
 * <pre>{@code
 * Model.Builder model = Model.builder("my-van-der-waals");
 * Expr a = model.parameter(Parameter.of("a", "Pa m6/mol2"));
 * Expr b = model.parameter(Parameter.of("b", "m3/mol"));
 * return model
 *     .alphar(ln(of(1).minus(b.times(RHO))).negate().minus(a.times(RHO).over(R.times(T))))
 *     .densityLimit(of(1).over(b))
 *     .build();
 * }</pre>
 */
public final class Model {
  private final String id;
  private final String description;
  private final List<Citation> citations;
  private final List<Parameter> parameters;
  private final Expr alphar;
  private final @Nullable Expr densityLimit;
  private final Map<Bound, Expr> range;
  private final Set<Limitation> limitations;
  private final OptionalDouble gasConstant;
  private final @Nullable Fluid fluid;
  private final List<PinnedValue> pinnedValues;

  private Model(Builder builder, Expr alphar) {
    this.id = builder.id;
    this.description = builder.description;
    this.citations = List.copyOf(builder.citations);
    this.parameters = List.copyOf(builder.parameters);
    this.alphar = alphar;
    this.densityLimit = builder.densityLimit;
    this.range = Collections.unmodifiableMap(new EnumMap<>(builder.range));
    this.limitations = Collections.unmodifiableSet(EnumSet.copyOf(builder.limitations));
    this.gasConstant = builder.gasConstant;
    this.fluid = builder.fluid;
    this.pinnedValues = List.copyOf(builder.pinnedValues);
  }

  /**
   * Starts a model. An id is lower-case letters, digits and hyphens, and does not start with a
   * hyphen.
   */
  public static Builder builder(String id) {
    if (!id.matches("[a-z0-9][a-z0-9-]*")) {
      throw new InvalidInputException(
          "'" + id + "' cannot be a model id: use lower-case letters, digits and hyphens");
    }
    return new Builder(id);
  }

  public String id() {
    return id;
  }

  public String description() {
    return description;
  }

  public List<Citation> citations() {
    return citations;
  }

  /** Returns the parameters, in the order in which they were declared. */
  public List<Parameter> parameters() {
    return parameters;
  }

  /** Returns the parameter of that name, or fails naming the near matches. */
  public Parameter parameter(String name) {
    for (Parameter parameter : parameters) {
      if (parameter.name().equals(name)) {
        return parameter;
      }
    }
    throw new UnknownNameException(
        "parameter of " + id, name, parameters.stream().map(Parameter::name).toList());
  }

  /** Returns the residual Helmholtz energy over RT. */
  public Expr alphar() {
    return alphar;
  }

  /** Returns the density at which the equation ends, if it does. */
  public Optional<Expr> densityLimit() {
    return Optional.ofNullable(densityLimit);
  }

  /** Returns the stated sides of the range, before any parameter set replaces them. */
  public Map<Bound, Expr> range() {
    return range;
  }

  public Set<Limitation> limitations() {
    return limitations;
  }

  /** Returns the gas constant, J/(mol K), if the equation has one of its own. */
  public OptionalDouble gasConstant() {
    return gasConstant;
  }

  /** Returns the one fluid that this model describes, if it is made for one. */
  public Optional<Fluid> fluid() {
    return Optional.ofNullable(fluid);
  }

  public List<PinnedValue> pinnedValues() {
    return pinnedValues;
  }

  @Override
  public String toString() {
    return id;
  }

  /** Collects the parts of a model. Only {@link #alphar} is required. */
  public static final class Builder {
    private final String id;
    private String description = "";
    private final List<Citation> citations = new ArrayList<>();
    private final List<Parameter> parameters = new ArrayList<>();
    private @Nullable Expr alphar;
    private @Nullable Expr densityLimit;
    private final Map<Bound, Expr> range = new EnumMap<>(Bound.class);
    private final Set<Limitation> limitations = EnumSet.noneOf(Limitation.class);
    private OptionalDouble gasConstant = OptionalDouble.empty();
    private @Nullable Fluid fluid;
    private final List<PinnedValue> pinnedValues = new ArrayList<>();

    private Builder(String id) {
      this.id = id;
    }

    /** Declares a parameter and returns the symbol that stands for it. */
    public Expr parameter(Parameter parameter) {
      if (parameters.stream().anyMatch(other -> other.name().equals(parameter.name()))) {
        throw new InvalidInputException(id + " declares the parameter " + parameter + " twice");
      }
      parameters.add(parameter);
      return Expr.symbol(parameter.name());
    }

    /** Says in one line what the model is. */
    public Builder description(String text) {
      description = Objects.requireNonNull(text);
      return this;
    }

    public Builder cite(Citation citation) {
      citations.add(citation);
      return this;
    }

    /** Gives the residual Helmholtz energy over RT, which vanishes at zero density. */
    public Builder alphar(Expr expression) {
      alphar = expression;
      return this;
    }

    /**
     * Gives the density at which the equation ends, in T and the parameters. The solvers search
     * below it. A model that has none must be free of phase transitions, like the ideal gas.
     */
    public Builder densityLimit(Expr expression) {
      densityLimit = Objects.requireNonNull(expression);
      return this;
    }

    /** States one side of the range, in parameters and fluid constants. A set may replace it. */
    public Builder range(Bound bound, Expr value) {
      range.put(bound, Objects.requireNonNull(value));
      return this;
    }

    public Builder limitedBy(Limitation limitation) {
      limitations.add(limitation);
      return this;
    }

    /** Gives the gas constant with which the equation was fitted, J/(mol K), if not today's. */
    public Builder gasConstant(double value) {
      if (!(value > 0 && Double.isFinite(value))) {
        throw new OutOfDomainException(
            "The gas constant of " + id + " must be finite and above 0, not " + value, 0);
      }
      gasConstant = OptionalDouble.of(value);
      return this;
    }

    /** Ties the model to one fluid, whose constants and ideal gas it then always uses. */
    public Builder onlyFor(Fluid substance) {
      fluid = Objects.requireNonNull(substance);
      return this;
    }

    /** Adds a value that the conformance kit holds the model to. */
    public Builder pin(PinnedValue value) {
      pinnedValues.add(value);
      return this;
    }

    public Model build() {
      if (alphar == null) {
        throw new InvalidInputException(id + " has no Helmholtz energy: call alphar(...)");
      }
      return new Model(this, alphar);
    }
  }
}

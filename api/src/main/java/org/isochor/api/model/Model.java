package org.isochor.api.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
  private final List<PinnedProperty> pinnedProperties;
  private final Map<String, Expr> terms;
  private final List<Caveat> caveats;
  private final @Nullable MixtureEnergy mixture;
  private final List<Parameter> binaryParameters;
  private final @Nullable Model base;
  private final @Nullable Family family;
  private final @Nullable MultiFluid multiFluid;

  private Model(Builder builder, Expr alphar) {
    this.id = builder.id;
    this.description = builder.description;
    this.citations = List.copyOf(builder.citations);
    this.parameters =
        builder.base == null ? List.copyOf(builder.parameters) : defaultsFirst(builder.parameters);
    this.alphar = alphar;
    this.densityLimit =
        builder.densityLimit == null && builder.mixture != null
            ? builder.mixture.densityLimit().orElse(null)
            : builder.densityLimit;
    this.range = Collections.unmodifiableMap(new EnumMap<>(builder.range));
    this.limitations = Collections.unmodifiableSet(EnumSet.copyOf(builder.limitations));
    this.gasConstant = builder.gasConstant;
    this.fluid = builder.fluid;
    this.pinnedValues = List.copyOf(builder.pinnedValues);
    this.pinnedProperties = List.copyOf(builder.pinnedProperties);
    this.terms = Collections.unmodifiableMap(new LinkedHashMap<>(builder.terms));
    this.caveats = List.copyOf(builder.caveats);
    this.mixture = builder.mixture;
    this.binaryParameters = mixture == null ? List.of() : List.copyOf(builder.binaryParameters);
    this.base = builder.base;
    this.family = builder.family;
    this.multiFluid = builder.multiFluid;
  }

  /** A replacement can make an inherited default depend on a parameter that was declared later. */
  private static List<Parameter> defaultsFirst(List<Parameter> declared) {
    List<Parameter> waiting = new ArrayList<>(declared);
    List<Parameter> ordered = new ArrayList<>();
    while (!waiting.isEmpty()) {
      Set<String> names = waiting.stream().map(Parameter::name).collect(Collectors.toSet());
      Parameter next =
          waiting.stream()
              .filter(each -> !each.readsAnyOf(names))
              .findFirst()
              .orElse(waiting.get(0));
      waiting.remove(next);
      ordered.add(next);
    }
    return List.copyOf(ordered);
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

  /**
   * Starts a variant of this model, which has its equation, parameters, terms, citations, range and
   * caveats, but not its pinned values. Change it with {@link Builder#replace}.
   *
   * <p>A model holds no parameter sets. A variant inherits those of its base when a {@link
   * org.isochor.api.Plugin#variants plugin offers it}, also one that a program passes to {@link
   * org.isochor.api.PropertyEngine#withPlugin}. {@link ModelChoice#of(Model)} gives it none.
   *
   * @since 1.1
   */
  public Builder variant(String variantId) {
    if (family != null) {
      throw new InvalidInputException(
          id + " has another equation for each fluid, so there is no one equation to build on");
    }
    Builder variant = builder(variantId);
    variant.base = this;
    variant.description = "A variant of " + id;
    variant.citations.addAll(citations);
    variant.parameters.addAll(parameters);
    variant.binaryParameters.addAll(binaryParameters);
    variant.terms.putAll(terms);
    variant.alphar = alphar;
    variant.densityLimit = densityLimit;
    variant.mixture = mixture;
    variant.alpharIsInherited = true;
    variant.mixtureIsInherited = mixture != null;
    variant.range.putAll(range);
    variant.limitations.addAll(limitations);
    variant.caveats.addAll(caveats);
    variant.gasConstant = gasConstant;
    variant.fluid = fluid;
    return variant;
  }

  /**
   * Returns the model of which this is a {@link #variant}.
   *
   * @since 1.1
   */
  public Optional<Model> base() {
    return Optional.ofNullable(base);
  }

  /**
   * Returns whether this model has another equation for each fluid. Its own {@link #alphar} is then
   * a bare symbol, and {@link #forFluid} gives the equations.
   *
   * @since 1.1
   */
  public boolean isFamily() {
    return family != null;
  }

  /**
   * Returns a family's equation for a fluid, or throws a {@code MissingParametersException}. Any
   * other model returns itself.
   *
   * @since 1.1
   */
  public Model forFluid(Fluid substance) {
    return family == null ? this : family.member(id, substance);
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

  /**
   * Returns the parameter or {@linkplain TransportParameters transport constant} of that name, or
   * fails naming the near matches.
   */
  public Parameter parameter(String name) {
    for (Parameter parameter : parameters) {
      if (parameter.name().equals(name)) {
        return parameter;
      }
    }
    return TransportParameters.named(name)
        .orElseThrow(
            () ->
                new UnknownNameException(
                    "parameter of " + id,
                    name,
                    TransportParameters.namesBeside(parameters.stream(), name)));
  }

  /** Returns the residual Helmholtz energy over RT. */
  public Expr alphar() {
    return alphar;
  }

  /**
   * Returns the parts of the equation that its author named, in order.
   *
   * @since 1.1
   */
  public Map<String, Expr> terms() {
    return terms;
  }

  /**
   * Returns a named term or the symbol of a parameter, or fails naming the near matches.
   *
   * @since 1.1
   */
  public Expr term(String name) {
    return find(id, name, terms, parameters);
  }

  private static Expr find(String id, String name, Map<String, Expr> terms, List<Parameter> known) {
    Map<String, Expr> all = new LinkedHashMap<>(terms);
    known.forEach(parameter -> all.put(parameter.name(), Expr.parameter(parameter.name())));
    Expr found = all.get(name);
    if (found == null) {
      throw new UnknownNameException("term or parameter of " + id, name, List.copyOf(all.keySet()));
    }
    return found;
  }

  /**
   * Returns the model's own equation for mixtures, if it has one.
   *
   * @since 1.1
   */
  public Optional<MixtureEnergy> mixture() {
    return Optional.ofNullable(mixture);
  }

  /**
   * Returns the parameters of that equation which belong to a pair of components.
   *
   * @since 1.1
   */
  public List<Parameter> binaryParameters() {
    return binaryParameters;
  }

  Optional<MultiFluid> multiFluid() {
    return Optional.ofNullable(multiFluid);
  }

  /** Returns the density at which the equation ends, if it does. */
  public Optional<Expr> densityLimit() {
    return Optional.ofNullable(densityLimit);
  }

  /** Returns the stated sides of the range, before any parameter set replaces them. */
  public Map<Bound, Expr> range() {
    return range;
  }

  /**
   * Returns the model's own warnings about its states.
   *
   * @since 1.1
   */
  public List<Caveat> caveats() {
    return caveats;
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

  /**
   * Returns the pins of any property, at equilibrium states.
   *
   * @since 1.1
   */
  public List<PinnedProperty> pinnedProperties() {
    return pinnedProperties;
  }

  @Override
  public String toString() {
    return id;
  }

  /**
   * Collects the parts of a model. It needs {@link #alphar}, {@link #mixture} or {@link
   * #forEachFluid}.
   */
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
    private final List<PinnedProperty> pinnedProperties = new ArrayList<>();
    private final Map<String, Expr> terms = new LinkedHashMap<>();
    private final List<Caveat> caveats = new ArrayList<>();
    private @Nullable MixtureEnergy mixture;
    private final List<Parameter> binaryParameters = new ArrayList<>();
    private @Nullable Model base;
    private @Nullable Family family;
    private @Nullable MultiFluid multiFluid;
    private boolean alpharIsInherited;
    private boolean mixtureIsInherited;

    private Builder(String id) {
      this.id = id;
    }

    /** Declares a parameter and returns the symbol that stands for it. */
    public Expr parameter(Parameter parameter) {
      requireNew(parameter.name());
      parameters.add(parameter);
      return Expr.parameter(parameter.name());
    }

    /**
     * Declares a parameter of a pair of components, to be read with {@link
     * org.isochor.api.expr.Component#pair}. It is the same both ways round, and is zero for a like
     * pair and for a pair that has no value.
     *
     * @since 1.1
     */
    public Expr binaryParameter(Parameter parameter) {
      requireNew(parameter.name());
      if (parameter.defaultValue().isPresent()) {
        throw new InvalidInputException(
            "The binary parameter "
                + parameter
                + " is zero by default, and takes no other default");
      }
      binaryParameters.add(parameter);
      return Expr.parameter(parameter.name());
    }

    /**
     * Names a part of the equation, such as a contribution to the energy, so that other models can
     * use or replace it. Returns the expression itself.
     *
     * @since 1.1
     */
    public Expr term(String name, Expr expression) {
      requireNew(name);
      terms.put(name, expression);
      return expression;
    }

    private void requireNew(String name) {
      if (terms.containsKey(name)
          || Stream.concat(parameters.stream(), binaryParameters.stream())
              .anyMatch(other -> other.name().equals(name))) {
        throw new InvalidInputException(
            id
                + " declares the "
                + (terms.containsKey(name) ? "term " : "parameter ")
                + name
                + " twice");
      }
    }

    /**
     * Puts an expression in place of a named term, or of a parameter, which then ceases to be one.
     * This changes all that the builder holds so far. An inherited equation for mixtures that lacks
     * the term is dropped.
     *
     * @since 1.1
     */
    public Builder replace(String name, Expr replacement) {
      Expr old = find(id, name, terms, parameters);
      boolean isTerm = terms.containsKey(name);
      UnaryOperator<Expr> change =
          Expr.replacing(
              isTerm ? old::equals : part -> part.isParameter() && part.name().equals(name),
              replacement);
      parameters.removeIf(parameter -> parameter.name().equals(name));
      parameters.replaceAll(parameter -> parameter.rewritten(change));
      if (!isTerm) {
        caveats.replaceAll(Builder::withoutParameter);
      }
      terms.replaceAll((key, term) -> change.apply(term));
      range.replaceAll((bound, side) -> change.apply(side));
      Expr pure = alphar;
      alphar = pure == null ? null : change.apply(pure);
      densityLimit = densityLimit == null ? null : change.apply(densityLimit);
      if (mixture != null) {
        Expr mixed = mixture.alphar();
        mixture =
            new MixtureEnergy(
                change.apply(mixed), mixture.densityLimit().map(change), mixture.rule());
        if (mixture.alphar().equals(mixed) && !Objects.equals(pure, alphar)) {
          dropInheritedMixture();
        }
      }
      return this;
    }

    /** A caveat that reads a parameter which is gone can only say that it was not checked. */
    private static Caveat withoutParameter(Caveat caveat) {
      return phase -> {
        try {
          return caveat.at(phase);
        } catch (UnknownNameException e) {
          return Optional.of(
              "The base model's own warnings cannot be checked, as they need a parameter that was replaced");
        }
      };
    }

    /**
     * Declares a parameter anew, to change its default or its bounds. The equation and the
     * inherited sets go on using it, so its unit must stay the same.
     *
     * @since 1.1
     */
    public Builder replace(Parameter parameter) {
      List<String> names = parameters.stream().map(Parameter::name).toList();
      int position = names.indexOf(parameter.name());
      if (position < 0) {
        throw new UnknownNameException("parameter of " + id, parameter.name(), names);
      }
      String unit = parameters.get(position).unit();
      if (!unit.equals(parameter.unit())) {
        throw new InvalidInputException(
            "The unit of " + parameter + " must stay " + unit + ", not " + parameter.unit());
      }
      parameters.set(position, parameter);
      return this;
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
      alpharIsInherited = false;
      dropInheritedMixture();
      return this;
    }

    /**
     * Gives the energy and density limit of a mixture. Unless {@link #alphar} and {@link
     * #densityLimit} give simpler forms, a pure fluid is their case of one component.
     *
     * @since 1.1
     */
    public Builder mixture(Expr energy, Expr limit) {
      return mixture(new MixtureEnergy(Objects.requireNonNull(energy), Optional.of(limit), ""));
    }

    /**
     * Does the same, and can also name the mixing rule to users or leave out the limit.
     *
     * @since 1.1
     */
    public Builder mixture(MixtureEnergy energy) {
      if (alpharIsInherited) {
        alpharIsInherited = false;
        alphar = null;
        densityLimit = null;
      }
      mixture = Objects.requireNonNull(energy);
      mixtureIsInherited = false;
      return this;
    }

    /**
     * Mixes the pure equations in the multi-fluid form, in place of corresponding states. A variant
     * does not inherit it.
     *
     * @since 1.1
     */
    public Builder multiFluid(MultiFluid form) {
      multiFluid = Objects.requireNonNull(form);
      return this;
    }

    /** An inherited equation for mixtures would no longer end in this model's pure fluids. */
    private void dropInheritedMixture() {
      if (mixtureIsInherited) {
        mixture = null;
      }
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

    /**
     * Adds a warning about some states, for what a range cannot say.
     *
     * @since 1.1
     */
    public Builder caveat(Caveat caveat) {
      caveats.add(Objects.requireNonNull(caveat));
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

    /**
     * Makes this a family of equations, one for each fluid. The function is asked when a fluid is
     * first bound, and returns nothing for a fluid that it lacks. The model that it returns has the
     * energy, range and citations, and should have this model's id.
     *
     * @since 1.1
     */
    public Builder forEachFluid(Function<Fluid, Optional<Model>> equations) {
      family = new Family(Objects.requireNonNull(equations));
      return alphar(Expr.symbol("alphar_of_each_fluid"));
    }

    /** Adds a value that the conformance kit holds the model to. */
    public Builder pin(PinnedValue value) {
      pinnedValues.add(value);
      return this;
    }

    /**
     * Adds a value of any property that the conformance kit holds the model to.
     *
     * @since 1.1
     */
    public Builder pin(PinnedProperty value) {
      pinnedProperties.add(value);
      return this;
    }

    public Model build() {
      if (mixture != null && multiFluid != null) {
        throw new InvalidInputException(
            id + " has its own equation for mixtures, so it cannot take the multi-fluid form too");
      }
      if (mixture != null) {
        return new Model(this, alphar == null ? mixture.alphar() : alphar);
      }
      if (alphar == null) {
        throw new InvalidInputException(id + " has no Helmholtz energy: call alphar(...)");
      }
      return new Model(this, alphar);
    }
  }
}

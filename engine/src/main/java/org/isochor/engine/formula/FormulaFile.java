package org.isochor.engine.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.isochor.api.error.UnknownNameException;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Terms;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Citation;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Limitation;
import org.isochor.api.model.MixtureEnergy;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Provider;
import org.isochor.api.unit.Constants;
import org.isochor.engine.formula.Definition.Kind;
import org.isochor.engine.formula.Statements.Setting;
import org.isochor.engine.formula.Term.Input;

/** Turns the statements of a formula file into a model with its parameter sets. */
final class FormulaFile {
  /** Published gas constants differ by less than this; a wrong unit differs by far more. */
  private static final double GAS_CONSTANT_SPREAD = 0.01;

  private final Source source;
  private final Installation installed;
  private final Statements statements;
  private final Optional<ModelChoice> inherited;
  private final Model.Builder model;
  private final Base base;
  private final Definitions definitions;

  FormulaFile(Source source, String id, Installation installed) {
    this.installed = installed;
    this.source = source;
    statements = new Statements(source);
    inherited =
        only("base").map(name -> source.at(name, () -> installed.models().apply(name.text())));
    Optional<Model> original = inherited.map(ModelChoice::model);
    model = original.map(each -> each.variant(id)).orElseGet(() -> Model.builder(id));
    base = new Base(source, original.orElse(null), model);
    definitions = new Definitions(source, statements, base, model);
  }

  ModelChoice build(Provider provider) {
    definitions.expandAll();
    definitions.all().forEach(this::refuseIfLost);
    describe();
    setEquation();
    Model unpinned = model.build();
    for (Statements.Pin pin : statements.pins) {
      model.pin(Pins.read(source, definitions.expander(), pin, this::fluid, unpinned.fluid()));
    }
    SetTables tables =
        new SetTables(source, statements, definitions.expander(), this::fluid, unpinned);
    ModelChoice own =
        ModelChoice.of(model.build(), provider, () -> tables.sets)
            .withBinarySets(() -> tables.binarySets);
    ModelChoice choice =
        inherited.map(from -> installed.inheritance().apply(own, from)).orElse(own);
    for (Statements.Pin pin : statements.pins) {
      Node set = pin.clauses().get("set");
      if (set != null) {
        source.at(set.token(), () -> choice.withSet(set.name()));
      }
    }
    return choice;
  }

  /**
   * Returns the parameters whose plain values must be those of a fluid that the file leaves unsaid.
   */
  List<String> parametersOfUnnamedFluid() {
    if (only("fluid").isPresent() || statements.tables.stream().anyMatch(Table::holdsSets)) {
      return List.of();
    }
    boolean followsFluid = base.exists() || definitions.readsFluidConstants();
    List<String> names = new ArrayList<>();
    for (Definition each : definitions.all()) {
      if (each.kind() == Kind.PARAMETER
          && each.value().isPresent()
          && each.clause("fixed").isEmpty()
          && each.references().stream().allMatch(List.of("R", "N_A", "pi")::contains)
          && (each.unit().isPresent() || !followsFluid)) {
        names.add(each.name().text());
      }
    }
    return names;
  }

  private Optional<Token> only(String name) {
    List<Setting> found =
        statements.settings.stream().filter(each -> each.name().isWord(name)).toList();
    if (found.size() > 1) {
      throw Definitions.repeated(source, found.get(1).name(), found.get(0).name());
    }
    return found.stream().findFirst().map(Setting::text);
  }

  private void describe() {
    if (!source.heading().isEmpty()) {
      model.description(source.heading());
    }
    only("fluid").ifPresent(name -> model.onlyFor(fluid(name)));
    for (Setting setting : statements.settings) {
      if (setting.name().isWord("source")) {
        Optional<String> doi = Optional.ofNullable(setting.clauses().get("doi")).map(Node::name);
        model.cite(new Citation(setting.text().text(), doi));
      } else if (setting.name().isWord("limitation")) {
        model.limitedBy(limitation(setting.text()));
      }
    }
    List<Definition> gasConstants =
        statements.definitions.stream().filter(Vocabulary::isGasConstant).toList();
    if (gasConstants.size() > 1) {
      throw Definitions.repeated(source, gasConstants.get(1).name(), gasConstants.get(0).name());
    }
    gasConstants.forEach(this::setGasConstant);
    for (Definition each : definitions.all()) {
      String name = each.name().text();
      each.clause("valid").ifPresent(density -> setHighestValidDensity(each, density));
      if (Vocabulary.RANGE.containsKey(name)) {
        model.range(Vocabulary.RANGE.get(name), definitions.term(each, 0).expr());
      } else if (each.kind() == Kind.SHORTHAND
          && !Vocabulary.RESULTS.containsKey(name)
          && !base.names().contains(name)) {
        model.term(name, definitions.term(each, 0).expr());
      }
    }
  }

  private void setHighestValidDensity(Definition limit, Node density) {
    Term term = definitions.expander().expand(density, Scope.top(0));
    if (!term.inputs().isEmpty()) {
      throw source.error(
          density.token(), "a stated range cannot depend on T, rho or the composition");
    }
    Units units = Vocabulary.units(source, limit);
    model.range(Bound.MAX_DENSITY, source.at(density.token(), () -> units.convert(term)).expr());
  }

  private Fluid fluid(Token name) {
    if (name.text().contains("=")) {
      throw source.error(name, "name a bundled fluid here, or 'reduced'");
    }
    return source.at(name, () -> installed.fluids().apply(name.text()));
  }

  private Limitation limitation(Token text) {
    Map<String, Limitation> known = new TreeMap<>();
    for (Limitation each : Limitation.values()) {
      known.put(each.name().toLowerCase(Locale.ROOT).replace('_', '-'), each);
    }
    Limitation found = known.get(text.text());
    if (found == null) {
      throw source.error(
          text, new UnknownNameException("limitation", text.text(), known.keySet()).getMessage());
    }
    return found;
  }

  private void setGasConstant(Definition definition) {
    double value =
        Units.number(
            source, definitions.expander(), definition.formula(), definition.unit(), "J/(mol K)");
    if (Math.abs(value / Constants.GAS_CONSTANT - 1) > GAS_CONSTANT_SPREAD) {
      throw source.error(
          definition.name(),
          "R is the gas constant, so it must be within 1 % of 8.314 J/(mol K): give its unit, or choose another name");
    }
    model.gasConstant(value);
  }

  /** Without this, a range given as "Tmax" would be an unused definition, and silently lost. */
  private void refuseIfLost(Definition definition) {
    String name = definition.name().text();
    if (definitions.isUsed(name) || Vocabulary.RESULTS.containsKey(name) || definition.replaces()) {
      return;
    }
    if (base.names().contains(name)) {
      throw source.error(
          definition.name(),
          name + " is never used. To change that term of the base, start this line with 'replace'");
    }
    for (String result : Vocabulary.RESULTS.keySet()) {
      if (result.replace("_", "").equalsIgnoreCase(name.replace("_", ""))) {
        throw source.error(
            definition.name(), name + " is never used. Did you mean " + result + "?");
      }
    }
  }

  private Optional<Term> result(String name) {
    return definitions.find(name).map(each -> definitions.term(each, 0));
  }

  private void setEquation() {
    Optional<Term> energy = energy();
    Optional<Term> ownLimit = result("rho_max");
    boolean mixes = energy.filter(term -> term.uses(Input.COMPOSITION)).isPresent();
    if (ownLimit.isEmpty() && !base.names().contains("rho_max")) {
      throw source.error(
          statements.end, "the file must define rho_max, the density at which the equation ends");
    }
    if (mixes) {
      Expr limit =
          ownLimit
              .map(term -> term.requireSubscripts(source).expr())
              .or(() -> model.build().mixture().flatMap(mixture -> mixture.densityLimit()))
              .orElseThrow(
                  () -> source.error(statements.end, "the file must define the mixture's rho_max"));
      String rule = only("mixing").map(Token::text).orElse("");
      model.mixture(
          new MixtureEnergy(
              energy.get().requireSubscripts(source).expr(), Optional.of(limit), rule));
      return;
    }
    Optional<Token> unusedRule = only("mixing");
    if (unusedRule.isPresent()) {
      throw source.error(
          unusedRule.get(),
          "mixing names the rule of an energy that sums over the components, and this file has none");
    }
    if (ownLimit.filter(term -> term.uses(Input.COMPOSITION)).isPresent()) {
      energy.ifPresent(term -> term.requireSubscripts(source));
    }
    energy.ifPresent(term -> model.alphar(term.expr()));
    ownLimit.ifPresent(term -> model.densityLimit(term.expr()));
  }

  /** Returns the file's own energy; it needs none if it has a base. */
  private Optional<Term> energy() {
    Optional<Term> alphar = result("alphar");
    Optional<Term> z = result("Z");
    if (alphar.isPresent() && z.isPresent()) {
      throw source.error(
          definitions.find("Z").orElseThrow().name(),
          "define alphar or Z, not both: each follows from the other");
    }
    if (z.isPresent()) {
      return Optional.of(
          Term.of(Terms.fromCompressibilityFactor(z.get().expr()), 0, List.of(z.get())));
    }
    if (alphar.isEmpty()) {
      for (String pressure : List.of("p", "P")) {
        Optional<Definition> given = definitions.find(pressure);
        if (given.isPresent() && !(base.exists() && definitions.isUsed(pressure))) {
          throw source.error(
              given.get().name(),
              "the file must define alphar or Z: add the line Z = " + pressure + "/(rho*R*T)");
        }
      }
      if (!base.exists()) {
        throw source.error(
            statements.end,
            "the file must define alphar, the residual Helmholtz energy over RT, or else Z");
      }
    }
    return alphar;
  }
}

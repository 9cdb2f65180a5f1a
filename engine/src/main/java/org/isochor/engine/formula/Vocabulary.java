package org.isochor.engine.formula;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.Bound;
import org.isochor.engine.formula.Definition.Kind;
import org.isochor.engine.formula.Term.Input;

/** The names that mean something in every formula file. */
final class Vocabulary {
  static final Map<String, Bound> RANGE =
      Map.of(
          "T_min", Bound.MIN_TEMPERATURE,
          "T_max", Bound.MAX_TEMPERATURE,
          "rho_min", Bound.MIN_DENSITY,
          "p_max", Bound.MAX_PRESSURE);

  /** The names that say something of the model, with their units. */
  static final Map<String, String> RESULTS =
      Map.of(
          "alphar", "1", "Z", "1", "rho_max", "mol/m3", "rho_min", "mol/m3", "T_min", "K", "T_max",
          "K", "p_max", "Pa");

  private static final Map<String, Expr> RESERVED =
      Map.of("T", Expr.T, "rho", Expr.RHO, "R", Expr.R, "N_A", Expr.N_A, "pi", Expr.of(Math.PI));

  /** A file may give these names a meaning of its own. */
  private static final Map<String, Expr> FLUID_CONSTANTS =
      Map.of(
          "Tc",
          Expr.TC,
          "pc",
          Expr.PC,
          "omega",
          Expr.OMEGA,
          "rhoc",
          Expr.RHO_C,
          "M",
          Expr.MOLAR_MASS);

  private static final Set<String> GIVEN =
      Stream.concat(RESERVED.keySet().stream(), FLUID_CONSTANTS.keySet().stream())
          .collect(Collectors.toUnmodifiableSet());

  /** What papers mean by names that a formula file does not know. */
  private static final Map<String, String> CUSTOMARY =
      Map.of(
          "v",
          "1/rho",
          "V",
          "1/rho",
          "Vm",
          "1/rho",
          "Tr",
          "T/Tc",
          "tau",
          "Tc/T",
          "delta",
          "rho/rhoc",
          "kB",
          "R/N_A",
          "k_B",
          "R/N_A");

  private Vocabulary() {}

  /** Returns the names that have a value without being defined. */
  static Set<String> given() {
    return GIVEN;
  }

  static Term term(Token name) {
    Expr constant = FLUID_CONSTANTS.get(name.text());
    return constant == null
        ? Term.leaf(Objects.requireNonNull(RESERVED.get(name.text())))
        : Term.leaf(constant).ownedByComponent(name);
  }

  /** Returns whether a statement is {@code R = ...}, which sets the model's gas constant. */
  static boolean isGasConstant(Definition definition) {
    return definition.name().isWord("R") && definition.kind() == Kind.SHORTHAND;
  }

  static void requireDefinable(Source source, Definition definition) {
    String name = definition.name().text();
    boolean isFunction = definition.kind() == Kind.FUNCTION;
    if (RESERVED.containsKey(name)
        || (isFunction && (name.equals("if") || Loops.FORMS.containsKey(name)))) {
      throw source.error(
          definition.name(), name + " is already known and cannot be defined: choose another name");
    }
    if (RESULTS.containsKey(name) && !definition.arguments().isEmpty()) {
      throw source.error(definition.name(), name + " takes no arguments: write " + name + " = ...");
    }
  }

  static void requireAllowedInputs(Source source, Definition definition, Term term) {
    String name = definition.name().text();
    boolean isParameter = definition.kind() == Kind.PARAMETER;
    if ((isParameter || RANGE.containsKey(name)) && !term.inputs().isEmpty()) {
      boolean mixes = term.inputs().equals(Set.of(Input.COMPOSITION));
      throw source.error(
          definition.name(),
          name
              + (mixes
                  ? " belongs to one fluid, and cannot depend on the composition"
                  : " cannot depend on T or rho")
              + (isParameter ? " while it is a param" : ""));
    }
    if (name.equals("rho_max") && term.uses(Input.DENSITY)) {
      throw source.error(definition.name(), "rho_max cannot depend on rho");
    }
  }

  static Units units(Source source, Definition definition) {
    return Units.of(
        source, definition.unit(), Optional.ofNullable(RESULTS.get(definition.name().text())));
  }

  /** Says what was probably meant by an unknown name, met while these definitions are open. */
  static Optional<String> advice(
      String name, List<String> open, Map<String, Definition> definitions) {
    String statement = open.isEmpty() ? "" : open.get(open.size() - 1);
    if (Statements.SETTINGS.contains(statement)) {
      return Optional.of(
          "Unknown name '%s'. Put a text in quotes: %s = \"...\"".formatted(name, statement));
    }
    if (definitions.values().stream().anyMatch(each -> localNames(each).contains(name))) {
      return Optional.of(
          "Unknown name '%s'. An argument, or the variable of a sum, root or integral, is known only there: pass it on to a function, as in f(%1$s) = ..."
              .formatted(name));
    }
    return Optional.ofNullable(CUSTOMARY.get(name))
        .map(
            meaning ->
                "Unknown name '%s'. Define it on a line of its own: %1$s = %2$s"
                    .formatted(name, meaning));
  }

  private static Set<String> localNames(Definition definition) {
    Set<String> names = new HashSet<>();
    definition.arguments().forEach(argument -> names.add(argument.text()));
    definition.value().ifPresent(formula -> addVariables(formula, names));
    return names;
  }

  private static void addVariables(Node node, Set<String> names) {
    if (node.kind() == Node.Kind.VARIABLE) {
      names.add(node.name());
    }
    node.parts().forEach(part -> addVariables(part, names));
  }
}

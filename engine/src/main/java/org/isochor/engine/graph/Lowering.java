package org.isochor.engine.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Operator;

/** Turns an author's expression into a sum of products. One instance is one scope. */
public final class Lowering {
  private static final Set<String> UNIVERSAL =
      Set.of(Expr.T.name(), Expr.RHO.name(), Expr.R.name(), Expr.N_A.name());

  /** In place of an index: no component is meant. */
  private static final int NONE = -1;

  /** What a symbol stands for, given the scope in which it is read. */
  private interface Meaning {
    Sum in(Lowering reader);
  }

  private final Algebra algebra;
  private final InnerSolvers solvers;
  private final boolean mixture;
  private final IdentityHashMap<Expr, Sum> lowered = new IdentityHashMap<>();

  // What follows is fixed before a scope is first used.
  private final Map<String, Meaning> symbols = new HashMap<>();
  private final Map<Expr, Integer> indices = new HashMap<>();
  private int component = NONE;
  private int depth;
  private boolean nested;
  private boolean substituted;
  private boolean clearsPoles;

  private Lowering(Algebra algebra, InnerSolvers solvers, boolean mixture) {
    this.algebra = algebra;
    this.solvers = solvers;
    this.mixture = mixture;
  }

  /** Lowers for a pure fluid, for which a sum over the components has one term. */
  public static Lowering ofPureFluid(Algebra algebra) {
    return new Lowering(algebra, new InnerSolvers(algebra), false);
  }

  static Lowering ofMixture(Algebra algebra) {
    return new Lowering(algebra, new InnerSolvers(algebra), true);
  }

  public Sum value(Expr expression) {
    return algebra.collect(lower(expression));
  }

  /** Lowers an energy that vanishes at zero density, clearing its 0/0 forms there. */
  public Sum energy(Expr expression) {
    clearsPoles = true;
    return algebra.collect(RemovablePoles.clearEnergy(algebra, lower(expression)));
  }

  /** Lowers a function of one named variable, which then takes the place of temperature. */
  public Sum function(Expr expression, Expr variable) {
    return scope().bind(variable, reader -> Sum.of(algebra.temperature())).lower(expression);
  }

  private Lowering scope() {
    Lowering inner = new Lowering(algebra, solvers, mixture);
    inner.symbols.putAll(symbols);
    inner.indices.putAll(indices);
    inner.component = component;
    inner.depth = depth;
    inner.nested = true;
    inner.substituted = substituted;
    inner.clearsPoles = clearsPoles;
    return inner;
  }

  /** Gives an unknown a meaning. Only a parameter's own symbol captures that parameter. */
  private Lowering bind(Expr symbol, Meaning meaning) {
    symbols.put(symbol.name(), meaning);
    symbols.put(Symbols.key(symbol), meaning);
    return this;
  }

  /** Replaces a symbol. One that is not an unknown here names the parameter too. */
  private Lowering replace(Expr symbol, Meaning meaning) {
    boolean isUnknown = symbols.containsKey(symbol.name()) && !isParameterReplaced(symbol);
    return bind(isUnknown ? symbol : Expr.parameter(symbol.name()), meaning);
  }

  private boolean isParameterReplaced(Expr symbol) {
    return symbols.containsKey(Symbols.key(Expr.parameter(symbol.name())));
  }

  private Lowering withIndex(Expr index) {
    Lowering inner = scope();
    inner.indices.put(index, depth);
    inner.depth = Indices.above(1 << depth);
    return inner;
  }

  private Lowering ofComponent(int index) {
    Lowering inner = scope();
    inner.component = index;
    return inner;
  }

  /** Returns this scope for the component that an inner one reads. */
  private Lowering asSeenBy(Lowering reader) {
    Lowering theirs = ofComponent(reader.component);
    theirs.depth = reader.depth;
    return theirs;
  }

  private Sum lower(Expr expression) {
    Sum known = lowered.get(expression);
    if (known == null) {
      // Each scope reads its expression anew, so deep nesting multiplies the work.
      algebra.spend(nested ? 1 : 0);
      known = translate(expression);
      lowered.put(expression, known);
    }
    return known;
  }

  private Sum operand(Expr expression, int index) {
    return lower(expression.operands().get(index));
  }

  private Sum translate(Expr e) {
    return switch (e.operator()) {
      case CONSTANT -> Sum.of(e.value());
      case SYMBOL -> symbol(e);
      case ADD, SUBTRACT -> addUp(e);
      case MULTIPLY -> algebra.multiply(operand(e, 0), operand(e, 1));
      case DIVIDE -> algebra.multiply(operand(e, 0), algebra.power(operand(e, 1), -1));
      case POWER -> power(operand(e, 0), operand(e, 1));
      case EXP, LN, EXPM1, SIN, COS, ATAN, TANH, ERF ->
          algebra.function(Atom.Kind.valueOf(e.operator().name()), operand(e, 0));
      case LOG1P -> algebra.function(Atom.Kind.LN, onePlus(operand(e, 0)));
      case EXPREL -> algebra.function(Atom.Kind.EXPREL, operand(e, 0), Sum.ZERO);
      case IF_POSITIVE ->
          algebra.function(Atom.Kind.SELECT, operand(e, 0), operand(e, 1), operand(e, 2));
      case DERIVATIVE -> derivative(e.operands().get(0), e.operands().get(1));
      case SUBSTITUTE -> substitute(e.operands());
      case ROOT, MINIMUM, INTEGRAL -> withUnknown(e);
      case SYSTEM -> system(e);
      case SOLUTION -> {
        Expr system = e.operands().get(0);
        int member = (int) e.operands().get(1).value();
        yield member(lower(system).product().atom(0), system, member);
      }
      case SUM -> mixture ? sum(e) : operand(e, 0);
      case MOLE_FRACTION -> mixture ? algebra.moleFraction(index(e, 0)) : Sum.ONE;
      case OF_COMPONENT ->
          mixture ? ofComponent(index(e, 1)).lower(e.operands().get(0)) : operand(e, 0);
      case OF_PAIR -> mixture ? pair(e) : Sum.ZERO;
    };
  }

  private Sum symbol(Expr symbol) {
    Meaning meaning = symbols.get(Symbols.key(symbol));
    if (meaning != null) {
      return meaning.in(this);
    }
    return component == NONE || UNIVERSAL.contains(symbol.name())
        ? Sum.of(algebra.variable(symbol.name()))
        : algebra.indices().element(algebra.array(symbol.name(), 1), 0, List.of(component));
  }

  private int index(Expr e, int operand) {
    Integer index = indices.get(e.operands().get(operand));
    if (index == null) {
      throw new InvalidInputException("A component is used outside the sum that it belongs to");
    }
    return index;
  }

  private Sum sum(Expr e) {
    return algebra.indices().sum(withIndex(e.operands().get(1)).operand(e, 0), depth);
  }

  private Sum pair(Expr e) {
    Atom array = algebra.array(e.operands().get(0).name(), 2);
    return algebra.indices().element(array, 0, List.of(index(e, 1), index(e, 2)));
  }

  /** Walks a chain a + b - c + ... in a loop, since authors build long ones term by term. */
  private Sum addUp(Expr chain) {
    Deque<Sum> terms = new ArrayDeque<>();
    Expr rest = chain;
    do {
      Sum last = operand(rest, 1);
      terms.push(rest.operator() == Operator.ADD ? last : last.times(-1));
      rest = rest.operands().get(0);
    } while ((rest.operator() == Operator.ADD || rest.operator() == Operator.SUBTRACT)
        && !lowered.containsKey(rest));
    Sum.Builder total = new Sum.Builder().add(lower(rest));
    for (Sum term : terms) {
      total.add(term);
    }
    return total.build();
  }

  private Sum onePlus(Sum small) {
    return Sum.ONE.plus(
        small.constantTerm() == 0 ? small : algebra.function(Atom.Kind.GROUP, small));
  }

  private Sum power(Sum base, Sum exponent) {
    if (exponent.isConstant()) {
      return algebra.power(base, exponent.constantTerm());
    }
    return algebra.function(
        Atom.Kind.EXP, algebra.multiply(exponent, algebra.function(Atom.Kind.LN, base)));
  }

  private Sum derivative(Expr function, Expr symbol) {
    Sum place = symbol(symbol);
    if (!substituted && !mixture) {
      return Differentiator.by(algebra, place.product().atom(0)).of(lower(function));
    }
    // A stand-in keeps the derivative partial: it does not pass through substituted values.
    Atom standIn = algebra.newUnknown(symbol.name());
    Meaning moving =
        reader -> {
          if (reader.component != component && !asSeenBy(reader).symbol(symbol).equals(place)) {
            throw new InvalidInputException(
                "A derivative by one component's "
                    + symbol.name()
                    + " cannot read that of another: take the derivative inside the sum");
          }
          return Sum.of(standIn);
        };
    Sum body = scope().replace(symbol, moving).lower(function);
    return algebra.substitute(Differentiator.by(algebra, standIn).of(body), standIn, place);
  }

  private Sum substitute(List<Expr> operands) {
    Lowering inner = scope();
    inner.substituted = true;
    for (int i = 1; i < operands.size(); i += 2) {
      Expr symbol = operands.get(i);
      Expr value = operands.get(i + 1);
      boolean perComponent = !UNIVERSAL.contains(symbol.name()) && !Symbols.isVariable(symbol);
      inner.replace(
          symbol,
          reader ->
              !perComponent || reader.component == component
                  ? lower(value)
                  : asSeenBy(reader).lower(value));
    }
    return inner.lower(operands.get(0));
  }

  private Sum withUnknown(Expr e) {
    Atom unknown = solvers.unknownOf(e);
    Lowering inner = scope().bind(e.operands().get(1), reader -> Sum.of(unknown));
    Sum body = inner.value(e.operands().get(0));
    Sum lower = operand(e, 2);
    Sum upper = operand(e, 3);
    if (e.operator() != Operator.INTEGRAL) {
      return solvers.root(body, unknown, lower, upper, e.operator() == Operator.MINIMUM);
    }
    if (clearsPoles && lower.size() == 0 && upper.dependsOn(algebra.density())) {
      body = RemovablePoles.clearIntegrand(algebra, body, unknown);
    }
    return solvers.integral(body, unknown, lower, upper);
  }

  private Sum system(Expr system) {
    List<Expr> parts = system.operands();
    int size = parts.size() / Symbols.PARTS_OF_UNKNOWN;
    boolean indexed = isIndexed(system);
    Atom unknown = solvers.unknownOf(system);
    Lowering row = indexed ? withIndex(parts.get(parts.size() - 1)).ofComponent(depth) : this;
    Lowering equations = row.scope();
    for (int a = 0; a < size; a++) {
      int member = a;
      equations.bind(
          parts.get(a * Symbols.PARTS_OF_UNKNOWN),
          reader -> reader.member(unknown, system, member));
    }
    List<Sum> arguments = new ArrayList<>();
    for (int part = 1; part < Symbols.PARTS_OF_UNKNOWN; part++) {
      for (int a = 0; a < size; a++) {
        Expr operand = parts.get(a * Symbols.PARTS_OF_UNKNOWN + part);
        arguments.add((part == 1 ? equations : row).value(operand));
      }
    }
    return solvers.system(arguments, unknown, indexed ? List.of(depth) : List.of());
  }

  private boolean isIndexed(Expr system) {
    return mixture && system.operands().size() % Symbols.PARTS_OF_UNKNOWN != 0;
  }

  private Sum member(Atom array, Expr system, int member) {
    if (isIndexed(system) && component == NONE) {
      throw new InvalidInputException(
          "Each component has its own "
              + system.operands().get(member * Symbols.PARTS_OF_UNKNOWN)
              + ": say whose is meant");
    }
    return algebra
        .indices()
        .element(array, member, isIndexed(system) ? List.of(component) : List.of());
  }
}

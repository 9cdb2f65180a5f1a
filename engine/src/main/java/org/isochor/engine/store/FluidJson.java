package org.isochor.engine.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Operator;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.IdealGas;
import org.isochor.engine.formula.Formulas;
import org.isochor.engine.json.JsonValue;

/** A fluid that is not bundled, as a saved fit holds it. Values are SI. */
final class FluidJson {
  private static final Map<String, Expr> VARIABLES =
      Map.of(
          "T",
          Expr.T,
          "rho",
          Expr.RHO,
          "R",
          Expr.R,
          "N_A",
          Expr.N_A,
          "Tc",
          Expr.TC,
          "pc",
          Expr.PC,
          "rhoc",
          Expr.RHO_C,
          "omega",
          Expr.OMEGA,
          "M",
          Expr.MOLAR_MASS);

  private FluidJson() {}

  static Map<String, Object> write(Fluid fluid) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", fluid.name());
    json.put("aliases", fluid.aliases());
    fluid.cas().ifPresent(text -> json.put("cas", text));
    fluid.formula().ifPresent(text -> json.put("formula", text));
    fluid.source().ifPresent(text -> json.put("source", text));
    json.put("M", fluid.molarMass());
    fluid.criticalTemperature().ifPresent(value -> json.put("Tc", value));
    fluid.criticalPressure().ifPresent(value -> json.put("pc", value));
    fluid.criticalDensity().ifPresent(value -> json.put("rhoc", value));
    fluid.acentricFactor().ifPresent(value -> json.put("omega", value));
    fluid.tripleTemperature().ifPresent(value -> json.put("T_triple", value));
    fluid.idealGas().ifPresent(gas -> json.put("ideal_gas", write(gas)));
    return json;
  }

  static Fluid read(JsonValue json) {
    Fluid.Builder fluid = Fluid.builder(json.get("name").text(), json.get("M").number());
    json.find("aliases")
        .ifPresent(all -> all.elements().forEach(alias -> fluid.alias(alias.text())));
    json.find("cas").map(JsonValue::text).ifPresent(fluid::cas);
    json.find("formula").map(JsonValue::text).ifPresent(fluid::formula);
    json.find("source").map(JsonValue::text).ifPresent(fluid::source);
    json.find("Tc").map(JsonValue::number).ifPresent(fluid::criticalTemperature);
    json.find("pc").map(JsonValue::number).ifPresent(fluid::criticalPressure);
    json.find("rhoc").map(JsonValue::number).ifPresent(fluid::criticalDensity);
    json.find("omega").map(JsonValue::number).ifPresent(fluid::acentricFactor);
    json.find("T_triple").map(JsonValue::number).ifPresent(fluid::tripleTemperature);
    json.find("ideal_gas").map(FluidJson::readIdealGas).ifPresent(fluid::idealGas);
    return fluid.build();
  }

  private static Map<String, Object> write(IdealGas gas) {
    if (gas.hasOwnZero()) {
      return Map.of("helmholtz", Formulas.write(gas.helmholtz(), VARIABLES));
    }
    // IdealGas.einstein gives ln(rho) + ln(T) (1 - constant) + each ln(1 - exp(-theta/T)) n.
    List<Expr> terms = summands(gas.helmholtz()).toList();
    List<Expr> modes = terms.subList(2, terms.size());
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("constant", 1 - operand(terms.get(1), 1).value());
    json.put("n", modes.stream().map(mode -> operand(mode, 1).value()).toList());
    json.put("theta", modes.stream().map(mode -> -operand(mode, 0, 0, 1, 0, 0).value()).toList());
    return json;
  }

  private static IdealGas readIdealGas(JsonValue json) {
    if (json.find("helmholtz").isPresent()) {
      return IdealGas.of(Formulas.expression(json.get("helmholtz").text(), VARIABLES));
    }
    return IdealGas.einstein(
        json.get("constant").number(), numbers(json.get("n")), numbers(json.get("theta")));
  }

  private static double[] numbers(JsonValue array) {
    return array.elements().stream().mapToDouble(JsonValue::number).toArray();
  }

  private static Stream<Expr> summands(Expr sum) {
    return sum.operator() == Operator.ADD
        ? sum.operands().stream().flatMap(FluidJson::summands)
        : Stream.of(sum);
  }

  private static Expr operand(Expr root, int... path) {
    Expr node = root;
    for (int index : path) {
      node = node.operands().get(index);
    }
    return node;
  }
}

package org.isochor.engine.store;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Operator;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Glide;
import org.isochor.api.model.IdealGas;
import org.isochor.api.model.MeltingLine;
import org.isochor.api.model.PowerTerm;
import org.isochor.api.model.SurfaceTension;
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

  private static final String HELMHOLTZ_WITHOUT_ZERO = "helmholtz_without_zero";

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
    fluid
        .meltingLine()
        .ifPresent(
            line ->
                json.put("melting_line", line.segments().stream().map(FluidJson::write).toList()));
    fluid
        .surfaceTension()
        .ifPresent(
            tension -> {
              Map<String, Object> object = new LinkedHashMap<>();
              object.put("Tc", tension.criticalTemperature());
              json.put("surface_tension", withTerms(object, tension.terms()));
            });
    fluid
        .glide()
        .ifPresent(
            glide -> {
              json.put("p_bubble", Formulas.write(glide.bubblePressure(), VARIABLES));
              json.put("p_dew", Formulas.write(glide.dewPressure(), VARIABLES));
            });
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
    json.find("melting_line")
        .map(all -> new MeltingLine(all.elements().stream().map(FluidJson::readSegment).toList()))
        .ifPresent(fluid::meltingLine);
    json.find("surface_tension")
        .map(tension -> new SurfaceTension(tension.get("Tc").number(), readTerms(tension)))
        .ifPresent(fluid::surfaceTension);
    json.find("p_bubble")
        .map(bubble -> new Glide(expression(bubble), expression(json.get("p_dew"))))
        .ifPresent(fluid::glide);
    return fluid.build();
  }

  private static Map<String, Object> write(MeltingLine.Segment segment) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("T_from", segment.from());
    json.put("T_to", segment.to());
    json.put("form", key(segment.form()));
    json.put("T0", segment.referenceTemperature());
    json.put("p0", segment.referencePressure());
    return withTerms(json, segment.terms());
  }

  private static String key(MeltingLine.Form form) {
    return form.name().toLowerCase(Locale.ROOT);
  }

  private static Map<String, Object> withTerms(Map<String, Object> json, List<PowerTerm> terms) {
    json.put(
        "terms", terms.stream().map(term -> List.of(term.coefficient(), term.exponent())).toList());
    return json;
  }

  private static List<PowerTerm> readTerms(JsonValue json) {
    List<PowerTerm> terms = new ArrayList<>();
    for (JsonValue term : json.get("terms").elements()) {
      double[] pair = numbers(term);
      if (pair.length != 2) {
        throw term.error("must be a coefficient and an exponent");
      }
      terms.add(new PowerTerm(pair[0], pair[1]));
    }
    return terms;
  }

  private static MeltingLine.Segment readSegment(JsonValue json) {
    JsonValue form = json.get("form");
    return new MeltingLine.Segment(
        json.get("T_from").number(),
        json.get("T_to").number(),
        Stream.of(MeltingLine.Form.values())
            .filter(each -> key(each).equals(form.text()))
            .findFirst()
            .orElseThrow(() -> form.error("is not a known melting line")),
        json.get("T0").number(),
        json.get("p0").number(),
        readTerms(json));
  }

  private static Map<String, Object> write(IdealGas gas) {
    Map<String, Object> json = new LinkedHashMap<>();
    if (gas.hasOwnZero()) {
      json.put("helmholtz", Formulas.write(gas.helmholtz(), VARIABLES));
    } else {
      json.putAll(
          einsteinTerms(gas.helmholtz())
              .orElseGet(
                  () ->
                      Map.of(HELMHOLTZ_WITHOUT_ZERO, Formulas.write(gas.helmholtz(), VARIABLES))));
    }
    if (!gas.range().bounds().isEmpty()) {
      json.put("T_min", gas.range().get(Bound.MIN_TEMPERATURE));
      json.put("T_max", gas.range().get(Bound.MAX_TEMPERATURE));
    }
    return json;
  }

  private static IdealGas readIdealGas(JsonValue json) {
    IdealGas gas =
        json.find("helmholtz")
            .map(text -> IdealGas.of(expression(text)))
            .or(
                () ->
                    json.find(HELMHOLTZ_WITHOUT_ZERO)
                        .map(text -> IdealGas.of(expression(text)).withoutOwnZero()))
            .orElseGet(
                () ->
                    IdealGas.einstein(
                        json.get("constant").number(),
                        numbers(json.get("n")),
                        numbers(json.get("theta"))));
    return json.find("T_max")
        .map(top -> gas.validBetween(json.get("T_min").number(), top.number()))
        .orElse(gas);
  }

  /** Returns the arguments of {@link IdealGas#einstein}, if that made the expression. */
  private static Optional<Map<String, Object>> einsteinTerms(Expr helmholtz) {
    // It gives ln(rho) + ln(T) (1 - constant) + each ln(1 - exp(-theta/T)) n.
    List<Expr> terms = summands(helmholtz).toList();
    if (terms.size() < 2) {
      return Optional.empty();
    }
    List<Expr> modes = terms.subList(2, terms.size());
    double constant = 1 - constantAt(terms.get(1), 1);
    double[] n = modes.stream().mapToDouble(mode -> constantAt(mode, 1)).toArray();
    double[] theta = modes.stream().mapToDouble(mode -> -constantAt(mode, 0, 0, 1, 0, 0)).toArray();
    if (!(Double.isFinite(constant + DoubleStream.of(n).sum())
        && (n.length > 0 || constant > 1)
        && DoubleStream.of(theta).allMatch(value -> value > 0)
        && Formulas.write(IdealGas.einstein(constant, n, theta).helmholtz(), VARIABLES)
            .equals(Formulas.write(helmholtz, VARIABLES)))) {
      return Optional.empty();
    }
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("constant", constant);
    json.put("n", DoubleStream.of(n).boxed().toList());
    json.put("theta", DoubleStream.of(theta).boxed().toList());
    return Optional.of(json);
  }

  private static Expr expression(JsonValue text) {
    return Formulas.expression(text.text(), VARIABLES);
  }

  private static double[] numbers(JsonValue array) {
    return array.elements().stream().mapToDouble(JsonValue::number).toArray();
  }

  private static Stream<Expr> summands(Expr sum) {
    return sum.operator() == Operator.ADD
        ? sum.operands().stream().flatMap(FluidJson::summands)
        : Stream.of(sum);
  }

  /** Returns the value at the end of a path of operands, or NaN if there is no such path. */
  private static double constantAt(Expr root, int... path) {
    Expr node = root;
    for (int index : path) {
      if (index >= node.operands().size()) {
        return Double.NaN;
      }
      node = node.operands().get(index);
    }
    return node.value();
  }
}

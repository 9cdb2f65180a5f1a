package org.isochor.plugin.baseline;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.isochor.api.ModelReader;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.expr.Expr;
import org.isochor.api.expr.Terms;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Citation;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.IdealGas;
import org.isochor.api.model.Model;

/** Reads the multiparameter equation of a CoolProp fluid file. Like CoolProp it takes the first. */
final class CoolPropReader implements ModelReader {
  private static final Citation COOLPROP =
      Citation.of(
          "The file format of I. H. Bell, J. Wronski, S. Quoilin and V. Lemort, Ind. Eng. Chem."
              + " Res. 53 (2014) 2498",
          "10.1021/ie4033999");

  @Override
  public String format() {
    return "CoolProp fluid file";
  }

  @Override
  public Optional<Model> read(Object json) {
    // CoolProp's get_fluid_param_string(name, "JSON") wraps the fluid in a list.
    Object document = json instanceof List<?> list && !list.isEmpty() ? list.get(0) : json;
    if (!(document instanceof Map<?, ?> members && members.containsKey("EOS"))) {
      return Optional.empty();
    }
    if (json instanceof List<?> list && list.size() > 1) {
      throw new InvalidInputException(
          "This CoolProp file holds " + list.size() + " fluids; save the one you want by itself");
    }
    return Optional.of(model(new JsonObject(members, "")));
  }

  private static Model model(JsonObject file) {
    List<JsonObject> equations = file.objects("EOS");
    if (equations.isEmpty()) {
      throw file.problem("EOS", "holds no equation");
    }
    JsonObject equation = equations.get(0);
    JsonObject reducing = equation.object("STATES").object("reducing");
    JsonObject coldest = equation.object("STATES").object("sat_min_liquid");
    if (equation.positive("T_max") <= coldest.positive("T")) {
      throw equation.problem("T_max", "must be above the lowest saturation temperature");
    }
    Expr delta = Expr.RHO.times(1 / reducing.positive("rhomolar"));
    Expr tau = Expr.of(reducing.positive("T")).over(Expr.T);
    Expr alphar = sum(equation, "alphar", new ResidualTerms(delta, tau)::read);
    Fluid fluid = fluid(file, equation, idealGas(equation, delta, tau));

    Model.Builder model = Model.builder(id(fluid.name()));
    equation.findText("BibTeX_EOS").ifPresent(key -> model.cite(Citation.of(key)));
    return model
        .description(describe(fluid, equation.isTrue("pseudo_pure")))
        .cite(COOLPROP)
        .onlyFor(fluid)
        .gasConstant(equation.positive("gas_constant"))
        .alphar(alphar)
        .densityLimit(Expr.of(densityLimit(equation, reducing, coldest)))
        .range(Bound.MIN_TEMPERATURE, Expr.of(coldest.positive("T")))
        .range(Bound.MAX_TEMPERATURE, Expr.of(equation.positive("T_max")))
        .range(Bound.MAX_PRESSURE, Expr.of(equation.positive("p_max")))
        .build();
  }

  private static Expr sum(JsonObject equation, String part, Function<JsonObject, List<Expr>> read) {
    List<Expr> terms = new ArrayList<>();
    for (JsonObject entry : equation.objects(part)) {
      terms.addAll(read.apply(entry));
      if (terms.size() > JsonObject.LONGEST_LIST) {
        throw equation.problem(part, "has more than " + JsonObject.LONGEST_LIST + " terms");
      }
    }
    if (terms.isEmpty()) {
      throw equation.problem(part, "has no terms");
    }
    return Terms.sum(terms);
  }

  private static IdealGas idealGas(JsonObject equation, Expr delta, Expr tau) {
    Expr helmholtz = sum(equation, "alpha0", new IdealTerms(delta, tau)::read);
    long leads =
        equation.objects("alpha0").stream()
            .filter(entry -> entry.text("type").equals(IdealTerms.LEAD))
            .count();
    if (leads != 1) {
      throw equation.problem("alpha0", "must have one " + IdealTerms.LEAD + " term, not " + leads);
    }
    if (equation.has("alpha0_prefactor")) {
      // It converts between two gas constants. ln(delta) is left alone, or p would not be rho R T.
      Expr dilution = Expr.ln(delta);
      helmholtz =
          helmholtz.minus(dilution).times(equation.positive("alpha0_prefactor")).plus(dilution);
    }
    return IdealGas.of(helmholtz);
  }

  private static Fluid fluid(JsonObject file, JsonObject equation, IdealGas idealGas) {
    JsonObject info = file.object("INFO");
    double triple = equation.object("STATES").object("sat_min_liquid").positive("T");
    JsonObject critical = file.object("STATES").object("critical");
    Fluid.Builder fluid =
        Fluid.builder(info.text("NAME").toLowerCase(Locale.ROOT), equation.positive("molar_mass"))
            .criticalTemperature(critical.positive("T"))
            .criticalPressure(critical.positive("p"))
            .criticalDensity(critical.positive("rhomolar"))
            .acentricFactor(equation.number("acentric"))
            .tripleTemperature(triple)
            .idealGas(idealGas);
    info.texts("ALIASES").forEach(fluid::alias);
    info.findText("CAS").ifPresent(fluid::cas);
    info.findText("FORMULA")
        .map(formula -> formula.replace("_{1}", "").replaceAll("[_{}]", ""))
        .ifPresent(fluid::formula);
    equation.findText("BibTeX_EOS").ifPresent(fluid::source);
    if (file.has("ANCILLARIES")) {
      JsonObject ancillaries = file.object("ANCILLARIES");
      if (ancillaries.has("melting_line")) {
        Ancillaries.meltingLine(ancillaries.object("melting_line"), triple)
            .ifPresent(fluid::meltingLine);
      }
      if (ancillaries.has("surface_tension")) {
        fluid.surfaceTension(Ancillaries.surfaceTension(ancillaries.object("surface_tension")));
      }
      if (equation.isTrue("pseudo_pure")) {
        fluid.glide(Ancillaries.glide(ancillaries));
      }
    }
    return fluid.build();
  }

  /**
   * The file states no greatest density. This one lies above the density at p_max on every isotherm
   * of each of CoolProp's own fluids: a liquid's compression grows about as the square root of the
   * pressure.
   */
  private static double densityLimit(JsonObject equation, JsonObject reducing, JsonObject coldest) {
    double liquid = coldest.positive("rhomolar");
    double thermalPressure = liquid * equation.positive("gas_constant") * reducing.positive("T");
    return liquid * (1.1 + 0.11 * Math.sqrt(equation.positive("p_max") / thermalPressure));
  }

  private static String id(String fluidName) {
    return ("coolprop-" + fluidName).replaceAll("[^a-z0-9]+", "-").replaceAll("-$", "");
  }

  private static String describe(Fluid fluid, boolean pseudoPure) {
    return "Multiparameter equation for "
        + fluid.name()
        + (pseudoPure
            ? ", a mixture taken as one substance: its saturation lies between dew and bubble"
            : "");
  }
}

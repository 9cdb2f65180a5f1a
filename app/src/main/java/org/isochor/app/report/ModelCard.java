package org.isochor.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.isochor.api.model.BinarySet;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Model;
import org.isochor.api.model.ParameterSet;
import org.isochor.api.study.Fit;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.BoundMixture;
import org.isochor.api.thermo.BoundSubstance;
import org.isochor.app.chart.Lettering;

/** All that stands behind a model's results: plugin, parameters, range and sources. */
final class ModelCard {
  private ModelCard() {}

  static Html of(BoundSubstance bound, Optional<Fit> fit) {
    return bound instanceof BoundMixture mixture ? of(mixture, fit) : of((BoundFluid) bound, fit);
  }

  private static Html of(BoundMixture mixture, Optional<Fit> fit) {
    Html facts =
        Html.of("dl")
            .add(
                Parts.definition("From", mixture.choice().provider().toString()),
                Parts.definition("Mixing", mixture.mixingRule()));
    for (BoundFluid pure : mixture.components()) {
      String set = pure.parameterSet().map(own -> "Set " + describe(own) + ". ").orElse("");
      facts.add(Parts.definition(pure.fluid().name(), set + "Range: " + range(pure)));
    }
    for (int j = 1; j < mixture.components().size(); j++) {
      for (int i = 0; i < j; i++) {
        BinarySet pair = mixture.binarySet(i, j);
        if (!pair.source().isEmpty()) {
          facts.add(Parts.definition(pair.first() + " + " + pair.second(), describe(pair)));
        }
      }
    }
    Model model = mixture.choice().model();
    return Html.of("article.card")
        .add(Html.of("h3", mixture.choice().label()), Html.of("p", model.description()), facts)
        .add(
            Parts.warnings(mixture.warnings()),
            Parts.warnings(fit.map(Fit::warnings).orElse(List.of())))
        .add(model.citations().stream().map(Parts::citation).toList());
  }

  private static Html of(BoundFluid fluid, Optional<Fit> fit) {
    Model model = fluid.choice().model();
    Html facts = Html.of("dl").add(Parts.definition("From", fluid.choice().provider().toString()));
    fluid.parameterSet().ifPresent(set -> facts.add(Parts.definition("Set", describe(set))));
    if (!fluid.choice().overrides().isEmpty()) {
      facts.add(
          Parts.definition("Set by hand", String.join(", ", fluid.choice().overrides().keySet())));
    }
    fit.ifPresent(
        result -> facts.add(Parts.definition("Fitted here", String.join(", ", result.free()))));
    facts.add(Parts.definition("Range", range(fluid)));
    return Html.of("article.card")
        .add(Html.of("h3", fluid.choice().label()), Html.of("p", model.description()), facts)
        .add(parameters(fluid), Parts.warnings(fit.map(Fit::warnings).orElse(List.of())))
        .add(model.citations().stream().map(Parts::citation).toList());
  }

  private static String describe(BinarySet pair) {
    Map<String, Double> errors =
        pair.fitted().map(BinarySet.Fitted::standardErrors).orElse(Map.of());
    List<String> values = new ArrayList<>();
    pair.values()
        .forEach(
            (name, value) -> {
              Double error = errors.get(name);
              values.add(
                  name
                      + " = "
                      + Lettering.number(value, 5)
                      + (error == null ? "" : " ± " + Lettering.number(error, 2)));
            });
    return String.join(", ", values) + " (" + pair.source() + ")";
  }

  private static String describe(ParameterSet set) {
    String origin = set.origin().name().toLowerCase(Locale.ROOT);
    return set.name()
        + (set.name().equals(origin) ? "" : " (" + origin + ")")
        + (set.source().isEmpty() ? "" : ": " + set.source());
  }

  private static String range(BoundFluid fluid) {
    List<String> sides = new ArrayList<>();
    for (Map.Entry<Bound, Double> side : fluid.range().bounds().entrySet()) {
      String value = Lettering.number(side.getValue(), 5);
      boolean reduced = fluid.fluid().isReduced();
      sides.add(
          switch (side.getKey()) {
            case MIN_TEMPERATURE -> "T ≥ " + value + (reduced ? "" : " K");
            case MAX_TEMPERATURE -> "T ≤ " + value + (reduced ? "" : " K");
            case MIN_DENSITY -> "ρ ≥ " + value + (reduced ? "" : " mol/m³");
            case MAX_DENSITY -> "ρ ≤ " + value + (reduced ? "" : " mol/m³");
            case MAX_PRESSURE ->
                "p ≤ " + (reduced ? value : Lettering.number(side.getValue() / 1e6, 5) + " MPa");
          });
    }
    return sides.isEmpty() ? "not stated" : String.join(", ", sides);
  }

  private static Html parameters(BoundFluid fluid) {
    if (fluid.parameters().isEmpty()) {
      return Html.group();
    }
    Map<String, Double> errors =
        fluid.parameterSet().map(ParameterSet::standardErrors).orElse(Map.of());
    List<Html> rows = new ArrayList<>();
    fluid
        .parameters()
        .forEach(
            (name, value) -> {
              Double error = fluid.choice().overrides().containsKey(name) ? null : errors.get(name);
              String unit = fluid.choice().model().parameter(name).unit();
              boolean plain = unit.equals("1") || fluid.fluid().isReduced();
              rows.add(
                  Html.of("tr")
                      .add(
                          Html.of("td", name),
                          Parts.number(value, 9),
                          Html.of(
                              "td.number", error == null ? "" : "± " + Lettering.number(error, 2)),
                          Html.of("td", plain ? "" : Lettering.unit(unit))));
            });
    return Parts.table(
        List.of(
            Parts.heading("Parameter"),
            Parts.numberHeading("Value"),
            Parts.numberHeading(errors.isEmpty() ? "" : "Standard error"),
            Parts.heading("Unit")),
        rows);
  }
}

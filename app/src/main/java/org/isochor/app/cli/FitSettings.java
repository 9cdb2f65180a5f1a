package org.isochor.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isochor.api.data.Quantity;
import org.isochor.api.study.Fitter;
import org.isochor.api.study.Loss;
import org.isochor.app.cli.input.Assignment;
import org.isochor.app.cli.input.Names;
import org.isochor.app.cli.input.Values;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a fit adjusts and how it counts the data. */
final class FitSettings {
  private static final String BOUND_EXAMPLE = "sigma=0.3:0.4nm";

  @Option(
      names = "--free",
      paramLabel = "NAME,..",
      split = ",",
      hideParamSyntax = true,
      order = 20,
      description =
          "The parameters to adjust; by default those that the model marks as free,"
              + " or for viscosity alone viscosity_n1 to viscosity_n4, and likewise conductivity_n1."
              + " Of a mixture: kij, the default; kij,kij_T for a kij linear in T; kij.methane.ethane;"
              + " methane.sigma.")
  private List<String> free = new ArrayList<>();

  @Option(
      names = "--properties",
      paramLabel = "KEY,..",
      split = ",",
      hideParamSyntax = true,
      order = 21,
      description =
          "What to fit; by default density and saturation data, or a mixture's equilibria. "
              + CompareCommand.PROPERTY_KEYS)
  private List<String> properties = new ArrayList<>();

  @Option(
      names = "--weight",
      paramLabel = "KEY=WEIGHT",
      split = ",",
      hideParamSyntax = true,
      order = 22,
      description = "Multiplies the squared residuals of a property, as in p_sat=4.")
  private List<String> weights = new ArrayList<>();

  @Option(
      names = "--uncertainties",
      order = 23,
      description = "Divides residuals by the data's uncertainties instead of by the values.")
  private boolean uncertainties;

  @Option(
      names = "--bound",
      paramLabel = "NAME=LOW:HIGH",
      split = ",",
      hideParamSyntax = true,
      order = 24,
      description = "Limits a parameter, as in " + BOUND_EXAMPLE + ". One side may be empty.")
  private List<String> bounds = new ArrayList<>();

  @Option(
      names = "--loss",
      paramLabel = "LOSS",
      order = 25,
      description = "squared (the default); or huber or cauchy, for data with outliers.")
  private String loss = "squared";

  @Option(
      names = "--folds",
      paramLabel = "N",
      order = 26,
      description = "The folds of the cross-validation: 5 by default, 0 for none.")
  private @Nullable Integer folds;

  Fitter fitter(OneModel.Chosen chosen) {
    Fitter fitter =
        chosen
            .engine()
            .fit(chosen.model(), chosen.substance())
            .loss(Names.pick("loss", loss, Loss.values()))
            .useUncertainties(uncertainties);
    if (!free.isEmpty()) {
      fitter = fitter.free(free.stream().map(String::strip).toList());
    }
    if (!properties.isEmpty()) {
      fitter = fitter.properties(CompareCommand.quantities(properties));
    }
    if (folds != null) {
      fitter = fitter.folds(folds);
    }
    Values values = new Values(chosen.substance());
    for (Map.Entry<String, String> weight : Assignment.parseAll(weights, "p_sat=4").entrySet()) {
      String key = weight.getKey();
      fitter = fitter.weight(Quantity.ofKey(key), values.one(key, weight.getValue(), "1"));
    }
    for (Map.Entry<String, String> bound : Assignment.parseAll(bounds, BOUND_EXAMPLE).entrySet()) {
      String key = bound.getKey();
      String unit = chosen.model().parameter(key).unit();
      double[] ends =
          Selection.values(key, chosen.substance()).interval(key, bound.getValue(), unit);
      fitter = fitter.bound(key, ends[0], ends[1]);
    }
    return fitter;
  }
}

package org.isochor.plugin.shokouhi;

import java.util.Arrays;
import java.util.List;
import org.isochor.api.Analysis;
import org.isochor.api.PropertyEngine;
import org.isochor.api.data.DataSet;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.error.OutOfDomainException;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.report.Report;
import org.isochor.api.report.Text;
import org.isochor.api.study.Fit;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.unit.Constants;
import org.isochor.api.unit.Unit;

/**
 * What an analysis runs on, with the paper's choices where the user makes none.
 *
 * @param input the user's input
 * @param fluid the user's fluid, or argon
 */
record Subject(Analysis.Input input, Fluid fluid) {
  static final Analysis.Option MODEL =
      new Analysis.Option("model", Shokouhi.ID, "the model: an id, id:set or a saved fit");
  static final Analysis.Option FIT =
      new Analysis.Option(
          "fit",
          "yes",
          "whether the model is first fitted to your data, if you give any: yes or no");

  static Subject of(Analysis.Input input) {
    Fluid fluid = input.fluidOr("argon");
    if (fluid.criticalTemperature().isEmpty() || fluid.criticalPressure().isEmpty()) {
      throw new InvalidInputException(
          "This analysis needs a fluid with a critical temperature and pressure; "
              + fluid
              + " has none");
    }
    return new Subject(input, fluid);
  }

  PropertyEngine engine() {
    return input.engine();
  }

  double criticalTemperature() {
    return fluid.criticalTemperature().orElseThrow();
  }

  /** Returns the critical density, or else a simple fluid's, for which Zc is 0.29. */
  double criticalDensity() {
    return fluid.criticalDensity().orElse(1 / (0.29 * volumeScale()));
  }

  /** Returns R Tc/pc. */
  double volumeScale() {
    return Constants.GAS_CONSTANT * criticalTemperature() / fluid.criticalPressure().orElseThrow();
  }

  /** Returns the isotherms of the user's data, else of the paper, else of the bundled tables. */
  List<Isotherm> isotherms() {
    List<DataSet> data = input.data().isEmpty() ? Resources.isotherms(fluid) : input.data();
    return Isotherm.of(data.isEmpty() ? engine().bundledData(fluid) : data);
  }

  /** Returns {@link #isotherms} for an analysis that cannot run without data. */
  List<Isotherm> neededIsotherms() {
    if (data().isEmpty()) {
      throw new InvalidInputException(
          "No data ship for " + fluid + ": give a file with isotherms of T, p and rho");
    }
    return isotherms();
  }

  /** Returns the user's data, else the bundled tables. */
  List<DataSet> data() {
    return input.data().isEmpty() ? engine().bundledData(fluid) : input.data();
  }

  /** Binds the model of {@link #MODEL} and {@link #FIT}, and says in the report which it is. */
  BoundFluid model(Report.Builder report) {
    ModelChoice choice = engine().model(input.option(MODEL.name()));
    boolean mayFit = input.oneOf(FIT.name(), "yes", "no").equals("yes");
    if (input.data().isEmpty() || !mayFit) {
      BoundFluid bound = engine().bind(choice, fluid);
      report.note(
          "Model: "
              + choice
              + bound.parameterSet().map(set -> ", with the set '" + set + "'").orElse("")
              + ".");
      return bound;
    }
    Fit fit = engine().fit(choice, fluid).data(input.data()).folds(0).run();
    fit.warnings().forEach(report::warning);
    report.note(
        Text.format(
            "Model: %s, fitted to your data with an AAD of %.2f %%.", choice, fit.aadAfter()));
    report.model(fit.fluid());
    return fit.fluid();
  }

  /** Reads a list of positive values; where it is empty, returns the multiples of a scale. */
  double[] values(String option, String unit, double scale, double... multiples) {
    String text = input.option(option);
    if (text.isBlank()) {
      // Three digits, so that a default reads like a value that someone chose.
      return Arrays.stream(multiples)
          .map(each -> Double.parseDouble(Text.number(each * scale, 3)))
          .toArray();
    }
    double[] values =
        Arrays.stream(text.split(",", -1))
            .mapToDouble(each -> Unit.read(each.strip(), Unit.parse(unit), fluid.molarMass()))
            .sorted()
            .distinct()
            .toArray();
    if (!(values[0] > 0)) {
      throw new OutOfDomainException("The " + option + " must be above 0, not " + values[0], 0);
    }
    return values;
  }
}

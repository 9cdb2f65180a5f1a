package org.isochor.engine.check;

import static org.isochor.api.study.CheckReport.Outcome.FAILURE;
import static org.isochor.api.study.CheckReport.Outcome.FINDING;
import static org.isochor.api.study.CheckReport.Outcome.PASSED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.isochor.api.PropertyEngine;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.Bound;
import org.isochor.api.model.Citation;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.model.Parameter;
import org.isochor.api.model.PinnedValue;
import org.isochor.api.study.CheckReport;
import org.isochor.api.study.CheckReport.Outcome;
import org.isochor.api.unit.Constants;
import org.isochor.engine.formula.Formulas;
import org.junit.jupiter.api.Test;

class CheckKitTests {
  private static final PropertyEngine ENGINE = PropertyEngine.load();
  private static final String VAN_DER_WAALS = "-ln(1 - y) - 510*y/T";

  /** Returns a model of argon in y = b rho, with complete metadata. */
  private static Model.Builder model(String alphar) {
    Model.Builder model = Model.builder("tried").description("A trial").cite(Citation.of("none"));
    Expr b = model.parameter(Parameter.of("b", "m3/mol").byDefault(3.2e-5));
    Map<String, Expr> names = Map.of("y", b.times(Expr.RHO), "T", Expr.T, "c", Expr.symbol("c"));
    return model
        .alphar(Formulas.expression(alphar, names))
        .densityLimit(Expr.of(1).over(b))
        .range(Bound.MAX_TEMPERATURE, Expr.of(600));
  }

  private static CheckReport check(Model.Builder model) {
    List<CheckReport> reports = ENGINE.check(ModelChoice.of(model.build()));
    return reports.stream().filter(report -> !report.passed()).findFirst().orElse(reports.get(0));
  }

  private static void assertOutcome(
      Outcome outcome, String check, String says, Model.Builder model) {
    CheckReport report = check(model);
    CheckReport.Item item =
        report.items().stream()
            .filter(each -> each.check().equals(check))
            .findFirst()
            .orElseThrow();
    assertEquals(outcome, item.outcome(), report::toString);
    assertTrue(item.message().matches("(?s).*" + says + ".*"), report::toString);
    assertEquals(outcome != FAILURE, report.passed(), report::toString);
  }

  @Test
  void aSoundModelPasses() {
    double pressure = 5000 * Constants.GAS_CONSTANT * 300 * (1 / 0.84 - 510 * 0.16 / 300);
    Model.Builder model = model(VAN_DER_WAALS).pin(PinnedValue.of("Ar", 300, 5000, pressure));
    assertOutcome(PASSED, "pinned values", "1 matched", model);
    assertOutcome(PASSED, "critical point", "T = 151.11 K, rho = 10417 mol/m3", model);
    for (String check :
        List.of("metadata", "ideal-gas limit", "stability", "extra loops", "saturation")) {
      assertOutcome(PASSED, check, "", model);
    }
    check(model).assertPassed();
  }

  @Test
  void aWrongIdealGasLimitIsAFailure() {
    assertOutcome(FAILURE, "ideal-gas limit", "alphar is 1, not 0, at T = ", model("1/(1 - y)"));
    assertOutcome(FAILURE, "ideal-gas limit", "Z is 2, not 1, at T = ", model("ln(y/(1 - y))"));
  }

  @Test
  void aGapInTheSurfaceIsAFailure() {
    String state = "at T = [\\d.]+ K, rho = \\d+ mol/m3";
    assertOutcome(FAILURE, "finite derivatives", state, model("-ln(1 - 2*y)"));
    assertOutcome(FAILURE, "finite derivatives", "T = 600 K", model("y*sqrt(590 - T)"));
  }

  @Test
  void aBreakBetweenTheSamplesIsFound() {
    for (String pole : List.of("y/(1 - 2.1*y)", "y/(1 - 2.1*y)^2", "-ln(abs(1 - 2.1*y))")) {
      assertOutcome(FAILURE, "continuity", "rho = 14881 mol/m3", model(pole));
    }
    for (int t = 111; t < 600; t += 37) {
      assertOutcome(FAILURE, "continuity", "T = " + t + " K", model("y/(T - " + t + ")"));
    }
    assertOutcome(
        FINDING, "continuity", "jumps at T = 222 K", model("-ln(1 - y) + if(T < 222, y, 2*y)"));
    assertOutcome(
        FINDING, "continuity", "internal energy jumps", model("-ln(1 - y) + y*abs(T - 222)/300"));
    assertOutcome(PASSED, "continuity", "", model("-ln(1 - y) + y*abs(T/222 - 1)^3"));
  }

  @Test
  void aMissedPinIsAFailure() {
    Model.Builder model = model(VAN_DER_WAALS).pin(PinnedValue.of("argon", 300, 5000, 1.14e7));
    assertOutcome(FAILURE, "pinned values", "T = 300 K, rho = 5000 mol/m3", model);
    assertOutcome(
        FAILURE, "pinned values", "difference of 4.8e-03, where the pin is within", model);
    AssertionError error = assertThrows(AssertionError.class, check(model)::assertPassed);
    assertTrue(error.getMessage().contains("pinned values"), error.getMessage());
  }

  @Test
  void wrongDeclarationsAreFailures() {
    assertOutcome(FAILURE, "parameters", "\\bc\\b", model("c*y"));
    PinnedValue misspelt = PinnedValue.of("argn", 300, 5000, 1e7);
    assertOutcome(FAILURE, "parameters", "argon", model(VAN_DER_WAALS).pin(misspelt));

    Model.Builder notSi = model("c*y");
    notSi.parameter(Parameter.of("c", "nm").byDefault(1));
    assertOutcome(FAILURE, "metadata", "not SI", notSi);

    Model.Builder noValue = model("c*y");
    noValue.parameter(Parameter.of("c", "1"));
    assertFalse(check(noValue).passed());

    Model.Builder emptyRange = model(VAN_DER_WAALS).range(Bound.MIN_TEMPERATURE, Expr.of(700));
    assertOutcome(FAILURE, "finite derivatives", "range is empty", emptyRange);
  }

  @Test
  void aPhaseTransitionWithNoDensityLimitIsAFailure() {
    Expr y = Expr.RHO.times(3e-5);
    Expr alphar = y.pow(2).minus(y.times(600).over(Expr.T));
    assertOutcome(FAILURE, "extra loops", "density limit", Model.builder("open").alphar(alphar));
  }

  @Test
  void physicalWeaknessesAreFindings() {
    assertOutcome(
        FINDING, "stability", "cv is -.* at T = ", model(VAN_DER_WAALS + " + y*(T/250)^2"));
    assertOutcome(
        FINDING,
        "extra loops",
        "second loop starts at T = ",
        model(VAN_DER_WAALS + " + 40*exp(-((y - 0.8)/0.04)^2)/T"));
    assertOutcome(FINDING, "ideal-gas limit", "virial", model("y^0.75"));
    assertOutcome(FINDING, "critical point", "", model("-ln(1 - y)"));
    assertOutcome(FINDING, "critical point", "far from", model("-ln(1 - y) - 700*y/T"));
    assertOutcome(FINDING, "characteristic curves", "no amagat", model(VAN_DER_WAALS));
    assertOutcome(FINDING, "metadata", "no description", model(VAN_DER_WAALS).description(""));
  }
}

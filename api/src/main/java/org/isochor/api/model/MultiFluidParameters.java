package org.isochor.api.model;

import java.util.List;

/** The parameters of a pair in the {@link MultiFluid} form. Phase equilibria fix the first two. */
final class MultiFluidParameters {
  static final List<Parameter> ALL =
      List.of(
          factor("betaT", "asymmetry of the reducing temperature").invertedBySwapping(),
          factor("gammaT", "factor of the reducing temperature"),
          factor("betaV", "asymmetry of the reducing volume").invertedBySwapping().fixed(),
          factor("gammaV", "factor of the reducing volume").fixed(),
          Parameter.of("F", "1").describedAs("weight of the departure function").fixed());

  private MultiFluidParameters() {}

  private static Parameter factor(String name, String description) {
    return Parameter.of(name, "1").describedAs(description).positive().byDefault(1);
  }
}

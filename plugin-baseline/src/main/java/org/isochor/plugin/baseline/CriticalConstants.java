package org.isochor.plugin.baseline;

import org.isochor.api.expr.Expr;
import org.isochor.api.model.Parameter;

/** The parameters of a corresponding-states model. Each is the fluid's own unless set or fitted. */
final class CriticalConstants {
  static final Parameter TEMPERATURE =
      Parameter.of("Tc", "K").describedAs("critical temperature").positive().byDefault(Expr.TC);

  static final Parameter PRESSURE =
      Parameter.of("pc", "Pa").describedAs("critical pressure").positive().byDefault(Expr.PC);

  static final Parameter ACENTRIC_FACTOR =
      Parameter.of("omega", "1").describedAs("acentric factor").byDefault(Expr.OMEGA);

  private CriticalConstants() {}
}

package org.isochor.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.isochor.api.error.UnavailableException;
import org.isochor.api.expr.Expr;
import org.isochor.api.model.Model;
import org.isochor.api.model.ModelChoice;
import org.isochor.api.thermo.BoundFluid;
import org.isochor.api.thermo.Property;
import org.junit.jupiter.api.Test;

/** A 0/0 form that the engine cannot clear must be named, and must not spoil ordinary states. */
class CancellationTests {
  private static final Expr X = Expr.RHO.times(4e-5);

  private static BoundFluid fluid() {
    Expr u = Expr.variable("u");
    Expr root = Expr.root(u.times(X.times(u).plus(1)).minus(1), u, Expr.of(0), Expr.of(2));
    Model model =
        Model.builder("printed")
            .alphar(root.minus(1).over(X).plus(1))
            .densityLimit(Expr.of(25_000))
            .build();
    return Subjects.ENGINE.bind(ModelChoice.of(model), Subjects.ENGINE.fluid("argon"));
  }

  @Test
  void onlyADiluteStateWarns() {
    List<String> dilute =
        fluid().state(Property.TEMPERATURE, 300, Property.DENSITY, 1e-3).warnings();
    assertTrue(
        dilute.size() == 1
            && dilute.get(0).contains("cancellation")
            && dilute.get(0).contains("exprel"),
        dilute.toString());
    assertEquals(
        List.of(), fluid().state(Property.TEMPERATURE, 300, Property.DENSITY, 1000).warnings());
  }

  @Test
  void virialsAreRefusedWithTheCause() {
    String message =
        assertThrows(UnavailableException.class, () -> fluid().virial(2, 0, 300)).getMessage();
    assertTrue(message.contains("cancellation"), message);
  }
}

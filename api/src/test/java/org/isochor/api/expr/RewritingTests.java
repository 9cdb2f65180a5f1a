package org.isochor.api.expr;

import static org.isochor.api.expr.Expr.RHO;
import static org.isochor.api.expr.Expr.T;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.isochor.api.error.InvalidInputException;
import org.junit.jupiter.api.Test;

class RewritingTests {
  @Test
  void replacingKeepsWhatIsUntouchedAndWhatIsShared() {
    Expr shared = T.plus(1);
    Expr untouched = RHO.pow(2);
    UnaryOperator<Expr> change = Expr.replacing(T::equals, T.times(2));
    Expr first = change.apply(shared.times(untouched));
    assertSame(untouched, first.operands().get(1));
    assertSame(first.operands().get(0), change.apply(Expr.exp(shared)).operands().get(0));
    assertEquals(T.times(2).plus(1).toString(), first.operands().get(0).toString());
  }

  @Test
  void replacingWalksALongChain() {
    Expr chain = T;
    for (int i = 0; i < 50_000; i++) {
      chain = chain.plus(1);
    }
    Expr bottom = Expr.replacing(T::equals, RHO).apply(chain);
    while (!bottom.operands().isEmpty()) {
      bottom = bottom.operands().get(0);
    }
    assertSame(RHO, bottom);
  }

  @Test
  void variablesOfOneNameDiffer() {
    assertNotEquals(Expr.variable("y").name(), Expr.variable("y").name());
  }

  @Test
  void onlyASymbolCanBeSubstitutedOrSolvedFor() {
    assertThrows(InvalidInputException.class, () -> T.substitute(Map.of(T.plus(1), RHO)));
    assertThrows(
        InvalidInputException.class, () -> new Unknown(Expr.of(1), T, Expr.of(0), Expr.of(1)));
  }

  @Test
  void unknownsShareOneSystemAndAreListedOnce() {
    Unknown u = new Unknown(Expr.variable("u"), T, Expr.of(0), Expr.of(4));
    Unknown w = new Unknown(Expr.variable("w"), RHO, Expr.of(0), Expr.of(1), Expr.of(1));
    assertEquals(Expr.of(0).plus(4).over(2).toString(), u.start().toString());
    List<Expr> roots = Expr.roots(List.of(u, w));
    assertSame(roots.get(0).operands().get(0), roots.get(1).operands().get(0));
    assertThrows(InvalidInputException.class, () -> Expr.roots(List.of(u, u)));
  }
}

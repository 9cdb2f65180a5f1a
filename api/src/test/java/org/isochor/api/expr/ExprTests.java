package org.isochor.api.expr;

import static org.isochor.api.expr.Expr.RHO;
import static org.isochor.api.expr.Expr.T;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.isochor.api.error.InvalidInputException;
import org.junit.jupiter.api.Test;

class ExprTests {

  @Test
  void printsTheBracketsThatTheMeaningNeeds() {
    assertEquals("T - (rho - 1)", T.minus(RHO.minus(1)).toString());
    assertEquals("T - rho - 1", T.minus(RHO).minus(1).toString());
    assertEquals("(T + 1)*rho/(R*T)", T.plus(1).times(RHO).over(Expr.R.times(T)).toString());
    assertEquals("(T^2)^(-0.5)", T.pow(2).pow(-0.5).toString());
    assertEquals(
        "root(ln(T) - rho, T, 1, 2)",
        Expr.root(Expr.ln(T).minus(RHO), T, Expr.of(1), Expr.of(2)).toString());
  }

  @Test
  void printsAHugeExpressionInBoundedSpace() {
    Expr doubled = T;
    for (int i = 0; i < 100_000; i++) {
      doubled = doubled.plus(doubled);
    }
    String text = doubled.toString();
    assertTrue(text.startsWith("... + ...") && text.length() < 2000, text);
  }

  @Test
  void refusesWhatIsNoNumberOrNoSymbol() {
    assertThrows(InvalidInputException.class, () -> T.times(Double.NaN));
    assertThrows(InvalidInputException.class, () -> T.pow(Double.POSITIVE_INFINITY));
    assertThrows(InvalidInputException.class, () -> Expr.symbol(" "));
    assertThrows(InvalidInputException.class, () -> Expr.integral(T, Expr.of(1), T, T));
    assertEquals(
        "Expected a symbol, not 1/T",
        assertThrows(InvalidInputException.class, () -> RHO.derivative(Expr.of(1).over(T)))
            .getMessage());
  }

  @Test
  void polynomialsAscendInPower() {
    assertEquals("3*T^0 + 4*T^1 + 5*T^2", Terms.polynomial(T, 3, 4, 5).toString());
    assertEquals("0", Terms.polynomial(T).toString());
  }

  @Test
  void longSumsStayShallow() {
    Expr node = Terms.sum(IntStream.range(0, 1024).mapToObj(Expr::of).toList());
    int depth = 0;
    for (; node.operator() == Operator.ADD; depth++) {
      node = node.operands().get(0);
    }
    assertEquals(10, depth);
  }
}

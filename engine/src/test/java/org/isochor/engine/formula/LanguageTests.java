package org.isochor.engine.formula;

import static org.isochor.engine.formula.FormulaTexts.ENGINE;
import static org.isochor.engine.formula.FormulaTexts.alphar;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Functions, tables, sums and inner problems. Values are at T = 3 and rho = 2. */
class LanguageTests {
  private static String refusal(String lines) {
    return FormulaTexts.refusal(ENGINE, "rho_max = 1\n" + lines.replace("; ", "\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          alphar = f(rho, T); f(a, b) = a - b                                   ! -1
          alphar = f(1); f(y) = y + c; c = y; y = 10                            ! 11
          alphar = exp(rho); exp(y) = 2*y                                       ! 4
          alphar = c[2] + c[3]; c[k] = k*rho                                    ! 10
          alphar = f(2); f(m) = m*1000 [mm]                                     ! 2
          alphar = sum(k in 1..4, k*rho)                                        ! 20
          alphar = sum(k in 1..3, l in 1..k, rho)                               ! 12
          alphar = rho + sum(k in 1..0, k)                                      ! 2
          alphar = sum(k in -1..1, (-rho)^k)                                    ! -1.5
          alphar = sum(k, n[k]*rho^k); | k | n |; | 0 | 5 |; | 1 | -T |         ! -1
          alphar = rho*n[1]; | k | n [km] |; |---|--:|; | 1 | 2                 ! 4000
          alphar = sum(k, if(k > 1, n[k - 1], rho)); |k|n|; |1|7|; |2||         ! 9
          alphar = integral(u in 0..rho, u^2*T)                                 ! 8
          alphar = root(y in 0..9, y^3 = 4*rho)                                 ! 2
          alphar = minimum(y in -9..9, y^2 - 2*rho*y)                           ! -4
          alphar = derivative(T, s); s = rho*T^2                                ! 12
          alphar = derivative(b, rho*b^2); param b = 5                          ! 20
          alphar = f(rho + 1); f(y) = derivative(y, y^2*rho)                    ! 12
          alphar = erf(rho/4)                                                   ! 0.5204998778130465
          alphar = u*w; unknown u in 0..9: u + w = 5; unknown w in 0..9: w = rho ! 6
          alphar = s; s = u*w; unknown u in 0..9: u - w = 1; unknown w in 0..9: s = rho*T ! 6
          alphar = y; unknown y in -9..9 start -5:; y^2 = 2*rho                 ! -2
          alphar = sum(i, j, x[i]*x[j]*b[j]*(1 - k[i,j])); b = 4*rho; param k[i,j] ! 8
          alphar = mean(b); mean(y) = sum(i, x[i]*y[i]); param b = 4            ! 4
          alphar = sum(i, a(5)[i]); a(T) = b*T; param b = 4                     ! 20
          """)
  void givesTheValue(String lines, double expected) {
    assertEquals(expected, alphar(lines), 1e-12 * Math.abs(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          param y = 5; c = y; alphar = root(y in 0..9, y = c + rho)                    ! 7
          f(c) = root(y in 0..99, y = c + 1); alphar = root(y in 0..9, f(y) = 2*rho)   ! 3
          f(c) = integral(u in 0..1, c*u); alphar = integral(u in 0..rho, f(u))        ! 1
          f(c) = sum(k in 1..2, c*k); alphar = rho*sum(k in 1..3, f(k))                ! 36
          f(y) = 2*y; unknown y in 0..9: f(y) = rho; alphar = y + f(4)                 ! 9
          s = T^2; f(T) = s + T; alphar = rho*f(10) + f(T)                             ! 232
          f(T, y) = T*y; alphar = rho*f(10, T)                                         ! 60
          f(T, rho) = T - 2*rho; alphar = f(rho, T)                                    ! -4
          s = rho^2; f(y) = integral(rho in 0..3, s*y); alphar = f(rho)                ! 18
          s = T^2; f(T) = derivative(T, s); alphar = rho*f(2*T)                        ! 24
          s = T^2; f(T) = s; param c = f(4); alphar = c*rho                            ! 32
          """)
  void noNameIsCaptured(String lines, double expected) {
    assertEquals(expected, alphar(lines), 1e-12 * Math.abs(expected));
  }

  @Test
  void fortyTermsAreATableAndOneLine() {
    StringBuilder table = new StringBuilder("| k | n | d | t | l |");
    double expected = 0;
    for (int k = 1; k <= 40; k++) {
      double n = Math.sin(k);
      table.append("; | %s | %s | %s | %s | %s |".formatted(k, n, 1 + k % 7, k / 4.0, k % 3));
      expected +=
          n
              * Math.pow(0.5, 1 + k % 7)
              * Math.pow(1.1, k / 4.0)
              * (k % 3 > 0 ? Math.exp(-Math.pow(0.5, k % 3)) : 1);
    }
    String line = "alphar = sum(k, n[k]*delta^d[k]*tau^t[k]*if(l[k] > 0, exp(-delta^l[k]), 1))";
    assertEquals(expected, alphar(table + "; delta = rho/4; tau = 3.3/T; " + line), 1e-13);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '`',
      textBlock =
          """
          Z = f(1); f(y) = g(y); g(y) = f(y - 1)             ! 4, column 8  ! f -> g -> f
          Z = f(1, 2); f(y) = y                              ! 2, column 5  ! as it is defined: f(y)
          Z = f; f[i,j] = 1                                  ! 2, column 5  ! as it is defined: f[i,j]
          Z = 1; f(y, y) = y                                 ! 3, column 6  ! listed twice
          Z = 1; sum(y) = y                                  ! 3, column 1  ! already known
          alphar(T, rho) = rho                               ! 2, column 1  ! takes no arguments
          Z = root(y in 0..1, s); s = y                      ! 3, column 5  ! pass it on to a function
          Z = root(y, y - 1)                                 ! 2, column 5  ! root(y in lower..upper
          Z = integral(rho^2)                                ! 2, column 14 ! integral(u in lower..upper
          Z = derivative(s, s^2); s = 2*T                    ! 2, column 16 ! by T, rho, a parameter
          Z = sum(k, k)                                      ! 2, column 12 ! give a range
          Z = sum(k in 1..b, k); param b = 3                 ! 2, column 17 ! plain number
          Z = sum(k in 1..2.5, k)                            ! 2, column 17 ! whole number
          Z = n[3]; |k|n|; |1|2|                             ! 2, column 5  ! the rows 1..1
          Z = n[1]; |k|n|; |1||                              ! 2, column 5  ! empty cell
          Z = n; |k|n|; |1|2|                                ! 2, column 5  ! pick a row
          Z = sum(i, n[i]); |k|n|; |1|2|                     ! 2, column 12 ! one row number
          Z = 1; |k|n|; |1|2|; |3|4|                         ! 5, column 2  ! expected 2
          Z = 1; |k|n|; |1|2|3|                              ! 4, column 1  ! 3 cells
          Z = 1; |k|n|; |1|2 3|                              ! 4, column 6  ! expected an operator
          Z = 1; n = 1; |k|n|; |1|2|                         ! 4, column 4  ! already defined on line 3
          Z = sum(k, n[k]); |k|n|; |1|2|; ; |k|m|; |2|2|     ! 2, column 9  ! give the range
          Z = 1; n = [1, 2]                                  ! 3, column 5  ! as a table
          Z = |rho|                                          ! 2, column 5  ! abs( )
          param b = 1; alphar = b*rho*sum(i, x[i])           ! 3, column 10 ! sum(i, x[i]*b[i])
          a = Tc*T; alphar = sum(i, x[i]*a)                  ! 3, column 22 ! its own a (through Tc)
          param b = 1; D[i] = b*x[i]; alphar = sum(i, D[i])  ! 3, column 8  ! its own b
          x = rho; alphar = sum(i, x[i])                     ! 3, column 17 ! rename that x
          alphar = sum(i, x [i])                             ! 2, column 19 ! with no space
          param k[i,j]; alphar = k                           ! 3, column 10 ! k[i,j]
          param k[i,j]; alphar = sum(i, k[i])                ! 3, column 17 ! two subscripts
          param k[i,j] = 1; Z = 1                            ! 2, column 7  ! with no value
          param b = sum(i, x[i]); Z = 1                      ! 2, column 7  ! composition
          unknown X[i] in 0..1: X[i] = rho; alphar = X       ! 3, column 10 ! its own X
          unknown X[i] in 0..1: X[i] = M; Z = 1              ! 2, column 30 ! its own M
          unknown y: y = rho                                 ! 2, column 10 ! in lower..upper
          unknown y in 0..1: rho = 1                         ! 2, column 9  ! does not depend on it
          unknown y in 0..y: y = rho                         ! 2, column 17 ! cannot depend on y
          param b = y; unknown y in 0..1: y = b              ! 2, column 7  ! defined by itself
          unknown y in 0..1: y = sum(i, X[i]); unknown X[i] in 0..1: X[i] = y ! 3, column 9 ! both or neither
          Z = 1; param b = 1 in 2..3                         ! 3, column 11 ! outside the bounds
          Z = 1; param b in 3..2                             ! 3, column 9  ! must ascend
          Z = 1; param b = 1 fixd                            ! 3, column 13 ! fixed
          Z = 1; R = 83.14                                   ! 3, column 1  ! gas constant
          Z = 1; fluid = water                               ! 3, column 9  ! in quotes
          Z = 1; fluid = "watr"                              ! 3, column 9  ! water
          Z = 1; fluids = "water"                            ! 3, column 1  ! source, fluid, base
          Z = 1; limitation = "isotherm"                     ! 3, column 14 ! one-isotherm
          Z = 1; base = "absent"                             ! 3, column 8  ! Unknown model
          Z = 1; replace b = 1                               ! 3, column 9  ! nothing to replace
          Z = 1; param b; |fluid|bb|; |argon|1|              ! 4, column 8  ! Did you mean: b
          Z = 1; param b [K]; |fluid|b [Pa]|; |argon|1|      ! 4, column 10 ! Cannot convert
          Z = 1; param b positive; |fluid|b|; |argon|-1|     ! 5, column 8  ! outside the bounds
          Z = 1; param b; |fluid|b|; |argon|1|; |Ar|2|       ! 6, column 2  ! already has a set
          Z = 1; |fluid|fluid|kij|; |argon|Ar|0|             ! 4, column 8  ! two different
          Z = 1; pin Z = 1 at T = 1, p = 1                   ! 3, column 5  ! whose value
          Z = 1; pin Z = 1 at T = 1 for "argon"              ! 3, column 20 ! write pin
          Z = 1; pin Z = 1 at T = 1, p = 1 for "Ar" set "no" ! 3, column 40 ! parameter set
          """)
  void namesThePlaceAndTheWayOut(String lines, String place, String cause) {
    String message = refusal(lines);
    assertTrue(message.startsWith("f.eos, line " + place + ": "), message);
    assertTrue(message.lines().findFirst().orElseThrow().contains(cause), message);
  }

  private static String lines(int count, String form) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> form.formatted(i, i - 1))
        .collect(Collectors.joining("; ", "; ", ""));
  }

  @Test
  void refusesWhatWouldGrowWithoutBound() {
    String operations = "limit of 200000 operations";
    assertRefused(
        "Z = f20(T); f0(y) = y" + lines(20, "f%s(y) = f%s(2*y) + f%2$s(3*y)"), operations);
    assertRefused("Z = sum(a in 1..9999, b in 1..9999, c in 1..0, T)", operations);
    assertRefused("Z = sum(k in -2e9..2e9, T)", "at most 10000 terms");
    assertRefused("Z = sum(a, b, c, d, e, T)", "at most 4 indices");
    assertRefused("Z = f99(T); f0(y) = y" + lines(99, "f%s(y) = f%s(y)"), "more than 64 deep");
    assertRefused(
        "Z = integral(a in 0..1, integral(b in 0..a, integral(c in 0..b, c)))",
        "for one evaluation");
    assertRefused(
        "unknown y0 in 0..1: y0 = y64" + lines(64, "unknown y%s in 0..1: y%1$s = y%2$s"),
        "at most 64 unknowns");
    assertRefused(
        "Z = y200; y0 = T" + lines(200, "unknown y%s in 0..1: y%1$s = y%2$s"), "more than 64 deep");
  }

  private static void assertRefused(String lines, String limit) {
    String message = refusal(lines);
    assertTrue(message.contains(limit), message);
  }

  @Test
  void equalCallsAreWrittenOutOnce() {
    assertEquals(
        2,
        alphar("alphar = f30(rho); f0(y) = y" + lines(30, "f%s(y) = (f%s(y) + f%2$s(y))/2")),
        1e-12);
  }
}

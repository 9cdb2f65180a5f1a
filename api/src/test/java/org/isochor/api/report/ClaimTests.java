package org.isochor.api.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.isochor.api.report.Claim.Case;
import org.isochor.api.report.ReproducedValue.Kind;
import org.isochor.api.report.ReproducedValue.Role;
import org.junit.jupiter.api.Test;

class ClaimTests {
  private static final Case GOOD = new Case("argon", true, "1 %");
  private static final Case BAD = new Case("water", false, "9 %");

  @Test
  void theVerdictFollowsFromTheCases() {
    assertEquals(Verdict.HOLDS, claim(List.of(GOOD, GOOD)).verdict());
    assertEquals(Verdict.PARTLY, claim(List.of(GOOD, BAD)).verdict());
    assertEquals(Verdict.FAILS, claim(List.of(BAD)).verdict());
    assertEquals(Verdict.UNTESTABLE, Claim.untestable("It is good.", "No data.").verdict());
  }

  @Test
  void theEvidenceGivesTheTestAndTheFigures() {
    assertEquals(
        "Below 2 %.\nPassed 1 of 2: argon (1 %).\nFailed 1 of 2: water (9 %).",
        claim(List.of(BAD, GOOD)).evidence());
    assertTrue(claim(Collections.nCopies(10, BAD)).evidence().endsWith("(9 %) and 2 more."));
    assertEquals("No data.", Claim.untestable("It is good.", "No data.").evidence());
  }

  @Test
  void aBoundIsOneSidedAndLeavesTheStatusAlone() {
    ReproducedValue smaller = ReproducedValue.of("row", "AAD", 2, 1, 0.1);
    assertTrue(smaller.as(Role.UPPER_BOUND).isWithinBound());
    assertFalse(smaller.as(Role.LOWER_BOUND).isWithinBound());
    assertFalse(smaller.isWithinBound());
    assertEquals(Agreement.DIFFERS, smaller.as(Role.UPPER_BOUND).status());
    assertEquals(
        Role.UPPER_BOUND,
        smaller.as(Role.UPPER_BOUND).knownToBe(1, 0.1, Kind.NOT_COMPARABLE, "").role());
  }

  @Test
  void aDifferenceNeedNotHaveAKind() {
    ReproducedValue value = ReproducedValue.of("row", "Z", 2, 1, 0.1).knownToBe(1, 0.1, "why");
    assertEquals(
        new ReproducedValue(
            "row", "Z", 2, 1, 0.1, Optional.of(new ReproducedValue.KnownDifference(1, 0.1, "why"))),
        value);
    assertEquals(Optional.empty(), value.knownDifference().orElseThrow().kind());
  }

  private static Claim claim(List<Case> cases) {
    return new Claim("It is good.", "Below 2 %.", cases);
  }
}

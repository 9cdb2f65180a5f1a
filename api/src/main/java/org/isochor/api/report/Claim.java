package org.isochor.api.report;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A claim of a paper, with the cases on which it was tried. The verdict follows from the cases.
 *
 * @param statement what the paper claims, in one sentence
 * @param test what a case must do to pass; if there are no cases, why the claim cannot be tried
 * @param cases the fluids, isotherms or rivals tried, the most telling first
 * @since 1.1
 */
public record Claim(String statement, String test, List<Case> cases) {
  /** The evidence names this many of the cases that pass, and as many of those that fail. */
  private static final int MAX_NAMED = 8;

  /**
   * One trial of a claim.
   *
   * @param name what was tried, such as "argon at 300 K"
   * @param passed whether it bears the claim out
   * @param figure the computed figure that decides it, such as "2.12 against 1.56 %"
   */
  public record Case(String name, boolean passed, String figure) {}

  public Claim {
    cases = List.copyOf(cases);
  }

  /** Returns a claim that cannot be tried, for lack of data or of another plugin's model. */
  public static Claim untestable(String statement, String reason) {
    return new Claim(statement, reason, List.of());
  }

  public Verdict verdict() {
    if (cases.isEmpty()) {
      return Verdict.UNTESTABLE;
    }
    if (cases.stream().allMatch(Case::passed)) {
      return Verdict.HOLDS;
    }
    return cases.stream().anyMatch(Case::passed) ? Verdict.PARTLY : Verdict.FAILS;
  }

  /** Returns the test, then a line of figures for the cases that pass, and one for the rest. */
  public String evidence() {
    return test + listed("Passed", true) + listed("Failed", false);
  }

  private String listed(String heading, boolean passed) {
    List<Case> chosen = cases.stream().filter(each -> each.passed() == passed).toList();
    if (chosen.isEmpty()) {
      return "";
    }
    String named =
        chosen.stream()
            .limit(MAX_NAMED)
            .map(each -> each.name() + " (" + each.figure() + ")")
            .collect(Collectors.joining(", "));
    String rest = chosen.size() > MAX_NAMED ? " and " + (chosen.size() - MAX_NAMED) + " more" : "";
    return "\n" + heading + " " + chosen.size() + " of " + cases.size() + ": " + named + rest + ".";
  }
}

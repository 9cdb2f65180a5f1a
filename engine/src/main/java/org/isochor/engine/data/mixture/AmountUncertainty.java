package org.isochor.engine.data.mixture;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isochor.engine.data.heading.Brackets;
import org.isochor.engine.data.heading.CoverageFactor;

/**
 * A column such as "u(x1)".
 *
 * @param subject the heading of the amount; empty if it is the column to its left
 * @param factor what makes a cell a standard uncertainty
 * @param relative whether that is a fraction of the amount
 */
record AmountUncertainty(int index, String text, String subject, double factor, boolean relative) {
  private static final String WORDS =
      "(?:(?:standard|expanded|combined)[ _])*(?:uncertainty|uncert|unc|stddev|stdev|std|sd|sigma|σ|err|pm|±)";
  private static final Pattern FORM =
      Pattern.compile(
          "(?i)u_?(?:(?<relative>r)|c)? ?\\((?<inner>.+)\\)(?<unit>.*)|(?:WORDS|u(?=_))(?:[ _](?:of|in))?[ _]?(?<after>.*)|(?<before>.+?)[ _]WORDS"
              .replace("WORDS", WORDS));

  static Optional<AmountUncertainty> parse(int index, String text) {
    Matcher form = FORM.matcher(CoverageFactor.removedFrom(text).strip());
    if (!form.matches()) {
      return Optional.empty();
    }
    String subject =
        form.group("inner") != null
            ? form.group("inner") + form.group("unit")
            : Brackets.strip(Objects.requireNonNullElse(form.group("after"), form.group("before")));
    return Optional.of(
        new AmountUncertainty(
            index, text, subject, 1 / CoverageFactor.of(text), form.group("relative") != null));
  }
}

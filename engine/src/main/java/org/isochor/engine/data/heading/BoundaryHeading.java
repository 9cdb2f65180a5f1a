package org.isochor.engine.data.heading;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A heading such as "p_bubble" or "Tc", which is a measurement only in the table of a mixture.
 *
 * @param heading what it says besides the boundary
 */
public record BoundaryHeading(Boundary boundary, Heading heading) {
  private static final String AFTER_A_SYMBOL = "(?<=(?:^|[( _])(?:[TtPpVvρ]|rho))[_,]?";
  private static final Map<Boundary, Pattern> MARKS =
      new EnumMap<>(
          Map.of(
              Boundary.BUBBLE, mark("bubble|bubl?|boiling", "bubble|bubl?|bp|b"),
              Boundary.DEW, mark("dew", "dew|dp"),
              Boundary.CRITICAL, mark("critical|crit", "crit|cr|c"),
              Boundary.LIQUID_LIQUID, mark("cloud", "cloud")));

  public static Optional<BoundaryHeading> parse(String text, String unit) {
    Heading plain = HeadingParser.parse(text, unit);
    for (Map.Entry<Boundary, Pattern> mark : MARKS.entrySet()) {
      Matcher found = mark.getValue().matcher(text);
      // The C of "T_C" is a unit, but the word of "p (bubble) [bar]" is more than a remark.
      if (found.find() && (plain == null || plain.fault() != null || found.group("word") != null)) {
        String rest =
            found.replaceFirst("").replaceAll("\\(\\)|\\[]|^[ _.-]+", "").replace("  ", " ");
        Heading heading = HeadingParser.parse(rest, unit);
        if (heading == null && HeadingParser.isUnit(rest)) {
          heading = HeadingParser.parse("T " + rest); // as in "dew point (K)"
          heading = heading == null || heading.fault() != null ? null : heading;
        }
        if (heading != null && heading.term() != null) {
          Heading own =
              new Heading(text, heading.name(), heading.term(), heading.unit(), heading.fault());
          return Optional.of(new BoundaryHeading(mark.getKey(), own));
        }
      }
    }
    return Optional.empty();
  }

  private static Pattern mark(String words, String subscripts) {
    return Pattern.compile(
        "(?i)(?:(?<word>_?(?<!\\p{L})(?:%s)(?:[ _-]?points?)?\\.?)|%s(?:%s))(?![\\p{L}\\d])"
            .formatted(words, AFTER_A_SYMBOL, subscripts));
  }
}

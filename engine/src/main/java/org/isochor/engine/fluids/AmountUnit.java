package org.isochor.engine.fluids;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Basis;

/**
 * What the words beside an amount say of it, as "mol%", "mass fraction" and "kg" do.
 *
 * @param basis empty if they do not say
 * @param scale the fraction that a value of 1 stands for; for other amounts, the mol or kg
 * @param isFraction whether the whole is known, so that one amount follows from the others
 */
public record AmountUnit(Optional<Basis> basis, double scale, boolean isFraction) {
  /** A bare number. */
  public static final AmountUnit UNSTATED = new AmountUnit(Optional.empty(), 1, true);

  private static final Pattern WORDS =
      Pattern.compile(
          "(?:by|in)?(?:(?<mole>mol|mole|molar|molmol)|(?<mass>mass|wt|weight|ww|kgkg|gg))?"
              + "(?:(?<percent>%|percent|pct)|(?<ppm>ppm)|frac|fract|fractions?|amounts?|composition)?"
              + "(?:of)?");
  private static final Pattern BY_VOLUME =
      Pattern.compile("(?:by)?(?:vol|volume|vv)(?:%|frac.*)?|%vol|ppmv");
  private static final Map<String, AmountUnit> QUANTITIES =
      Map.of(
          "mol", new AmountUnit(Optional.of(Basis.MOLE), 1, false),
          "moles", new AmountUnit(Optional.of(Basis.MOLE), 1, false),
          "kmol", new AmountUnit(Optional.of(Basis.MOLE), 1e3, false),
          "kg", new AmountUnit(Optional.of(Basis.MASS), 1, false),
          "g", new AmountUnit(Optional.of(Basis.MASS), 1e-3, false));

  /** Reads words such as "mole fraction (%)"; empty if they are of something else. */
  public static Optional<AmountUnit> parse(String text) {
    AmountUnit found = UNSTATED;
    for (String part : text.toLowerCase(Locale.ROOT).split("[(\\[,]| / ", -1)) {
      Optional<AmountUnit> unit = parsePart(part.replaceAll("[^\\p{L}\\d%]", ""), text);
      if (unit.isEmpty()) {
        return unit;
      }
      found = found.and(unit.get());
    }
    return Optional.of(found);
  }

  private static Optional<AmountUnit> parsePart(String key, String written) {
    if (BY_VOLUME.matcher(key).matches()) {
      throw new InvalidInputException(
          "'" + written.strip() + "' is by volume: give amounts by mole or by mass");
    }
    if (QUANTITIES.containsKey(key)) {
      return Optional.of(QUANTITIES.get(key));
    }
    Matcher words = WORDS.matcher(key.replaceFirst("^(%|percent|ppm)(?:by)?(.+)", "$2$1"));
    if (!words.matches()) {
      return Optional.empty();
    }
    Basis basis =
        words.group("mole") != null ? Basis.MOLE : words.group("mass") != null ? Basis.MASS : null;
    double scale = words.group("percent") != null ? 1e-2 : words.group("ppm") != null ? 1e-6 : 1;
    return Optional.of(new AmountUnit(Optional.ofNullable(basis), scale, true));
  }

  /** Returns what this and further words say together. */
  public AmountUnit and(AmountUnit other) {
    return new AmountUnit(
        agreed(basis, other.basis),
        other.scale == 1 ? scale : other.scale,
        isFraction && other.isFraction);
  }

  /** Returns the basis that either states, and fails if they differ. */
  public static Optional<Basis> agreed(Optional<Basis> one, Optional<Basis> other) {
    if (one.isPresent() && other.isPresent() && !one.equals(other)) {
      throw new InvalidInputException(
          "The amounts are said to be by mole and also by mass: give one basis for all");
    }
    return one.or(() -> other);
  }
}

package org.isochor.app.cli.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isochor.api.model.Substance;

/** Finds a comma in a list of values that may have been meant as part of a number. */
public final class Commas {
  static final String RULE =
      "Commas part the values of a list: write a decimal point, and no thousands separator";

  private static final Pattern THOUSANDS =
      Pattern.compile("(?<![^,])\\s*[+-]?\\d{1,3}(,\\d{3})+(?!\\d)");
  private static final Pattern DECIMAL = Pattern.compile("[+-]?[\\d.]+,\\d*[1-9]([^\\d.,][^,]*)?");

  /** By SI unit, a value so large that nobody means it: 200,300K is two temperatures. */
  private static final Map<String, Double> IMPLAUSIBLE = Map.of("K", 1e4, "Pa", 5e9);

  private Commas() {}

  /** Returns a warning if a valid value or list reads as well with a comma inside a number. */
  public static Optional<String> doubt(
      String name, String text, String siUnit, Substance substance) {
    if (!text.contains(",")) {
      return Optional.empty();
    }
    Values values = new Values(substance);
    List<Double> read = values.many(name, text, siUnit);
    boolean doubtful = DECIMAL.matcher(text).matches() && isDecimal(text);
    Matcher thousands = THOUSANDS.matcher(text);
    if (thousands.find()) {
      List<Double> joined =
          values.many(
              name, thousands.replaceAll(number -> number.group().replace(",", "")), siUnit);
      double largest = joined.stream().mapToDouble(Math::abs).max().orElseThrow();
      doubtful |=
          largest < IMPLAUSIBLE.getOrDefault(siUnit, Double.POSITIVE_INFINITY)
              && !isPlainList(read, joined);
    }
    return doubtful
        ? Optional.of(
            name
                + "="
                + text
                + " is taken as "
                + read.size()
                + " values. "
                + RULE
                + ". For a list, a unit after each value avoids this warning.")
        : Optional.empty();
  }

  /** Returns whether two numbers read better as one: 273,15 does, and the rising 1,5 need not. */
  private static boolean isDecimal(String text) {
    String[] parts = text.replaceFirst("^[+-]", "").split("[^\\d.]", -1);
    return !parts[0].matches(".*\\.(?!\\d{3}$).*")
        && Double.parseDouble(parts[0].replace(".", "")) > Double.parseDouble(parts[1])
        && parts[0].length() > 1;
  }

  /** Returns whether the values rise as in 1,10,100, while joining some leaves a list anyway. */
  private static boolean isPlainList(List<Double> read, List<Double> joined) {
    return joined.size() > 1
        && IntStream.range(1, read.size()).allMatch(i -> read.get(i) > read.get(i - 1));
  }
}

package org.isochor.engine.study.scoring;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.isochor.api.data.DataPoint;
import org.isochor.api.data.Quantity;

/** Phrases that the messages of comparisons and fits share. */
public final class Messages {
  private static final int MAX_NAMED = 5;

  private Messages() {}

  public static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  public static String number(double value) {
    return new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString();
  }

  public static String place(String source, DataPoint point) {
    return point.line() > 0
        ? source + " line " + point.line()
        : "T = " + number(point.temperature()) + " in " + source;
  }

  public static String keys(Collection<Quantity> quantities) {
    return quantities.stream().map(Quantity::key).collect(Collectors.joining(", "));
  }

  /** Lists the first few names, and counts the rest. */
  public static String some(List<String> names) {
    int rest = names.size() - MAX_NAMED;
    return rest <= 0
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, MAX_NAMED)) + " and " + rest + " more";
  }
}

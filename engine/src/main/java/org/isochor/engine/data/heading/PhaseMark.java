package org.isochor.engine.data.heading;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** The words and signs by which the heading of an amount tells whose it is. */
public enum PhaseMark {
  // In the order in which they are looked for: "liquid 2" is more than "liquid".
  SECOND_LIQUID(
      word(
              "(?:liquid |phase |L)(?:phase )?(?:2|II)|second(?: liquid)?|beta|upper|top|light|organic|org|extract")
          + "|\\^?(?<!\\p{Lu})(?-i:II)(?!\\p{L})|\\^?β"),
  FIRST_LIQUID(
      word(
              "(?:liquid |phase |L)(?:phase )?(?:1|I)|first(?: liquid)?|alpha|lower|bottom|heavy(?! water)|aqueous|aq|raffinate")
          + "|\\^?(?<!\\p{Lu})(?-i:I)(?![\\p{L}-])|\\^?α"),
  /** Older tables mean the vapour by it, and newer ones the second liquid. */
  TWO_PRIMES("''|′′|\"|″"),
  ONE_PRIME("['′]"),
  LIQUID(word("liquid|liq|L")),
  VAPOUR(word("vapou?r|vap|gas|(?<!v/)V(?!/v)")),
  OVERALL(word("overall|feed|total|global"));

  private final Pattern form;

  PhaseMark(String form) {
    this.form = Pattern.compile("(?i)" + form);
  }

  public static Optional<PhaseMark> in(String text) {
    return Arrays.stream(values()).filter(mark -> mark.form.matcher(text).find()).findFirst();
  }

  /** Returns whether a cell is nothing but the name of a phase, such as "Organic phase". */
  public static boolean isLabel(String cell) {
    return cell.length() > 2
        && in(cell).filter(mark -> mark.removedFrom(cell).isBlank()).isPresent();
  }

  public String removedFrom(String text) {
    return form.matcher(text).replaceFirst(" ");
  }

  private static String word(String words) {
    return "\\^?(?<!\\p{L})(?:in[ _](?:the[ _])?)?(?:"
        + words.replace(" ", "[ _]")
        + ")(?:[ _-](?:phase|layer|liquid))?(?![\\p{L}\\d])";
  }
}

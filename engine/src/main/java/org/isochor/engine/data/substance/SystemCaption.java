package org.isochor.engine.data.substance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The mixture that a text names, as in "methane (1) + ethane (2)", "CO2-decane" or "C1/C3".
 *
 * @param names its components, as written
 * @param numbered the names that the text gives a number, by that number
 * @param leads whether the text is about it, and does not merely cite it
 */
public record SystemCaption(List<String> names, Map<String, String> numbered, boolean leads) {
  private record Span(int start, int end) {}

  private static final String NUMBER = "(?: ?\\((\\d)\\))?";
  private static final String SHARE =
      "(?:[\\d.,]+ ?(?:(?:mol|mass|wt)?\\.? ?%)? |\\(1 ?- ?[xw]\\d?\\) ?|[xw]\\d? )?";
  private static final Pattern NUMBERED = Pattern.compile(NUMBER);
  private static final Pattern SIGN = Pattern.compile(NUMBER + " ?(?:\\+ ?" + SHARE + "|[-/_&] ?)");
  private static final Pattern WORD = Pattern.compile(NUMBER + "(?: (?:and|in|with) |(?<=\\)),? )");
  private static final Pattern SHORTHAND =
      Pattern.compile("(?<![\\p{L}\\d°])(?:[ni]-?)?C\\d{1,2}(?![\\p{L}\\d])");

  /** Beside a plus sign, any word is a name, save a plural such as "alkanes". */
  private static final Pattern BESIDE_A_PLUS =
      Pattern.compile(
          "(?<=\\+ ?)NAME(?![\\p{L}\\d])|(?<!\\S)NAME(?=(?: ?\\(\\d\\))? ?\\+)"
              .replace("NAME", "(?=[\\d,\\[-]*\\p{L}{3})[\\p{L}\\d,\\[\\]-]{3,60}+(?<![s,])"));

  private static final int MAX_LEADING_WORDS = 3;

  /**
   * Returns the mixtures in a text.
   *
   * @param ownNames the names of components that the user defined
   */
  public static List<SystemCaption> in(String written, List<String> ownNames) {
    String text = Mention.plain(written).replace("\"", "");
    List<Span> spans = new ArrayList<>();
    StringBuilder rest = new StringBuilder(text);
    for (String name : ownNames) {
      Pattern own =
          Pattern.compile("(?i)(?<![\\p{L}\\d])" + Pattern.quote(name) + "(?![\\p{L}\\d])");
      own.matcher(text).results().forEach(each -> claim(each.start(), each.end(), spans, rest));
    }
    SHORTHAND.matcher(text).results().forEach(each -> claim(each.start(), each.end(), spans, rest));
    List<Mention> mentions = Mention.findIn(rest.toString());
    mentions.forEach(each -> claim(each.start(), each.end(), spans, rest));
    if (spans.isEmpty()) {
      return List.of();
    }
    BESIDE_A_PLUS
        .matcher(text)
        .results()
        .forEach(each -> claim(each.start(), each.end(), spans, rest));
    spans.sort(Comparator.comparingInt(Span::start));
    List<SystemCaption> signed = chains(text, spans, SIGN);
    boolean inPassing = !mentions.isEmpty() && Surroundings.of(mentions.get(0), text).isInPassing();
    return signed.isEmpty() && !inPassing ? chains(text, spans, WORD) : signed;
  }

  public Substance substance() {
    return Substance.ofSystem(names);
  }

  private static void claim(int start, int end, List<Span> spans, StringBuilder rest) {
    if (spans.stream().allMatch(span -> span.end <= start || span.start >= end)) {
      spans.add(new Span(start, end));
      rest.replace(start, end, "#".repeat(end - start));
    }
  }

  private static List<SystemCaption> chains(String text, List<Span> spans, Pattern link) {
    List<SystemCaption> found = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= spans.size(); i++) {
      if (i == spans.size()
          || !link.matcher(text.substring(spans.get(i - 1).end, spans.get(i).start)).matches()) {
        if (i - first > 1) {
          found.add(of(text, spans.subList(first, i)));
        }
        first = i;
      }
    }
    return found;
  }

  private static SystemCaption of(String text, List<Span> chain) {
    List<String> names = new ArrayList<>();
    Map<String, String> numbered = new TreeMap<>();
    for (Span span : chain) {
      String name = text.substring(span.start, span.end);
      names.add(name);
      Matcher number = NUMBERED.matcher(text.substring(span.end));
      if (number.lookingAt() && number.group(1) != null) {
        numbered.put(number.group(1), name);
      }
    }
    int wordsBefore = text.substring(0, chain.get(0).start).strip().split(" +", -1).length;
    return new SystemCaption(names, numbered, wordsBefore <= MAX_LEADING_WORDS);
  }
}

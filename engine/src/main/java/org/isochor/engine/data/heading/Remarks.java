package org.isochor.engine.data.heading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The asides in a heading such as "Density (from model) [kg/m3]". */
final class Remarks {
  private static final Pattern BREAK = Pattern.compile("[,;] ?| / | (?=(?:from|by|via) )");

  private static final Pattern DIVIDED = Pattern.compile("\\p{L}/$");

  /** A factor, or the zero of a gauge, would change the values. */
  private static final Pattern SCALE =
      Pattern.compile(
          "(?i)^[\\d.]|\\b10+\\b|10\\^|\\de-?\\d|\\bx ?\\d|[×*/^]|^g$|\\b(?:thousands?|per|times)\\b");

  private Remarks() {}

  /**
   * Returns a heading as its name and its unit alone; null unless it has one unit and at least one
   * remark, none of which changes what the name means. A remark such as "liquid" joins the name.
   */
  static @Nullable String removedFrom(String heading) {
    List<String> parts = parts(heading);
    if (parts.size() < 3) {
      return null;
    }
    StringBuilder name = new StringBuilder(parts.get(0));
    String unit = null;
    for (String part : parts.subList(1, parts.size())) {
      if (Vocabulary.isQualifier(part) && !part.equals("g")) {
        name.append(' ').append(part);
      } else if (unit == null && HeadingParser.isUnit(part)) {
        unit = part;
      } else if (HeadingParser.isUnit(part)
          || SCALE.matcher(part).find()
          || Vocabulary.changesMeaning(part)) {
        return null;
      } else {
        // Of "liquid phase at saturation", the words that qualify the name still count.
        Arrays.stream(part.split(" ", -1))
            .filter(word -> word.length() > 2 && Vocabulary.isQualifier(word))
            .forEach(word -> name.append(' ').append(word));
      }
    }
    return unit == null ? null : name + " (" + unit + ")";
  }

  /** Splits at the outermost brackets, and then at commas and the like. */
  private static List<String> parts(String heading) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int i = 0; i < heading.length(); i++) {
      int step = Brackets.depth(heading.substring(i, i + 1));
      // The bracket of "J/(mol K)" belongs to the unit.
      boolean opens = step > 0 && depth == 0 && !DIVIDED.matcher(heading).region(0, i).find();
      boolean closes =
          step < 0 && depth == 1 && start > 0 && Brackets.depth(heading.substring(start, i)) == 0;
      if (opens || closes) {
        add(heading.substring(start, i), parts);
        start = i + 1;
      }
      depth += step;
    }
    add(heading.substring(start), parts);
    return depth == 0 ? parts : List.of();
  }

  private static void add(String text, List<String> parts) {
    for (String part : BREAK.split(text, -1)) {
      String bare = part.strip().replaceFirst("^(?:/|in )", "").strip();
      if (!bare.isEmpty()) {
        parts.add(bare);
      }
    }
  }
}

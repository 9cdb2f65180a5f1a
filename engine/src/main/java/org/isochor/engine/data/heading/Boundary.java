package org.isochor.engine.data.heading;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What a heading, a caption or a cell says that the points of a mixture are. */
public enum Boundary {
  BUBBLE("bubble|\\bbub\\b", "b|bp|bub|boiling"),
  DEW("\\bdew(?:\\b|point)", "d|dp"),
  /** A title may as well say "up to the critical point". */
  CRITICAL(
      "^\\W*(?:table \\w+\\W+)?(?:experimental |measured |(?:gas|vapou?r).liquid )*critical(?: (?:points?|loc[iu]s?|lines?|curves?|properties|data)\\b|\\W*$)",
      "c|cp|crit"),
  LIQUID_LIQUID("liquid ?[-–+/] ?liquid|\\bLLE\\b|cloud.point|mutual solub|binodal", "ll"),
  VAPOUR_LIQUID(
      "(?:vapou?r|gas) ?[-–+/] ?liquid|liquid ?[-–+/] ?(?:vapou?r|gas)|\\bVLE\\b", "vl|lv");

  private final Pattern words;
  private final Pattern code;

  Boundary(String words, String code) {
    this.words = Pattern.compile("(?i)" + words);
    this.code = Pattern.compile("(?i)" + code);
  }

  /** Returns all that a text speaks of, leaving out the general where it names the particular. */
  public static Set<Boundary> in(String text) {
    Set<Boundary> found = EnumSet.noneOf(Boundary.class);
    Arrays.stream(values()).filter(each -> each.words.matcher(text).find()).forEach(found::add);
    if (found.size() > 1 && !found.contains(LIQUID_LIQUID)) {
      found.remove(VAPOUR_LIQUID);
    }
    return found;
  }

  /** Reads an abbreviation such as "BP". */
  public static Optional<Boundary> ofCode(String cell) {
    return Arrays.stream(values()).filter(each -> each.code.matcher(cell).matches()).findFirst();
  }
}

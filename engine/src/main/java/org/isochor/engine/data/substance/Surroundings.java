package org.isochor.engine.data.substance;

import java.util.regex.Pattern;

/**
 * The words around the name of a substance, which tell whether the rows can be of it.
 *
 * @param before all the text before the name
 * @param name the name as written
 * @param after all the text after it
 */
record Surroundings(String before, String name, String after) {
  private static final Pattern CLAUSE_END = Pattern.compile("[;()]|[.,] ");
  private static final String APPARATUS =
      "calibrant|bath|thermostat|cool|purg|flush|rins|clean|wash|carrier|impurit|traces?\\b|pp[mb]\\b|content"
          + "|moisture|jacket|trap|manometer|barometer|buoyancy|leak|pressuri[sz]ing|blanket";
  private static final Pattern APPARATUS_BEFORE =
      Pattern.compile(
          "(?i)\\b(?:"
              + APPARATUS
              + "|calibrated|contain|compared|suppli|ambient|dried|degass|weigh|medium|mm\\b)");
  private static final Pattern APPARATUS_AFTER =
      Pattern.compile(
          "(?i)\\W*(?:\\w+\\W+){0,5}?(?:"
              + APPARATUS
              + ")|\\W*(?:liquide|products|free|column|atmosphere)\\b|\\s*<");

  /** The name belongs to that of a device or a body, as in "Water Research Centre". */
  private static final Pattern PART_OF_A_NOUN =
      Pattern.compile(
          "(?i)[ -](?:(?!(?:at|in|from|for|by|with|on|of|data)\\b)\\p{L}+ )?"
              + "(?:cryostat|dewar|chiller|compressor|pump|valve|controller|thermometer|bubbles?|weighing"
              + "|conditioning|force|supply|refill(?:ed)?|lab|laboratory|institute|cent(?:re|er)|department"
              + "|project|programme|partnership|paper|GmbH|Inc|Ltd)\\b");

  /** The line credits someone, or describes the apparatus or another day's work. */
  private static final Pattern OTHER_TOPIC =
      Pattern.compile(
          "(?i)^\\W*(?:(?:authors?|operator|analyst|contact|affiliation|address|funding|cryostat|cryogen|seals?"
              + "|(?:pressure|hydraulic) (?:fluid|gas))\\s*[:=]|to ?do\\b|funded by)[^,;:=]*$"
              + "|\\b(?:institute|department|laboratory|cent(?:re|er)|school) (?:of|for) $"
              + "|\\b(?:transmitted|operated|driven|volume determined|volume measured) (?:by|with) $"
              + "|\\b(?:alumini?um|zirconium|room|tap|rest|remainder|refilled(?: liquid)?|previously filled with) $");

  private static final Pattern CONTRAST =
      Pattern.compile(
          "(?i)\\b(?:than|as|as for|like|unlike|not|no|without|against|see|cf|vs|versus|under|relative to|instead of)\\W+$");

  /** He is also a surname, and "air pressure" is the weather. */
  private static final Pattern HOMONYM =
      Pattern.compile(
          "He(?:,? \\p{Lu}\\.| et al| (?:and|&) \\p{Lu}\\p{Ll}{2,}(?<!ium|gon|gen|ane|eon|ton|non)\\b)"
              + "|(?i:air (?:pressure|temperature|humidity):? (?:= |was )?\\d|mercury iTC)");

  /** The apparatus that follows is the substance's own, as in "Nitrogen with 2 ppm water". */
  private static final Pattern DESCRIBED =
      Pattern.compile("(?i) (?:with|containing|\\p{L}+ed (?:to|in|by|with)) ");

  private static final Pattern NEW_FILLING = Pattern.compile("(?i)\\b(?:and|then) filled with $");
  private static final Pattern DOUBT =
      Pattern.compile(
          "(?i)\\b(?:calibrat|reference (?:gas|fluid|liquid)|as (?:a |the )?reference|check|used"
              + "|described in|after the|next week)");

  static Surroundings of(Mention mention, String text) {
    return new Surroundings(
        text.substring(0, mention.start()),
        text.substring(mention.start(), mention.end()),
        text.substring(mention.end()));
  }

  /** Returns whether the substance is named for some other reason than that it was measured. */
  boolean isInPassing() {
    if (NEW_FILLING.matcher(before).find()
        || (before.matches("\\W*") && DESCRIBED.matcher(after).lookingAt())) {
      return false;
    }
    return APPARATUS_BEFORE.matcher(clauseBefore()).find()
        || APPARATUS_AFTER.matcher(clauseAfter()).lookingAt()
        || PART_OF_A_NOUN.matcher(after).lookingAt()
        || OTHER_TOPIC.matcher(before).find()
        || CONTRAST.matcher(before).find()
        || HOMONYM.matcher(name + after).lookingAt();
  }

  /** Returns whether the substance was measured, but perhaps not in this table. */
  boolean isDoubtful() {
    return DOUBT.matcher(clauseBefore() + clauseAfter()).find();
  }

  private String clauseBefore() {
    String[] clauses = CLAUSE_END.split(before, -1);
    return clauses[clauses.length - 1];
  }

  private String clauseAfter() {
    return CLAUSE_END.split(after, -1)[0];
  }
}

package org.isochor.engine.data.heading;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.isochor.api.thermo.Phase;
import org.isochor.engine.data.cell.Numerals;
import org.jspecify.annotations.Nullable;

/** What a cell of a phase column says. */
public enum PhaseLabel {
  UNSTATED(null, "fluid"),
  LIQUID(Phase.LIQUID, "liquid liq l compressedliquid subcooledliquid supercriticalliquid"),
  VAPOUR(Phase.VAPOUR, "vapour vapor vap v gas g gaseous superheatedvapour superheatedvapor"),
  SUPERCRITICAL(Phase.SUPERCRITICAL, "supercritical supercriticalfluid supercriticalgas sc scf"),
  TWO_PHASE(Phase.TWO_PHASE, "twophase 2phase liquidvapour liquidvapor vle"),
  SATURATED_LIQUID(Phase.LIQUID, "saturatedliquid satliquid satliq"),
  SATURATED_VAPOUR(Phase.VAPOUR, "saturatedvapour saturatedvapor satvapour satvapor satvap"),
  SOLID(null, "solid s crystal ice");

  private static final Map<String, PhaseLabel> BY_WORD = new HashMap<>();

  static {
    for (PhaseLabel label : values()) {
      for (String word : label.words.split(" ", -1)) {
        BY_WORD.put(word, label);
      }
    }
  }

  private final @Nullable Phase phase;
  private final String words;

  PhaseLabel(@Nullable Phase phase, String words) {
    this.phase = phase;
    this.words = words;
  }

  /** Returns null if the cell names no phase. */
  public static @Nullable PhaseLabel of(String cell) {
    if (Numerals.isNoValue(cell)) {
      return UNSTATED;
    }
    StringBuilder word = new StringBuilder();
    Normalizer.normalize(cell, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(word::appendCodePoint);
    return BY_WORD.get(word.toString());
  }

  public @Nullable Phase phase() {
    return phase;
  }

  public boolean isSaturated() {
    return this == SATURATED_LIQUID || this == SATURATED_VAPOUR;
  }

  public boolean isLiquidOrVapour() {
    return phase == Phase.LIQUID || phase == Phase.VAPOUR;
  }
}

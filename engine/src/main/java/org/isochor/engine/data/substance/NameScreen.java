package org.isochor.engine.data.substance;

import org.isochor.engine.data.io.Memo;

/**
 * Rules out, cheaply, most of the text that names no substance. Every row of a large table may have
 * a time stamp or a serial number of its own, but their letters repeat.
 */
public final class NameScreen {
  private final Memo<Boolean> words = new Memo<>(word -> Mention.mayInclude(Substance.key(word)));

  /** Returns false only if no word that starts with a letter can be part of a name. */
  public boolean passes(String text) {
    StringBuilder letters = new StringBuilder();
    boolean startsWithDigit = false;
    for (int i = 0; i <= text.length(); i++) {
      char letter = i < text.length() ? text.charAt(i) : ' ';
      if (Character.isLetter(letter)) {
        letters.append(Character.toLowerCase(letter));
      } else if (Character.isDigit(letter)) {
        startsWithDigit |= letters.isEmpty();
      } else if (!letters.isEmpty() && !startsWithDigit && mayBePart(letters.toString())) {
        return true;
      } else {
        letters.setLength(0);
        startsWithDigit = false;
      }
    }
    return false;
  }

  private boolean mayBePart(String letters) {
    // Of the single letters, only those of formulas and refrigerant numbers start a name.
    return (letters.length() > 1 || "hnor".contains(letters)) && words.get(letters);
  }
}

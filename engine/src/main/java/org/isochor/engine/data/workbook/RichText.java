package org.isochor.engine.data.workbook;

import org.isochor.engine.data.io.Limits;
import org.isochor.engine.data.io.XmlCursor;
import org.jspecify.annotations.Nullable;

/** Text whose runs have formats of their own. Only a superscript changes what it says. */
final class RichText {
  private static final String PLAIN = "0123456789+-−–";
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻";

  private RichText() {}

  /** Reads the string that has just started; null if nothing in it is raised. */
  static @Nullable String withSuperscripts(XmlCursor xml) {
    int depth = xml.depth();
    StringBuilder text = new StringBuilder();
    boolean anyRaised = false;
    while (xml.nextAt(depth + 1)) {
      boolean isRun = xml.name().equals("r");
      if (xml.name().equals("t")) {
        text.append(xml.untrimmedText());
      }
      boolean raised = false;
      while (isRun && text.length() <= Limits.MAX_LINE_LENGTH && xml.nextAt(depth + 2)) {
        if (xml.name().equals("t")) {
          String run = xml.untrimmedText();
          text.append(raised ? raise(run) : run);
          anyRaised |= raised;
        } else {
          raised |= isSuperscript(xml);
        }
      }
      if (text.length() > Limits.MAX_LINE_LENGTH) {
        return null;
      }
    }
    return anyRaised ? text.toString() : null;
  }

  private static boolean isSuperscript(XmlCursor properties) {
    boolean raised = false;
    for (int depth = properties.depth(); properties.nextAt(depth + 1); ) {
      raised |= properties.attribute("val").equals("superscript");
    }
    return raised;
  }

  /** Letters stay as they are, for they are part of a symbol, as in "p sat". */
  private static String raise(String run) {
    char[] letters = run.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      int place = PLAIN.indexOf(letters[i]);
      letters[i] = place < 0 ? letters[i] : RAISED.charAt(place);
    }
    return new String(letters);
  }
}

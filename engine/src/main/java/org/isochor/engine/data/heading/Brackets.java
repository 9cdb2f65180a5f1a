package org.isochor.engine.data.heading;

import java.util.ArrayList;
import java.util.List;

/** Brackets of any shape in a heading. */
public final class Brackets {
  private Brackets() {}

  /** Removes one pair of brackets from around the whole text. */
  public static String strip(String text) {
    if (text.length() < 2 || depth(text.substring(0, 1)) != 1 || depth(text) != 0) {
      return text;
    }
    for (int end = 2; end < text.length(); end++) {
      if (depth(text.substring(0, end)) == 0) {
        return text;
      }
    }
    return text.substring(1, text.length() - 1).strip();
  }

  /** Counts the brackets that are left open. */
  static int depth(String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += "([{".indexOf(text.charAt(i)) >= 0 ? 1 : 0;
      depth -= ")]}".indexOf(text.charAt(i)) >= 0 ? 1 : 0;
    }
    return depth;
  }

  /** Mends headings such as "Density (l, kg/m3)" that were split at an unquoted comma. */
  public static List<String> rejoin(List<String> cells) {
    List<String> whole = new ArrayList<>();
    for (String cell : cells) {
      int last = whole.size() - 1;
      if (last >= 0 && depth(whole.get(last)) > 0 && depth(cell) < 0) {
        whole.set(last, whole.get(last) + ", " + cell.strip());
      } else {
        whole.add(cell.strip());
      }
    }
    return whole;
  }
}

package org.isochor.api.error;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A model, fluid, parameter, unit or other name that is not known. */
public final class UnknownNameException extends InvalidInputException {
  private static final int MAX_SUGGESTIONS = 5;
  private static final int MAX_LISTED = 30;
  private static final int LONGEST_NAME = 80;

  private final List<String> nearMatches;

  /** Reports that {@code name} is none of the {@code known} names of a kind, such as "fluid". */
  public UnknownNameException(String kind, String name, Collection<String> known) {
    this(kind, shorten(name), known, nearest(shorten(name), known));
  }

  private UnknownNameException(
      String kind, String name, Collection<String> known, List<String> near) {
    super("Unknown " + kind + " '" + name + "'." + advice(known, near));
    this.nearMatches = near;
  }

  /** Returns the known names that resemble the given one, closest first. */
  public List<String> nearMatches() {
    return nearMatches;
  }

  private static String shorten(String name) {
    return name.length() <= LONGEST_NAME ? name : name.substring(0, LONGEST_NAME) + "...";
  }

  private static String advice(Collection<String> known, List<String> near) {
    if (!near.isEmpty()) {
      return " Did you mean: " + String.join(", ", near) + "?";
    }
    if (known.isEmpty()) {
      return " There are none.";
    }
    List<String> names = known.stream().distinct().toList();
    String listed = String.join(", ", names.subList(0, Math.min(names.size(), MAX_LISTED)));
    return " Known: " + listed + (names.size() > MAX_LISTED ? ", ..." : ".");
  }

  private static List<String> nearest(String name, Collection<String> known) {
    String wanted = name.toLowerCase(Locale.ROOT);
    int allowed = Math.max(1, wanted.length() / 3);
    Map<String, Integer> distances = new LinkedHashMap<>();
    for (String candidate : known) {
      String lower = candidate.toLowerCase(Locale.ROOT);
      int distance =
          wanted.length() > 1 && wanted.equals(initials(lower)) ? 0 : editDistance(wanted, lower);
      if (distance <= allowed || (wanted.length() >= 3 && lower.contains(wanted))) {
        distances.put(candidate, distance);
      }
    }
    return distances.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .limit(MAX_SUGGESTIONS)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Returns "vdw" for "van-der-waals", as the field abbreviates its equations. */
  private static String initials(String name) {
    return name.replaceAll("([^-])[^-]*-?", "$1");
  }

  /** Counts insertions, deletions, substitutions and swaps of neighbours. */
  private static int editDistance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int substitute = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(substitute, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}

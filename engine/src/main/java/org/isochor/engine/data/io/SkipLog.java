package org.isochor.engine.data.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Counts what was left out of a file, by the reason. */
public final class SkipLog {
  private static final int MAX_LINES_LISTED = 3;
  private static final int MAX_REASONS = 20;

  private record Reason(String noun, String why) {}

  private static final class Tally {
    private final Set<String> lines = new LinkedHashSet<>();
    private int count;
    private boolean more;
  }

  private final Map<Reason, Tally> tallies = new LinkedHashMap<>();

  /** Counts one thing, as in ("row", "of a solid"). */
  public void add(String noun, String why, int line) {
    Reason reason = new Reason(noun, why);
    if (tallies.size() >= MAX_REASONS && !tallies.containsKey(reason)) {
      reason = new Reason(noun, "of other kinds");
    }
    Tally tally = tallies.computeIfAbsent(reason, unused -> new Tally());
    tally.count++;
    if (tally.lines.size() < MAX_LINES_LISTED) {
      tally.lines.add(Integer.toString(line));
    } else {
      tally.more |= !tally.lines.contains(Integer.toString(line));
    }
  }

  /** Returns a sentence for each reason; {@code place} is "line" or "row". */
  public List<String> notes(String place) {
    List<String> notes = new ArrayList<>();
    tallies.forEach(
        (reason, tally) ->
            notes.add(
                String.format(
                    "Skipped %s %s (%s %s%s).",
                    Messages.count(tally.count, reason.noun()),
                    reason.why(),
                    tally.lines.size() == 1 ? place : place + "s",
                    String.join(", ", tally.lines),
                    tally.more ? ", ..." : "")));
    return notes;
  }
}

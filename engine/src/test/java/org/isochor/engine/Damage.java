package org.isochor.engine;

import java.util.List;
import java.util.Random;

/** Spoils a text the ways that editors, disks and fingers do. */
public final class Damage {
  private Damage() {}

  /** Returns the text with one to three faults; insertions are drawn from the fragments. */
  public static String inflict(String text, long seed, List<String> fragments) {
    Random random = new Random(seed);
    StringBuilder damaged = new StringBuilder(text);
    for (int faults = 1 + random.nextInt(3); faults > 0 && damaged.length() > 0; faults--) {
      int at = random.nextInt(damaged.length());
      int end = Math.min(damaged.length(), at + 1 + random.nextInt(12));
      String fragment = fragments.get(random.nextInt(fragments.size()));
      switch (random.nextInt(12)) {
        case 0 -> damaged.setLength(at);
        case 1 -> damaged.setCharAt(at, (char) random.nextInt(0x300));
        case 2 -> damaged.insert(at, damaged.substring(at, end));
        case 3, 4 -> damaged.delete(at, end);
        case 5, 6 -> damaged.deleteCharAt(at);
        case 7, 8 -> damaged.replace(at, end, fragment);
        default -> damaged.insert(at, fragment);
      }
    }
    return damaged.toString();
  }
}

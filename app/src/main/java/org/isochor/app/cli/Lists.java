package org.isochor.app.cli;

import java.util.ArrayList;
import java.util.List;

/** Builds headings and rows from parts. */
final class Lists {
  private Lists() {}

  static <T> List<T> joined(List<? extends T> first, List<? extends T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}

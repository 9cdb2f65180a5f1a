package org.isochor.app.docs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A command in a {@code console} block of a page, and the lines that the page shows under it.
 *
 * @param start the index of the first of those lines in the page
 */
record Example(String command, int start, List<String> shown) {
  private static final String OMISSION = "...";
  private static final Pattern LONG_NUMBER = Pattern.compile("\\d+\\.\\d{10,}(?:[eE]-?\\d+)?");

  static List<Example> findAll(List<String> page) {
    List<Example> examples = new ArrayList<>();
    boolean inBlock = false;
    int next = 0;
    while (next < page.size()) {
      String line = page.get(next++);
      if (line.strip().startsWith("```")) {
        inBlock = line.strip().equals("```console");
      } else if (inBlock) {
        if (!line.startsWith("$ ")) {
          throw new AssertionError(
              "Line " + next + ": a console block starts with '$ ', unindented");
        }
        String command = line.substring(2);
        while (command.endsWith("\\")) {
          command = command.substring(0, command.length() - 1) + page.get(next++);
        }
        int start = next;
        while (!page.get(next).startsWith("$ ") && !page.get(next).startsWith("```")) {
          next++;
        }
        examples.add(new Example(command, start, List.copyOf(page.subList(start, next))));
      }
    }
    return examples;
  }

  /** A line of three dots stands for any lines; a number in full may differ in its last digits. */
  boolean matches(List<String> output) {
    return matches(shown, output);
  }

  /** Returns the lines to show for an output, with as many around an omission as there were. */
  List<String> rewritten(List<String> output) {
    if (matches(output)) {
      return shown;
    }
    int before = shown.stream().map(String::strip).toList().indexOf(OMISSION);
    int after = shown.size() - 1 - shown.stream().map(String::strip).toList().lastIndexOf(OMISSION);
    if (before < 0 || before + after >= output.size()) {
      return output;
    }
    List<String> lines = new ArrayList<>(output.subList(0, before));
    lines.add(OMISSION);
    lines.addAll(output.subList(output.size() - after, output.size()));
    return lines;
  }

  private static boolean matches(List<String> shown, List<String> output) {
    for (int i = 0; i < shown.size(); i++) {
      if (shown.get(i).strip().equals(OMISSION)) {
        List<String> rest = shown.subList(i + 1, shown.size());
        return IntStream.rangeClosed(i, output.size())
            .anyMatch(from -> matches(rest, output.subList(from, output.size())));
      }
      if (i == output.size() || !sameLine(shown.get(i), output.get(i))) {
        return false;
      }
    }
    return shown.size() == output.size();
  }

  private static boolean sameLine(String shown, String printed) {
    double[] expected = longNumbers(shown);
    double[] actual = longNumbers(printed);
    return withoutLongNumbers(shown).equals(withoutLongNumbers(printed))
        && IntStream.range(0, expected.length)
            .allMatch(i -> Math.abs(actual[i] - expected[i]) <= 1e-8 * expected[i]);
  }

  private static String withoutLongNumbers(String line) {
    return LONG_NUMBER.matcher(line).replaceAll("\0").stripTrailing();
  }

  private static double[] longNumbers(String line) {
    return LONG_NUMBER
        .matcher(line)
        .results()
        .map(MatchResult::group)
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}

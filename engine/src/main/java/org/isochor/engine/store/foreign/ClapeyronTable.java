package org.isochor.engine.store.foreign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.isochor.api.error.InvalidInputException;
import org.isochor.engine.data.cell.Separator;

/**
 * One CSV file of Clapeyron.jl: a line that says so, a title, the headings, then the rows.
 *
 * @param title the first word of the second line, which names the model
 */
record ClapeyronTable(String file, String title, List<String> headings, List<Row> rows) {
  private static final Pattern SYNONYM_MARK = Pattern.compile("~|~", Pattern.LITERAL);
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final int HEADING_LINE = 3;

  /** The filled cells of a line, by heading. */
  record Row(String file, int line, Map<String, String> cells) {
    String text(String heading) {
      return cells.getOrDefault(heading, "");
    }

    List<String> names(String heading) {
      return Arrays.stream(SYNONYM_MARK.split(text(heading), -1))
          .map(String::strip)
          .filter(name -> !name.isEmpty())
          .toList();
    }

    boolean isNumber(String heading) {
      return NUMBER.matcher(text(heading)).matches();
    }

    String place() {
      return file + ", line " + line;
    }
  }

  static boolean recognises(String text) {
    return text.regionMatches(
        true, text.startsWith("\"") ? 1 : 0, "Clapeyron Database File", 0, 23);
  }

  static ClapeyronTable read(String file, String text) {
    List<String> lines = text.lines().toList();
    if (lines.size() < HEADING_LINE) {
      throw new InvalidInputException(file + " ends before its headings, which belong on line 3");
    }
    String headingLine = lines.get(HEADING_LINE - 1);
    Separator separator = headingLine.contains(",") ? Separator.COMMA : Separator.SEMICOLON;
    List<String> headings = split(headingLine, separator);
    headings.replaceAll(ClapeyronTable::spelling);
    if (!headings.contains("species") && !headings.containsAll(List.of("species1", "species2"))) {
      throw new InvalidInputException(
          file + " has no column 'species', nor 'species1' and 'species2', on line 3");
    }
    List<String> named = headings.stream().filter(heading -> !heading.isEmpty()).toList();
    if (named.stream().distinct().count() < named.size()) {
      throw new InvalidInputException(file + " has two columns with one heading");
    }
    List<Row> rows = new ArrayList<>();
    for (int i = HEADING_LINE; i < lines.size(); i++) {
      List<String> texts = split(lines.get(i), separator);
      Map<String, String> cells = new LinkedHashMap<>();
      for (int k = 0; k < texts.size(); k++) {
        if (!texts.get(k).isEmpty()) {
          cells.put(k < headings.size() ? headings.get(k) : "", texts.get(k));
        }
      }
      if (!cells.isEmpty()) {
        rows.add(new Row(file, i + 1, cells));
      }
    }
    String title = split(lines.get(1), separator).get(0).split(" ", -1)[0];
    // The tables of a variant, such as SAFTVRMie15_like.csv, often keep the title of their base.
    String stem = file.split("_", -1)[0];
    boolean variant = file.endsWith("_like.csv") && stem.contains(title);
    return new ClapeyronTable(file, variant ? stem : title, List.copyOf(headings), rows);
  }

  /** Clapeyron.jl reads these headings in any letter case. */
  private static String spelling(String heading) {
    return heading.matches("(?i)(species|site)[12]?|source|cas")
        ? heading.toLowerCase(Locale.ROOT)
        : heading;
  }

  private static List<String> split(String line, Separator separator) {
    List<String> cells = new ArrayList<>();
    separator.split(line, cells);
    return cells;
  }
}

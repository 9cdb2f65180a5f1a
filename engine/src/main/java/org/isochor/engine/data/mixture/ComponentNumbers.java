package org.isochor.engine.data.mixture;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.substance.SystemCaption;
import org.isochor.engine.data.substance.WantedMixture;
import org.isochor.engine.fluids.Mixtures;

/** Whose amount "x1" is: as the captions of a table say, or else as the user does. */
public final class ComponentNumbers {
  private static final Pattern DECLARATION =
      Pattern.compile(
          "(?i)(?:\\b(comp(?:onent|ound)?[ _]?\\d|solute|solvent)\\s*(?:[:=,;\\t]|is )|(?<![\\w.])(\\d) ?=)"
              + "\\s*([^;=:\\t]{1,60}?)(?=[ .]*(?:$|[;\\t]|(?:,| and) ?(?:comp|sol|\\d ?=|,|$)))");

  private final List<String> given;
  private final Map<String, String> stated = new TreeMap<>();

  /** Takes the components in the order that the user named, if any. */
  public ComponentNumbers(List<String> given) {
    this.given = given;
  }

  /** Takes the text above a row. Its numbers hold until a caption names another mixture. */
  public void read(List<Cells> text, WantedMixture mixture) {
    Map<String, String> found = new TreeMap<>();
    for (Cells row : text) {
      List<SystemCaption> systems = mixture.systemsIn(row.text());
      if (systems.size() == 1 && !systems.get(0).numbered().isEmpty()) {
        found = new TreeMap<>(systems.get(0).numbered());
      } else if (systems.size() == 1
          && !List.copyOf(stated.values()).equals(systems.get(0).names())) {
        stated.clear();
      }
      for (Matcher line = DECLARATION.matcher(row.text().replace("\"", "")); line.find(); ) {
        String name = line.group(3).replaceFirst(" \\(.*", "");
        if (line.group(1) != null) {
          found.put(CompositionHeading.numberIn(line.group(1)).orElseThrow(), name);
        } else if (mixture.indexOf(name) >= 0 || Mixtures.named(name).isPresent()) {
          found.put(line.group(2), name);
        }
      }
    }
    if (found.size() > 1) {
      stated.clear();
    }
    stated.putAll(found);
  }

  /** Returns the components that the captions have numbered. */
  Collection<String> stated() {
    return stated.values();
  }

  /**
   * Returns the name of a number; empty if nothing says. With no number it is the user's first.
   *
   * @param fromZero whether the table counts from 0
   */
  Optional<String> nameOf(String number, boolean fromZero) {
    if (stated.containsKey(number) && !fromZero) {
      return Optional.of(stated.get(number));
    }
    int place =
        number.isEmpty()
            ? 0
            : number.matches("\\d+") ? Integer.parseInt(number) - (fromZero ? 0 : 1) : -1;
    return place >= 0 && place < given.size() ? Optional.of(given.get(place)) : Optional.empty();
  }
}

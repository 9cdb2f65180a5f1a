package org.isochor.engine.data.mixture;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Mixture;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.cell.Numerals;
import org.isochor.engine.data.substance.WantedMixture;
import org.isochor.engine.data.table.Layout;
import org.jspecify.annotations.Nullable;

/** Whose amounts the columns of one block hold, in each of its rows. */
final class ComponentNames {
  /** Such a column names, in each row, the substance whose amount "x1" or "x[0]" holds. */
  private static final Pattern HEADING =
      Pattern.compile(
          "(?i)(?:fluid|comp|component|compound|species|substance|gas|name)[ _]?([(\\[]?\\d{1,2}[)\\]]?)(?:[ _]name)?"
              + "|(solute|solvent)");

  private final WantedMixture mixture;
  private final ComponentNumbers numbers;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final Map<String, String> inHeadings = new HashMap<>();
  private boolean fromZero;
  private @Nullable Cells lastNaming;

  ComponentNames(Layout layout, Mixture mixture, ComponentNumbers numbers) {
    this.mixture = new WantedMixture(mixture);
    this.numbers = numbers;
    for (int i = 0; i < layout.headings().size(); i++) {
      Matcher heading = HEADING.matcher(layout.headings().get(i));
      int column = i;
      // Under "component 1", numbers are amounts and not names.
      if (heading.matches()
          && layout.data().stream().noneMatch(row -> Numerals.isNumber(row.get(column)))) {
        CompositionHeading.numberIn(Objects.requireNonNullElse(heading.group(1), heading.group(2)))
            .ifPresent(number -> columns.putIfAbsent(number, column));
      }
    }
  }

  /** Takes each heading before any is asked about: "x1 (methane)" tells whose "y1" is. */
  void learn(CompositionHeading heading) {
    fromZero |= heading.number().equals("0");
    if (!heading.subject().isEmpty() && !heading.number().isEmpty()) {
      inHeadings.putIfAbsent(heading.number(), heading.subject());
    }
  }

  Collection<Integer> columns() {
    return columns.values();
  }

  int indexOf(String name) {
    return name.isEmpty() ? -1 : mixture.indexOf(name);
  }

  boolean isKnown(CompositionHeading heading) {
    return columns.containsKey(heading.number()) || fixed(heading).isPresent();
  }

  /** Returns whose amount a column holds, unless each row has its own name for that. */
  Optional<String> fixed(CompositionHeading heading) {
    if (!heading.subject().isEmpty()) {
      return Optional.of(heading.subject());
    }
    return columns.containsKey(heading.number())
        ? Optional.empty()
        : Optional.ofNullable(inHeadings.get(heading.number()))
            .or(() -> numbers.nameOf(heading.number(), fromZero));
  }

  /** Returns whose amount a cell holds; empty if the row has no such component. */
  String of(CompositionHeading heading, Cells row) {
    Integer column = heading.subject().isEmpty() ? columns.get(heading.number()) : null;
    if (column != null) {
      return cell(naming(row), column);
    }
    return fixed(heading)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "its caption does not say which component is "
                        + heading.number()
                        + ". Number them there, as in 'A (1) + B (2)', or give --components A,B"));
  }

  /** Returns the substances that a row's cells name, or else its numbered caption. */
  List<String> system(Cells row) {
    Cells naming = naming(row);
    return columns.isEmpty()
        ? List.copyOf(numbers.stated())
        : columns.values().stream().map(i -> cell(naming, i)).filter(n -> !n.isEmpty()).toList();
  }

  /** A row with no names at all repeats those above, as if their cells were merged. */
  private Cells naming(Cells row) {
    if (lastNaming == null || columns.values().stream().anyMatch(i -> !row.get(i).isEmpty())) {
      lastNaming = row;
    }
    return lastNaming;
  }

  private static String cell(Cells row, int column) {
    return Numerals.isNoValue(row.get(column)) ? "" : row.get(column);
  }
}

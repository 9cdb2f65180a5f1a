package org.isochor.engine.data.row;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.isochor.api.error.InvalidInputException;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.cell.Numerals;
import org.isochor.engine.data.column.Column;
import org.isochor.engine.data.column.Columns;
import org.isochor.engine.data.heading.Kind;
import org.isochor.engine.data.substance.Caption;
import org.isochor.engine.data.substance.Substance;
import org.isochor.engine.data.substance.WantedSubstance;
import org.isochor.engine.data.table.Layout;
import org.jspecify.annotations.Nullable;

/** Finds the substance of a row in its cells of text. */
final class SubstanceColumns {
  private static final int MAX_CACHED = 1000;
  private static final Pattern OF_SUBSTANCES =
      Pattern.compile(
          "(?i)(?:(?:test|working)[ _])?(?:gas|species|component|chemical|material|molecule|refrigerant|medium|system|formula|cas|fluid|substance|compound)(?:[ _]?(?:name|type|no\\.?|number|rn))?");
  private static final Pattern OF_APPARATUS =
      Pattern.compile(
          "(?i).*(?:calib|bath|carrier|cool|purge|impurit|ref|supplier|author|operator|source|state|phase).*");

  private final WantedSubstance wanted;
  private final int declared;
  private final List<Integer> naming = new ArrayList<>();

  private final Set<Integer> notFree = new HashSet<>();
  private final Map<String, Substance> named = new HashMap<>();
  private final Map<Integer, @Nullable Substance> above = new HashMap<>();

  /** Sorts the columns by their headings and their first cells. */
  SubstanceColumns(Layout layout, Columns columns, WantedSubstance wanted) {
    this.wanted = wanted;
    declared = columns.find(Kind.FLUID).map(Column::index).orElse(-1);
    columns.all().forEach(column -> notFree.add(column.index()));
    for (int i = 0; i < layout.headings().size(); i++) {
      String heading = layout.headings().get(i);
      boolean ofSubstances = isHeading(heading);
      // A column that the user skipped says nothing.
      if (notFree.contains(i)
          || (layout.isGiven() && !ofSubstances)
          || (!ofSubstances && OF_APPARATUS.matcher(heading).matches())) {
        notFree.add(i);
      } else if (ofSubstances || holdsOnlyNames(layout, i)) {
        naming.add(i);
        notFree.add(i);
      }
    }
  }

  static boolean isHeading(String text) {
    return OF_SUBSTANCES.matcher(text).matches();
  }

  /** Returns the substance that a row names; an empty cell repeats the one above, as if merged. */
  Optional<Substance> of(Cells row) {
    if (declared >= 0) {
      return Optional.of(declaredBy(row.get(declared)));
    }
    for (int column : naming) {
      String cell = row.get(column);
      Substance substance = cell.isEmpty() ? above.get(column) : subjectOf(cell).orElse(null);
      above.put(column, substance);
      if (substance != null) {
        return Optional.of(substance);
      }
    }
    for (int i = 0; i < row.texts().size(); i++) {
      String cell = row.get(i);
      // A short cell in any other column is as likely the label of a run, such as R12.
      if (cell.length() > 2
          && !notFree.contains(i)
          && !Numerals.isNumber(cell)
          && mayHoldName(cell)) {
        Optional<Substance> substance = subjectOf(cell);
        if (substance.isPresent()) {
          return substance;
        }
      }
    }
    return Optional.empty();
  }

  /** Returns whether the rows of a substance that {@link #of} gave are read. */
  boolean accepts(Substance substance) {
    return declared >= 0 ? wanted.is(substance) : wanted.accepts(substance);
  }

  private Substance declaredBy(String cell) {
    if (named.size() == MAX_CACHED) {
      named.clear();
    }
    Substance substance =
        cell.isEmpty()
            ? above.get(declared)
            : named.computeIfAbsent(
                cell,
                name ->
                    wanted.is(Substance.named(name))
                        ? Substance.named(name)
                        : explicit(name).filter(wanted::is).orElseGet(() -> Substance.named(name)));
    if (substance == null) {
      throw new InvalidInputException("it does not name its fluid");
    }
    above.put(declared, substance);
    return substance;
  }

  private boolean holdsOnlyNames(Layout layout, int column) {
    List<String> cells =
        layout.data().stream()
            .map(row -> row.get(column))
            .filter(cell -> !cell.isEmpty())
            .distinct()
            .toList();
    return !cells.isEmpty()
        && cells.stream().allMatch(cell -> !Numerals.isNumber(cell) && explicit(cell).isPresent());
  }

  private Optional<Substance> explicit(String cell) {
    return wanted
        .captionOf(cell)
        .filter(caption -> caption.strength().compareTo(Caption.Strength.LEADING) >= 0)
        .map(Caption::subject);
  }

  private Optional<Substance> subjectOf(String cell) {
    return wanted
        .captionOf(cell)
        .filter(caption -> caption.strength().compareTo(Caption.Strength.IN_A_SENTENCE) >= 0)
        .map(Caption::subject);
  }

  /** Passes quickly over time stamps and serial numbers, of which every row may have another. */
  private static boolean mayHoldName(String cell) {
    return cell.chars().filter(Character::isLetter).count() > 1;
  }
}

package org.isochor.engine.data.row;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isochor.api.error.InvalidInputException;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.column.Column;
import org.isochor.engine.data.column.Columns;
import org.isochor.engine.data.heading.Kind;
import org.isochor.engine.data.io.Memo;
import org.isochor.engine.data.substance.Caption;
import org.isochor.engine.data.substance.NameScreen;
import org.isochor.engine.data.substance.Substance;
import org.isochor.engine.data.substance.WantedSubstance;
import org.isochor.engine.data.table.Layout;
import org.isochor.engine.fluids.Fluids;
import org.jspecify.annotations.Nullable;

/** Finds the substance of a row in its cells of text. */
final class SubstanceColumns {
  /** What such a column is taken for, and a heading for it that --columns always accepts. */
  static final String MEANING = "substance";

  private static final Pattern OF_SUBSTANCES =
      Pattern.compile(
          "(?i)(?:(?:test|working)[ _])?(?:gas|species|component|chemical|material"
              + "|molecule|refrigerant|medium|system|formula|cas|fluid|substance|compound)"
              + "(?:[ _]?(?:name|type|no\\.?|number|rn))?");
  private static final Pattern OF_APPARATUS =
      Pattern.compile(
          "(?i).*(?:calib|bath|carrier|cool|cryogen|medium|purge|impurit|ref|supplier|author|operator|source|phase).*");

  private static final Pattern OF_COMPONENTS =
      Pattern.compile(
          "(?i)(?:comp|component|compound|substance|species|fluid|gas)[ _]?[1-9a-c]|solvent|solute");

  private static final Pattern OF_MIXTURES =
      Pattern.compile("(?i)(?:mixture|binary|pair|blend)(?:[ _]?name)?");

  /** Outside a column of substances, R12 and H2 are as likely the labels of runs. */
  private static final Pattern RUN_LABEL = Pattern.compile("\\p{L}{2}|\\p{L}\\d+");

  private final WantedSubstance wanted;
  private final NameScreen screen = new NameScreen();
  private final int declared;
  private final List<Integer> naming = new ArrayList<>();
  private final List<Integer> components = new ArrayList<>();
  private final Set<Integer> onlyNames = new HashSet<>();
  private final Set<Integer> notFree = new HashSet<>();
  private final Memo<Substance> named = new Memo<>(this::substanceNamed);
  private final Map<Integer, @Nullable Substance> above = new HashMap<>();

  /** Sorts the columns by their headings and their first cells. */
  SubstanceColumns(Layout layout, Columns columns, WantedSubstance wanted) {
    this.wanted = wanted;
    declared = columns.find(Kind.FLUID).map(Column::index).orElse(-1);
    columns.all().forEach(column -> notFree.add(column.index()));
    for (int i = 0; i < layout.headings().size(); i++) {
      String heading = layout.headings().get(i);
      boolean ofSubstances = wanted.isMixture() ? isHeadingOfMixture(heading) : isHeading(heading);
      // A column that the user skipped says nothing.
      if (notFree.contains(i)
          || (layout.isGiven() && !ofSubstances)
          || (!ofSubstances && OF_APPARATUS.matcher(heading).matches())) {
        notFree.add(i);
      } else if (ofSubstances
          || heading.matches("(?i)sample.*|name")
          || holdsOnlyNames(layout, i)) {
        naming.add(i);
        if (OF_COMPONENTS.matcher(heading).matches()) {
          components.add(i);
        }
        if (ofSubstances
            && cellsOf(layout, i).stream().anyMatch(cell -> Fluids.named(cell).isPresent())) {
          onlyNames.add(i);
        }
        notFree.add(i);
      }
    }
  }

  static boolean isHeading(String text) {
    return OF_SUBSTANCES.matcher(text).matches();
  }

  static boolean isHeadingOfMixture(String text) {
    return Stream.of(OF_SUBSTANCES, OF_COMPONENTS, OF_MIXTURES)
        .anyMatch(p -> p.matcher(text).matches());
  }

  /** Returns the substances that a row of a mixture names, in all its columns of names. */
  List<String> allOf(Cells row) {
    List<String> names = new ArrayList<>();
    for (int column : naming) {
      String cell = row.get(column);
      if (!cell.isEmpty()) {
        boolean surely = onlyNames.contains(column) || components.contains(column);
        above.put(
            column,
            surely ? named.get(cell) : wanted.captionOf(cell).map(Caption::subject).orElse(null));
      }
      Optional.ofNullable(above.get(column)).ifPresent(substance -> names.add(substance.name()));
    }
    return names;
  }

  /** Returns the substance that a row names; an empty cell repeats the one above, as if merged. */
  Optional<Substance> of(Cells row) {
    if (declared >= 0) {
      return Optional.of(declaredBy(row.get(declared)));
    }
    if (components.size() > 1) {
      List<String> names =
          components.stream().map(row::get).filter(cell -> !cell.isEmpty()).distinct().toList();
      if (names.size() > 1) {
        return Optional.of(Substance.named(String.join(" + ", names)));
      }
    }
    for (int column : naming) {
      String cell = row.get(column);
      Substance substance =
          cell.isEmpty()
              ? above.get(column)
              : onlyNames.contains(column) ? named.get(cell) : subjectOf(cell).orElse(null);
      above.put(column, substance);
      if (substance != null) {
        return Optional.of(substance);
      }
    }
    return Optional.empty();
  }

  /** Returns the substance that a remark in any other cell gives a row to. */
  Optional<Substance> inRemarks(Cells row) {
    for (int i = 0; i < row.texts().size(); i++) {
      String cell = row.get(i);
      if (!cell.isEmpty()
          && !notFree.contains(i)
          && screen.passes(cell)
          && !RUN_LABEL.matcher(cell).matches()) {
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

  private Substance substanceNamed(String cell) {
    Substance whole = Substance.named(cell);
    return wanted.is(whole) ? whole : explicit(cell).orElse(whole);
  }

  private Substance declaredBy(String cell) {
    Substance substance = cell.isEmpty() ? above.get(declared) : named.get(cell);
    if (substance == null) {
      throw new InvalidInputException("it does not name its fluid");
    }
    above.put(declared, substance);
    return substance;
  }

  private static List<String> cellsOf(Layout layout, int column) {
    return layout.data().stream()
        .map(row -> row.get(column))
        .filter(cell -> !cell.isEmpty())
        .distinct()
        .toList();
  }

  private boolean holdsOnlyNames(Layout layout, int column) {
    List<String> cells = cellsOf(layout, column);
    return !cells.isEmpty()
        && cells.stream()
            .allMatch(
                cell ->
                    (screen.passes(cell) || cell.matches("\\d+-\\d\\d-\\d"))
                        && explicit(cell).isPresent());
  }

  private Optional<Substance> explicit(String cell) {
    return wanted
        .captionOf(cell)
        .filter(caption -> caption.strength().compareTo(Caption.Strength.LEADING) >= 0)
        .map(Caption::subject);
  }

  private Optional<Substance> subjectOf(String cell) {
    return Optional.of(cell)
        .filter(screen::passes)
        .flatMap(wanted::captionOf)
        .filter(caption -> caption.strength().compareTo(Caption.Strength.IN_A_SENTENCE) >= 0)
        .map(Caption::subject);
  }

  /** Returns the columns that say whose each row is, by their index. A pure fluid needs one. */
  Map<Integer, String> meanings(Layout layout) {
    if (declared >= 0) {
      return Map.of();
    }
    return naming.stream()
        .filter(
            i ->
                onlyNames.contains(i)
                    || cellsOf(layout, i).stream().anyMatch(cell -> subjectOf(cell).isPresent()))
        .limit(wanted.isMixture() ? naming.size() : 1)
        .collect(Collectors.toMap(i -> i, i -> MEANING));
  }
}

package org.isochor.engine.data.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isochor.api.data.Composition;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Basis;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.Substance;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.cell.DecimalMark;
import org.isochor.engine.data.heading.Brackets;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.data.table.Layout;
import org.isochor.engine.data.table.Table;
import org.isochor.engine.fluids.Mixtures;

/** The columns of a table that hold amounts of substances, sorted by the phase that they are of. */
public final class CompositionColumns {
  /** Such a column names, in each row, the substance whose amount "x1" or "x[0]" holds. */
  private static final Pattern NAMES =
      Pattern.compile("(?i)(?:fluid|comp|component|compound|species)[ _]?[(\\[]?(\\d{1,2})[)\\]]?");

  private static final Pattern SUGGESTS_AMOUNTS =
      Pattern.compile(
          "[xyz]|[xyzw][ _(\\[]?\\d.*|[xyzwXY](?:_| (?![(\\[/]))\\p{L}.*|[xy] ?[(\\[/].*"
              + "|(?i:.*(?:(?:mole?|molar|mass|wt|weight)[ ._]*(?:frac|%)|composition).*)");

  private final Substance substance;
  private final Map<Composition, AmountColumns> groups = new EnumMap<>(Composition.class);
  private final Map<String, Integer> nameColumns = new HashMap<>();
  private final List<String> doubtful = new ArrayList<>();

  /** For a pure fluid no column is read, but those that suggest a mixture are noted. */
  public CompositionColumns(
      Layout layout, Substance substance, Optional<Basis> basis, DecimalMark mark) {
    this.substance = substance;
    List<String> headings = layout.headings();
    for (int i = 0; i < headings.size(); i++) {
      Matcher names = NAMES.matcher(headings.get(i));
      if (names.matches()) {
        nameColumns.put(names.group(1), i);
      }
    }
    for (int i = 0; i < headings.size(); i++) {
      String unit = Brackets.strip(layout.unit(i));
      String text = headings.get(i) + (unit.isEmpty() ? "" : " (" + unit + ")");
      if (substance instanceof Mixture mixture) {
        read(i, text, layout, mixture, basis, mark);
      } else if (layout.meaning(i) == null && !substance.isReduced() && suggestsAmounts(text)) {
        doubtful.add(text);
      }
    }
  }

  /** Returns the table with a header of amounts alone, if it has no other. */
  public static Table headed(Table table, Substance substance) {
    return substance instanceof Mixture
        ? table.with(table.layout().orHeadedBy(cell -> parse(cell, substance).isPresent()))
        : table;
  }

  /** Returns a fluid for the readers of the other columns, which need a name and a molar mass. */
  public static Fluid standIn(Substance substance) {
    if (substance instanceof Fluid fluid) {
      return fluid;
    }
    boolean known = ((Mixture) substance).hasComposition();
    return Fluid.builder(substance.name(), known ? substance.molarMass() : 1).build();
  }

  private static Optional<CompositionHeading> parse(String text, Substance substance) {
    return CompositionHeading.parse(text, name -> isName(name, substance));
  }

  private static boolean isName(String name, Substance substance) {
    return Mixtures.indexOf(substance.components(), name) >= 0 || Mixtures.named(name).isPresent();
  }

  private void read(
      int index,
      String text,
      Layout layout,
      Mixture mixture,
      Optional<Basis> basis,
      DecimalMark mark) {
    CompositionHeading heading = parse(text, mixture).orElse(null);
    Integer names =
        heading != null && heading.isNumbered()
            ? nameColumns.get(heading.subject().replaceAll("\\D", ""))
            : null;
    if (heading == null || (heading.isNumbered() && names == null)) {
      if (heading != null || (layout.meaning(index) == null && suggestsAmounts(text))) {
        doubtful.add(text);
      }
      return;
    }
    Composition of =
        switch (heading.symbol()) {
          case "x" -> Composition.LIQUID;
          case "y" -> Composition.VAPOUR;
          default -> Composition.OVERALL;
        };
    layout.data().forEach(row -> mark.learnFrom(row.get(index)));
    groups
        .computeIfAbsent(of, any -> new AmountColumns(mixture, basis, mark))
        .add(new AmountColumns.Amount(index, text, heading, names == null ? -1 : names));
  }

  private boolean suggestsAmounts(String text) {
    return SUGGESTS_AMOUNTS.matcher(text).matches()
        || Arrays.stream(text.split("[\\s_()\\[\\]/]+", -1))
            .anyMatch(word -> word.length() > 1 && isName(word, substance));
  }

  /** Returns the columns of each composition that the table gives. */
  public Map<Composition, AmountColumns> groups() {
    return Collections.unmodifiableMap(groups);
  }

  /** Returns the columns of a state to compute: the overall composition, or else the only one. */
  public Optional<AmountColumns> feed() {
    if (groups.size() > 1 && !groups.containsKey(Composition.OVERALL)) {
      throw new InvalidInputException(
          "it has the composition of a liquid, x, and of a vapour, y. Skip one with - in --columns");
    }
    Optional<AmountColumns> feed =
        Optional.ofNullable(groups.get(Composition.OVERALL))
            .or(() -> groups.values().stream().findAny());
    feed.ifPresent(AmountColumns::requireEnough);
    boolean open = substance instanceof Mixture mixture && !mixture.hasComposition();
    if (feed.map(columns -> !columns.isComplete()).orElse(open)) {
      requireNoDoubt();
    }
    return feed;
  }

  /** Fails if a column may hold an amount, where leaving it out would change the result. */
  public void requireNoDoubt() {
    if (!doubtful.isEmpty()) {
      throw new InvalidInputException(
          "%s may hold a composition, but of no known component. Head each amount as in x_%s, or skip it with - in --columns"
              .formatted(Messages.quotedList(doubtful), substance.components().get(0)));
    }
  }

  /** Returns a substance that a row is of, and that is not in the mixture; if there is one. */
  public Optional<String> stranger(Cells row) {
    return Stream.concat(
            nameColumns.values().stream()
                .map(row::get)
                .filter(name -> !groups.isEmpty() && !name.isEmpty())
                .filter(name -> Mixtures.indexOf(substance.components(), name) < 0),
            groups.values().stream().flatMap(group -> group.stranger(row).stream()))
        .findFirst();
  }

  /** Returns the positions of all the columns of amounts, and of those that name whose they are. */
  public Set<Integer> indices() {
    Set<Integer> all = new HashSet<>(groups.isEmpty() ? Set.of() : nameColumns.values());
    groups.values().forEach(group -> all.addAll(group.indices()));
    return all;
  }

  /** Says which columns are read, and which are not although they may hold amounts. */
  public List<String> notes(Collection<AmountColumns> read) {
    List<String> notes = new ArrayList<>();
    List<String> unread = new ArrayList<>(doubtful);
    for (AmountColumns group : groups.values()) {
      if (read.contains(group)) {
        notes.add(group.note());
      } else {
        unread.addAll(group.headings());
      }
    }
    if (!unread.isEmpty()) {
      notes.add(
          Messages.quotedList(unread)
              + " may hold a composition, but "
              + (substance instanceof Mixture
                  ? "that is not used."
                  : "every row is taken as pure."));
    }
    return notes;
  }
}

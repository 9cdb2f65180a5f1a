package org.isochor.engine.data.mixture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isochor.api.data.Composition;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Basis;
import org.isochor.api.model.Fluid;
import org.isochor.api.model.Mixture;
import org.isochor.api.model.Substance;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.cell.DecimalMark;
import org.isochor.engine.data.heading.Heading;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.data.mixture.AmountColumns.Amount;
import org.isochor.engine.data.table.Layout;
import org.isochor.engine.data.table.Table;
import org.isochor.engine.fluids.Mixtures;
import org.jspecify.annotations.Nullable;

/** The columns of a table that hold amounts of substances, sorted by the phase that they are of. */
public final class CompositionColumns {
  private static final Pattern SUGGESTS_AMOUNTS =
      Pattern.compile(
          "[xyz]|[xyzw][ _(\\[]?\\d.*|[xyzwXY](?:_| (?![(\\[/]))\\p{L}.*|[xy] ?[(\\[/].*|1[\\d^ .·*×eE-]+[xyzw].*"
              + "|(?i:.*(?:(?:mole?|molar|mass|wt|weight)[ ._]*(?:frac|%)|composition|molality).*)");

  /** These are derived from an amount, or compare it with a model's. */
  private static final Pattern DERIVED =
      Pattern.compile(
          "(?i).*(?<!\\p{L})(?:cal|calcd?|calculated|pred|predicted|model|fit|fitted|eos|dev|deviation|diff|error|gamma|γ|k|phi|ln)(?!\\p{L}).*|.*[Δδ∆].*");

  private final Substance substance;
  private final Map<Composition, AmountColumns> groups = new EnumMap<>(Composition.class);
  private final Set<Integer> uncertainties = new HashSet<>();
  private final List<String> doubtful = new ArrayList<>();
  private boolean unnamed;
  private @Nullable ComponentNames names;

  /** For a pure fluid no column is read, but those that suggest a mixture are noted. */
  public CompositionColumns(
      Layout layout,
      Substance substance,
      Optional<Basis> basis,
      DecimalMark mark,
      ComponentNumbers numbers) {
    this.substance = substance;
    if (substance instanceof Mixture mixture) {
      ComponentNames known = new ComponentNames(layout, mixture, numbers);
      names = known;
      List<Amount> amounts = amounts(layout, mixture, known.columns());
      amounts.forEach(amount -> known.learn(amount.heading()));
      for (Amount amount : amounts) {
        if (known.isKnown(amount.heading())) {
          layout.data().forEach(row -> mark.learnFrom(row.get(amount.index())));
          groups
              .computeIfAbsent(
                  composition(amount, amounts),
                  of -> new AmountColumns(mixture, basis, mark, known))
              .add(amount);
        } else {
          unnamed = true;
        }
      }
    }
    Set<Integer> read = indices();
    for (int i = 0; i < layout.headings().size() && !substance.isReduced(); i++) {
      String text = layout.headingWithUnit(i);
      if (!read.contains(i)
          && !attachUncertainty(i, text)
          && ((layout.meaning(i) == null && suggestsAmounts(text, substance))
              || (names != null && amount(layout, i, substance).isPresent()))) {
        doubtful.add(text);
      }
    }
  }

  /** Returns whether a table has any column of amounts, whether or not it says whose. */
  public static boolean areIn(Layout layout, Substance substance) {
    return IntStream.range(0, layout.headings().size())
        .anyMatch(i -> amount(layout, i, substance).isPresent());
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

  private static List<Amount> amounts(Layout layout, Mixture mixture, Collection<Integer> naming) {
    return IntStream.range(0, layout.headings().size())
        .filter(i -> !naming.contains(i))
        .mapToObj(i -> amount(layout, i, mixture))
        .flatMap(Optional::stream)
        .toList();
  }

  /** A label above or below the column may add the phase or the substance, or be neither. */
  private static Optional<Amount> amount(Layout layout, int index, Substance substance) {
    String text = layout.headingWithUnit(index);
    String label = layout.label(index);
    Heading property = layout.meaning(index);
    return Stream.of(text + " " + label, label + " " + text, text)
        .map(String::strip)
        .distinct()
        .flatMap(each -> parse(each, substance).map(h -> new Amount(index, each, h)).stream())
        .filter(
            amount ->
                property == null
                    || property.fault() != null
                    || !amount.heading().subject().isEmpty())
        .findFirst();
  }

  /** "x2_water" is of the second liquid if another column gives the water in the first. */
  private static Composition composition(Amount amount, List<Amount> all) {
    CompositionHeading own = amount.heading();
    boolean second =
        own.composition() == Composition.LIQUID
            && own.number().equals("2")
            && !own.subject().isEmpty()
            && all.stream()
                .map(Amount::heading)
                .filter(
                    other ->
                        other.composition() == Composition.LIQUID && !other.number().equals("2"))
                .anyMatch(other -> other.subject().equals(own.subject()));
    return second ? Composition.SECOND_LIQUID : own.composition();
  }

  private boolean attachUncertainty(int index, String text) {
    AmountUncertainty column = AmountUncertainty.parse(index, text).orElse(null);
    if (column == null || groups.isEmpty()) {
      return false;
    }
    CompositionHeading of = parse(column.subject(), substance).orElse(null);
    boolean attached = false;
    for (AmountColumns group : groups.values()) {
      attached |=
          group.attach(
              column,
              amount ->
                  column.subject().isEmpty()
                      ? amount.index() == index - 1
                      : of != null && describes(of, amount.heading(), column));
    }
    if (attached) {
      uncertainties.add(index);
    }
    return attached || of != null;
  }

  /** An uncertainty in percent, of a fraction, may be relative or absolute, and is not read. */
  private static boolean describes(
      CompositionHeading of, CompositionHeading amount, AmountUncertainty column) {
    return of.composition() == amount.composition()
        && (of.number().isEmpty() || of.number().equals(amount.number()))
        && (of.subject().isEmpty() || of.subject().equals(amount.subject()))
        && (of.unit().scale() == 1
            || (of.unit().scale() == amount.unit().scale() && !column.relative()));
  }

  private static boolean suggestsAmounts(String text, Substance substance) {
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

  /** Fails unless each column that may hold a measured amount is understood. */
  public void requireMeasurable() {
    if (unnamed
        || groups.isEmpty()
        || doubtful.stream()
            .anyMatch(
                text ->
                    SUGGESTS_AMOUNTS.matcher(text).matches() && !DERIVED.matcher(text).matches())) {
      requireNoDoubt();
    }
    groups.values().forEach(AmountColumns::requireEnough);
  }

  /** Fails if a column may hold an amount, where leaving it out would change the result. */
  private void requireNoDoubt() {
    if (doubtful.isEmpty()) {
      return;
    }
    List<String> all = substance.components().stream().map(Fluid::name).toList();
    String byOrder =
        unnamed
            ? "Give the components in the file's order, as in --components "
                + String.join(",", all)
                + "; or head"
            : "Head";
    throw new InvalidInputException(
        "%s may hold a composition, but of no known component. %s each amount as in x_%s (y_ for a vapour, x2_ for a second liquid), in the file or with --columns (- skips one)"
            .formatted(Messages.quotedList(doubtful), byOrder, all.get(0)));
  }

  /** Returns a substance that a row is of, and that is not in the mixture; if there is one. */
  public Optional<String> stranger(Cells row) {
    ComponentNames known = names;
    return known == null || groups.isEmpty()
        ? Optional.empty()
        : substances(row).stream().filter(name -> known.indexOf(name) < 0).findFirst();
  }

  /** Returns the substances that a row names, or else those that it has some of. */
  public List<String> substances(Cells row) {
    List<String> named = names == null ? List.of() : names.system(row);
    ComponentNames known = names;
    // The cells of another mixture's row need not be sound.
    if (known == null || named.stream().anyMatch(name -> known.indexOf(name) < 0)) {
      return named;
    }
    return Stream.concat(named.stream(), groups.values().stream().flatMap(g -> g.present(row)))
        .distinct()
        .toList();
  }

  /** Returns the positions of the amounts, of their uncertainties, and of their owners' names. */
  public Set<Integer> indices() {
    Set<Integer> all = new HashSet<>(uncertainties);
    if (names != null) {
      all.addAll(names.columns());
    }
    groups.values().forEach(group -> all.addAll(group.indices()));
    return all;
  }

  /** Returns what each of the {@link #indices} is taken for. */
  public Map<Integer, String> meanings() {
    Map<Integer, String> meanings = new HashMap<>();
    indices()
        .forEach(i -> meanings.put(i, uncertainties.contains(i) ? "uncertainty" : "component"));
    groups.forEach(
        (of, group) -> {
          String phase = of.name().toLowerCase(Locale.ROOT).replace('_', ' ');
          group.indices().forEach(i -> meanings.put(i, phase + " composition"));
        });
    return meanings;
  }

  /** Says which columns are read, and which are not although they may hold amounts. */
  public List<String> notes(Collection<AmountColumns> read) {
    List<String> notes = new ArrayList<>();
    List<String> unread = new ArrayList<>(doubtful);
    for (AmountColumns group : groups.values()) {
      if (read.contains(group)) {
        notes.add(group.note("amounts"));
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

package org.isochor.engine.data.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isochor.api.data.Quantity;
import org.isochor.api.data.ReadOptions;
import org.isochor.api.error.InvalidInputException;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.heading.BoundaryHeading;
import org.isochor.engine.data.heading.Heading;
import org.isochor.engine.data.heading.HeadingParser;
import org.isochor.engine.data.heading.Kind;
import org.isochor.engine.data.io.Messages;
import org.jspecify.annotations.Nullable;

/**
 * Gives a table a column for what it has only in captions such as "T = 300 K", or from the user.
 * For a pure fluid, captions give the temperature alone.
 */
public final class CaptionColumns {
  private static final int MAX_NOTES = 3;

  /** The digits of "CO2" and "methane (1)" are no values. */
  private static final Pattern FREE_NUMBER = Pattern.compile("(?<![\\p{L}\\d(\\[-])\\d");

  private final boolean ofMixture;
  private final Predicate<Layout> hasAmounts;
  private final Map<String, Setting> given = new TreeMap<>();
  private final Map<String, Setting> first = new HashMap<>();
  private final Map<String, String> current = new HashMap<>();
  private final Set<String> captioned = new LinkedHashSet<>();
  private final Set<String> supplied = new TreeSet<>();
  private final List<String> notes = new ArrayList<>();
  private List<Setting> added = List.of();
  private @Nullable Layout source;
  private @Nullable Layout widened;
  private boolean started;

  /** Takes a test of whether a block of a mixture has columns for its composition. */
  public CaptionColumns(ReadOptions options, boolean ofMixture, Predicate<Layout> hasAmounts) {
    this.ofMixture = ofMixture;
    this.hasAmounts = hasAmounts;
    for (Quantity quantity : List.of(Quantity.TEMPERATURE, Quantity.PRESSURE)) {
      options.given(quantity).ifPresent(v -> given.put(quantity.key(), Setting.given(quantity, v)));
    }
  }

  /** Says where the added columns come from, as the end of a sentence. */
  public String clause() {
    return (captioned.isEmpty() ? "" : ", with " + String.join(" and ", captioned) + " in captions")
        + (supplied.isEmpty() ? "" : ", with " + String.join(" and ", supplied) + " from --given");
  }

  public List<String> notes() {
    return Stream.concat(
            notes.stream(),
            given.keySet().stream()
                .filter(subject -> !supplied.contains(subject))
                .map(
                    subject ->
                        "It states its own " + subject + ", so that of --given is not used."))
        .toList();
  }

  /** Returns a row of the current block with empty cells for the added columns. */
  public Cells padded(Cells row) {
    return prepended(Collections.nCopies(added.size(), ""), row);
  }

  /** Returns the next entry, with the values in front that its block has no columns for. */
  public TableScanner.Entry apply(TableScanner.Entry entry) {
    Layout layout = entry.layout();
    Cells row = entry.row();
    if (!layout.equals(source)) {
      source = layout;
      widen(entry);
    }
    if (widened == null) {
      return entry;
    }
    List<Cells> text = new ArrayList<>();
    Map<String, String> inTitles = new HashMap<>();
    for (Cells above : entry.text()) {
      if (!takeCaption(above, layout, inTitles)) {
        text.add(above);
      }
    }
    started = true;
    return new TableScanner.Entry(
        text,
        widened,
        row == null
            ? null
            : prepended(added.stream().map(column -> value(column, row, layout)).toList(), row));
  }

  private void widen(TableScanner.Entry entry) {
    Layout layout = entry.layout();
    Map<String, Setting> found = new LinkedHashMap<>();
    Stream.concat(entry.text().stream(), layout.sample().stream())
        .flatMap(row -> Setting.of(row, layout.separator()).stream())
        .filter(setting -> ofMixture || setting.subject().equals("T"))
        .forEach(setting -> found.putIfAbsent(setting.subject(), setting));
    given.forEach(found::putIfAbsent);
    entry.text().stream()
        .flatMap(row -> inProse(row, layout).stream())
        .forEach(setting -> found.putIfAbsent(setting.subject(), setting));
    boolean newAmounts = found.values().stream().anyMatch(Setting::isAmount);
    first.values().stream()
        .filter(setting -> !(newAmounts && setting.isAmount()))
        .forEach(setting -> found.put(setting.subject(), setting));
    added = found.values().stream().filter(setting -> lacks(layout, setting)).toList();
    added.forEach(setting -> first.put(setting.subject(), setting));
    Layout wider = layout;
    for (int i = added.size() - 1; i >= 0; i--) {
      wider = wider.withFirstColumn(added.get(i).heading(), added.get(i).value());
    }
    widened = added.isEmpty() ? null : wider;
  }

  private List<Setting> inProse(Cells row, Layout layout) {
    return ofMixture
        ? Setting.inProse(row, layout.separator()).stream()
            .filter(setting -> !given.containsKey(setting.subject()))
            .toList()
        : List.of();
  }

  private boolean lacks(Layout layout, Setting setting) {
    if (setting.isAmount()) {
      return !hasAmounts.test(layout);
    }
    List<Kind> kinds =
        setting.subject().equals("T")
            ? List.of(Kind.TEMPERATURE)
            : List.of(Kind.PRESSURE, Kind.VAPOUR_PRESSURE);
    for (int i = 0; i < layout.headings().size(); i++) {
      Optional<BoundaryHeading> marked =
          ofMixture
              ? BoundaryHeading.parse(layout.headings().get(i), layout.unit(i))
              : Optional.empty();
      Heading heading = marked.isPresent() ? marked.get().heading() : layout.meaning(i);
      if (heading != null && kinds.stream().anyMatch(heading::holds)) {
        return false;
      }
    }
    return true;
  }

  private String value(Setting column, Cells row, Layout layout) {
    if (column.equals(given.get(column.subject()))) {
      supplied.add(column.subject());
      return column.value();
    }
    captioned.add(column.subject());
    String value = current.getOrDefault(column.subject(), "");
    if (value.isEmpty() && row.fault() == null) {
      String example =
          column.isAmount()
              ? column.subject() + " = 0.5"
              : column.subject().equals("T") ? "T = 300 K" : "p = 1 bar";
      throw refusal(row, layout, "it has no caption such as '" + example + "' above it");
    }
    return value;
  }

  /** Returns whether the row has nothing else to say. */
  private boolean takeCaption(Cells row, Layout layout, Map<String, String> inTitles) {
    List<Setting> plain = Setting.of(row, layout.separator());
    List<Setting> settings = plain.isEmpty() ? inProse(row, layout) : plain;
    if (settings.isEmpty() && (started || row.line() >= layout.firstLine()) && hasValue(row)) {
      // It may be a caption in other words: the rows below must not take the last values.
      current.clear();
    }
    boolean taken = false;
    for (Setting setting : settings) {
      Setting column = columnOf(setting, row, layout);
      if (column != null) {
        taken = true;
        String value = setting.value();
        if (plain.isEmpty()) {
          // Of two titles that disagree, neither counts.
          value = inTitles.merge(column.subject(), value, (a, b) -> a.equals(b) ? a : "");
          note(row, layout, setting);
        }
        current.put(column.subject(), value);
      }
    }
    return taken && !plain.isEmpty();
  }

  private @Nullable Setting columnOf(Setting setting, Cells row, Layout layout) {
    Setting column =
        added.stream().filter(c -> c.subject().equals(setting.subject())).findAny().orElse(null);
    if (column == null && setting.isAmount() && added.stream().anyMatch(Setting::isAmount)) {
      throw refusal(row, layout, "give the composition in the same way in every caption");
    }
    if (column != null && !sameUnit(column.heading(), setting.heading())) {
      throw refusal(row, layout, "write every caption in one unit, as " + column.heading());
    }
    return column;
  }

  private static boolean sameUnit(String first, String second) {
    Heading one = HeadingParser.parse(first);
    Heading other = HeadingParser.parse(second);
    return first.equals(second)
        || (one != null && other != null && one.unit() != null && one.unit().equals(other.unit()));
  }

  private boolean hasValue(Cells row) {
    return ofMixture
        ? FREE_NUMBER.matcher(row.text()).find()
        : row.text().chars().anyMatch(Character::isDigit);
  }

  private void note(Cells row, Layout layout, Setting setting) {
    if (notes.size() < MAX_NOTES) {
      notes.add(
          "Took %s = %s from the text in %s %d."
              .formatted(setting.heading(), setting.value(), layout.place(), row.line()));
    }
  }

  private static Cells prepended(List<String> values, Cells row) {
    return row.with(Stream.concat(values.stream(), row.texts().stream()).toList());
  }

  private static InvalidInputException refusal(Cells row, Layout layout, String cause) {
    return Messages.at(layout.place(), row.line(), new InvalidInputException(cause));
  }
}

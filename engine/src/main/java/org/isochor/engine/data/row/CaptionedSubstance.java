package org.isochor.engine.data.row;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.heading.Vocabulary;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.data.substance.Caption;
import org.isochor.engine.data.substance.Substance;
import org.isochor.engine.data.substance.WantedSubstance;
import org.isochor.engine.data.table.Table;
import org.jspecify.annotations.Nullable;

/** Follows the titles, captions and comments of a table, to know whose the rows under them are. */
final class CaptionedSubstance {
  private static final int MAX_NOTES = 3;

  private final WantedSubstance wanted;
  private final String place;
  private final Map<String, String> doubts = new LinkedHashMap<>();
  private @Nullable Substance current;
  private final boolean explicitOnly;
  private boolean amongData;
  private boolean captionsAreNames;

  /**
   * Starts from the name of the sheet, which any caption overrides.
   *
   * @param explicitOnly whether only a line that is nothing but a name counts
   */
  CaptionedSubstance(Table table, WantedSubstance wanted, boolean explicitOnly) {
    this.explicitOnly = explicitOnly;
    this.wanted = wanted;
    this.place = table.layout().place();
    current = wanted.captionOf(table.title()).map(Caption::subject).orElse(null);
  }

  /** Takes the text above the next row of data. The surest line decides, and of equals the last. */
  void read(List<Cells> text) {
    Caption.Strength least = amongData ? Caption.Strength.DOUBTFUL : Caption.Strength.IN_A_SENTENCE;
    least = explicitOnly ? Caption.Strength.EXPLICIT : least;
    amongData = true;
    if (text.isEmpty()) {
      return;
    }
    Caption best = null;
    for (Cells row : text) {
      Caption caption = wanted.captionOf(row.text()).orElse(null);
      if (caption != null
          && caption.strength().compareTo(least) >= 0
          && outranks(caption, best)
          && !saysLess(caption, best)) {
        best = caption;
      }
    }
    current = best == null ? current : best.subject();
    captionsAreNames |= best != null && best.strength() == Caption.Strength.EXPLICIT;
    if (other().isEmpty()) {
      text.forEach(this::noteOthers);
      if (best == null && captionsAreNames) {
        text.forEach(this::noteUnknownName);
      }
    }
  }

  /**
   * Takes the text under the last row, and returns the other substance that it gives the whole
   * table to, if nothing above has named one.
   */
  Optional<Substance> readFootnotes(List<Cells> text) {
    text.forEach(this::noteOthers);
    return text.stream()
        .filter(row -> current == null)
        .flatMap(row -> wanted.captionOf(row.text()).stream())
        .filter(caption -> caption.strength().compareTo(Caption.Strength.LEADING) >= 0)
        .map(Caption::subject)
        .findFirst()
        .filter(subject -> !wanted.accepts(subject));
  }

  /** Notes a name that says the file is another substance's, where nothing inside it has spoken. */
  void readFileName(String name) {
    if ((current == null || wanted.isOnlyAPart(current)) && wanted.isKnown()) {
      String stem = name.replaceFirst("\\.\\w+$", "");
      wanted.otherSubjectOf(stem).ifPresent(other -> doubt(other, "The file's name"));
    }
  }

  /** Returns the substance of the rows, if that is not the one to read. */
  Optional<Substance> other() {
    return current == null || wanted.accepts(current) ? Optional.empty() : Optional.of(current);
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>(doubts.values());
    wanted
        .adopted()
        .ifPresent(
            substance ->
                notes.add(
                    "The rows of "
                        + Messages.quoted(substance.name())
                        + " are taken as "
                        + wanted.name()
                        + "."));
    return notes;
  }

  /** Under "methane + propane", a line on methane does not make the rows another mixture's. */
  private boolean saysLess(Caption caption, @Nullable Caption best) {
    Substance known = best == null ? current : best.subject();
    return known != null
        && known.isMixture()
        && wanted.isOnlyAPart(Objects.requireNonNull(caption.subject()));
  }

  /** A sentence may cite a paper on another fluid, so it does not undo one on the fluid itself. */
  private boolean outranks(Caption caption, @Nullable Caption best) {
    if (best == null || caption.strength() != best.strength()) {
      return best == null || caption.strength().compareTo(best.strength()) > 0;
    }
    return caption.strength().compareTo(Caption.Strength.LEADING) >= 0
        || !wanted.is(Objects.requireNonNull(best.subject()));
  }

  private void noteOthers(Cells row) {
    for (Substance substance :
        wanted.captionOf(row.text()).map(Caption::mentioned).orElse(List.of())) {
      if (wanted.isKnown() && !wanted.accepts(substance)) {
        doubt(substance, where(row));
      }
    }
  }

  /** After a block captioned "Argon", one captioned "Galden" is likely of something else. */
  private void noteUnknownName(Cells row) {
    String text = row.text();
    if (text.matches("\\p{L}[\\p{L}\\d-]{2,30}")
        && !Vocabulary.isQualifier(text)
        && wanted.captionOf(text).isEmpty()) {
      doubt(Substance.named(text), where(row));
    }
  }

  private String where(Cells row) {
    return (place.equals("row") ? "Row " : "Line ") + row.line();
  }

  private void doubt(Substance substance, String where) {
    if (doubts.size() < MAX_NOTES) {
      doubts.putIfAbsent(
          substance.id(),
          where
              + " mentions "
              + Messages.quoted(substance.name())
              + ", but the rows are taken as "
              + wanted.name()
              + ".");
    }
  }
}

package org.isochor.engine.data.row;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.isochor.api.error.InvalidInputException;
import org.isochor.api.model.Basis;
import org.isochor.engine.data.cell.Cells;
import org.isochor.engine.data.heading.Boundary;
import org.isochor.engine.data.io.Messages;
import org.isochor.engine.data.mixture.AmountColumns;
import org.isochor.engine.data.table.KnownNames;
import org.isochor.engine.data.table.Layout;
import org.jspecify.annotations.Nullable;

/**
 * What titles, captions and footnotes say of the kind of a mixture's points, and of its amounts.
 */
final class MixtureRemarks {
  private static final Pattern BY_MASS =
      Pattern.compile(
          "(?i)\\b(?:mass|weight|wt)\\.?[ -]?(?:frac|%|per ?cent|basis)|\\bby (?:mass|weight)|% ?(?:w/w|wt)");
  private static final Pattern IN_PERCENT =
      Pattern.compile(
          "(?i)(?<!\\d ?)\\b(?:mole?|molar|mass|weight|wt)\\.?[ -]?(?:%|per ?cent)|\\bin (?:%|per ?cent|ppm)"
              + "|(?<![\\d.])10(?:\\^-?\\d|⁻?[²³⁴⁵⁶]) ?(?:$|[,;\\t]|[xyzw])");
  private static final Pattern OF_SOMETHING_ELSE =
      Pattern.compile("(?i)purit|\\bpure\\b|water content|uncertaint|deviation|error");

  /**
   * A caption of so few words says what the rows are; a longer title may cover other tables too.
   */
  private static final int MAX_WORDS_IN_A_LABEL = 3;

  private static final Pattern OF_ANOTHER_KIND =
      Pattern.compile(
          "(?i)\\b(?:solid|hydrate|frost|freezing|melting|sublimation|eutectic|S[LV]V?E\\b|excess|refractive|surface tension)");
  private static final Pattern REDEFINES =
      Pattern.compile("(?<!\\S)[xyz]\\d? (?:is|are|now|refers|means)\\b");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s,;|\"]+");

  private Set<Boundary> boundaries = Set.of();
  private boolean isLabel;
  private @Nullable String otherKind;
  private @Nullable Cells byMass;
  private @Nullable Cells inPercent;

  void read(List<Cells> text) {
    for (Cells row : text) {
      String line = row.text();
      Set<Boundary> named = Boundary.in(line);
      if (!named.isEmpty()) {
        boundaries = named;
        otherKind = null;
        isLabel = line.split("[^\\p{L}]+", 0).length <= MAX_WORDS_IN_A_LABEL;
      } else if (OF_ANOTHER_KIND.matcher(line).find()) {
        boundaries = Set.of();
        otherKind = line;
      }
      if (!OF_SOMETHING_ELSE.matcher(line).find()) {
        readUnits(line, row);
      }
    }
  }

  /** Takes a line, or a row's cell in a column of units. */
  void readUnits(String text, Cells row) {
    byMass = byMass == null && BY_MASS.matcher(text).find() ? row : byMass;
    inPercent = inPercent == null && IN_PERCENT.matcher(text).find() ? row : inPercent;
  }

  /** Fails on a line among the data that gives the amounts another meaning or order. */
  static void checkAmongData(Cells row, Layout layout) {
    List<String> rest = layout.headings();
    boolean agrees = !REDEFINES.matcher(row.text()).find();
    for (String word :
        BETWEEN_WORDS.splitAsStream(row.text()).filter(KnownNames::isAmount).toList()) {
      rest = rest.stream().dropWhile(heading -> !heading.contains(word)).toList();
      agrees &= !rest.isEmpty();
    }
    if (!agrees) {
      throw Messages.at(
          layout.place(),
          row.line(),
          new InvalidInputException(
              "it seems to name other amounts than the heading does. Write the whole heading again"
                  + " there, or remove the remark"));
    }
  }

  /** Returns a caption by which the rows may be of a solid, or of a property that is not read. */
  Optional<String> otherKind() {
    return Optional.ofNullable(otherKind);
  }

  /**
   * Returns what the last caption on the matter says that the rows are.
   *
   * @param surely whether only a caption counts that says nothing else
   */
  Set<Boundary> boundaries(boolean surely) {
    return surely && !isLabel && !boundaries.contains(Boundary.CRITICAL) ? Set.of() : boundaries;
  }

  /** Fails if the text speaks of a basis or a scale that a column does not state. */
  void checkUnits(Collection<AmountColumns> all, String place) {
    boolean massIsStated =
        all.stream().anyMatch(each -> each.basis().equals(Optional.of(Basis.MASS)));
    for (AmountColumns amounts : all) {
      String heading = amounts.headings().get(0);
      if (byMass != null && amounts.basis().isEmpty() && !massIsStated) {
        throw refusal(
            place, byMass, "amounts by mass", heading, "Give --basis mass or --basis mole");
      }
      if (inPercent != null && amounts.isBare()) {
        throw refusal(
            place,
            inPercent,
            "percentages or the like",
            heading,
            "Head it as '%s (%%)' or '%1$s (mol/mol)', in the file or with --columns"
                .formatted(heading));
      }
    }
  }

  private static InvalidInputException refusal(
      String place, Cells row, String topic, String heading, String remedy) {
    return new InvalidInputException(
        "%s %d speaks of %s, but column %s does not say so. %s"
            .formatted(place, row.line(), topic, Messages.quoted(heading), remedy));
  }
}
